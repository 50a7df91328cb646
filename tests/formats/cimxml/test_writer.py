"""CIMXML made from RAVENS files of any origin: proper, and never more than text."""

import pytest
import rdflib

import cimconv
from tests.statements import CLASS, MRID, NAME, ravens, stated, xml
from tests.support import CIM100, MD, cimxml, element


def breaker(**members):
    return {"Switch": {"B": {CLASS: "Breaker", MRID: "b"} | members}}


def test_a_foreign_file_gets_a_header_valid_ids_and_enums_as_resources():
    terminals = [{"Terminal.phases": "AB"}, {MRID: "no good: 1"}]
    graph = rdflib.Graph().parse(
        data=xml(breaker(**{"ConductingEquipment.Terminals": terminals})), format="xml", publicID="urn:m"
    )
    cim = rdflib.Namespace(CIM100)
    assert len(list(graph.subjects(rdflib.RDF.type, rdflib.URIRef(MD + "FullModel")))) == 1
    assert list(graph.objects(None, cim["Terminal.phases"])) == [cim["PhaseCode.AB"]]
    assert set(graph.objects(None, cim["Terminal.ConductingEquipment"])) == set(
        graph.subjects(rdflib.RDF.type, cim.Breaker)
    )
    assert (None, cim["ConductingEquipment.Terminals"], None) not in graph
    assert (None, cim[MRID], rdflib.Literal("no good: 1")) in graph


def test_a_missing_id_is_the_same_every_time_and_in_every_layout():
    flat = {"ConnectivityNode": {"bus": {}}}
    more = {"ConnectivityNode": {"other": {NAME: "other"}, "bus": {CLASS: "ConnectivityNode"}}}
    assert ravens(flat)["ConnectivityNode"]["bus"][MRID] == ravens(more)["ConnectivityNode"]["bus"][MRID]


def test_numbers_keep_every_digit():
    content = xml({"ACLineSegment": {"l": {MRID: "l", "ACLineSegment.bch": 1.2345678901234567e-19}}})
    assert stated(content, "l", "ACLineSegment.bch") == {1.2345678901234567e-19}


@pytest.mark.parametrize(
    "text", ['"/><cim:Fuse rdf:ID="x"/>', "</cim:IdentifiedObject.name>", "]]> &amp; \r\n\t"]
)
def test_text_cannot_become_markup(text):
    source = ravens(cimxml(element("Breaker", "b")))
    source["Fuse"] = {"f": {MRID: text, NAME: text, "Equipment.EquipmentContainer": "#" + text}}
    model = cimconv.read(xml(source))
    assert len(model) == 2
    assert model[text].name == text


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ({NAME: "bell\x07"}, "IdentifiedObject.name: XML cannot hold the character U[+]0007"),
        ({"IdentifiedObject.description": "\ud800"}, "Breaker 'B'.*U[+]D800"),
        ({"Switch.a><b": 1}, "Breaker 'B'.*cannot be a name in XML"),
        ({'x y="":Switch.a': 1}, "Breaker 'B'.*cannot be a name in XML"),
        ({"xmlns:Switch.a": 1}, "Breaker 'B'.*reserved"),
        ({CLASS: "Breaker/><cim:Fuse"}, "cannot be a name in XML"),
    ],
)
def test_what_xml_cannot_hold_is_an_error_that_names_the_object(members, message):
    with pytest.raises(cimconv.OutputError, match=message):
        xml(breaker(**members))


@pytest.mark.parametrize("namespaces", [{"x": 'urn:a" y="b'}, {"x": "urn:a><cim:Fuse/>"}])
def test_a_namespace_cannot_become_markup(namespaces):
    with pytest.raises(cimconv.OutputError, match="cannot be a namespace"):
        xml(breaker(**{"x:Switch.a": 1}) | {"cimconv": {"format": 1, "namespaces": namespaces}})


def test_an_undeclared_prefix_gets_a_namespace_of_its_own_and_a_warning(tmp_path):
    findings = cimconv.convert(breaker(**{"acme:Switch.colour": "red"}), tmp_path / "x.xml")
    assert "unknown-namespace" in [finding.code for finding in findings]
    assert cimconv.read(tmp_path / "x.xml")["b"]["acme:Switch.colour"] == "red"


def test_an_id_that_is_no_xml_name_is_kept_and_written_as_about():
    content = xml(breaker(**{MRID: "bus+1"}))
    assert b'<cim:Breaker rdf:about="#_bus+1">' in content
    assert len(rdflib.Graph().parse(data=content, format="xml", publicID="urn:m")) > 3
