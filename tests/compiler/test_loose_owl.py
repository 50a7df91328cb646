"""Vocabularies in OWL that go beyond what the CIM's own use."""

import json

import pytest

from cimconv.compiler.api import compile_vocabulary
from tests.support import CIM100

START = f"""@prefix cim: <{CIM100}>. @prefix owl: <http://www.w3.org/2002/07/owl#>.
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>. @prefix xsd: <http://www.w3.org/2001/XMLSchema#>.
@prefix qudt: <http://qudt.org/schema/qudt/>. @prefix dcat: <http://www.w3.org/ns/dcat#>.
cim:BaseVoltage a owl:Class. cim:Line a owl:Class. cim:Bay a owl:Class.
"""


def compiled(text, folder):
    (folder / "a.ttl").write_text(START + text)
    findings = []
    return json.loads(compile_vocabulary([folder / "a.ttl"], findings)), [one.message for one in findings]


@pytest.mark.parametrize(
    "unit",
    [
        "cim:unitSymbol cim:UnitSymbol.V; cim:unitMultiplier cim:UnitMultiplier.k",
        "qudt:hasUnit <http://qudt.org/vocab/unit/KiloV>",
    ],
)
def test_a_quantity_kind_of_qudt_keeps_its_multiplier(unit, tmp_path):
    vocabulary, _ = compiled(
        "cim:BaseVoltage.nominalVoltage a owl:DatatypeProperty; rdfs:domain cim:BaseVoltage; rdfs:range xsd:float;"
        f"qudt:hasQuantityKind <http://qudt.org/vocab/quantitykind/Voltage>; {unit}.",
        tmp_path,
    )
    assert vocabulary["properties"]["BaseVoltage.nominalVoltage"]["type"] == "Voltage"
    assert vocabulary["datatypes"]["Voltage"]["multiplier"] == "k"


def test_a_class_may_be_its_own_subclass(tmp_path):
    vocabulary, messages = compiled("cim:Line rdfs:subClassOf cim:Line, cim:Bay.", tmp_path)
    assert (vocabulary["classes"]["Line"]["parent"], messages) == ("Bay", [])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("cim:Line rdfs:subClassOf cim:Bay, cim:BaseVoltage.", "several parents"),
        ("cim:A.b a owl:DatatypeProperty; rdfs:domain [owl:unionOf (cim:Line cim:Bay)].", "it is left out"),
        ("cim:Bay.b a owl:DatatypeProperty; rdfs:domain cim:Line, cim:Bay.", "only Bay gets it"),
        (
            '<urn:a> a owl:Ontology; owl:versionIRI <urn:a1>; dcat:keyword "TP".'
            '<urn:b> a owl:Ontology; owl:versionIRI <urn:b1>; dcat:keyword "SV".',
            "several profiles",
        ),
    ],
)
def test_what_cannot_be_kept_gets_a_warning(text, words, tmp_path):
    [message] = compiled(text, tmp_path)[1]
    assert words in message
