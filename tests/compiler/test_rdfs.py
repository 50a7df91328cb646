import logging

import pytest

from cimconv.core.errors import InputError
from tests.compiler.sources import rdf, rdfs_class, rdfs_property


def test_multiplicities_and_extensions(compiled):
    vocabulary = compiled(
        rdf(
            rdfs_class("Breaker", "Switch"),
            rdfs_property("Switch.normalOpen", "Boolean", "1"),
            rdfs_property("Switch.tags", "String", "0..2", namespace="http://example.org/x#"),
        )
    )
    assert vocabulary["classes"] == {"Breaker": {"parent": "Switch"}, "Switch": {}}
    assert vocabulary["properties"] == {
        "Switch.normalOpen": {"type": "boolean", "required": True},
        "x:Switch.tags": {"type": "string", "domain": "Switch", "many": True},
    }
    assert vocabulary["namespaces"] == {"x": "http://example.org/x#"}


def test_the_used_end_is_usual_even_when_it_is_the_many_end(compiled):
    properties = compiled(
        rdf(
            rdfs_property("Island.Nodes", "Node", "1..n", inverse="Node.Island", used="Yes"),
            rdfs_property("Node.Island", "Island", used="No"),
        )
    )["properties"]
    assert properties["Island.Nodes"]["usual"]
    assert properties["Node.Island"] == {"type": "Island", "inverse": "Island.Nodes"}


def test_two_used_ends_are_not_taken_for_inverses(compiled):
    properties = compiled(rdf(rdfs_property("A.B", "B", used="Yes"), rdfs_property("B.A", "A", used="Yes")))[
        "properties"
    ]
    assert properties == {"A.B": {"type": "B", "usual": True}, "B.A": {"type": "A", "usual": True}}


def slope(denominator_multiplier):
    fixed = {"unit": "V", "multiplier": "k", "denominatorUnit": "VAr"}
    fixed["denominatorMultiplier"] = denominator_multiplier
    members = [rdfs_property(f"Slope.{key}", "String", fixed=value) for key, value in fixed.items()]
    return rdf(rdfs_class("Slope", stereotype="CIMDatatype"), *members)


def test_a_denominator_is_folded_into_the_unit(compiled):
    vocabulary = compiled(slope("M"))
    assert vocabulary["datatypes"] == {"Slope": {"base": "float", "unit": "VPerVAr", "multiplier": "m"}}
    assert vocabulary["classes"] == vocabulary["properties"] == {}


def test_one_prefix_for_two_namespaces_keeps_them_apart(compiled):
    uris = ["http://example.org/a#", "http://example.org/b#"]
    vocabulary = compiled(
        *(rdf(rdfs_property("A.n", "String", namespace=uri), extension=uri) for uri in uris)
    )
    assert vocabulary["namespaces"] == {"x": uris[0], "x2": uris[1]}
    assert list(vocabulary["properties"]) == ["x2:A.n", "x:A.n"]


def test_of_two_files_the_longer_line_of_ancestors_wins(compiled):
    short, long = rdf(rdfs_class("C", "A")), rdf(rdfs_class("C", "B"), rdfs_class("B", "A"))
    assert compiled(short, long)["classes"]["C"] == compiled(long, short)["classes"]["C"] == {"parent": "B"}


@pytest.mark.parametrize("encoding", ["windows-1251", "utf-16"])
def test_encodings(compiled, encoding):
    text = rdf(rdfs_class("Линия"), prolog=f'<?xml version="1.0" encoding="{encoding}"?>')
    assert list(compiled(text.encode(encoding))["classes"]) == ["Линия"]


def test_odd_uris_and_literals_log_nothing(compiled, caplog):
    odd = '<cims:isFixed rdf:datatype="http://www.w3.org/2001/XMLSchema#date">soon</cims:isFixed>'
    with caplog.at_level(logging.WARNING):
        vocabulary = compiled(rdf(f'<rdfs:Class rdf:about="#Odd Name">{odd}</rdfs:Class>'))
    assert list(vocabulary["classes"]) == ["OddName"]
    assert not caplog.records


def test_an_internal_entity_is_expanded(compiled):
    text = rdf(rdfs_class("&name;"), prolog='<!DOCTYPE r [<!ENTITY name "Bay">]>')
    assert list(compiled(text)["classes"]) == ["Bay"]


def test_an_external_entity_is_not_read(compiled, write):
    other = write(rdfs_class("Outside"), "other.xml")
    with pytest.raises(InputError, match=r"source1.txt:2:\d+: not well-formed XML"):
        compiled(rdf("&other;", prolog=f'<!DOCTYPE r [<!ENTITY other SYSTEM "{other.as_uri()}">]>'))


def test_entities_do_not_expand_without_bound(compiled):
    entities = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(9))
    with pytest.raises(InputError, match="not well-formed XML"):
        compiled(rdf("&e9;", prolog=f'<!DOCTYPE r [<!ENTITY e0 "text">{entities}]>'))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rdf(rdfs_class("A"), "<rdfs:Class>"), r"source1.txt:4:\d+: not well-formed XML"),
        (rdf("<rdfs:Class\n\n/>", '<rdfs:Class rdf:nodeID="1 2"/>'), r"source1.txt:5: not RDF/XML"),
        (rdf(rdfs_property("A.b", "String", "some")), r"source1.txt: A.b: .* is not a multiplicity"),
        (rdf(rdfs_class("A", "B"), rdfs_class("B", "A")), r"source1.txt: the class . is its own ancestor"),
        (rdf('<x:Breaker rdf:ID="b"/>'), r"source1.txt:1: defines no class"),
        (slope("huge"), r"source1.txt: Slope: no multiplier is 'k' over 'huge'"),
    ],
    ids=["xml", "rdf", "multiplicity", "cycle", "model", "multiplier"],
)
def test_bad_input(compiled, text, message):
    with pytest.raises(InputError, match=message):
        compiled(text)
