"""Inputs that must get a warning, their likes that must not, and rare spellings of ids and classes."""

import pytest

import cimconv
from cimconv.testing import assert_round_trips
from tests.formats.cimxml.test_misreads import UUID, warnings, with_unit
from tests.statements import xml
from tests.support import CIM100, cimxml, element, header


@pytest.mark.parametrize(
    ("key", "plausible", "too_large"),
    [
        ("PowerTransformerEnd.ratedS", 9999, 40e6),
        ("RotatingMachine.p", -1500, -50e6),
        ("EnergyConsumer.q", 0.001, 500_000),
        ("SvVoltage.v", 1150, 110_500),
    ],
)
def test_a_value_too_large_for_cgmes_units_gets_a_warning(key, plausible, too_large):
    def found(value):
        return warnings(cimconv.read(cimxml(header("h"), element(key.partition(".")[0], "a", {key: value}))))

    assert found(plausible) == {}
    assert f"{key} looks like" in found(too_large)["units-implausible"]


@pytest.mark.parametrize(("length", "r", "x"), [(320, 9.6, 96), (30, 0.3, 0.2), (640, 4.5, 170)])
def test_a_long_line_or_a_thick_cable_is_not_taken_for_metres(length, r, x):
    values = {"Conductor.length": length, "ACLineSegment.r": r, "ACLineSegment.x": x}
    assert warnings(cimconv.read(cimxml(header("h"), element("ACLineSegment", "a", values)))) == {}


@pytest.mark.parametrize(
    ("key", "datatype"),
    [("ACLineSegment.r", "PU"), ("EnergyConsumer.p", "Voltage"), ("EnergyConsumer.p", "PerCent")],
)
def test_a_datatype_of_another_unit_is_no_value(key, datatype):
    model = cimconv.read(cimxml(header("h"), with_unit(key, 2, datatype)))
    assert datatype in warnings(model)["invalid-value"]


@pytest.mark.parametrize(("nominal", "unit", "volts"), [(110, "kV", 110_000), (400, "V", 400)])
def test_a_stated_nominal_voltage_tells_the_unit_of_a_rated_one(nominal, unit, volts):
    end = element("PowerTransformerEnd", "e", {"PowerTransformerEnd.ratedU": nominal})
    assert (
        cimconv.read(cimxml(with_unit("BaseVoltage.nominalVoltage", nominal, unit), end))["e"].ratedU == volts
    )


def test_diff_tells_the_units_of_an_extension_apart():
    def model(unit):
        value = f'<x:A.peak rdf:datatype="urn:units#{unit}">250</x:A.peak>'
        return cimxml(f'<cim:Breaker rdf:ID="_a">{value}</cim:Breaker>', x="urn:x#")

    assert "'250' (kW) -> '250' (MW)" in str(cimconv.diff(model("kW"), model("MW")))
    assert len(cimconv.diff(model("kW"), model("kW"))) == 0


@pytest.mark.parametrize(
    ("defining", "describing", "found"),
    [
        ('rdf:ID="_load"', "eq.xml#_load", []),
        (f'rdf:ID="_{UUID.replace("-", "")}"', f"#_{UUID.replace('-', '').upper()}", []),
        ('xml:base="https://a.example/m" rdf:ID="_load"', "https://a.example/m#_load", ["lost-form"]),
    ],
)
def test_a_description_finds_its_object(defining, describing, found):
    power = "<cim:EnergyConsumer.p>1</cim:EnergyConsumer.p>"
    described = f'<cim:EnergyConsumer rdf:about="{describing}">{power}</cim:EnergyConsumer>'
    model = cimconv.read(cimxml(header("h"), f"<cim:EnergyConsumer {defining}/>", described))
    assert ([load.p for load in model], list(warnings(model))) == ([1e6], found)


def test_a_node_id_that_is_also_an_id_gets_a_warning():
    model = cimconv.read(cimxml('<cim:Breaker rdf:nodeID="N1"/>', '<cim:Breaker rdf:ID="_N1"/>'))
    assert "rdf:nodeID" in warnings(model)["duplicate-id"]


def test_a_dependency_may_be_spelled_in_another_case():
    documents = [
        cimxml(header(UUID)),
        cimxml(header("b", "SteadyStateHypothesis-EU", depends_on=[UUID.upper()])),
    ]
    assert warnings(cimconv.read(documents)) == {}


@pytest.mark.parametrize(
    ("other", "cls"), [(CIM100 + "Breaker", "Breaker"), ("http://www.w3.org/2002/07/owl#Thing", "Equipment")]
)
def test_a_second_type_counts_if_it_says_more(other, cls):
    source = cimxml(f'<cim:Equipment rdf:ID="_a"><rdf:type rdf:resource="{other}"/></cim:Equipment>')
    assert cimconv.read(source)["a"].cim_class == cls
    assert_round_trips(source)


def test_a_sequence_keeps_a_repeated_member():
    members = "".join(f"<rdf:li>{word}</rdf:li>" for word in ("open", "close", "open"))
    steps = f"<x:A.steps><rdf:Seq>{members}</rdf:Seq></x:A.steps>"
    source = cimxml(f'<cim:Breaker rdf:ID="_a">{steps}</cim:Breaker>', x="urn:x#")
    back = xml(cimconv.to_ravens(cimconv.read(source)))
    assert all(one in back for one in (b"<rdf:_1>open<", b"<rdf:_2>close<", b"<rdf:_3>open<"))
    assert_round_trips(source)
