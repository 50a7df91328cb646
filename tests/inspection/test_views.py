from itertools import combinations

import pytest

from tests.inspection.grids import (
    WGS84,
    chain,
    content_of,
    diagram,
    drawing_of,
    drawn,
    line,
    located,
    nodes,
    points_of,
    system,
)
from tests.support import SAMPLES


def titles(drawing):
    return [view["title"] for view in drawing["views"]]


def test_the_sample_feeder_is_drawn_where_its_script_puts_the_buses():
    points = points_of(content_of(SAMPLES / "feeder.xml")["drawing"])
    scale = 100_000 / 4400
    for name, (x, y) in {"grid": (0, 1000), "hill": (2550, 2000), "solar": (4400, 750)}.items():
        assert points[name] == pytest.approx(complex(x, 2000 - y) * scale, abs=1)


def test_a_map_has_north_up_and_true_proportions():
    routes = located("ab", (10, 60), (10.02, 60)) + located("bc", (10.02, 60), (10.02, 60.01))
    drawing = drawing_of(*chain("abc"), system(WGS84), *routes)
    a, b, c = points_of(drawing).values()
    assert titles(drawing) == ["Map", "Schematic"]
    # At 60° north, two degrees of longitude are as long as one of latitude.
    assert (b - a, c - b) == pytest.approx((100_000, -100_000j), rel=0.001)


def test_a_latitude_given_first_is_known_by_its_range():
    points = points_of(drawing_of(*chain("ab"), system(WGS84), *located("ab", (45, -120), (46, -120))))
    assert points == {"a": 100_000j, "b": 0}


@pytest.mark.parametrize(("orientation", "down"), [("negative", 1), ("positive", -1)])
def test_a_diagram_keeps_its_orientation(orientation, down):
    points = points_of(
        drawing_of(*chain("ab"), diagram(orientation), *drawn("a", (5, 1)), *drawn("b", (5, 9)))
    )
    assert points["b"] - points["a"] == down * 100_000j


def test_the_source_that_covers_most_comes_first():
    shapes = drawn("a", (1, 1)) + drawn("b", (2, 1)) + drawn("c", (3, 2))
    drawing = drawing_of(
        *chain("abc"), system(WGS84), *located("ab", (5, 50), (6, 50)), diagram("negative"), *shapes
    )
    assert titles(drawing) == ["Diagram", "Map", "Schematic"]


def test_a_line_meets_a_busbar_where_the_diagram_says():
    shapes = (
        drawn("a", (10, 10), (10, 110)) + drawn("b", (110, 10), (110, 110)) + drawn("ab", (20, 30), (100, 30))
    )
    (view, _) = drawing_of(*chain("ab"), diagram("negative"), *shapes)["views"]
    assert view["bars"][0] == [0, 0, 0, 100_000]
    assert view["routes"][0] == [[0, 20_000, 10_000, 20_000, 90_000, 20_000, 100_000, 20_000]]


def test_a_route_may_run_against_its_terminals():
    routes = located("ab", (1, 1), (2, 1)) + located("bc", (3, 1), (2, 1)) + located("cd", (3, 1), (5, 1))
    points = points_of(drawing_of(*chain("abcd"), *routes))
    assert points == {"a": 0, "b": 25_000, "c": 50_000, "d": 100_000}


@pytest.mark.parametrize("stray", [(0, 0), (9e8, 9e8), ("abc", "NaN")])
def test_a_node_with_no_believable_position_goes_near_its_neighbour(stray):
    spots = [(5000 + 10 * at, 7000) for at in range(6)] + [stray]
    routes = [part for at in range(6) for part in located("abcdefg"[at : at + 2], *spots[at : at + 2])]
    drawing = drawing_of(*chain("abcdefg"), *routes)
    points = points_of(drawing)
    assert 0 < abs(points["g"] - points["f"]) < abs(points["f"] - points["e"])
    assert drawing["views"][0]["note"].endswith(": 1 node.")


def test_coordinates_that_are_all_zero_are_no_coordinates():
    drawing = drawing_of(*chain("abc"), *located("ab", (0, 0), (0, 0)), *located("bc", (0, 0), (0, 0)))
    assert titles(drawing) == ["Schematic"]


@pytest.mark.parametrize("size", [12, 300])
def test_without_coordinates_a_ring_is_round(size):
    names = [f"n{at}" for at in range(size)]
    points = points_of(drawing_of(*chain(names), *line("closing", names[-1], names[0]))).values()
    middle = sum(points) / size
    assert [abs(point - middle) for point in points] == pytest.approx([50_000] * size, rel=0.1)


def test_islands_keep_apart():
    points = points_of(drawing_of(*chain("abc"), *chain("de"), *nodes("f", "g")))
    assert min(abs(a - b) for a, b in combinations(points.values(), 2)) > 0.9 * abs(points["a"] - points["b"])


def test_one_node_and_none():
    assert points_of(drawing_of(*nodes("a"))) == {"a": 0}
    assert drawing_of(system(WGS84))["views"] == []
