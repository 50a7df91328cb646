import json
import logging
import random
import threading
import warnings
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import rdflib

import cimconv
from cimconv.core.errors import NotAModelError
from cimconv.core.values import RawText
from tests.formats.rdf.models import (
    CONTEXT,
    FORMATS,
    PREFIXES,
    XSD,
    codes,
    content,
    read_jsonld,
    read_turtle,
    written,
)
from tests.support import CIM100, SAMPLES

VOLTAGE = "<#_V> a cim:BaseVoltage ; cim:BaseVoltage.nominalVoltage 16.1 ."
CGMES_HEADER = '<urn:uuid:h> a md:FullModel ; md:Model.profile "http://entsoe.eu/CIM/EquipmentCore/3/1" .'
OUR_HEADER = '<urn:cimconv:model> a md:FullModel ; md:Model.profile "urn:cimconv:profile:cim100-base-units" .'


@pytest.fixture(autouse=True)
def quiet(caplog):
    with caplog.at_level(logging.DEBUG, "rdflib"), warnings.catch_warnings():
        warnings.simplefilter("error")
        yield
    assert not caplog.get_records("call")


@pytest.mark.parametrize(
    ("header", "units", "volts", "found"),
    [
        ("", "auto", 16100, ["units-assumed"]),
        ("", "si", 16.1, ["units-implausible"]),
        ("", "cgmes", 16100, []),
        (CGMES_HEADER, "auto", 16100, []),
        (OUR_HEADER, "auto", 16.1, ["units-implausible"]),
        (OUR_HEADER + CGMES_HEADER, "si", 16.1, ["units-implausible"]),
    ],
)
def test_units_are_never_guessed_in_silence(header, units, volts, found):
    model = read_turtle(header + VOLTAGE, units=units)
    assert len(model) == 1
    assert model["V"]["BaseVoltage.nominalVoltage"] == volts
    assert codes(model) == found


def test_headers_that_disagree_on_the_units_are_refused():
    with pytest.raises(cimconv.InputError, match="--units"):
        read_turtle(OUR_HEADER + CGMES_HEADER + VOLTAGE)


def test_a_cgmes_graph_goes_to_cimxml_with_its_header_and_its_units():
    xml = written(read_turtle(CGMES_HEADER + VOLTAGE), "cimxml")
    assert b'<md:FullModel rdf:about="urn:uuid:h">' in xml
    assert b">16.1<" in xml


@pytest.mark.parametrize("syntax", ["turtle", "nt", "json-ld"])
def test_what_rdflib_makes_of_cgmes_documents_is_the_same_model(syntax):
    graph = rdflib.Graph()
    for path in sorted((SAMPLES / "cgmes").iterdir()):
        graph.parse(path, format="xml")
    model = cimconv.read(graph.serialize(format=syntax, encoding="utf-8"))
    assert content(model) == content(cimconv.read(SAMPLES / "cgmes"))
    assert codes(model) == []


def test_literals_are_read_by_the_vocabulary_and_else_by_their_datatype():
    model = read_turtle(
        """<#_L> a cim:ACLineSegment ; cim:IdentifiedObject.name "001" ; cim:ACLineSegment.r " 5 " ;
        cim:ACLineSegment.x "1_0"^^xsd:double ; cim:Equipment.aggregate "yes"^^xsd:boolean ;
        ex:a "7"^^xsd:int ; ex:b 1.0e0 ; ex:c "2020-01-01T00:00:00Z"^^xsd:dateTime ; ex:d (1 2) ."""
    )
    assert content(model)["L"][1] == {
        "IdentifiedObject.name": {(str, "001")},
        "ACLineSegment.r": {(float, 5)},
        "ACLineSegment.x": {(RawText, RawText("1_0", None, XSD + "double"))},
        "Equipment.aggregate": {(RawText, RawText("yes", None, XSD + "boolean"))},
        "ex:a": {(int, 7)},
        "ex:b": {(float, 1)},
        "ex:c": {(str, "2020-01-01T00:00:00Z")},
        "ex:d": {(int, 1), (int, 2)},
    }
    assert codes(model).count("invalid-value") == 2
    assert model.namespaces["ex"] == "http://example.org/ext#"


def test_a_finding_has_the_line_of_its_object():
    model = read_turtle(
        "\n# a comment\n<#_A> a\n cim:Line .\n\n<#_T> a cim:Terminal ;\n cim:Terminal.ConductingEquipment <#_X> ."
    )
    assert [(finding.code, finding.line) for finding in model.diagnostics] == [("dangling-reference", 10)]


def test_the_most_specific_type_is_the_class():
    model = read_turtle("<#_B> a cim:Equipment, cim:Breaker, cim:Switch .")
    assert content(model) == {"B": ("Breaker", {})}


