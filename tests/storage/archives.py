"""Archives for tests, sound and unsound."""

import gzip
import io
import struct
import zipfile
import zlib

MIB = 1 << 20


def zipped(members, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def restated(archive, *, flags=None, method=None, size=None):
    """A zip whose last member's entry in the directory says something else."""
    content, entry = bytearray(archive), archive.rindex(b"PK\x01\x02")
    for layout, offset, value in (("<H", 8, flags), ("<H", 10, method), ("<I", 24, size)):
        if value is not None:
            struct.pack_into(layout, content, entry + offset, value)
    return bytes(content)


def gzip_bomb(start, mebibytes):
    """Gzips may be joined end to end, so one piece is packed once."""
    return gzip.compress(start) + gzip.compress(b" " * MIB) * mebibytes


def zip_bomb(start, mebibytes, stated=None):
    """A block that is fully flushed can be repeated. The checksum is left wrong: nobody should get so far."""
    packer = zlib.compressobj(wbits=-15)
    first = packer.compress(start) + packer.flush(zlib.Z_FULL_FLUSH)
    block = packer.compress(b" " * MIB) + packer.flush(zlib.Z_FULL_FLUSH)
    stored = zipped({"model": first + block * mebibytes + packer.flush()}, zipfile.ZIP_STORED)
    return restated(stored, method=zipfile.ZIP_DEFLATED, size=stated or len(start) + mebibytes * MIB)
