import pytest
from pytest import approx

import cimconv
from tests.rewrites.networks import Grid, Output, circuit


def tank(**test):
    """10 kV and 1 MVA, so 100 ohms are 1 pu."""
    grid = Grid().add("PowerTransformer", "T", "a", "b").add("TransformerTankInfo", "sheet")
    grid.add("TransformerTank", "tank", PowerTransformer="T", TransformerTankInfo="sheet")
    for n in (1, 2):
        grid.add("TransformerTankEnd", f"e{n}", TransformerTank="tank", Terminal=f"T{n}", endNumber=n)
        grid.add("TransformerEndInfo", f"i{n}", TransformerTankInfo="sheet", endNumber=n, connectionKind="Y")
        grid.set(f"i{n}", ratedU=10_000 / n, ratedS=1e6)
    return grid.add("ShortCircuitTest", "test", EnergisedEnd="i1", GroundedEnds="i2", **test)


@pytest.mark.parametrize("test", [{"leakageImpedance": 5}, {"voltage": 5}])
def test_a_short_circuit_test_gives_the_magnitude_and_its_loss_the_resistance(test):
    assert tank(loss=30, **test).rewritten().one("PowerTransformer").meshes == approx([3 + 4j])


def test_a_no_load_test_gives_the_core():
    grid = tank(leakageImpedance=5).add("NoLoadTest", "idle", EnergisedEnd="i1", loss=6, excitingCurrent=1)
    core = grid.rewritten().one("TransformerCoreAdmittance")
    assert (core.g, core.b) == approx((6e-5, 8e-5))


def test_three_windings_have_a_test_for_each_pair():
    percent = [0.8 + 6j, 1 + 9j, 1 + 4j]
    assert circuit("tank_3w").one("PowerTransformer").meshes == approx(
        [z * 12470**2 / 3e8 for z in percent], rel=1e-5
    )


def test_a_datasheet_that_was_written_for_pmd_is_in_per_cent():
    bare = cimconv.to_ravens(
        cimconv.read(tank(leakageImpedance=500, loss=30).document(), units="si"), profile="ravens"
    )
    assert Output(bare).one("PowerTransformer").meshes == approx([3 + 4j])
