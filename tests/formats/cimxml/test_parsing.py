"""The stream of elements is the same wherever the chunks end."""

import pytest
from lxml import etree

import cimconv
from cimconv.formats.cimxml.parsing import batches
from tests.support import RDF

OPENING = f'<rdf:RDF xmlns:rdf="{RDF}">'
CHUNK_SIZES = (1, 2, 3, 7, 16, 61, 1000)


def elements(text, size):
    content = text.encode()
    chunks = [content[start : start + size] for start in range(0, len(content), size)]
    return [
        (node.tag, [(child.tag, child.text, len(child)) for child in node])
        for _, nodes in batches(chunks, "a.xml", cimconv.Limits())
        for node in nodes
    ]


@pytest.mark.parametrize("size", CHUNK_SIZES)
@pytest.mark.parametrize("noise", ["", "<?note x?>", "<!-- x -->", "<?a?><!-- b --><?c?>"])
def test_instructions_and_comments_may_stand_anywhere(noise, size):
    body = "".join(f"|<e{n}>|<p>|1|{n} |</p>|<q> | </q><r>|</r>|</e{n}>|\n" for n in range(9))
    text = f"|{OPENING}{body}</rdf:RDF>|".replace("|", noise)
    assert elements(text, size) == [
        (f"e{n}", [("p", f"1{n} ", 0), ("q", "  ", 0), ("r", None, 0)]) for n in range(9)
    ]


@pytest.mark.parametrize("size", CHUNK_SIZES)
def test_an_instruction_may_come_from_an_entity(size):
    text = f'<!DOCTYPE r [<!ENTITY v "1<?note?>2">]>{OPENING}{"<e><p>&v;3</p></e>" * 9}</rdf:RDF>'
    assert elements(text, size) == [("e", [("p", "123", 0)])] * 9


@pytest.mark.parametrize("size", CHUNK_SIZES)
@pytest.mark.parametrize("count", [0, 1, 2, 40])
def test_each_element_comes_once(count, size):
    text = OPENING + "".join(f"<e{n}/>" for n in range(count)) + "</rdf:RDF>"
    assert elements(text, size) == [(f"e{n}", []) for n in range(count)]


@pytest.mark.parametrize("inside", ["<?note?><a>", "<a><?note?></b>", "<a/><b>"])
def test_an_entity_that_breaks_off_is_refused(inside):
    with pytest.raises(cimconv.InputError, match="malformed XML"):
        elements(f'<!DOCTYPE r [<!ENTITY v "{inside}">]>{OPENING}<e>&v;</e></rdf:RDF>', 1000)


@pytest.mark.parametrize("before", ["", "\n", " " * 2000])
def test_a_fault_is_placed_where_a_plain_parse_places_it(before):
    text = f"{OPENING}{before}<e><p>a & b</p></e></rdf:RDF>"
    with pytest.raises(etree.XMLSyntaxError) as plain:
        etree.fromstring(text)
    with pytest.raises(cimconv.InputError, match="a.xml:{}:{}: malformed".format(*plain.value.position)):
        elements(text, 1000)
