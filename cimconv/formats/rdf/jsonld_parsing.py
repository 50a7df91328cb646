"""Runs pyoxigraph over JSON-LD, and keeps track of the places and of what the context leaves without an IRI.

The parser is lenient, because the strict one drops in silence an id with a space and a key with no IRI.
It tells no places, so a marker object goes before each member of a graph.
"""

import json
import os
import re
from collections.abc import Iterator
from typing import Any

import orjson
from pyoxigraph import Literal, NamedNode, RdfFormat, parse

from cimconv.core.caching import Cache
from cimconv.core.errors import InputError, LimitError
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.limits import Limits
from cimconv.core.values import printable, shown
from cimconv.formats import codes
from cimconv.formats.json_parsing import LongInteger
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.jsonld_checks import check_document
from cimconv.formats.rdf.statements import Collector, Statements
from cimconv.formats.rdf.terms import BASE, has_scheme

# No input can hold it by chance or by design. It reaches no output.
_MARKER = f"cimconv://place/{os.urandom(8).hex()}"
# The parser holds all of a document in memory, so it gets this many members of the root's graph at a time.
_BATCH = 1000
_NOT_IN_PREDICATE = re.compile(r'[<>" {}|\\^`]')


def parse_jsonld(document: Any, label: str, findings: list[Finding], limits: Limits) -> Statements:
    check_document(document, label, limits)
    expansion = _Expansion(label)
    for part in expansion.parts(document):
        expansion.take(part)
    for key, place in expansion.unmapped.items():
        message = f"the @context gives the key {shown(key)} no IRI, so its values are not read"
        findings.append(codes.UNMAPPED_KEY.at(place, message))
    return expansion.close()


class _Expansion:
    def __init__(self, label: str) -> None:
        self._collector = Collector()
        self._members: list[tuple[Any, Place]] = []
        """What each marker stands before, by its number."""
        self._label = label
        self._current = 0
        self._prefixes: dict[str, str] = {}
        self._base: str | None = None
        self._is_mapped: Cache[Any, bool] = Cache(self._check_key)
        self._keys: Cache[int, dict[Any, Place]] = Cache(
            lambda number: _places_of_keys(*self._members[number])
        )
        self.unmapped: dict[str, Place] = {}

    def parts(self, document: Any) -> Iterator[Any]:
        """Documents that together say what this one says."""
        root: Place = (self._label,)
        self._members.append((document, root))
        if isinstance(document, list):
            yield from self._batches(document, root)
        elif isinstance(document, dict) and isinstance(document.get("@graph"), list) and document["@graph"]:
            frame = document
            # The context of the root's type can reach the members only where it says so.
            shared = (
                ("@context", "@type") if b"@propagate" in _dumped(frame.get("@context")) else ("@context",)
            )
            for batch in self._batches(document["@graph"], (root, "@graph")):
                yield frame | {"@graph": batch}
                frame = {key: frame[key] for key in shared if key in frame}
        else:
            yield document

    def _batches(self, members: list[Any], place: Place) -> Iterator[list[Any]]:
        for start in range(0, len(members), _BATCH):
            yield self._marked(members[start : start + _BATCH], place, start)

    def _marked(self, members: list[Any], place: Place, start: int = 0) -> list[Any]:
        marked = []
        for index, member in enumerate(members, start):
            here = (place, index)
            if member is None:
                continue
            if not isinstance(member, dict | list):
                raise _malformed(here, f"{shown(member)} stands where an object belongs")
            marked.append({"@id": _MARKER, _MARKER: len(self._members)})
            self._members.append((member, here))
            if isinstance(member, dict) and isinstance(member.get("@graph"), list):
                member = member | {"@graph": self._marked(member["@graph"], (here, "@graph"))}
            marked.append(member)
        return marked

    def take(self, part: Any) -> None:
        quads, holding = self._expand(part)
        if holding:  # the objects below a key with no IRI are its values too
            quads, _ = self._expand(_without(part, holding))
        try:
            self._collector.take(self._unmarked(quads), lambda: self._members[self._current][1])
        except ValueError as error:
            raise _malformed(self._members[self._current][1], str(error)) from None

    def _expand(self, part: Any) -> tuple[list[Any], set[str]]:
        """The quads, and the keys with no IRI that hold objects."""
        parser = parse(_dumped(part), RdfFormat.JSON_LD, base_iri=BASE, lenient=True)
        try:
            quads = list(parser)
        except SyntaxError as error:
            raise _malformed(self._culprit(part, (self._label,)), error.msg) from None
        except MemoryError as error:
            if "buffer" not in str(error):
                raise
            raise LimitError(f"{self._label}: a text in it is longer than 16 MiB") from None
        self._prefixes |= parser.prefixes
        self._base = parser.base_iri
        holding = set()
        for quad in self._unmarked(quads, with_unmapped=True):
            if not self._is_mapped[quad.predicate]:
                key = quad.predicate.value
                if key not in self.unmapped:
                    self.unmapped[key] = self._keys[self._current].get(key, self._members[self._current][1])
                holding.update([] if type(quad.object) is Literal else [key])
        return quads, holding

    def _check_key(self, predicate: NamedNode) -> bool:
        """Whether the context gave it an IRI."""
        if has_scheme(iri := predicate.value) and _NOT_IN_PREDICATE.search(iri):
            raise _malformed(
                self._members[self._current][1], f"a key gives {shown(iri)}, which is not an IRI"
            )
        return has_scheme(iri)

    def _unmarked(self, quads: list[Any], *, with_unmapped: bool = False) -> Iterator[Any]:
        self._current, marker = 0, NamedNode(_MARKER)
        for quad in quads:
            predicate = quad.predicate
            if predicate == marker and quad.subject == marker:
                self._current = int(quad.object.value)
            elif with_unmapped or self._is_mapped[predicate]:
                yield quad

    def _culprit(self, part: Any, place: Place, contexts: tuple[Any, ...] = ()) -> Place:
        """The innermost member of a graph that cannot be expanded."""
        members = part
        if isinstance(part, dict):
            contexts += (part["@context"],) if "@context" in part else ()
            members = part.get("@graph")
        if not isinstance(members, list) or _fails([], contexts):
            return place
        for marker, member in zip(members[::2], members[1::2], strict=False):
            if isinstance(marker, dict) and _MARKER in marker and _fails(member, contexts):
                return self._culprit(member, self._members[marker[_MARKER]][1], contexts)
        return place

    def close(self) -> Statements:
        return self._collector.close(self._prefixes, self._base)


