"""The table of formats. A new format is a folder and a row here."""

import re
from collections.abc import Callable
from pkgutil import resolve_name
from typing import Any, NamedTuple

from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.formats.interface import FileObjects, InputFile, WriteOptions
from cimconv.storage.targets import Output


class Format(NamedTuple):
    suffixes: tuple[str, ...]
    """The endings of a target's name that call for it. A batch gives its outputs the first."""
    write: Callable[[Model, WriteOptions, list[Finding]], list[Output]]
    read: Callable[[InputFile], FileObjects] | None = None
    opening: bytes = b"(?!)"
    """A regular expression for the start of its files."""
    confirms: Callable[[InputFile], bool] = lambda source: True
    """Tells it from other formats whose files start alike."""
    fills_folder: bool = False
    """Whether it writes several files, given a folder or a zip."""
    needs: tuple[str, str] | None = None
    """An optional library, and the extra that installs it."""
    read_together: Callable[[list[InputFile]], FileObjects] | None = None
    """In place of `read`, for files that make sense only beside one another."""

    @property
    def endings(self) -> tuple[str, ...]:
        """Those that a batch's output can have. With an empty one, it is a folder."""
        return self.suffixes[:1] + ("",) * self.fills_folder


def _lazy(name: str) -> Callable[..., Any]:
    """A format's code is imported only when it is needed, to keep start-up short."""
    return lambda *arguments: resolve_name(f"cimconv.formats.{name}")(*arguments)


def _is_jsonld(source: InputFile) -> bool:
    first = source.json[0] if isinstance(source.json, list) and source.json else source.json
    return isinstance(first, dict) and not first.keys().isdisjoint(("@context", "@graph", "@id", "@type"))


def _is_ravens(source: InputFile) -> bool:
    return not _is_jsonld(source)


_SIDECAR = rb'\{\s*"cimconv\.tables"'
# What can start Turtle, TriG, N-Triples or N-Quads, and neither XML nor JSON.
_GAP = rb"(?:\s|#[^\r\n]*+)*+"
_IRI = rb"<[a-z][\w+.-]*:[^\s>]*>"
_TURTLE = _GAP + b"(?:%b)" % b"|".join(
    (
        rb"""@prefix|@base|@version|prefix\s|base[\s<]|version\s*["']|_:\w|graph\s*(?:<|_:|\[)""",
        rb"%b%b(?:a[\s<]|<[a-z]+:)" % (_IRI, _GAP),
        rb"(?:<(?![?!])[^\n<>=]*>|\[%b\]?)%b(?:a%b)?%b" % (_GAP, _GAP, _GAP, _IRI),
        rb"(?:<(?![?!])[^\n<>=]*>|\[\s*\])?%b\{%b(?:<|_:|\[|\}%b[@<{a-z])" % (_GAP, _GAP, _GAP),
    )
)
_JSON = rb"(?!%b|%b)[{\[]" % (_SIDECAR, _TURTLE)

FORMATS = {
    "ravens": Format(
        (".json",), _lazy("ravens.writer:write"), _lazy("ravens.reader:read"), _JSON, _is_ravens
    ),
    "cimxml": Format(
        (".xml", ".rdf", ".zip"),
        _lazy("cimxml.writer:write"),
        _lazy("cimxml.reader:read"),
        b"(?!%b)<" % _TURTLE,
        fills_folder=True,
    ),
    # Its reader takes TriG, N-Triples and N-Quads too, since the start of a file cannot tell the four apart.
    "turtle": Format((".ttl",), _lazy("rdf.writer:write"), _lazy("rdf.reader:read_text"), _TURTLE),
    "jsonld": Format(
        (".jsonld",), _lazy("rdf.writer:write"), _lazy("rdf.reader:read_jsonld"), _JSON, _is_jsonld
    ),
    "trig": Format((".trig",), _lazy("rdf.writer:write")),
    "ntriples": Format((".nt",), _lazy("rdf.writer:write")),
    "nquads": Format((".nq",), _lazy("rdf.writer:write")),
    "parquet": Format(
        (),
        _lazy("tables.writer:write"),
        opening=rb"PAR1|%b" % _SIDECAR,
        fills_folder=True,
        needs=("pyarrow", "tables"),
        read_together=_lazy("tables.reader:read"),
    ),
}
SUFFIXES = {suffix: name for name, row in FORMATS.items() for suffix in row.suffixes}


def formats_opening(start: bytes) -> list[Format]:
    """The formats whose files can start with these bytes."""
    return [row for row in FORMATS.values() if re.match(row.opening, start, re.IGNORECASE)]


def is_turtle(start: bytes) -> bool:
    """Whether a file that starts with these bytes is Turtle, TriG, N-Triples or N-Quads."""
    return FORMATS["turtle"] in formats_opening(start)
