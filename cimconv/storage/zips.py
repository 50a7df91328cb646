"""Reads zips, also those with odd names or wrong stated sizes."""

import copy
import os
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import PurePosixPath
from tempfile import SpooledTemporaryFile
from typing import IO

from cimconv.storage.locations import is_clutter

_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}
_END, _END_SIZE = b"PK\x05\x06", 22
_END_64, _END_64_SIZE = b"PK\x06\x06", 56 + 20  # with its locator
_STEP = 1 << 16


def stated_members(stream: IO[bytes]) -> int:
    """From the end record, as listing a million members would itself take long."""
    stream.seek(max(stream.seek(0, os.SEEK_END) - (0xFFFF + _END_SIZE + _END_64_SIZE), 0))
    tail = stream.read()
    end = tail.rfind(_END)
    if not 0 <= end <= len(tail) - _END_SIZE:
        raise zipfile.BadZipFile("the zip is cut short")
    if end >= _END_64_SIZE and tail.startswith(_END_64, end - _END_64_SIZE):
        return int(struct.unpack_from("<Q", tail, end - _END_64_SIZE + 32)[0])
    return int(struct.unpack_from("<H", tail, end + 10)[0])


def is_office_file(archive: zipfile.ZipFile) -> bool:
    return not _OFFICE_MEMBERS.isdisjoint(archive.namelist())


def content(archive: zipfile.ZipFile) -> list[tuple[PurePosixPath, zipfile.ZipInfo]]:
    """The members that are people's files, by path."""
    found = []
    for member in archive.infolist():
        name = member.filename.replace("\\", "/")
        if not member.flag_bits & _UTF8_NAME:  # macOS writes names in UTF-8 without saying so
            with suppress(UnicodeError):
                name = name.encode("cp437").decode()
        path = PurePosixPath(name)
        if path.name not in ("", "..") and not name.endswith("/") and not any(map(is_clutter, path.parts)):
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
