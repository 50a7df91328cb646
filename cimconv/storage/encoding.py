"""Turns text in any encoding that people save into UTF-8, a chunk at a time."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# With no mark, the zero bytes around a first character in ASCII tell.
_ZEROS = (
    (rb"[^\0]\0\0\0", "utf-32-le"),
    (rb"\0\0\0[^\0]", "utf-32-be"),
    (rb"[^\0]\0", "utf-16-le"),
    (rb"\0[^\0]", "utf-16-be"),
)
_DECLARATION = re.compile(rb"(\s*)(<\?xml\s[^>]*\?>)")
_DECLARED = re.compile(rb"""encoding\s*=\s*["']([\w.-]+)["']""")
_PIECE = 1 << 16

Report = Callable[[Finding], None]


def opening(head: bytes) -> bytes:
    """The start of a text for telling its format: no mark, no leading space, and ASCII as single bytes."""
    return _marked(head)[1].replace(b"\0", b"").lstrip()


def decode_text(content: bytes, label: str, report: Report) -> str:
    """A whole small file, such as a profile."""
    content = b"".join(as_utf8([content], label, report))
    try:
        return content.decode()
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{label}:{line}: these bytes are not UTF-8 like the rest") from None


def as_utf8(chunks: Iterable[bytes], label: str, report: Report) -> Iterator[bytes]:
    """The text with no byte-order mark and no XML declaration, but with every line and column where it was.

    UTF-8 passes through unchecked: the parser that follows finds a stray byte, and knows its line.
    """
    rest = iter(chunks)
    marked, first = _marked(next(rest, b""))
    if marked and marked != "utf-8":
        rest = _transcoded(chain([first], rest), marked, label)
        first = next(rest, b"")
    declared, first = _declared(first, label)
    if declared and (marked or declared.startswith(("utf-16", "utf-32"))):
        if declared[:6] != (marked or "")[:6]:
            report(_contradicted(label, declared, marked or "an 8-bit encoding"))
        declared = None
    # Every encoding that is left spells ASCII alike, so the choice can wait for the first other byte.
    for chunk in chain([first], rest):
        if not marked and not chunk.isascii():
            chunk += next(rest, b"")
            encoding = _choose(chunk, declared, label, report)
            rest = chain([chunk], rest)
            yield from rest if encoding == "utf-8" else _transcoded(rest, encoding, label)
            return
        yield chunk


def _marked(head: bytes) -> tuple[str | None, bytes]:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding, head[len(mark) :]
    return next((encoding for zeros, encoding in _ZEROS if re.match(zeros, head)), None), head


def _declared(head: bytes, label: str) -> tuple[str | None, bytes]:
    declaration = _DECLARATION.match(head)
    if not declaration:
        return None, head
    head = re.sub(rb"[^\n]", b" ", declaration[0]) + head[declaration.end() :]
    name = _DECLARED.search(declaration[2])
    if not name:
        return None, head
    try:
        b"a".decode(name[1].decode(), "ignore")  # refuses codecs that are not for text, such as zlib
    except (LookupError, UnicodeError):
        raise InputError(f"{label}:1: the declared encoding {name[1].decode()!r} is not known") from None
    return codecs.lookup(name[1].decode()).name, head


def _choose(sample: bytes, declared: str | None, label: str, report: Report) -> str:
    # Text in another encoding is next to never valid UTF-8 by chance.
    if _decodes(sample, "utf-8"):
        if declared not in (None, "utf-8"):
            report(_contradicted(label, declared, "UTF-8"))
        return "utf-8"
    # Files that say Latin-1 come from Windows, which has quotes and the euro where Latin-1 has controls.
    if declared == "iso8859-1" and _decodes(sample, "cp1252"):
        return "cp1252"
    if declared and _decodes(sample, declared):
        return declared
    if _is_damaged_utf8(sample):
        return "utf-8"
    # A Cyrillic word is a run of high bytes; a western one has them singly, among ASCII letters.
    in_runs = sum(map(len, re.findall(rb"[\xc0-\xff]{3,}|(?<![A-Za-z])[\xc0-\xff]{2}(?![A-Za-z])", sample)))
    guess = "windows-1251" if 2 * in_runs > len(re.findall(rb"[\xc0-\xff]", sample)) else "windows-1252"
    message = (
        f"its bytes are not {declared or 'UTF-8'}; read as {guess}, so check its names, or save it as UTF-8"
    )
    report(codes.ENCODING.at((label,), message))
    return guess


def _is_damaged_utf8(sample: bytes) -> bool:
    """Mostly UTF-8 with a few stray bytes: a code page would garble the rest."""
    text = sample.decode(errors="replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken > broken


def _decodes(sample: bytes, encoding: str) -> bool:
    """In pieces, as the sample may be a whole file, whose text would take twice its memory."""
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for start in range(0, len(sample), _PIECE):
            decoder.decode(sample[start : start + _PIECE])
    except UnicodeError:
        return False
    return True


def _contradicted(label: str, declared: str | None, found: str) -> Finding:
    name = re.sub("^cp(?=125)", "windows-", declared or "")
    return codes.ENCODING.at(
        (label, 1), f"it declares the encoding {name}, but is in {found}, and is read so"
    )


def _transcoded(chunks: Iterable[bytes], encoding: str, label: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for chunk in chunks:
            yield decoder.decode(chunk).encode()
        decoder.decode(b"", final=True)
    except UnicodeError as error:
        near = (
            error.object[max(error.start - 40, 0) : error.end]
            if isinstance(error, UnicodeDecodeError)
            else b""
        )
        raise InputError(f"{label}: it is not valid {encoding} near {near!r}; save it as UTF-8") from None
