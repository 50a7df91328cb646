"""Telling the syntaxes apart, and what is refused."""

import json
from pathlib import Path

import pytest

import cimconv
from cimconv.formats.registry import FORMATS, formats_opening
from tests.formats.rdf.models import CONTEXT, PREFIXES, codes, read_jsonld, read_turtle
from tests.support import CIM100, RDF, run

CASES = Path(__file__).parent / "cases"
IS_BAY = f"<{RDF}type> <{CIM100}Bay>"


@pytest.mark.parametrize(
    ("name", "cls"),
    [
        ("blank-node-first/in.nt", "Breaker"),
        ("trig-nquads/in.trig", "BaseVoltage"),
        ("trig-nquads/in.nq", "BaseVoltage"),
    ],
)
def test_each_syntax_is_read(name, cls):
    assert [one.cim_class for one in cimconv.read(CASES / name)] == [cls]


@pytest.mark.parametrize(
    "text",
    [
        f"<#_a> {IS_BAY} .",
        f"<a> a <{CIM100}Bay> .",
        f"<urn:a>{IS_BAY.replace(' ', '')}.",
        f"[] {IS_BAY} .",
        f"[ a <{CIM100}Bay> ] .",
        f"# one\r\n\r\n# two\r_:a {IS_BAY} _:graph .",
        f"{{ <urn:a> {IS_BAY} }}",
        f"<urn:graph> {{ _:a {IS_BAY} }}",
        f"GRAPH <urn:graph> {{ <urn:a> {IS_BAY} }}",
        f"<urn:a> {IS_BAY} .\n<urn:a> {IS_BAY} <urn:graph> .",
        f'VERSION "1.2"\nPREFIX c: <{CIM100}> <urn:a> a c:Bay .',
    ],
)
def test_the_content_tells_the_syntax(text):
    assert [one.cim_class for one in cimconv.read(text.encode())] == ["Bay"]


@pytest.mark.parametrize(
    "start",
    [b"{}", b"[]", b'[{"a": "<urn:a>"}]', b"<a><b>", b"<!--a--><rdf:RDF>", b"<a> a b", b"# Notes\n[x](y)"],
)
def test_other_files_are_not_taken_for_turtle(start):
    assert FORMATS["turtle"] not in formats_opening(start)


def test_a_bad_escape_is_refused(tmp_path):
    result = run("convert", CASES / "bad-escape" / "in.ttl", "-o", tmp_path / "out.json")
    assert result.exit_code == 2 and "in.ttl:2: malformed Turtle" in result.stderr


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.nq", f"<urn:a> {IS_BAY} <urn:g> .\n" * 2 + "<urn:a> <urn:b> .", "a.nq:3: malformed N-Quads"),
        ("a.trig", f"<urn:g> {{\n<urn:a> {IS_BAY} .\n<urn:a> }}", "a.trig:3: malformed TriG"),
        ("a.nt", f'<urn:a b> {IS_BAY} .\n\n<urn:a> <urn:b> "\\a" .', "a.nt:3: malformed N-Triples"),
        (
            "a.ttl",
            f'<urn:a b> {IS_BAY} .\n<urn:a> <urn:b> "c .\n<urn:a> <urn:b> c" .',
            "a.ttl:2: malformed Turtle",
        ),
        ("a.ttl", f"<urn:a> {IS_BAY} .\n<urn:a> <urn:b> <urn:c , <urn:d> .", "a.ttl:2: .* is not an IRI"),
        ("a.jsonld", '{"@context": {},\n"@id": }', "a.jsonld:2:8: malformed JSON"),
    ],
)
def test_a_syntax_error_names_its_line(name, text, message, tmp_path):
    (tmp_path / name).write_text(text)
    with pytest.raises(cimconv.InputError, match=message):
        cimconv.read(tmp_path / name)


@pytest.mark.parametrize("id", ["line 1", "{A|B}", "50%", "a[1]", "a#b"])
def test_an_id_that_is_no_valid_iri_is_read_with_a_note(id):
    model = read_turtle(f"<#_{id}> a cim:Line .")
    assert [one.mrid for one in model] == [id]
    assert [(one.code, one.severity, one.line) for one in model.diagnostics] == [("invalid-term", "note", 5)]
    assert [
        one.mrid for one in read_jsonld({"@context": CONTEXT, "@id": f"#_{id}", "@type": "cim:Line"})
    ] == [id]


def test_statements_about_statements_are_refused_however_deep():
    deep = "<#_a> ex:b " + "<<( <#_a> ex:b " * 100_000 + "1" + " )>>" * 100_000 + " ."
    for text in (deep, "<#_a> ex:b 1 {| ex:c 2 |} .", "<< <#_a> ex:b 1 >> ex:c 2 ."):
        with pytest.raises(cimconv.InputError, match=r":5: .*a statement about a statement"):
            read_turtle(text)
    assert read_turtle('# <<\n<#_a> cim:IdentifiedObject.name """a " <<(""" .')["a"].name == 'a " <<('


@pytest.mark.parametrize("limits", [cimconv.Limits(), cimconv.Limits(nesting=10**6)])
def test_terms_defined_by_one_another_are_held_to_a_depth(limits):
    context = {f"t{number}": f"t{number + 1}:a/" for number in range(2000)}
    with pytest.raises(cimconv.LimitError, match="/@context: it nests"):
        read_jsonld({"@context": context, "t0": 1}, limits=limits)


def test_a_long_text_is_read_and_an_endless_one_is_refused():
    model = read_turtle('<#_a> cim:IdentifiedObject.name """' + "a\n" * 500_000 + '""" .')
    assert len(model["a"].name) == 1_000_000
    text = "a" * (17 << 20)
    for source in (f'{PREFIXES}<#_a> ex:b "{text}" .', json.dumps({"@id": "urn:a", "urn:b": text})):
        with pytest.raises(cimconv.LimitError, match="longer than 16 MiB"):
            cimconv.read(source.encode())


def test_a_large_jsonld_graph_keeps_its_blank_nodes_and_its_places():
    bays = [{"@id": f"#_{number}", "cim:Bay.Substation": {"@id": "_:s"}} for number in range(2500)]
    last = {"@id": "_:s", "@type": "cim:Substation", "cim:Substation.Region": {"@id": "#_absent"}}
    model = read_jsonld({"@context": CONTEXT, "@graph": [*bays, {"@id": "urn:graph", "@graph": [last]}]})
    assert len(model) == 2501 and len(model.of_class("Substation")[0]["Substation.Bays"]) == 2500
    assert codes(model) == ["dangling-reference"] and model.diagnostics[0].path == "/@graph/2500/@graph/0"
