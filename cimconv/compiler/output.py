"""Writes compiled files: JSON with one entry a line, so that a change reads well in a diff."""

from collections.abc import Mapping
from dataclasses import asdict

import orjson

from cimconv.compiler.facts import Part, Property, Vocabulary, class_part
from cimconv.compiler.layout import Entry, Layout
from cimconv.compiler.names import CIM100

FORMAT = 1


class _Table(dict[str, object]):
    """A mapping that is written one entry a line."""


class _Rows(list[object]):
    """A list that is written one element a line."""


def vocabulary_json(vocabulary: Vocabulary, namespaces: Mapping[str, str]) -> bytes:
    tables = {
        "classes": _sorted({name: _stated(asdict(entry)) for name, entry in vocabulary.classes.items()}),
        "properties": _sorted(
            {name: _property(name, entry) for name, entry in vocabulary.properties.items()}
        ),
        "datatypes": _sorted({name: _stated(asdict(entry)) for name, entry in vocabulary.datatypes.items()}),
        "enums": _sorted({name: sorted(values) for name, values in vocabulary.enums.items()}),
    }
    used = {name.partition(":")[0] for table in tables.values() for name in table if ":" in name}
    document = _Table(
        format=FORMAT,
        kind="vocabulary",
        sources=_Rows(sorted(set(vocabulary.sources))),
        namespace=vocabulary.namespace or CIM100,
        namespaces=_sorted({prefix: uri for prefix, uri in namespaces.items() if prefix in used}),
        **tables,
    )
    if vocabulary.parts:
        document["parts"] = _sorted({name: _part(part) for name, part in vocabulary.parts.items()})
    return _json(document) + b"\n"


def layout_json(layout: Layout) -> bytes:
    links = {key: asdict(link) for key, link in layout.links.items()}
    bodies: list[list[dict[str, object]]] = [[]]

    def number(entries: list[Entry]) -> int:
        """Places that list the same keys share one body."""
        body = [_stated(vars(entry) | {"body": number(entry.body) or None}) for entry in entries]
        if body not in bodies:
            bodies.append(body)
        return bodies.index(body)

    document = _Table(
        format=FORMAT,
        kind="layout",
        sources=[layout.source],
        places=_Rows(vars(place) | {"body": number(place.body)} for place in layout.places),
        links=_Table({key: _stated(link) for key, link in links.items()}),
        bodies=_Rows(bodies),
    )
    return _json(document) + b"\n"


def _property(name: str, entry: Property) -> dict[str, object]:
    return _stated(
        {
            "type": entry.type,
            "domain": None if entry.domain == class_part(name) else entry.domain,
            "inverse": entry.inverse,
            "usual": entry.usual,
            "many": entry.many,
            "required": entry.required,
        }
    )


def _part(part: Part) -> _Table:
    table = _Table(uris=part.uris, classes=_sorted(part.classes), properties=_sorted(part.properties))
    if part.optional:
        table["optional"] = _sorted({uri: _Rows(sorted(names)) for uri, names in part.optional.items()})
    return table


def _stated(fields: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in fields.items() if value is not None and value is not False}


def _sorted(entries: Mapping[str, object]) -> _Table:
    return _Table(sorted(entries.items()))


def _json(value: object, indent: bytes = b"") -> bytes:
    inner = indent + b" "
    if isinstance(value, _Table) and value:
        brackets, lines = (
            b"{}",
            [orjson.dumps(key) + b":" + _json(entry, inner) for key, entry in value.items()],
        )
    elif isinstance(value, _Rows) and value:
        brackets, lines = b"[]", [_json(entry, inner) for entry in value]
    else:
        return orjson.dumps(value)
    return brackets[:1] + b"\n" + b",\n".join(inner + line for line in lines) + b"\n" + indent + brackets[1:]
