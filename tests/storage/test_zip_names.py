"""Zips as other programs write them."""

import io
import struct
import zipfile
import zlib

import pytest

import cimconv
from tests.batching.folders import model
from tests.storage.archives import zipped


def named(raw, *, flags=0, extra=b""):
    """A zip whose one member has these bytes for a name."""
    member = zipfile.ZipInfo("x" * len(raw))
    member.extra = extra
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(member, model("a"))
    content = bytearray(stream.getvalue().replace(member.filename.encode(), raw))
    for offset in (6, content.rindex(b"PK\x01\x02") + 8):
        struct.pack_into("<H", content, offset, flags)
    return bytes(content)


def unicode_path(name, raw):
    field = struct.pack("<BI", 1, zlib.crc32(raw)) + name.encode()
    return struct.pack("<HH", 0x7075, len(field)) + field


def names(archive):
    return [document.name for document in cimconv.read(archive).documents]


@pytest.mark.parametrize("flags", [0, 0x800], ids=["plain", "flagged as UTF-8"])
@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("Süd_EQ.xml", "cp437"),
        ("réseau_EQ.xml", "cp850"),
        ("Tromsø_EQ.xml", "cp850"),
        ("Süd_réseau.xml", "cp1252"),
        ("Подстанция_EQ.xml", "cp866"),
        ("Подстанция_EQ.xml", "cp1251"),
        ("Łódź_EQ.xml", "utf-8"),
    ],
)
def test_a_name_in_a_code_page_is_read(name, page, flags):
    assert names(named(name.encode(page), flags=flags)) == [name]


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("電力表_EQ.xml", "cp932"),
        ("电网_EQ.xml", "gbk"),
        ("Łódź_EQ.xml", "cp852"),
    ],
)
def test_a_name_in_any_other_code_page_costs_no_model(name, page):
    [read] = names(named(name.encode(page)))
    assert read.endswith("_EQ.xml")


def test_the_name_in_the_unicode_field_counts_while_it_is_current():
    raw = "Łódź.xml".encode("cp852")
    assert names(named(raw, extra=unicode_path("Łódź.xml", raw))) == ["Łódź.xml"]
    assert names(named(b"renamed.xml", extra=unicode_path("Łódź.xml", raw))) == ["renamed.xml"]


def test_the_packaging_of_a_dotnet_zip_is_passed_over():
    packaging = dict.fromkeys(["[Content_Types].xml", "_rels/.rels", "package/1.psmdcp"], b"<Types/>")
    read = cimconv.read(zipped(packaging | {"EQ.xml": model("a")}))
    assert [document.name for document in read.documents] == ["EQ.xml"]
    assert read.diagnostics == cimconv.read(zipped({"EQ.xml": model("a")})).diagnostics


@pytest.mark.parametrize(("name", "part"), [("notes.docx", "a.xml"), ("notes.zip", "xl/workbook.xml")])
def test_an_office_file_is_still_skipped(name, part):
    office = zipped({"[Content_Types].xml": b"<Types/>", part: model("b")})
    assert names(zipped({name: office, "EQ.xml": model("a")})) == ["EQ.xml"]
