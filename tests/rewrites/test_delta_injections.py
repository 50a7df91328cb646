import pytest
from pytest import approx

from tests.rewrites.networks import circuit


def test_a_load_between_two_phases_is_a_wye_load_behind_a_stage():
    output = circuit("load_1ph_delta")
    load = output.one("EnergyConsumer")
    assert (load.phaseConnection, load.places, load.power) == ("Y", [("a_delta", "C")], 1200e3 + 400e3j)
    assert output.one("PowerTransformer").places == [("a", "ABC"), ("a_delta", "ABC")]


@pytest.mark.parametrize(
    ("name", "phases", "var"), [("capacitor_delta", "ABC", 400e3), ("capacitor_1ph_delta", "B", 600e3)]
)
def test_a_delta_capacitor_has_the_admittance_of_its_branches(name, phases, var):
    shunt = circuit(name).one("LinearShuntCompensator")
    assert (shunt.places, shunt.bPerSection) == ([("a_delta", phases)], approx(var / 12470**2))


def test_a_three_phase_delta_load_stays_where_it_is():
    assert circuit("load_3ph_models").all("PowerTransformer") == []
