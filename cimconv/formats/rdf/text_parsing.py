"""Runs pyoxigraph over Turtle, TriG, N-Triples and N-Quads, and keeps track of the lines."""

import re
from collections.abc import Sequence
from io import BytesIO
from pathlib import PurePath
from typing import Any, NamedTuple

from pyoxigraph import RdfFormat, parse

from cimconv.core.errors import InputError, LimitError
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.values import printable
from cimconv.formats import codes
from cimconv.formats.rdf.statements import NO_TRIPLE_TERMS, Collector, Statements
from cimconv.formats.rdf.terms import BASE, HEADER

# Turtle and N-Triples are parts of TriG, so these two read all four, whatever a file is called.
_SYNTAXES = (RdfFormat.TRIG, RdfFormat.N_QUADS)
_NAMES = {".trig": "TriG", ".nq": "N-Quads", ".nt": "N-Triples"}
# The parser asks for this much only once it has met a very long term.
_LARGE_REQUEST = 1 << 14
_POSITION = re.compile(r"Parser error (at|between) line [^:]*: ")
_OUR_OPENING = re.compile(rb"(?:<%b> .*\n)++((?:# @prefix .*\n)++)" % HEADER.encode())
_TOKENS = re.compile(
    rb'"""(?:[^\\"]|\\.|"(?!""))*+(?:""")?|"(?:[^\\"]|\\.)*+"?|'
    rb"'''(?:[^\\']|\\.|'(?!''))*+(?:''')?|'(?:[^\\']|\\.)*+'?|"
    rb"<<|<[^>]*+|#[^\r\n]*+|\\.",
    re.DOTALL,
)


class _Fault(NamedTuple):
    line: int
    column: int
    why: str


class _Lines:
    """A stream that gives the parser a line at a time, so that the line of each triple is known."""

    def __init__(self, content: bytes, label: str) -> None:
        self._content, self._label = content, label
        self._stream = BytesIO(content)
        self._is_exact = True
        self._counted, self._line = 0, 1

    def read(self, size: int) -> bytes:
        if size < _LARGE_REQUEST:
            return self._stream.readline(size)
        self._is_exact = (
            False  # the parser clears its whole buffer for each read, so lines would cost too much
        )
        return self._stream.read(size)

    def place(self) -> Place:
        if not self._is_exact:
            return (self._label,)
        end = self._stream.tell() - 1
        self._line += self._content.count(b"\n", self._counted, end)
        self._counted = end
        return self._label, self._line


def parse_text(
    content: bytes, label: str, findings: list[Finding], syntaxes: Sequence[RdfFormat] = _SYNTAXES
) -> Statements:
    """`content` is UTF-8. An IRI or a language tag that breaks only its own rules is read, with a note."""
    _refuse_triple_terms(content, label)
    faults = {}
    for syntax in syntaxes:
        if isinstance(result := _attempt(content, label, syntax, lenient=False), Statements):
            return result
        faults[syntax] = result
    for syntax, first in faults.items():
        result = _attempt(content, label, syntax, lenient=True)
        if isinstance(result, _Fault) and result.line < first.line:
            continue
        if runaway := _runaway_term(content, syntax, result.line if isinstance(result, _Fault) else None):
            result = runaway
        if isinstance(result, Statements):
            message = f"{first.why}; it is read as written, but other programs may refuse the file"
            findings.append(codes.INVALID_TERM.at((label, first.line), message))
            return result
        faults[syntax] = result
    # The syntax that got furthest is the one that was meant.
    raise _refusal(label, max(faults.values(), key=lambda fault: (fault.line, fault.column)))


def _attempt(content: bytes, label: str, syntax: RdfFormat, *, lenient: bool) -> Statements | _Fault:
    lines: Any = _Lines(content, label)
    collector, parser = Collector(), parse(lines, syntax, base_iri=BASE, lenient=lenient)
    try:
        collector.take(parser, lines.place)
    except SyntaxError as error:
        return _fault(error)
    except ValueError as error:
        return _Fault(locate(lines.place()).line or 1, 0, printable(str(error)))
    except MemoryError as error:
        if "buffer" not in str(error):
            raise
        raise LimitError(f"{label}: a text, an IRI or a comment in it is longer than 16 MiB") from None
    return collector.close(parser.prefixes or _prefixes_in_comments(content), parser.base_iri)


def _prefixes_in_comments(content: bytes) -> dict[str, str]:
    """Those that our own N-Triples and N-Quads have after their header."""
    opening = _OUR_OPENING.match(content)
    return dict(re.findall(r"@prefix (\S+): <(\S+)>", opening[1].decode(errors="replace"))) if opening else {}


def _runaway_term(content: bytes, syntax: RdfFormat, last_line: int | None) -> _Fault | None:
    """An IRI or a text that is not closed on its line. The lenient parser lets it swallow what follows."""
    parser = parse(content, syntax, base_iri=BASE)
    while True:
        try:
            for _ in parser:
                pass
        except SyntaxError as error:  # the parser goes on after it
            if last_line and (error.lineno or 1) > last_line:
                return None
            if error.end_lineno != error.lineno:
                return _fault(error)
        else:
            return None


def _refuse_triple_terms(content: bytes, label: str) -> None:
    """Before the parser sees them: nested deep enough, they overflow its stack and end the process."""
    for token in _TOKENS.finditer(content) if b"<<" in content else ():
        if token[0] == b"<<":
            raise _refusal(label, _Fault(content.count(b"\n", 0, token.start()) + 1, 0, NO_TRIPLE_TERMS))


def _fault(error: SyntaxError) -> _Fault:
    return _Fault(error.lineno or 1, error.offset or 0, printable(_POSITION.sub("", error.msg, 1)[:300]))


def _refusal(label: str, fault: _Fault) -> InputError:
    name = _NAMES.get(PurePath(label.lower().removesuffix(".gz")).suffix, "Turtle")
    return InputError(f"{label}:{fault.line}: malformed {name}: {fault.why}")
