"""What differs between 2.4.15 and 3.0, there and back."""

import pytest

from tests.rewrites.cgmes.sets import Set
from tests.rewrites.networks import Grid
from tests.support import cimxml, element, header

EU = "http://iec.ch/TC57/CIM100-European#"


def plant(**values):
    """A model in base units, with no source of its own, so it is no feeder."""
    grid = Grid().add("GeneratingUnit", "unit").line()
    del grid.objects["source"], grid.objects["source1"]
    machine = {"p": -40e6, "q": 0, "ratedS": 50e6, "ratedU": 10_000, "GeneratingUnit": "unit"}
    return grid.add("SynchronousMachine", "g", "a", **machine | values)


def down(grid):
    return Set(grid, "2.4.15", units="si")


def test_sequence_impedances_are_per_unit_in_one_version_and_ohms_in_the_other():
    old = down(plant(x0=0.5, r2=0.1))
    assert (old.numbers("EQ", "x0").count(0.25), old.numbers("EQ", "r2")) == (1, [0.05])
    machine = Set(old.content).one("SynchronousMachine")
    assert (machine.x0, machine.r2) == pytest.approx((0.5, 0.1))


def test_a_unit_starts_at_the_power_of_its_machines():
    assert down(plant()).numbers("EQ", "initialP") == [40]


def test_a_machine_is_out_of_service_with_its_unit():
    assert down(plant().set("unit", inService=False)).one("Terminal", "g1").connected is False


def test_an_upgraded_set_says_what_is_in_service_and_what_is_locked():
    new = Set(down(plant().add("Breaker", "b", "b", "c", open=True)).content)
    assert set(new.stated("SSH", "inService")) == {"true"} and new.stated("SSH", "locked") == ["false"]


def test_a_limit_has_one_value_in_the_older_version():
    grid = plant().add("OperationalLimitSet", "set", Terminal="line1")
    grid.add("OperationalLimitType", "always", isInfiniteDuration=True)
    grid.add(
        "CurrentLimit", "limit", OperationalLimitSet="set", OperationalLimitType="always", normalValue=800
    )
    old = down(grid)
    assert old.numbers("EQ", "value") == [800] and "LimitTypeKind.patl" in old.part("EQ")


def test_a_limit_set_of_a_line_goes_to_both_its_terminals():
    grid = plant().add("OperationalLimitSet", "set", Equipment="line")
    grid.add("CurrentLimit", "limit", OperationalLimitSet="set", value=800)
    sets = Set(grid, units="si").all("OperationalLimitSet")
    assert {one.Terminal[0].name: one.OperationalLimitValue[0].normalValue for one in sets} == {
        "line1": 800,
        "line2": 800,
    }


def test_a_compensator_repeats_its_control_in_the_older_version():
    grid = plant().add("RegulatingControl", "control", mode="voltage", targetValue=10_500)
    old = down(grid.add("StaticVarCompensator", "svc", "b", RegulatingControl="control", q=0))
    assert old.numbers("EQ", "voltageSetPoint") == [10.5] and "SVCControlMode.voltage" in old.part("EQ")


def test_an_inverter_becomes_a_machine_with_a_warning():
    grid = plant().add("PowerElectronicsConnection", "pv", "b", p=-2e6, q=0, ratedS=3e6)
    old = down(grid.add("PhotoVoltaicUnit", "panels", PowerElectronicsConnection="pv", maxP=2.5e6))
    machine = old.one("SynchronousMachine", "pv")
    unit = machine.GeneratingUnit
    assert (machine.p, unit.cls, unit.maxOperatingP) == (-2e6, "SolarGeneratingUnit", 2.5e6)
    assert old.warns("pv", "as a machine")


def test_a_boundary_point_becomes_attributes_of_its_nodes_and_comes_back():
    point = {"eu:BoundaryPoint.ConnectivityNode": "#_x", "eu:BoundaryPoint.fromEndIsoCode": "BE"}
    source = cimxml(
        header("boundary", "EquipmentBoundary-EU"),
        element("ConnectivityNode", "x", name="X"),
        element("eu:BoundaryPoint", "point", point, name="X"),
        eu=EU,
    )
    old = Set(source, "2.4.15")
    assert old.stated("EQ_BD", "fromEndIsoCode") == old.stated("TP_BD", "fromEndIsoCode") == ["BE"]
    new = Set(old.content)
    assert "<eu:BoundaryPoint.fromEndIsoCode>BE<" in new.part("EQ_BD")
    assert 'rdf:about="urn:uuid:boundary"' in new.part("EQ_BD")


def test_a_model_that_nothing_regulates_is_warned_of():
    written = Set(plant().add("EnergyConsumer", "load", "b", p=1e6, q=0), units="si")
    assert written.warns(None, "no machine or external network controls a voltage")


def test_a_set_point_of_a_cgmes_source_keeps_a_plausible_number():
    grid = Grid(cgmes=True)
    for id, mode, target in (("q", "reactivePower", 229.5), ("v", "voltage", 21_000)):
        grid.add("RegulatingControl", id, mode=mode, targetValue=target, targetValueUnitMultiplier="none")
    written = Set(grid)
    assert written.numbers("SSH", "targetValue") == [229.5, 21] and written.warns("q", "229.5 as MVAr")


def test_a_curve_far_below_its_machine_s_rating_is_in_megawatts():
    grid = plant(InitialReactiveCapabilityCurve="curve").add("ReactiveCapabilityCurve", "curve")
    written = Set(
        grid.add("CurveData", "point", Curve="curve", xvalue=40, y1value=-9, y2value=20), units="si"
    )
    assert written.numbers("EQ", "y2value") == [20] and written.warns("curve", "taken as MW")
