"""Graphs as other programs write them, and what CIMXML's rarer forms become in a graph."""

import json
from io import BytesIO

import pytest
import rdflib

import cimconv
from cimconv.testing import assert_round_trips
from tests.statements import xml
from tests.support import CIM100, cimxml, element

PREFIXES = f"@prefix cim: <{CIM100}>. @prefix unit: <http://qudt.org/vocab/unit/>. @prefix x: <http://a.example/x#>.\n"


def read(turtle):
    return cimconv.read((PREFIXES + turtle).encode(), units="si")


def graph_of(source):
    content = BytesIO()
    cimconv.write(cimconv.read(source), content, to="turtle")
    return rdflib.Graph().parse(data=content.getvalue(), format="turtle")


@pytest.mark.parametrize(
    ("key", "unit", "value"),
    [
        ("SvVoltage.angle", "DEG", 2),
        ("RatioTapChanger.stepVoltageIncrement", "PERCENT", 2),
        ("ACLineSegment.bch", "MicroS", 2e-6),
        ("ACLineSegment.shortCircuitEndTemperature", "DEG_C", 2),
        ("Conductor.length", "FT", 0.6096),
        ("BaseFrequency.frequency", "HZ", 2),
        ("OperationalLimitType.acceptableDuration", "MIN", 120),
    ],
)
def test_a_unit_of_qudt_is_read(key, unit, value):
    model = read(f'<urn:uuid:a> a cim:{key.partition(".")[0]}; cim:{key} "2"^^unit:{unit}.')
    assert model["a"][key] == value


def test_the_documents_of_a_set_may_each_have_a_base():
    model = read(
        '<http://a.example/EQ.xml#_a> a cim:EnergyConsumer; cim:IdentifiedObject.name "L".\n'
        "<http://a.example/SSH.xml#_a> a cim:EnergyConsumer; cim:EnergyConsumer.p 5000."
    )
    assert [(load.name, load.p) for load in model] == [("L", 5000)]


@pytest.mark.parametrize(("members", "count"), [("1 2 1", 1), ("1 2 3", 0)])
def test_a_list_that_repeats_a_member_gets_a_warning(members, count):
    model = read(f"<urn:uuid:a> a cim:Breaker; x:curve ({members}).")
    assert [one.code for one in model.diagnostics].count("lost-value") == count


def test_a_long_integer_in_json_ld_keeps_its_digits():
    number = 12345678901234567890123
    document = {
        "@id": "urn:uuid:a",
        "@type": CIM100 + "Breaker",
        CIM100 + "IdentifiedObject.aliasName": number,
    }
    assert cimconv.read(json.dumps(document).encode())["a"].aliasName == str(number)


def test_an_extension_keeps_its_unit_in_a_graph():
    unit = "http://qudt.org/vocab/unit/KiloW"
    value = f'<x:A.loss rdf:datatype="{unit}">5</x:A.loss>'
    graph = graph_of(cimxml(f'<cim:Breaker rdf:ID="_a">{value}</cim:Breaker>', x="http://a.example/x#"))
    assert rdflib.Literal("5", datatype=unit) in set(graph.objects())


@pytest.mark.parametrize("ids", ["z", "zy", "zyz"])
def test_a_collection_of_references_is_links_and_comes_back(ids):
    members = "".join(f'<rdf:Description rdf:about="#_{id}"/>' for id in ids)
    holder = f'<cim:Line rdf:ID="_a"><x:A.group rdf:parseType="Collection">{members}</x:A.group></cim:Line>'
    source = cimxml(holder, element("Breaker", "y"), element("Breaker", "z"), x="http://a.example/x#")
    targets = graph_of(source).objects(None, rdflib.URIRef("http://a.example/x#A.group"))
    assert set(map(str, targets)) == {f"urn:cimconv:id:{id}" for id in ids}
    document = cimconv.to_ravens(cimconv.read(source))
    assert "Breaker::'z'" in json.dumps(document)
    assert xml(document).count(b'rdf:parseType="Collection"') == 1
    assert_round_trips(source)
