import logging
import math
import os
import subprocess
import sys
import warnings

import pyoxigraph
import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib import Literal, URIRef
from rdflib.compare import isomorphic

import cimconv
from cimconv.core.values import RDF_JSON, Compound, EnumValue, NonFinite, RawResource, RawText, Ref
from cimconv.formats.rdf.syntaxes import SYNTAXES
from tests.formats.rdf.models import FORMATS, codes, content, meaning, model_of, written
from tests.support import CIM100, ROOT, SAMPLES, cimxml, corpus_paths, element

CIM = rdflib.Namespace(CIM100)
UUID = "81650D49-007d-59eb-ad2b-6812f1bef95c"
NAME = "IdentifiedObject.name"
MODELS = [
    path
    for path in corpus_paths("feeders/*", "cgmes/*", "dialects/*", "ravens/*.json")
    if "realgrid" not in (path.id or "")
]

each_format = pytest.mark.parametrize("to", FORMATS)


def parsed(model, to):
    """As another program reads it, with its graphs as one. A strict parser must take it too."""
    content, syntax = written(model, to), SYNTAXES[to]
    assert list(pyoxigraph.parse(content, pyoxigraph.RdfFormat.from_extension(syntax.suffix[1:])))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)
        dataset = rdflib.Dataset()
        dataset.parse(data=content, format={"jsonld": "json-ld"}.get(to, to))
        graph = rdflib.Graph()
        for *triple, _ in dataset.quads():
            graph.add(tuple(triple))
        return graph


def assert_comes_back(model, to):
    back = cimconv.read(written(model, to))
    assert content(back) == content(model)
    assert "invalid-term" not in codes(back)
    return back


@each_format
def test_values_are_typed_and_in_base_units(to):
    source = cimxml(
        element("PowerTransformer", "T", {"Equipment.aggregate": False}, name="001"),
        element(
            "PowerTransformerEnd",
            UUID,
            {
                "PowerTransformerEnd.ratedU": 16.1,
                "PowerTransformerEnd.r": 0.12345678901234568,
                "TransformerEnd.endNumber": 2,
                "PowerTransformerEnd.connectionKind": CIM100 + "WindingConnection.D",
                "PowerTransformerEnd.PowerTransformer": "#_T",
            },
        ),
    )
    graph = parsed(cimconv.read(source, units="cgmes"), to)
    transformer = URIRef("urn:cimconv:id:T")
    assert dict(graph.predicate_objects(URIRef(f"urn:uuid:{UUID}"))) == {
        rdflib.RDF.type: CIM.PowerTransformerEnd,
        CIM["PowerTransformerEnd.ratedU"]: Literal("16100.0", datatype=rdflib.XSD.double),
        CIM["PowerTransformerEnd.r"]: Literal("0.12345678901234568", datatype=rdflib.XSD.double),
        CIM["TransformerEnd.endNumber"]: Literal(2),
        CIM["PowerTransformerEnd.connectionKind"]: CIM["WindingConnection.D"],
        CIM["PowerTransformerEnd.PowerTransformer"]: transformer,
    }
    assert graph.value(transformer, CIM[NAME]) == Literal("001")
    assert graph.value(transformer, CIM["Equipment.aggregate"]) == Literal(False)


def test_an_association_stated_at_both_ends_is_one_triple():
    model = model_of(
        ("L", "ACLineSegment", {"ConductingEquipment.Terminals": [Ref("T1"), Ref("T2")]}),
        ("T1", "Terminal", {"Terminal.ConductingEquipment": Ref("L")}),
        ("T2", "Terminal", {}),
    )
    graph = cimconv.to_rdflib(model)
    assert len(list(graph.subject_objects(CIM["Terminal.ConductingEquipment"]))) == 2
    assert (None, CIM["ConductingEquipment.Terminals"], None) not in graph


@each_format
@pytest.mark.parametrize("sample", ["feeder.xml", "feeder.json", "cgmes"])
def test_the_files_hold_the_graph_of_to_rdflib(sample, to):
    model = cimconv.read(SAMPLES / sample)
    graph = cimconv.to_rdflib(model)
    assert len(graph) > 3 * len(model)
    assert isomorphic(parsed(model, to), graph)


@pytest.mark.parametrize("path", MODELS)
def test_a_corpus_model_comes_back_and_goes_on(path):
    model = cimconv.read(path)
    expected = meaning(model)
    for to, onward in (("turtle", "cimxml"), ("jsonld", "ravens")):
        back = cimconv.read(written(model, to))
        assert meaning(back) == expected
        assert not [code for code in codes(back) if code.startswith("units")]
        assert meaning(cimconv.read(written(back, onward))) == expected


@each_format
def test_links_that_their_usual_end_cannot_hold_stay_where_they_are(to):
    switches = [(id, "Breaker", {"ConductingEquipment.SvStatus": Ref("S")}) for id in "AB"]
    back = assert_comes_back(model_of(*switches, ("S", "SvStatus", {})), to)
    assert len(back["S"]["SvStatus.ConductingEquipment"]) == 2


def test_a_whole_quantity_is_a_double_too():
    graph = cimconv.to_rdflib(model_of(("L", "ACLineSegment", {"ACLineSegment.r": 2})))
    assert [one.datatype for one in graph.objects(None, CIM["ACLineSegment.r"])] == [rdflib.XSD.double]


