import pytest

from tests.rewrites.networks import Grid


@pytest.mark.parametrize(
    ("cls", "values", "power"),
    [
        ("EquivalentInjection", {"p": -5, "q": 2}, -5 + 2j),
        ("StaticVarCompensator", {"q": -3}, -3j),
        ("EnergySource", {"activePower": -4, "reactivePower": 1}, -4 + 1j),
        ("VsConverter", {"p": 7, "q": 1}, 7 + 1j),
    ],
)
def test_an_injection_is_a_load_with_its_id_and_power(cls, values, power):
    load = Grid().line().add(cls, "x", "b", **values).rewritten().one("EnergyConsumer")
    assert (load.mrid, load.power, load.LoadResponse.name) == ("x", power, "Constant kVA")


def test_a_solved_injection_into_a_bus_is_a_negative_load():
    grid = Grid().line().add("SvInjection", "x", TopologicalNode="bus-b", pInjection=3, qInjection=1)
    assert grid.rewritten().one("EnergyConsumer").power == -3 - 1j
