"""The compiled reader gives what the Python one gives."""

import gc
import os
import weakref
from importlib.util import find_spec
from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cimconv
from cimconv.formats.cimxml.reader import DocumentReader
from tests.conversions.test_properties import elements
from tests.formats.cimxml.mutations import disagreements, outcome
from tests.support import cimxml, corpus_paths, element

pytestmark = pytest.mark.skipif(
    os.environ.get("CIMCONV_READER") != "compiled" and not find_spec("cimconv.formats.cimxml._scanner"),
    reason="cimconv was installed without a compiler",
)


def loads(count=20, **properties):
    return [
        element("EnergyConsumer", f"l{n}", {"EnergyConsumer.p": n} | properties, name=f"L{n}")
        for n in range(count)
    ]


def assert_alike(content, chunk=65536):
    result = outcome(content, "compiled", chunk)
    assert result == outcome(content, "python", chunk)
    return result


@pytest.mark.parametrize(("reader", "most", "least"), [("compiled", 5, 1), ("python", 2000, 2000)])
def test_the_variable_decides_who_reads_the_plain_elements(reader, most, least, monkeypatch):
    seen, read = [], DocumentReader.read
    monkeypatch.setattr(
        DocumentReader, "read", lambda self, nodes: (seen.append(len(nodes)), read(self, nodes))
    )
    monkeypatch.setenv("CIMCONV_READER", reader)
    model = cimconv.read(cimxml(*loads(2000)), units="cgmes")
    assert (len(model), model["l1999"].p) == (2000, 1999e6)
    assert least <= sum(seen) <= most


def test_an_unknown_reader_is_refused(monkeypatch):
    monkeypatch.setenv("CIMCONV_READER", "fast")
    with pytest.raises(cimconv.UsageError, match="CIMCONV_READER is 'fast'; it can be python or compiled"):
        cimconv.read(cimxml(*loads()))


@pytest.mark.parametrize("source", corpus_paths("feeders/*", "cgmes/*", "dialects/*"))
def test_both_give_the_same_bytes_and_findings_on_the_corpus(source, monkeypatch):
    results = []
    for reader in ("compiled", "python"):
        monkeypatch.setenv("CIMCONV_READER", reader)
        model, target = cimconv.read(source), BytesIO()
        findings = model.diagnostics + cimconv.write(model, target, to="ravens")
        results.append((target.getvalue(), findings, [record.place for record in model.records.values()]))
    is_alike = results[0] == results[1]  # pytest would take minutes to show a difference
    assert is_alike


@settings(max_examples=60, deadline=None)
@given(st.lists(elements(), min_size=1, max_size=6), st.sampled_from([211, 65536]))
def test_both_read_generated_models_alike(found, chunk):
    assert_alike(cimxml(*found, *found, *reversed(found)), chunk)


@pytest.mark.parametrize("seed", range(3))
def test_both_read_damaged_documents_alike(seed):
    assert list(disagreements(seed, 150)) == []


@pytest.mark.parametrize("joiner", [b"\n", b"\r\n", b""])
def test_a_fault_behind_plain_elements_has_its_line_and_column(joiner):
    content = cimxml(*loads(), element("Line", "é", name="é"), *loads(), "<a></b>").replace(b"\n", joiner)
    assert "malformed XML" in assert_alike(content)


def test_lines_stay_true_in_a_long_document():
    content = cimxml(*loads(), "\n" * 70_000, *loads(), *loads(2, **{"EnergyConsumer.q": "abc"}))
    lines = [one.line for one in assert_alike(content)[1] if one.code == "invalid-value"]
    assert lines == [n for n, line in enumerate(content.split(b"\n"), 1) if b">abc<" in line]


def test_the_bound_on_a_text_holds():
    content = cimxml(
        *loads(), element("EnergyConsumer", "big", {"EnergyConsumer.p": 1}, name="x" * 10_100_000), *loads()
    )
    assert "one text is too long" in assert_alike(content)


def test_the_bound_on_nesting_holds(monkeypatch):
    monkeypatch.setenv("CIMCONV_READER", "compiled")
    with pytest.raises(cimconv.LimitError):
        cimconv.read(cimxml(*loads()), limits=cimconv.Limits(nesting=1))


def test_a_document_type_may_change_what_a_plain_element_says():
    declaration = (
        b'<!DOCTYPE r [<!ATTLIST cim:IdentifiedObject.name xmlns:cim CDATA "http://a.example/#">]><rdf:RDF'
    )
    assert len(assert_alike(cimxml(*loads()).replace(b"<rdf:RDF", declaration))[0]) == 20


@pytest.mark.parametrize("reader", ["compiled", "python"])
def test_a_model_that_is_dropped_is_freed(reader, monkeypatch):
    monkeypatch.setenv("CIMCONV_READER", reader)
    model = cimconv.read(cimxml(*loads(**{"Equipment.EquipmentContainer": "#_a"})))
    document = weakref.ref(model.documents[0])  # every record holds it
    del model
    gc.collect()
    assert document() is None
