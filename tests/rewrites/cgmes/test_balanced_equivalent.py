import pytest

from tests.rewrites.cgmes.sets import Set
from tests.rewrites.networks import CIRCUITS, Grid


def balanced(grid):
    return Set(grid, units="si")


def test_the_loss_of_unbalance_is_warned_of():
    assert balanced(Grid().line()).warns(None, "all unbalance is lost")


def test_a_three_phase_line_keeps_its_sequence_values():
    line = balanced(Grid().line()).one("ACLineSegment", "line")
    assert (line.r, line.x, line.r0, line.x0) == pytest.approx((0.3, 0.6, 0.9, 2.1))


def test_a_lateral_keeps_its_voltage_drop():
    """Its current is spread over three phases, so each has three times the self impedance of 0.5 + j1.1."""
    line = balanced(Grid().line(phases="A")).one("ACLineSegment", "line")
    assert (line.r, line.x) == pytest.approx((1.5, 3.3))


def test_a_load_is_the_sum_of_its_phases():
    grid = Grid().add("EnergyConsumer", "load", "a")
    for phase, p in (("A", 1000), ("C", 500)):
        grid.add("EnergyConsumerPhase", phase, EnergyConsumer="load", phase=phase, p=p, q=100)
    assert balanced(grid).one("EnergyConsumer").power == 1500 + 200j


def test_the_source_holds_its_voltage_behind_its_impedance():
    written = balanced(Grid().line())
    slack, line = written.one("ExternalNetworkInjection"), written.one("ACLineSegment", "source_impedance")
    assert (slack.referencePriority, slack.RegulatingControl.targetValue, line.r, line.x) == (1, 10, 0.1, 1)


def test_a_transformer_s_nodes_share_a_substation_and_a_switch_s_a_voltage_level():
    written = balanced(Grid().transformer().add("Fuse", "fuse", "b", "c", open=False))
    a, b, c = (written.one("ConnectivityNode", name).ConnectivityNodeContainer for name in "abc")
    assert a.mrid != b.mrid == c.mrid and a.Substation.mrid == b.Substation.mrid
    assert written.one("Switch").cls == "Switch"


def test_a_bank_of_three_becomes_one_transformer_of_their_whole_rating():
    source = CIRCUITS / "bank_3x1ph.xml.gz"
    ends = Set(source).one("PowerTransformer").ends
    assert [round(end.ratedU, -1) for end in ends] == [12_470, 4160] and ends[0].x > 0 == ends[1].x


def test_an_ideal_regulator_gets_a_reactance_with_a_warning():
    grid = Grid().transformer({"x": 1e-4}, {}).add("RatioTapChanger", "tap", TransformerEnd="e2", step=3)
    written = balanced(grid)
    assert written.one("PowerTransformerEnd", "e1").x == pytest.approx(0.2) and written.warns(
        "T", "raised to 0.2%"
    )


def test_opendss_s_generation_gets_the_sign_of_a_load():
    assert Set(CIRCUITS / "generator_sign.xml.gz").one("SynchronousMachine").p < 0
