from pytest import approx

from tests.rewrites.networks import Grid, circuit


def tap(**values):
    steps = {"lowStep": 1, "highStep": 25, "neutralStep": 9, "step": 16, "stepVoltageIncrement": 1.25}
    return Grid().transformer().add("RatioTapChanger", "tap", TransformerEnd="e1", **steps | values)


def test_a_position_becomes_a_ratio():
    assert tap().rewritten().one("RatioTapChanger").step == approx(1 + 7 * 0.0125)
    assert circuit("xfmr_ltc").one("RatioTapChanger").step == approx(1.05)


def test_pmd_works_out_the_true_limits():
    one = tap().rewritten().one("RatioTapChanger")
    per_step = one.stepVoltageIncrement / 100 / (abs(one.lowStep) + abs(one.highStep))
    assert [one.neutralU / 10_000 + per_step * n for n in (one.lowStep, one.highStep)] == approx([0.9, 1.2])


def test_a_table_gives_the_ratio_and_the_change_of_reactance():
    grid = tap(RatioTapChangerTable="table").add("RatioTapChangerTable", "table")
    output = grid.add(
        "RatioTapChangerTablePoint", "point", RatioTapChangerTable="table", step=16, ratio=1.07, x=10
    ).rewritten()
    assert (output.one("RatioTapChanger").step, output.one("PowerTransformer").meshes) == (
        1.07,
        approx([4.4j]),
    )


def test_a_position_with_no_increment_is_warned_of():
    output = tap(stepVoltageIncrement=None).rewritten()
    assert output.one("RatioTapChanger").step == 1 and output.warns("tap", "stepVoltageIncrement")
