from pytest import approx

from tests.rewrites.networks import Grid, circuit


def test_a_series_reactor_is_a_line_with_its_impedance():
    line = circuit("series_reactor").one("ACLineSegment", "x")
    assert (line.length, line.matrix("r"), line.matrix("x")) == (
        None,
        [0.1, 0, 0.1, 0, 0, 0.1],
        [1, 0, 1, 0, 0, 1],
    )


def test_a_capacitor_with_two_terminals_is_a_line():
    assert circuit("series_capacitor").one("ACLineSegment", "c").matrix("x")[0] == approx(-(12.47**2) / 60)


def test_a_reactor_with_one_terminal_is_a_shunt():
    assert circuit("shunt_reactor").one("LinearShuntCompensator").bPerSection == approx(-900e3 / 12470**2)


def test_a_reactor_on_a_lateral_has_its_phase():
    grid = Grid().line(phases="B").add("SeriesCompensator", "reactor", "b", "c", r=0, x=2)
    assert grid.rewritten().one("ACLineSegment", "reactor").places == [("b", "B"), ("c", "B")]
