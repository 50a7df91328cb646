import pytest
from pytest import approx

from tests.rewrites.networks import Grid, circuit


def parts(output):
    return {load.LoadResponse.name: load.power for load in output.all("EnergyConsumer")}


def load(**response):
    grid = Grid().add("EnergyConsumer", "load", "a", p=100, q=10, LoadResponse="response")
    return grid.add("LoadResponseCharacteristic", "response", **response)


@pytest.mark.parametrize("whole", [1, 100])
def test_a_zip_load_becomes_a_load_for_each_part(whole):
    shares = {
        "pConstantImpedance": 0.6,
        "pConstantCurrent": 0.3,
        "pConstantPower": 0.1,
        "qConstantImpedance": 1,
    }
    output = load(**{name: share * whole for name, share in shares.items()}).rewritten()
    assert parts(output) == approx({"Constant Z": 60 + 10j, "Constant I": 30, "Constant kVA": 10})
    assert output.warnings == []


def test_a_motor_has_constant_p_and_a_constant_reactance():
    assert parts(circuit("load_motor")) == {"Constant Z": 700e3j, "Constant kVA": 2000e3}


@pytest.mark.parametrize("exponent", [0, 0.7, 1, 1.5, 2])
def test_an_exponent_is_met_near_the_nominal_voltage(exponent):
    found = parts(load(exponentModel=True, pVoltageExponent=exponent).rewritten())
    powers = {"Constant Z": 2, "Constant I": 1, "Constant kVA": 0}
    assert sum(power.real * 0.9 ** powers[name] for name, power in found.items()) == approx(
        100 * 0.9**exponent, rel=1e-4
    )


def test_the_values_tell_the_model_and_not_the_name():
    grid = load().add("LoadResponseCharacteristic", "Constant Z", pConstantCurrent=100, qConstantCurrent=100)
    assert parts(grid.set("load", LoadResponse="Constant Z").rewritten()) == {"Constant I": 100 + 10j}


def test_a_model_is_keyed_by_its_name_among_mrids():
    assert list(circuit("load_1ph_constant_z", key="mrid").json["LoadResponseCharacteristic"]) == [
        "Constant Z"
    ]


def test_only_from_opendss_is_a_missing_model_a_doubt():
    assert circuit("load_zip").warns("ld", "ZIP")
    assert Grid().add("EnergyConsumer", "load", "a", p=1, q=0).rewritten().warnings == []
