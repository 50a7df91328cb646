from itertools import product

import pytest

from tests.rewrites.networks import Grid, circuit


def lag_in_pmd(output, node="a", came_by=None):
    """The hours by which `b` lags a node, along the transformers. In PMD a wye lags a delta by one."""
    for one in output.all("PowerTransformer"):
        lags = {
            place[0]: int(end.connectionKind != "D") for place, end in zip(one.places, one.ends, strict=True)
        }
        if node in lags and one.name != came_by:
            (far,) = lags.keys() - {node}
            return (lags[far] - lags[node] + (0 if far == "b" else lag_in_pmd(output, far, one.name))) % 12
    raise AssertionError(f"nothing leads on from {node}")


def kind_at(output, node):
    ends = [end for one in output.all("PowerTransformer") for end in one.ends]
    (kind,) = {end.connectionKind for end in ends if end.Terminal.ConnectivityNode.name == node}
    return kind


@pytest.mark.parametrize(
    ("kinds", "clock"), [*product(["DY", "YD"], [1, 5, 7, 11]), *product(["DD"], [0, 2, 6, 8])]
)
def test_each_clock_is_reached_with_the_same_windings_at_the_nodes(kinds, clock):
    grid = Grid().transformer(
        {"x": 4, "connectionKind": kinds[0]}, {"connectionKind": kinds[1], "phaseAngleClock": clock}
    )
    output = grid.rewritten()
    assert (lag_in_pmd(output), kind_at(output, "a") + kind_at(output, "b"), output.warnings) == (
        clock,
        kinds,
        [],
    )


def test_the_vector_group_counts_where_the_ends_are_silent():
    grid = (
        Grid()
        .transformer({"x": 4, "connectionKind": None}, {"connectionKind": None})
        .set("T", vectorGroup="Dyn5")
    )
    assert lag_in_pmd(grid.rewritten()) == 5


def test_a_floating_wye_shows_its_node_a_delta():
    output = circuit("xfmr_floating_wye")
    assert (lag_in_pmd(output), kind_at(output, "b")) == (0, "D")


def test_a_shift_between_earthed_windings_is_warned_of():
    output = Grid().transformer({"x": 4}, {"phaseAngleClock": 6}).rewritten()
    assert lag_in_pmd(output) == 6 and output.warns("T", "zero-sequence")


def test_a_zigzag_is_warned_of():
    assert Grid().transformer({"x": 4}, {"connectionKind": "Zn"}).rewritten().warns("e2", "zigzag")
