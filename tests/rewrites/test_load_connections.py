import pytest

from tests.rewrites.networks import Grid


@pytest.mark.parametrize(
    ("values", "connection"), [({}, "Y"), ({"phaseConnection": "Y", "grounded": False}, "D")]
)
def test_a_load_is_an_earthed_wye_unless_it_floats(values, connection):
    load = Grid().add("EnergyConsumer", "load", "a", p=1, q=0, **values).rewritten().one("EnergyConsumer")
    assert (load.phaseConnection, load.grounded) == (connection, connection == "Y")
