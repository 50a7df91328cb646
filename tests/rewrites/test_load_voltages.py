import math

from pytest import approx

from tests.rewrites.networks import Grid, circuit


def test_a_single_phase_impedance_has_its_voltage_to_earth():
    load = circuit("load_1ph_constant_z").one("EnergyConsumer")
    assert load.BaseVoltage.nominalVoltage == approx(12470 / math.sqrt(3))


def test_between_phases_it_has_the_voltage_between_them():
    loads = {
        one.places[0][0]: one for one in circuit("load_exponents").all("EnergyConsumer") if one.name == "e"
    }
    assert loads["a_delta"].BaseVoltage.nominalVoltage == 12470


def impedance(**values):
    grid = Grid().transformer().add("LoadResponseCharacteristic", "Constant Z")
    return grid.add("EnergyConsumer", "load", "b", p=1, q=0, LoadResponse="Constant Z", **values)


def test_with_no_base_voltage_the_transformers_tell():
    grid = impedance().set("bus-b", BaseVoltage=None)
    assert grid.rewritten().one("EnergyConsumer").BaseVoltage.nominalVoltage == 5000


def test_a_base_voltage_far_from_the_networks_is_warned_of():
    assert impedance(BaseVoltage="kv").rewritten().warns("load", "2 times")
