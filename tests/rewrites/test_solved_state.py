import pytest
from pytest import approx

from tests.rewrites.networks import Grid


@pytest.mark.parametrize(("enabled", "q"), [(True, -7), (False, -2)])
def test_a_machine_has_its_solved_q_only_if_it_regulates(enabled, q):
    grid = Grid(cgmes=True).line().add("RegulatingControl", "control", enabled=True)
    grid.add("SynchronousMachine", "G", "a", p=-5, q=-2, controlEnabled=enabled, RegulatingControl="control")
    grid.add("SvPowerFlow", "flow", Terminal="G1", p=-6, q=-7)
    assert grid.rewritten().one("SynchronousMachine").power == complex(-5, q)


@pytest.mark.parametrize(("step", "ratio"), [(None, 1.03), (2, 1.02)])
def test_a_solved_position_stands_in_for_a_missing_step(step, ratio):
    grid = (
        Grid()
        .transformer()
        .add("RatioTapChanger", "tap", TransformerEnd="e1", stepVoltageIncrement=1, step=step)
    )
    grid.add("SvTapStep", "state", TapChanger="tap", position=3)
    assert grid.rewritten().one("RatioTapChanger").step == approx(ratio)


def test_equipment_that_has_no_power_of_its_own_gets_none():
    grid = Grid(cgmes=True).line().add("FrequencyConverter", "F", "a", maxP=9)
    grid.add("SvPowerFlow", "flow", Terminal="F1", p=-6, q=-7)
    output = grid.rewritten()
    assert output.names("ACLineSegment") == ["line"]
    assert any("FrequencyConverter" in one.message for one in output.findings if one.severity == "warning")
