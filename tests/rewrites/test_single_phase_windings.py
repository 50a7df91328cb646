import math

from pytest import approx

from tests.rewrites.networks import Grid, circuit


def test_an_open_delta_regulator_stands_between_the_voltages_between_phases():
    output = circuit("regulator_open_delta")
    # Behind one stage, the phases B and C have the voltages from B to A and from C to B.
    assert output.one("PowerTransformer", "ra").places == [("a_delta", "B"), ("b_delta", "B")]
    assert output.one("PowerTransformer", "rc").places == [("a_delta", "C"), ("b_delta", "C")]
    stage = output.one("PowerTransformer", "a_delta_stage1")
    assert (stage.group, stage.ends[1].ratedU / stage.ends[0].ratedU) == ("DY", approx(math.sqrt(3)))


def test_a_winding_from_a_to_b_takes_three_stages():
    output = circuit("bank_dy")
    assert output.one("PowerTransformer", "t0").places == [("a_reversed_delta", "C"), ("b", "A")]
    assert [output.one("PowerTransformer", f"a_reversed_delta_stage{n}").group for n in (1, 2, 3)] == 3 * [
        "DY"
    ]


def test_a_two_phase_node_gets_no_third_phase():
    output = circuit("tank_on_2ph_lateral")
    assert {one.phases for one in output.one("ConnectivityNode", "m").Terminals} == {"BC", "B"}


def test_a_floating_bank_shares_one_delta_delta_stage():
    output = circuit("bank_yd_floating")
    assert [output.one("PowerTransformer", f"t{n}").places[0] for n in range(3)] == [
        ("a_floating", one) for one in "ABC"
    ]
    assert output.one("PowerTransformer", "a_floating_stage1").group == "DD"


def test_a_lone_floating_winding_is_warned_of():
    grid = Grid().transformer({"x": 4, "grounded": False}, {}).set("T1", phases="A").set("T2", phases="A")
    assert grid.rewritten().warns("e1", "PMD will earth it")