@each_format
def test_odd_values_come_back_and_rdflib_has_no_complaint(to, caplog):
    town = Compound("TownDetail", {"TownDetail.name": "Bern", "TownDetail.code": RawText("3000", "de")})
    props = {
        "ACLineSegment.r": RawText("1,5"),
        "ACLineSegment.x": RawText("abc", datatype=str(rdflib.XSD.double)),
        "ACLineSegment.r0": NonFinite(math.nan),
        "ACLineSegment.x0": NonFinite(-math.inf),
        "ACLineSegment.bch": RawResource("#_not a number"),
        "ACLineSegment.gch": RawResource("http://example.org/x"),
        "Conductor.length": RawText("1.7e308"),
        "Equipment.aggregate": RawText("yes", datatype=str(rdflib.XSD.boolean)),
        "Equipment.EquipmentContainer": Ref("absent"),
        "ex:Line.json": RawText('{"b": 1, "a": [2]}', datatype=RDF_JSON),
        "ex:Line.mixed": [1, 2.5, "3", False, Ref("A"), EnumValue("Colour.red")],
        "ex:Line.empty": Compound("", {}),
    }
    address = Compound("StreetAddress", {"StreetAddress.townDetail": town})
    model = model_of(
        ("L", "ACLineSegment", props),
        ("A", "Location", {"Location.mainAddress": address}),
        ("U", "rdf:Description", {}),
        ("V", "rdf:Description", {NAME: ""}),
        ex="http://example.org/ext#",
    )
    with caplog.at_level(logging.DEBUG, "rdflib"), warnings.catch_warnings():
        warnings.simplefilter("error")
        back = assert_comes_back(model, to)
        cimconv.to_rdflib(model)
    assert not caplog.records
    assert back.outside == {"absent": "#_absent"}


@each_format
def test_contradictions_and_language_tags_reach_cimxml_again(to):
    source = cimxml(
        '<cim:ACLineSegment rdf:ID="_L"><cim:IdentifiedObject.name xml:lang="de">Leitung</cim:IdentifiedObject.name>'
        "<cim:ACLineSegment.r>2</cim:ACLineSegment.r><cim:ACLineSegment.r>1</cim:ACLineSegment.r></cim:ACLineSegment>"
    )
    back = assert_comes_back(cimconv.read(source), to)
    assert back["L"]["ACLineSegment.r"] == 2
    assert codes(back) == ["contradiction"]
    xml = written(back, "cimxml")
    assert b'xml:lang="de">Leitung<' in xml
    assert b">1</cim:ACLineSegment.r>" in xml


HOSTILE = [
    '> . <urn:a> <urn:b> "c',
    '"\\',
    "a b\n\r\t\x00\x1b\u2028",
    "_:b",
    "@context",
    "cim:x",
    "%41",
    "é/#?",
    "a.",
]
HOSTILE += [
    "http://example.org/a#_b",
    "http://example.org/a#b",
    "urn:cimconv:model",
    "urn:uuid:x",
    "_x",
    "urn",
    "xsd",
    "http://example.org:80",
    "http://a:b:c/",
    "{0}",
]


@each_format
@pytest.mark.parametrize("text", HOSTILE)
def test_text_cannot_become_syntax(text, to):
    local = text.replace(":", "")
    props = {NAME: text, f"ex:{local}": 1, "ex:link": Ref(text), local: "v"}
    model = model_of((text, f"ex:C{local}", props), ex=text)
    back = assert_comes_back(model, to)
    assert back.namespaces["ex"] == text
    assert len(parsed(model, to)) == 2 + 1 + len(props)
    assert b"\x1b" not in written(model, to)


@each_format
@pytest.mark.parametrize("prefix", [*HOSTILE, "cim", "http", ""])
def test_a_prefix_cannot_become_syntax(prefix, to):
    model = model_of((UUID, "Line", {f"{prefix}:a": 1}), **{prefix: "http://example.org/ext"})
    assert dict(parsed(model, to).predicate_objects(URIRef(f"urn:uuid:{UUID}"))) == {
        rdflib.RDF.type: CIM.Line,
        URIRef("http://example.org/exta"): Literal(1),
    }


@settings(max_examples=60, deadline=None)
@given(
    st.text(min_size=1), st.text(), st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(FORMATS)
)
def test_any_id_text_and_number_come_back(id, name, number, to):
    assert_comes_back(model_of((id, "ACLineSegment", {NAME: name, "ACLineSegment.r": number})), to)


@each_format
@pytest.mark.parametrize(
    "props", [{"IdentifiedObject.description": "\ud800"}, {"a\ud800": 1}, {"a": RawText("x", 'en . "')}]
)
def test_what_cannot_be_held_names_the_object(props, to):
    with pytest.raises(cimconv.OutputError, match="Line 'north'"):
        written(model_of(("L", "Line", {NAME: "north", **props})), to)


@each_format
def test_a_prefix_with_no_namespace_and_the_headers_are_reported(to, tmp_path):
    findings = cimconv.write(model_of(("L", "Line", {"acme:Line.colour": "red"})), tmp_path / "a", to=to)
    findings += cimconv.write(cimconv.read(SAMPLES / "cgmes"), tmp_path / "b", to=to)
    assert [finding.code for finding in findings] == ["unknown-namespace", "headers-left-out"]


@each_format
def test_an_empty_model_comes_back(to):
    assert len(cimconv.read(written(model_of(), to))) == 0


def test_the_bytes_do_not_depend_on_the_hash_seed():
    script = (
        "import io, sys, cimconv\n"
        "for to in ('turtle', 'jsonld'):\n"
        "    first = io.BytesIO()\n"
        "    cimconv.convert('samples/feeder.json', first, to=to)\n"
        "    cimconv.convert(first.getvalue(), sys.stdout.buffer, to=to)\n"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script], cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "12"
    )
    assert b"@prefix" in first
    assert first == second
