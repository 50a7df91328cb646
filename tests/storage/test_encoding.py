"""A file saved another way gives the same model."""

import json

import pytest

import cimconv
from tests.statements import CLASS, MRID, NAME
from tests.support import cimxml, element

WESTERN, CYRILLIC = "Säule “Süd” 5 €", "Подстанция Юг"


def as_xml(name, declared="UTF-8", padding=0):
    filler = [element("Fuse", number) for number in range(padding)]
    return cimxml(*filler, element("Breaker", "b", name=name)).decode().replace("UTF-8", declared)


def as_json(name):
    return json.dumps(
        {"Switch": {"b": {CLASS: "Breaker", MRID: "b", NAME: name}}}, ensure_ascii=False, indent=1
    )


def outcome(content):
    model = cimconv.read(content)
    return model["b"].name, [finding.code for finding in model.diagnostics]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_in_any_form(encoding):
    declared = encoding[:6].rstrip("-")
    assert outcome(as_xml(CYRILLIC, declared).encode(encoding)) == (CYRILLIC, [])
    assert outcome(as_json(CYRILLIC).encode(encoding)) == (CYRILLIC, [])


@pytest.mark.parametrize("padding", [0, 5000])
@pytest.mark.parametrize(
    ("name", "declared", "encoding", "warnings"),
    [
        (CYRILLIC, "windows-1251", "cp1251", []),
        (WESTERN, "windows-1252", "cp1252", []),
        (WESTERN, "ISO-8859-1", "cp1252", []),
        (CYRILLIC, "windows-1251", "utf-8", ["encoding"]),
        (CYRILLIC, "windows-1251", "utf-8-sig", ["encoding"]),
        (WESTERN, "UTF-16", "utf-8", ["encoding"]),
        (WESTERN, "UTF-8", "utf-16", ["encoding"]),
        (WESTERN, "UTF-8", "cp1252", ["encoding"]),
        (CYRILLIC, "UTF-8", "cp1251", ["encoding"]),
    ],
)
def test_the_bytes_count_and_a_declaration_against_them_is_reported(
    name, declared, encoding, warnings, padding
):
    assert outcome(as_xml(name, declared, padding).encode(encoding)) == (name, warnings)


@pytest.mark.parametrize(("name", "encoding"), [(WESTERN, "cp1252"), (CYRILLIC, "cp1251")])
def test_json_in_a_code_page_is_read_with_a_warning(name, encoding):
    assert outcome(as_json(name).encode(encoding)) == (name, ["encoding"])


@pytest.mark.parametrize("text", [as_xml(WESTERN), as_json(WESTERN)], ids=["xml", "json"])
def test_crlf_and_blank_lines_at_the_start(text):
    assert outcome(("\n \n" + text).replace("\n", "\r\n").encode()) == (WESTERN, [])


def test_lines_are_counted_from_the_real_start():
    content = b"\n\n" + cimxml(element("Breaker", "b", {"Switch.open": "ajar"}))
    assert cimconv.read(content).diagnostics[0].line == 6


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (as_xml(CYRILLIC).encode().replace(" Юг".encode(), b"\xff"), "<bytes>:4:"),
        (as_json(CYRILLIC).encode().replace(" Юг".encode(), b"\xff"), "<bytes>:6: these bytes are not UTF-8"),
        (as_xml("x", "klingon").encode(), "'klingon' is not known"),
        (as_xml("x", "zlib").encode(), "'zlib' is not known"),
        (as_xml("x", "UTF-16").encode("utf-16")[:-1], "not valid utf-16"),
    ],
    ids=range(5),
)
def test_damaged_text_is_refused(content, message):
    with pytest.raises(cimconv.InputError, match=message):
        cimconv.read(content)
