"""What a graph keeps of the way that its source stated things."""

from pathlib import Path

import pyoxigraph
import pytest
import rdflib
from rdflib import Literal, URIRef

import cimconv
from cimconv.core.values import Ref
from tests.formats.rdf.models import FORMATS, content, model_of, written
from tests.support import CIM100, SAMPLES, cimxml, element, run

CIM = rdflib.Namespace(CIM100)


def test_a_link_stays_at_the_end_that_cgmes_states():
    model = cimconv.read(Path(__file__).parent / "cases" / "turtle-flips-cgmes-links" / "in.xml")
    graph = rdflib.Graph().parse(data=written(model, "turtle"))
    rows = graph.query("SELECT ?s ?t WHERE { ?s cim:OperationalLimitSet.Terminal ?t }")
    assert [tuple(map(str, row)) for row in rows] == [("urn:cimconv:id:s", "urn:cimconv:id:t")]
    assert b"ACDCTerminal.OperationalLimitSet" not in written(model, "turtle")


@pytest.mark.parametrize(
    ("at_location", "at_line", "role"),
    [
        (True, False, "Location.PowerSystemResources"),
        (False, True, "PowerSystemResource.Location"),
        (True, True, "Location.PowerSystemResources"),
    ],
)
def test_where_cgmes_and_ravens_disagree_the_source_decides(at_location, at_line, role):
    model = model_of(
        ("a", "Location", {"Location.PowerSystemResources": Ref("b")} if at_location else {}),
        ("b", "Line", {"PowerSystemResource.Location": Ref("a")} if at_line else {}),
    )
    assert [one for one in cimconv.to_rdflib(model).predicates() if "Location" in one] == [CIM[role]]


def with_language(language):
    plain = {"IdentifiedObject.mRID": "m", "ACLineSegment.r": 1}
    name = '<cim:IdentifiedObject.name xml:lang="{}">{}</cim:IdentifiedObject.name>'
    source = cimxml(
        element("ACLineSegment", "a", plain, name="Eins"),
        element("ACLineSegment", "b", plain | {"IdentifiedObject.mRID": "n"}, name="Zwei"),
        '<cim:Line rdf:ID="_c"><cim:IdentifiedObject.name>Hafen</cim:IdentifiedObject.name>',
        name.format("no", "Havn") + "</cim:Line>",
        f'<cim:Line rdf:ID="_d">{name.format("", "L4")}</cim:Line>',
        '<cim:Location rdf:ID="_e"><cim:Location.mainAddress><cim:StreetAddress>',
        "<cim:StreetAddress.poBox>Fach</cim:StreetAddress.poBox>",
        "</cim:StreetAddress></cim:Location.mainAddress></cim:Location>",
    )
    return cimconv.read(source.replace(b"<rdf:RDF", f'<rdf:RDF xml:lang="{language}"'.encode()))


@pytest.mark.parametrize("to", FORMATS)
@pytest.mark.parametrize("language", ["de-CH", "de_CH"])
def test_languages_and_translations_reach_the_graph(language, to):
    model = with_language(language)
    back = cimconv.read(written(model, to))
    assert [one.name for one in back] == ["Eins", "Zwei", "Hafen", "L4", None]
    assert not back.diagnostics
    for graph in map(cimconv.to_rdflib, (model, back)):
        names = {Literal(text, "de-CH") for text in ("Eins", "Zwei", "Hafen")}
        assert set(graph.objects(None, CIM["IdentifiedObject.name"])) == names | {
            Literal("Havn", "no"),
            Literal("L4"),
        }
        assert graph.value(URIRef("urn:cimconv:id:a"), CIM["IdentifiedObject.mRID"]) == Literal("m")
        assert list(graph.objects(None, CIM["StreetAddress.poBox"])) == [Literal("Fach", "de-CH")]


def test_a_language_that_rdf_cannot_hold_is_reported(tmp_path):
    findings = cimconv.write(with_language("Schweizer Deutsch"), tmp_path / "out.ttl")
    assert [one.code for one in findings if one.severity == "warning"] == ["lost-value"]
    assert b'"Eins" ' in (tmp_path / "out.ttl").read_bytes()


@pytest.mark.parametrize(
    ("to", "suffix", "graph"),
    [
        ("trig", "trig", "<urn:cimconv:model>"),
        ("nquads", "nq", "<urn:cimconv:model>"),
        ("ntriples", "nt", "DEFAULT"),
    ],
)
def test_the_option_and_the_suffix_choose_the_syntax(to, suffix, graph, tmp_path):
    target = tmp_path / f"out.{suffix}"
    assert run("convert", SAMPLES / "feeder.xml", "-o", target).exit_code == 0
    assert run("convert", SAMPLES / "feeder.xml", "-o", "-", "--to", to).stdout_bytes == target.read_bytes()
    assert {str(quad.graph_name) for quad in pyoxigraph.parse(path=target)} == {graph}
    assert content(cimconv.read(target)) == content(cimconv.read(SAMPLES / "feeder.xml"))
