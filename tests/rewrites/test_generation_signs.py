import pytest
from pytest import approx

from tests.rewrites.networks import Grid, circuit


@pytest.mark.parametrize(
    ("name", "cls", "power"),
    [
        ("generator_sign", "SynchronousMachine", -1500e3 - 400e3j),
        ("pv_sign", "PowerElectronicsConnection", -1500e3),
        ("storage_sign", "PowerElectronicsConnection", 1500e3),
    ],
)
def test_opendss_generation_gets_pmds_signs(name, cls, power):
    assert circuit(name).one(cls).power == approx(power, abs=1)


def test_of_cgmes_generation_only_a_battery_changes_sign():
    grid = Grid(cgmes=True).add("SynchronousMachine", "G", "a", p=-5, q=-1)
    grid.add("PowerElectronicsConnection", "inverter", "a", p=-3, q=-2)
    output = grid.add("BatteryUnit", "battery", PowerElectronicsConnection="inverter").rewritten()
    assert (output.one("SynchronousMachine").power, output.one("PowerElectronicsConnection").power) == (
        -5 - 1j,
        3 + 2j,
    )
