"""Reads zips, also those with odd names or wrong stated sizes."""

import copy
import os
import re
import shutil
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import PurePosixPath
from tempfile import SpooledTemporaryFile
from typing import IO

from cimconv.storage.locations import is_clutter
from cimconv.storage.zip_names import UTF8_FLAG, name_of

_ENCRYPTED = 0x1
_PACKAGE_MARKS = {"[Content_Types].xml", "mimetype"}
_PACKAGING = re.compile(r"\[Content_Types\]\.xml|(.*/)?_rels/[^/]*\.rels|.*\.psmdcp")
_OFFICE_NAME = re.compile(r"\.((doc|dot|xls|xlt|ppt|pps|pot|vsd)[xmb]|o[dt][tspg]|epub)$", re.IGNORECASE)
_OFFICE_PARTS = re.compile(
    r"word/document\d*\.xml|xl/workbook\.\w+|ppt/presentation\.xml|visio/document\.xml|content\.xml"
)
_ENTRY, _ENTRY_SIZE = b"PK\x01\x02", 46
_END, _END_SIZE = b"PK\x05\x06", 22
_END_64, _END_64_SIZE = b"PK\x06\x06", 56 + 20  # with its locator
_STEP = 1 << 16


def stated_members(stream: IO[bytes]) -> int:
    """From the end record, as listing a million members would itself take long."""
    return _directory(stream)[0]


def _directory(stream: IO[bytes]) -> tuple[int, int]:
    """How many entries the central directory has, and where it starts."""
    start = stream.seek(max(stream.seek(0, os.SEEK_END) - (0xFFFF + _END_SIZE + _END_64_SIZE), 0))
    tail = stream.read()
    end = tail.rfind(_END)
    if not 0 <= end <= len(tail) - _END_SIZE:
        raise zipfile.BadZipFile("the zip is cut short")
    if end >= _END_64_SIZE and tail.startswith(_END_64, end - _END_64_SIZE):
        end -= _END_64_SIZE
        count, size = struct.unpack_from("<QQ", tail, end + 32)
    else:
        count, size = struct.unpack_from("<HI", tail, end + 10)
    return count, start + end - size


def open_archive(stream: IO[bytes]) -> zipfile.ZipFile:
    """zipfile refuses a name that is falsely flagged as UTF-8, so such a zip is read from a copy with no flags."""
    try:
        return zipfile.ZipFile(stream)
    except UnicodeDecodeError:
        stream.seek(0)
    shutil.copyfileobj(stream, mended := BytesIO())
    _, entry = _directory(mended)
    with mended.getbuffer() as view:
        while view[entry : entry + len(_ENTRY)] == _ENTRY:
            _clear_flag(view, entry + 8)
            entry += _ENTRY_SIZE + sum(struct.unpack_from("<HHH", view, entry + 28))
    archive = zipfile.ZipFile(mended)
    with mended.getbuffer() as view:
        for member in archive.infolist():
            _clear_flag(view, member.header_offset + 6)
    return archive


def _clear_flag(view: memoryview, offset: int) -> None:
    struct.pack_into("<H", view, offset, struct.unpack_from("<H", view, offset)[0] & ~UTF8_FLAG)


def is_office_file(archive: zipfile.ZipFile, name: str) -> bool:
    """The marks of a package do not tell: .NET puts `[Content_Types].xml` into zips of anything."""
    members = archive.namelist()
    is_package = not _PACKAGE_MARKS.isdisjoint(members)
    return is_package and bool(_OFFICE_NAME.search(name) or any(map(_OFFICE_PARTS.fullmatch, members)))


def content(archive: zipfile.ZipFile) -> list[tuple[PurePosixPath, zipfile.ZipInfo]]:
    """The members that are people's files, by path."""
    found = []
    for member in archive.infolist():
        name = name_of(member).replace("\\", "/")
        path = PurePosixPath(name)
        is_file = path.name not in ("", "..") and not name.endswith("/")
        if is_file and not any(map(is_clutter, path.parts)) and not _PACKAGING.fullmatch(name):
            found.append((path, member))
    return sorted(found, key=lambda entry: entry[0])


def open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    """A stream that gives no more than the member's stated size."""
    if member.flag_bits & _ENCRYPTED:
        raise zipfile.BadZipFile("it is encrypted; unpack it with its password first")
    if member.compress_type not in (zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
        return archive.open(member)
    # zipfile unpacks these two without bound, and only then cuts the result to size.
    unpacked, checksum = SpooledTemporaryFile(max_size=1 << 26), 0  # noqa: SIM115
    with _unpacking(archive, member) as stream:
        while chunk := stream.read(min(_STEP, member.file_size - unpacked.tell())):
            unpacked.write(chunk)
            checksum = zlib.crc32(chunk, checksum)
    if checksum != member.CRC:
        unpacked.close()
        raise zipfile.BadZipFile("its checksum is wrong")
    unpacked.seek(0)
    return unpacked


@contextmanager
def _unpacking(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[IO[bytes]]:
    import bz2
    import lzma

    raw = copy.copy(member)
    raw.compress_type, raw.file_size = zipfile.ZIP_STORED, member.compress_size
    del raw.CRC  # it is of the unpacked bytes
    with archive.open(raw) as packed:
        if member.compress_type == zipfile.ZIP_BZIP2:
            yield bz2.BZ2File(packed)
        else:
            # The .lzma format has the same five bytes of properties, and then a size, here "unknown".
            properties = packed.read(9)[4:]
            alone = BytesIO(properties + b"\xff" * 8 + packed.read())
            with lzma.LZMAFile(alone, format=lzma.FORMAT_ALONE) as stream:
                yield stream