def _fails(value: Any, contexts: tuple[Any, ...]) -> bool:
    for context in reversed(contexts):
        value = {"@context": context, "@graph": value}
    try:
        list(parse(_dumped(value), RdfFormat.JSON_LD, base_iri=BASE, lenient=True))
    except SyntaxError:
        return True
    return False


def _dumped(value: Any) -> bytes:
    try:
        return orjson.dumps(value)
    except orjson.JSONEncodeError:  # a very large integer, or half a character
        return json.dumps(_with_exact_integers(value)).encode()


def _with_exact_integers(value: Any) -> Any:
    """JSON-LD would make a double of a whole number from 1e21 on, and so lose digits."""
    if type(value) is LongInteger:
        return {"@value": str(value), "@type": terms.INTEGER}
    if isinstance(value, dict) and "@value" not in value:
        return {key: _with_exact_integers(member) for key, member in value.items()}
    return list(map(_with_exact_integers, value)) if isinstance(value, list) else value


def _without(value: Any, keys: set[str]) -> Any:
    if isinstance(value, list):
        return [_without(member, keys) for member in value]
    if not isinstance(value, dict):
        return value
    return {
        key: member if key in ("@context", "@value") else _without(member, keys)
        for key, member in value.items()
        if key not in keys
    }


def _places_of_keys(value: Any, place: Place) -> dict[Any, Place]:
    """For each key below a value, its outermost place."""
    places: dict[Any, Place] = {}
    pending = [(value, place)]
    for value, place in pending:
        for key, member in value.items() if isinstance(value, dict) else enumerate(value):
            places.setdefault(key, (place, key))
            if isinstance(member, dict | list) and key != "@context":
                pending.append((member, (place, key)))
    return places


def _malformed(place: Place, why: str) -> InputError:
    return InputError(f"{locate(place)}: malformed JSON-LD: {printable(why[:300])}")
