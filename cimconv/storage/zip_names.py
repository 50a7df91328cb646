"""Decodes the names in a zip, which many programs write in a code page without saying which."""

import re
import struct
import unicodedata
import zipfile
import zlib
from contextlib import suppress

UTF8_FLAG = 0x800
_UNICODE_PATH = 0x7075
_CYRILLIC_WORD = re.compile(rb"[\x80-\xff]{3}")
_RUSSIAN = {chr(code) for code in (0x401, *range(0x410, 0x450), 0x451, 0x2116)}


def name_of(member: zipfile.ZipInfo) -> str:
    """As it is stated in Unicode; else UTF-8, which macOS writes without the flag; else a guess."""
    name = member.orig_filename.partition("\0")[0]
    if member.flag_bits & UTF8_FLAG or name.isascii():
        return _unicode_path(member, name.encode()) or name
    raw = name.encode("cp437")
    with suppress(UnicodeError):
        return _unicode_path(member, raw) or raw.decode()
    return _guess(raw) or name


def _unicode_path(member: zipfile.ZipInfo, raw: bytes) -> str | None:
    """Info-ZIP's extra field. It counts while its checksum is that of the name."""
    extra = member.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        if kind == _UNICODE_PATH and field[:5] == struct.pack("<BI", 1, zlib.crc32(raw)):
            return field[5:].decode(errors="replace").partition("\0")[0]
    return None


def _guess(raw: bytes) -> str | None:
    """The first code page in which all that is not ASCII is letters of one alphabet."""
    high = bytes(byte for byte in raw if byte > 0x7F)
    for page in ("cp866", "cp1251") if _CYRILLIC_WORD.search(raw) else ():
        if set(high.decode(page, "replace")) <= _RUSSIAN:
            return raw.decode(page)
    for page in ("cp437", "cp1252", "cp850"):
        if all(unicodedata.name(char, "").startswith("LATIN") for char in high.decode(page, "replace")):
            return raw.decode(page)
    return None