def test_one_fragment_in_two_namespaces_is_two_objects():
    model = read_turtle("<http://a.example/#_1> a cim:Line . <http://b.example/#_1> a cim:Bay .")
    assert [one.mrid for one in model] == ["http://a.example/#_1", "http://b.example/#_1"]
    assert content(cimconv.read(written(model, "cimxml"))) == content(model)


def test_blank_nodes_are_objects_or_compounds_and_none_is_lost():
    text = """[] a cim:Terminal ; cim:Terminal.ConductingEquipment [ a cim:Breaker ; cim:IdentifiedObject.mRID "B" ] .
        <#_P> a cim:Location ; cim:Location.mainAddress [ cim:StreetAddress.postalCode "3000" ] .
        _:a ex:next _:b . _:b ex:next _:a ; ex:n 1 ."""
    model = read_turtle(text)
    assert model.of_class("Terminal")[0]["Terminal.ConductingEquipment"] is model["B"]
    assert model["P"]["Location.mainAddress"].cls == "StreetAddress"
    [ring] = model.of_class("rdf:Description")
    assert ring["ex:next"].props == {"ex:next": ring.mrid, "ex:n": 1}
    assert written(model, "turtle") == written(read_turtle(text), "turtle")


def test_the_order_of_blank_nodes_does_not_change_what_they_are():
    model = read_turtle(
        """_:address cim:StreetAddress.postalCode "3000" . _:place cim:Location.mainAddress _:address .
        <#_L> cim:PowerSystemResource.Location _:place ; cim:Equipment.EquipmentContainer [] ."""
    )
    assert model["L"]["PowerSystemResource.Location"]["Location.mainAddress"].cls == "StreetAddress"
    assert model["L"]["Equipment.EquipmentContainer"].cim_class == "rdf:Description"


def test_an_id_is_never_empty():
    assert [one.mrid for one in read_turtle("<urn:cimconv:id:> a cim:Line .")] == ["urn:cimconv:id:"]


def test_jsonld_in_the_forms_that_contexts_allow():
    context = {
        "@vocab": CIM100,
        "id": "@id",
        "xsd": XSD,
        "owner": {"@id": "Terminal.ConductingEquipment", "@type": "@id"},
        "terminals": {"@reverse": "Terminal.ConductingEquipment"},
        "phases": {"@id": "Terminal.phases", "@type": "@vocab"},
        "flag": {"@id": "Equipment.aggregate", "@type": "xsd:boolean"},
        "names": {"@id": "IdentifiedObject.name", "@container": "@language"},
    }
    line = {
        "id": "#_line 1",
        "@type": "ACLineSegment",
        "ACLineSegment.r": 2,
        "flag": "yes",
        "names": {"de": "L"},
    }
    graph = [
        line | {"terminals": {"id": "#_T1", "@type": "Terminal"}},
        {"id": "#_T2", "@type": "Terminal", "owner": "#_line 1", "phases": "PhaseCode.AB"},
    ]
    model = read_jsonld({"@context": context, "id": "urn:graph", "@graph": graph})
    line = model["line 1"]
    assert (line.name, line["ACLineSegment.r"], str(line["Equipment.aggregate"])) == ("L", 2, "yes")
    assert [terminal.mrid for terminal in line["ConductingEquipment.Terminals"]] == ["T1", "T2"]
    assert model["T2"]["Terminal.phases"] == "PhaseCode.AB"
    assert [(one.code, one.path) for one in model.diagnostics] == [("invalid-value", "/@graph/0")]


def test_a_key_that_the_context_does_not_map_is_reported():
    model = read_jsonld({"@context": CONTEXT, "@id": "#_L", "@type": "cim:Line", "name": "north"})
    assert [(one.code, one.path) for one in model.diagnostics] == [("unmapped-key", "/name")]


@pytest.fixture(scope="module")
def server():
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.server.requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests = []
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        yield server
        server.shutdown()
        thread.join()


@pytest.mark.parametrize("scheme", ["http", "file"])
@pytest.mark.parametrize(
    "make",
    [
        lambda url: {"@context": url},
        lambda url: {"@context": [CONTEXT, [url]]},
        lambda url: {"@context": {"@context": url}},
        lambda url: {"@context": {"@import": url}},
        lambda url: {"@context": {"a": {"@id": "urn:a", "@context": url}}, "a": {"b": 1}},
        lambda url: {"@context": {"@value": {"@id": "urn:a", "@context": {"@import": url}}}},
        lambda url: [{"@id": "urn:a", "urn:b": [{"@context": url}]}],
    ],
)
def test_no_context_is_fetched(make, scheme, server, tmp_path):
    (tmp_path / "context").write_text(json.dumps({"@context": CONTEXT}))
    url = (
        f"http://127.0.0.1:{server.server_port}/context"
        if scheme == "http"
        else (tmp_path / "context").as_uri()
    )
    with pytest.raises(cimconv.InputError, match=r"/@(context|import): .*nothing external is ever fetched"):
        read_jsonld(make(url))
    assert server.requests == []


