import gzip
import io
import os
import random
import zipfile

import pytest

import cimconv
from cimconv import InputError, LimitError, Limits
from cimconv.storage.sources import Unpacker
from tests.batching.folders import fill, model
from tests.storage.archives import MIB, gzip_bomb, restated, zip_bomb, zipped
from tests.support import run

A, B = model("a"), model("b")
METHODS = [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA]


def found(source, **limits):
    return [(file.name, file.read()) for file in Unpacker(Limits(**limits)).files(source)]


@pytest.mark.parametrize("method", METHODS)
def test_archives_nest_and_come_in_the_order_of_their_names(method):
    inner = zipped({"deep/b.xml.GZ": gzip.compress(B)}, method)
    assert found(zipped({"z.ZIP": inner, "a.XML": A}, method)) == [("a.XML", A), ("b.xml", B)]


def test_a_folder_of_zips_is_told_by_content(tmp_path):
    fill(
        tmp_path,
        {"réseau nord/one.dat": zipped({"Île 1.xml": A}), "two.xml": gzip.compress(zipped({"b": B}))},
    )
    assert found(tmp_path) == [("Île 1.xml", A), ("b", B)]


def test_what_macos_adds_is_passed_over(tmp_path):
    members = {"g/a.xml": A, "__MACOSX/g/._a.xml": b"\0\5", "g/.DS_Store": b"\0", "g/._a.xml": b"\0\5"}
    fill(tmp_path, members)
    assert found(tmp_path) == found(zipped(members)) == [("a.xml", A)]


def test_names_in_utf8_need_no_flag():
    assert found(zipped({"__.xml": A}).replace(b"__.xml", "é.xml".encode())) == [("é.xml", A)]


def test_a_file_named_in_a_code_page_converts(tmp_path):
    [path] = fill(tmp_path, {os.fsdecode(b"r\xe9seau.xml"): A})
    cimconv.convert(path, tmp_path / "out.json")
    assert [document.name for document in cimconv.read(tmp_path / "out.json").documents] == ["réseau.xml"]


@pytest.mark.parametrize("name", ["../../a.xml", "/etc/a.xml", "..\\..\\a.xml", "C:\\x\\a.xml"])
def test_a_member_keeps_only_its_own_name(name):
    assert found(zipped({name: A})) == [("a.xml", A)]


@pytest.mark.parametrize("content", [A, gzip.compress(A), zipped({"a.xml": A})], ids=["xml", "gzip", "zip"])
def test_standard_input_and_file_objects(content):
    assert "a0" in cimconv.read(io.BytesIO(content))
    assert '"a 0"' in run("convert", "-", "-o", "-", "--to", "ravens", input=content).stdout


def test_decoded_text_loses_its_declared_encoding():
    text = "\n" + model("é").decode().replace("UTF-8", "windows-1251")
    read = cimconv.read(io.StringIO(text))
    assert read["é0"]["IdentifiedObject.name"] == "é 0"
    assert "encoding" not in {finding.code for finding in read.diagnostics}


def test_a_link_back_to_the_folder_is_not_followed(tmp_path):
    fill(tmp_path, {"sub/a.xml": A})
    (tmp_path / "sub/up").symlink_to(tmp_path)
    assert found(tmp_path) == [("a.xml", A)]


def test_a_broken_link_is_named(tmp_path):
    (tmp_path / "EQ.xml").symlink_to("gone")
    with pytest.raises(InputError, match=r"EQ\.xml: No such file"):
        found(tmp_path)


@pytest.mark.parametrize("marker", ["[Content_Types].xml", "mimetype"])
def test_an_office_file_is_skipped_with_a_note(marker):
    read = cimconv.read(zipped({"a.xml": A, "notes.xlsx": zipped({marker: "", "sheet.xml": B})}))
    [note] = [finding for finding in read.diagnostics if finding.code == "skipped-file"]
    assert (len(read), note.severity, note.file) == (1, "note", "<bytes>/notes.xlsx")


