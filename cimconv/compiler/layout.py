"""Reads the text that says where each class sits in a RAVENS document."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from cimconv.compiler.facts import Class, Property, Vocabulary, class_part, own_part
from cimconv.compiler.files import SourceFile
from cimconv.core.errors import InputError, LimitError

_FORMS = {"->": "pointer", "->[]": "pointers", "=": "object", "[]": "array", "{name}": "map"}
_CONTAINER = re.compile(r"(\w+)/")
_PLACE = re.compile(r"(\w+)(\{name\}|=)(?: : (.+))?")
_LINK = re.compile(r"([\w.]+) (->\[\]|->|=|\[\]|\{name\}) (.+?)(?: by ([\w.]+))?")
_GUARD = re.compile(r"\((.+)\)")
_SHORTHAND = re.compile(r"(#\s+(\+\w+)\s{2,})\S")
_MOST_LINES = 100_000
_MOST_DEPTH = 100


@dataclass
class Entry:
    """A key as one place lists it."""

    key: str
    form: str
    classes: list[str]
    only: list[str]
    """The classes that a guard limits it to."""
    body: "list[Entry]" = field(default_factory=list)


@dataclass
class Place:
    path: list[str]
    form: str
    classes: list[str]
    body: list[Entry] = field(default_factory=list)


@dataclass
class Link:
    form: str
    classes: list[str] = field(default_factory=list)
    order: str | None = None
    owners: list[str] = field(default_factory=list)
    guarded: bool = True


@dataclass
class Layout:
    source: str
    places: list[Place] = field(default_factory=list)
    links: dict[str, Link] = field(default_factory=dict)


@dataclass(frozen=True)
class _Line:
    number: int
    indent: int
    text: str


@dataclass(frozen=True)
class _Scope:
    """What a line opens for those indented below it: a container, or the keys of some classes."""

    indent: int
    path: tuple[str, ...] | None = None
    owners: tuple[str, ...] = ()
    guard: bool = False
    body: list[Entry] = field(default_factory=list)


def read_layout(file: SourceFile) -> Layout:
    layout = Layout(file.name)
    scopes = [_Scope(-1, path=())]
    for line in _lines(file):
        while scopes[-1].indent >= line.indent:
            scopes.pop()
        try:
            scopes.append(_add_line(layout, scopes[-1], line))
        except ValueError as error:
            raise InputError(f"{file}:{line.number}: '{line.text}' {error}") from error
    for link in layout.links.values():
        link.order = _corrected_order(link, layout)
    return layout


def _add_line(layout: Layout, scope: _Scope, line: _Line) -> _Scope:
    place, link = _PLACE.fullmatch(line.text), _LINK.fullmatch(line.text)
    if scope.path is not None:
        if container := _CONTAINER.fullmatch(line.text):
            return _Scope(line.indent, path=(*scope.path, container[1]))
        if not (found := place or link) or found[2].startswith("->"):
            raise ValueError("is not a container, a map, an array or an object")
        classes = _classes(found[3] or found[1])
        layout.places.append(Place([*scope.path, found[1]], _FORMS[found[2]], classes))
        return _Scope(line.indent, owners=tuple(classes), body=layout.places[-1].body)
    if guard := _GUARD.fullmatch(line.text):
        return _Scope(line.indent, owners=tuple(_classes(guard[1])), guard=True, body=scope.body)
    if link:
        classes = _classes(link[3])
        entry = layout.links.setdefault(link[1], Link(_FORMS[link[2]]))
        entry.classes = _union(entry.classes, classes)
        entry.owners = _union(entry.owners, scope.owners)
        entry.guarded &= scope.guard
        entry.order = entry.order or link[4]
        scope.body.append(Entry(link[1], _FORMS[link[2]], classes, list(scope.owners) if scope.guard else []))
        return _Scope(line.indent, owners=tuple(classes), body=scope.body[-1].body)
    if place:
        # A place inside a map would be taken for one of the map's entries, so no document can have it.
        return _Scope(line.indent)
    raise ValueError("is not a key or a guard")


def _classes(text: str) -> list[str]:
    names = [choice.partition("@")[0].strip() for choice in text.split("|")]
    if not all(re.fullmatch(r"\w+|\?", name) for name in names):
        raise ValueError("does not list classes as A|B")
    return _union([name for name in names if name != "?"])


def _corrected_order(link: Link, layout: Layout) -> str | None:
    """An order attribute belongs to the class that it orders, or to an abstract ancestor of that."""
    if link.order is None or not link.classes:
        return link.order
    concrete = {name for other in layout.links.values() for name in other.classes}
    attribute, prefix = own_part(link.order), class_part(link.order)
    if prefix in link.classes or (prefix and prefix not in concrete):
        return link.order
    orders = {other.order or "" for other in layout.links.values()}
    inherited = [
        order for order in orders if own_part(order) == attribute and class_part(order) not in {"", *concrete}
    ]
    return inherited[0] if prefix and len(inherited) == 1 else f"{link.classes[0]}.{attribute}"


def _union(*lists: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(name for names in lists for name in names))


def _lines(file: SourceFile) -> list[_Line]:
    """The lines without comments, with the shorthands that the comments define written out."""
    texts = file.text().splitlines()
    shorthands = _shorthands(texts)
    lines = [_line(number, text) for number, text in enumerate(texts, 1)]
    pending = [(line, 0) for line in reversed(lines) if line.text]
    expanded: list[_Line] = []
    for _ in range(_MOST_LINES):
        if not pending:
            return expanded
        line, depth = pending.pop()
        if not line.text.startswith("+"):
            expanded.append(line)
        elif line.text not in shorthands or depth > _MOST_DEPTH:
            raise InputError(f"{file}:{line.number}: the shorthand {line.text} is unknown or contains itself")
        else:
            body = reversed(shorthands[line.text])
            pending += [
                (_Line(part.number, line.indent + part.indent, part.text), depth + 1) for part in body
            ]
    raise LimitError(f"{file}:{line.number}: more than {_MOST_LINES} lines, with the shorthands written out")


def _line(number: int, text: str) -> _Line:
    return _Line(number, len(text) - len(text.lstrip()), text.partition("#")[0].strip())


def _shorthands(texts: list[str]) -> dict[str, list[_Line]]:
    """A comment `#  +NAME  text` starts a shorthand, and comments aligned under its text continue it."""
    shorthands: dict[str, list[_Line]] = {}
    body, column = None, 0
    for number, text in enumerate(texts, 1):
        if start := _SHORTHAND.match(text):
            body, column = shorthands.setdefault(start[2], []), len(start[1])
        elif text[:column].strip() != "#" or not text[column:].strip():
            body = None
        if body is not None:
            body.append(_line(number, text[column:]))
    return shorthands


def layout_facts(layout: Layout) -> Vocabulary:
    """The classes and roles that a layout implies: it nests along the class hierarchy."""
    vocabulary = Vocabulary(sources=[layout.source])

    def add(name: str, parent: str) -> None:
        vocabulary.classes.setdefault(name, Class(None if name == "IdentifiedObject" else parent))

    for place in layout.places:
        lineage = ["IdentifiedObject", *(key for key in place.path if not class_part(key))]
        for parent, name in pairwise(lineage):
            add(name, parent)
        for name in place.classes:
            add(name, lineage[-1])
    for key, link in layout.links.items():
        for name in filter(None, (*link.classes, class_part(key))):
            add(name, "IdentifiedObject")
        if class_part(key):
            many = link.form not in ("pointer", "object")
            targets = tuple(link.classes) or ("IdentifiedObject",)
            vocabulary.properties[key] = Property(class_part(key), many=many, targets=targets)
    add("IdentifiedObject", "")
    return vocabulary