@pytest.mark.parametrize(
    "text",
    [
        b"<#_A> a no:Line .",
        b"<#_A> a cim:Line",
        b'<#_A> cim:a "open',
        b"<#_A> cim:a <#_B .\n<#_B> a cim:Line .",
        b'"text" a cim:Line .',
        b"<#_A> cim:a ?x .",
        b'<#_A> cim:a "\\uD800" .',
        b'<#_A> cim:a "x"^^ .',
        b"<#_A> cim:a { <a> <b> <c> } .",
    ],
)
def test_malformed_turtle_is_refused_with_its_line(text, tmp_path):
    (tmp_path / "bad.ttl").write_bytes(PREFIXES.encode() + text)
    with pytest.raises(cimconv.InputError, match=r"bad\.ttl:[56]: malformed Turtle: "):
        cimconv.read(tmp_path / "bad.ttl")


@pytest.mark.parametrize(
    "node",
    [
        {"@id": 5},
        {"cim:a": {"@value": 1, "@type": {}}},
        {"@reverse": 1},
        {"@context": 7},
        {"cim:a b": 1},
        {"cim:a": {"@value": {}}},
        {"@id": "a>", "@type": "cim:Line"},
    ],
)
def test_malformed_jsonld_is_refused_with_its_path(node, tmp_path):
    (tmp_path / "bad.jsonld").write_text(
        json.dumps({"@context": CONTEXT, "@graph": [{"@type": "cim:Line"}, node]})
    )
    with pytest.raises(cimconv.InputError, match=r"bad\.jsonld:/@graph/1: malformed JSON-LD: "):
        cimconv.read(tmp_path / "bad.jsonld")


@pytest.mark.parametrize("depth", [70, 5000])
def test_deep_nesting_is_refused(depth):
    chain = "".join(f"_:n{number} ex:a _:n{number + 1} ." for number in range(depth))
    for text in ("[ ex:a " * depth + "1" + "]" * depth + " .", "_:n0 ." + chain):
        with pytest.raises(cimconv.LimitError, match=r":5: it nests"):
            read_turtle("<#_L> a cim:Line ; ex:a " + text)
    with pytest.raises(cimconv.LimitError, match="it nests"):
        cimconv.read(b'{"@id": "#_L", "urn:a":' + b'{"urn:a":' * depth + b"1" + b"}" * (depth + 1))


def test_the_limit_on_nesting_can_be_raised():
    text = "<#_L> a cim:Line ; ex:a " + "[ ex:a " * 70 + "1" + "]" * 70 + " ."
    assert len(read_turtle(text, limits=cimconv.Limits(nesting=80))) == 1


def test_rdf_with_no_cim_is_no_model_and_is_skipped_in_a_folder(tmp_path):
    (tmp_path / "a.jsonld").write_text(
        '{"@context": {"@vocab": "http://example.org/"}, "@type": "Person", "age": 3}'
    )
    with pytest.raises(NotAModelError, match="no class or property in a CIM namespace"):
        cimconv.read(tmp_path / "a.jsonld")
    (tmp_path / "b.ttl").write_text(PREFIXES + "<#_L> a cim:Line .")
    model = cimconv.read(tmp_path)
    assert (len(model), codes(model), model.namespaces) == (1, ["skipped-file"], {})


@pytest.mark.parametrize("to", FORMATS)
def test_mutations_raise_only_our_errors(to):
    text = """<#_T> a cim:Terminal ; cim:Terminal.phases cim:PhaseCode.A ; cim:IdentifiedObject.name "t"@en ;
        cim:Terminal.ConductingEquipment <#_L> ; ex:a [ a ex:B ; ex:c 1, 2.5, true ] ."""
    original = written(read_turtle(text), to)
    pieces = [
        *original.replace(b",", b" , ").replace(b":{", b": {").split(),
        b"[]",
        b"{}",
        b"null",
        b"()",
        b"_:a",
        b"",
    ]
    chance = random.Random(1)
    read = 0
    for _ in range(400):
        start = chance.randrange(len(original))
        with suppress(cimconv.CimconvError):
            model = cimconv.read(
                original[:start] + chance.choice(pieces) + original[start + chance.randrange(6) :]
            )
            read += 1
            written(model, to)
    assert 0 < read < 400
