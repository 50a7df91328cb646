"""Damaged input is read or refused. It never raises anything but a CimconvError."""

import json
import random

import pytest

from tests.conversions.mutations import exercise, originals
from tests.statements import assert_lossless
from tests.support import cimxml, element


@pytest.mark.parametrize(
    "kind",
    [
        *("xml bytes", "xml tree", "json bytes", "json tree", "zip bytes"),
        *("turtle bytes", "trig words", "nquads words", "jsonld tree", "jsonld forms"),
    ],
)
def test_seeded_mutations(kind):
    content, damage = originals()[kind]
    assert exercise(content)
    outcomes = {exercise(damage(content, random.Random(seed))) for seed in range(250)}
    assert outcomes == {True, False}


COMPOUND = "<cim:Status><cim:Status.value>x</cim:Status.value></cim:Status>"


@pytest.mark.parametrize(
    "key", ["ACDCTerminal.sequenceNumber", "IdentifiedObject.name", "IdentifiedObject.mRID"]
)
def test_a_compound_where_a_plain_value_belongs(key):
    link = '<cim:Terminal.ConductingEquipment rdf:resource="#_b"/>'
    odd = f"<cim:{key}>{COMPOUND}</cim:{key}>"
    terminals = element(
        "Terminal", "t1", {"Terminal.ConductingEquipment": "#_b", "ACDCTerminal.sequenceNumber": 1}
    )
    assert_lossless(
        cimxml(
            f'<cim:Breaker rdf:ID="_b">{odd}</cim:Breaker>',
            terminals,
            f'<cim:Terminal rdf:ID="_t2">{link}{odd}</cim:Terminal>',
        )
    )


@pytest.mark.parametrize("cls", ["PowerTransformerEnd", "Breaker"])
@pytest.mark.parametrize("value", [True, "#_x"])
def test_a_property_named_like_the_mesh_impedance_key(cls, value):
    assert_lossless(cimxml(element(cls, "x", {"TransformerEnd.MeshImpedance": value})))


def test_a_wrapper_named_like_a_property():
    assert_lossless(cimxml(element("TransformerTankInfo", "i", name="IdentifiedObject.name")))


def test_an_empty_document_name_is_written_as_it_was_read():
    document = {"cimconv": {"format": 1, "documents": [{"name": "", "namespace": "urn:x#"}]}}
    assert exercise(json.dumps(document).encode())


def test_no_terminal_is_inferred_whatever_the_order_of_unnumbered_ends():
    ends = {"PowerTransformer.PowerTransformerEnd": ["#_b", "#_a"], "ConductingEquipment.Terminals": "#_t"}
    parts = element("PowerTransformer", "a", ends), element("Breaker", "b"), element("Terminal", "t")
    assert_lossless(cimxml(*parts))


def test_an_extension_that_is_a_compound_here_and_a_link_there():
    other = '<x:Thing.other rdf:parseType="Resource"><x:Thing.n>1</x:Thing.n></x:Thing.other>'
    compound = f'<cim:Breaker rdf:ID="_a">{other}</cim:Breaker>'
    assert_lossless(cimxml(compound, element("Breaker", "b", {"x:Thing.other": "#_a"}), x="urn:x#"))
