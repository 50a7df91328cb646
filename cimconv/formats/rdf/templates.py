"""Spells records by shape. The first of a shape is spelled with holes for its values, and the rest fill those."""

from collections.abc import Callable, Iterator
from functools import partial
from operator import call
from typing import Any, NamedTuple

from cimconv.core.caching import Cache
from cimconv.core.flattening import cannot_hold
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, Ref
from cimconv.formats.rdf.object_writer import Description
from cimconv.formats.rdf.syntaxes import Syntax, escaped
from cimconv.formats.rdf.terms import Iri, Literal

# Half a character, which no name can have and no syntax escapes.
_HOLE = "\ud800"
_CHUNK = 512


class _Template(NamedTuple):
    fill: Callable[..., str]
    """Takes the subject's IRI, and then what the spellers make of the values."""
    spellers: list[Callable[[Any], str]]


class Templates:
    def __init__(self, description: Description, syntax: Syntax) -> None:
        self._description, self._syntax = description, syntax
        self._spellers: dict[type, Callable[[Any], str]] = {
            Ref: description.iris.__getitem__,
            str: escaped,
            float: repr,
            int: repr,
            bool: {True: "true", False: "false"}.__getitem__,
        }
        self._enums: Cache[str, Cache[str, str]] = Cache(lambda key: Cache(partial(self._enum, key)))

    def chunks(self) -> Iterator[bytes]:
        templates: dict[tuple[Any, ...], _Template | None] = {}
        iris, pieces = self._description.iris, []
        for record in self._description.records:  # a hot loop
            values = record.props.values()
            shape = (record.cls, record.origin, not record.verbatim, *record.props, *map(type, values))
            try:
                if (template := templates.get(shape)) is None and shape not in templates:
                    template = templates[shape] = self._template(record)
                if template:
                    text = template.fill(iris[record.id], *map(call, template.spellers, values))
                else:
                    text = self._syntax.subject(self._description.subject(record))
                pieces.append(text.encode())
            except ValueError as error:
                raise cannot_hold(record, error) from None
            if len(pieces) == _CHUNK:
                yield b"".join(pieces)
                pieces.clear()
        yield b"".join(pieces)

    def _template(self, record: Record) -> _Template | None:
        """None unless each property has one plain value, and one triple."""
        kinds = {key: type(value) for key, value in record.props.items()}
        is_plain = all(kind in self._spellers or kind is EnumValue for kind in kinds.values())
        if record.verbatim or not is_plain or "rdf:type" in kinds:
            return None
        node = self._description.subject(record)
        if any(len(self._description.stated(record, key)) != 1 for key in kinds):
            return None
        node.iri = _hole(0)
        spellers, whole_terms = [], []
        for number, (key, kind) in enumerate(kinds.items(), 1):
            position, hole = number - len(kinds) - 1, _hole(number)
            term = node.terms[position]
            node.terms[position] = term._replace(text=hole) if isinstance(term, Literal) else hole
            spellers.append(self._enums[key].__getitem__ if kind is EnumValue else self._spellers[kind])
            whole_terms += [hole] if kind is EnumValue else []
        text = self._syntax.subject(node)
        for hole in whole_terms:  # only some values of an enum may have a prefixed form
            text = text.replace(self._syntax.term(hole), hole)
        parts = text.replace("{", "{{").replace("}", "}}").split(_HOLE)
        parts[1::2] = [f"{{{number}}}" for number in parts[1::2]]
        return _Template("".join(parts).format, spellers)

    def _enum(self, key: str, value: str) -> str:
        return self._syntax.term(self._description.term(key, value))


def _hole(number: int) -> Iri:
    return Iri(f"{_HOLE}{number}{_HOLE}")