def test_a_folder_may_hold_an_earlier_output(tmp_path):
    fill(tmp_path, {"a.xml": A})
    cimconv.convert(tmp_path, tmp_path / "out.json")
    fill(tmp_path, {"a.xml": B})
    cimconv.convert(tmp_path, tmp_path / "out.json")
    assert [one.mrid for one in cimconv.read(tmp_path / "out.json")] == ["b0"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        pytest.param(zipped({"a.xml": A})[:-30], "cut short", id="truncated zip"),
        pytest.param(gzip.compress(A)[:-12], "ended before", id="truncated gzip"),
        pytest.param(restated(zipped({"a.xml": A}), flags=1), "encrypted", id="encrypted"),
        pytest.param(restated(zipped({"a.xml": A}), method=9), "not supported", id="deflate64"),
        pytest.param(zipped({"a.xml": A}, zipfile.ZIP_STORED).replace(b"a 0", b"a 1"), "CRC", id="changed"),
        pytest.param(zipped({"a.xml": A, "b.zip": zipped({"b": B})[:50]}), "b.zip", id="damaged member"),
        pytest.param(zipped({}), "no CIMXML", id="empty"),
    ],
)
def test_a_damaged_archive_is_refused_by_name(tmp_path, content, cause):
    with pytest.raises(InputError, match=rf"grid\.zip.*{cause}"):
        cimconv.read(fill(tmp_path, {"grid.zip": content}))


@pytest.mark.parametrize("method", METHODS)
def test_any_changed_byte_gives_the_content_or_a_refusal(method):
    sound, chance, refused = zipped({"a.xml": A}, method), random.Random(method), 0
    for position in range(4, len(sound)):
        damaged = bytearray(sound)
        damaged[position] ^= chance.randrange(1, 256)
        try:
            assert [content for _, content in found(damaged)] == [A]
        except InputError:
            refused += 1
    assert refused > len(sound) / 2


@pytest.mark.parametrize(
    ("option", "needed", "content"),
    [
        ("unpacked-size", len(A + B), zipped({"a.xml": A, "b.xml": B})),
        ("unpacked-size", len(A), gzip.compress(A)),
        ("members", 3, zipped({"a.xml": A, "b.zip": zipped({"b.xml": B})})),
        ("archive-depth", 3, zipped({"a.zip": zipped({"a.xml.gz": gzip.compress(A)})})),
    ],
    ids=["zip size", "gzip size", "members", "depth"],
)
def test_each_limit_is_exact_and_names_its_option(tmp_path, option, needed, content):
    arguments = (
        "convert",
        *fill(tmp_path, {"grid.zip": content}),
        "-o",
        tmp_path / "out.json",
        f"--max-{option}",
    )
    refused = run(*arguments, needed - 1)
    assert refused.exit_code == 2
    assert "grid.zip" in refused.stderr and f"--max-{option}" in refused.stderr
    assert run(*arguments, needed).exit_code == 0


def test_the_inputs_of_a_model_share_the_limits():
    with pytest.raises(LimitError):
        cimconv.read([gzip.compress(A), gzip.compress(B)], limits=Limits(unpacked_size=len(A) + 1))


def test_small_gzips_add_up_too():
    with pytest.raises(LimitError):
        found(zipped({f"{n}.gz": gzip_bomb(A, 1) for n in range(5)}), unpacked_size=4 * MIB)
    with pytest.raises(LimitError):
        cimconv.read([gzip.compress(A + b"\n" * MIB)] * 5, limits=Limits(unpacked_size=4 * MIB))


def test_nothing_is_read_of_an_archive_that_will_be_refused():
    archive = zipped({"a.xml": A, "z.zip": zipped({"large.xml": bytes(MIB)})})
    with pytest.raises(LimitError):
        next(Unpacker(Limits(unpacked_size=MIB)).files(archive))


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_member_that_understates_its_size_is_refused(method):
    with pytest.raises(InputError, match=r"CRC|checksum"):
        found(restated(zipped({"a.json": b"{" + bytes(MIB)}, method), size=100_000))


def test_the_test_bomb_does_unpack():
    with zipfile.ZipFile(io.BytesIO(zip_bomb(b"{", 3))) as archive, archive.open("model") as member:
        assert member.read(2 * MIB + 1) == b"{" + b" " * 2 * MIB
