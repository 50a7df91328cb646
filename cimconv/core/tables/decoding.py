"""Turns the columns of a table back into the values of a property."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

import orjson

from cimconv.core.literals import parse_literal
from cimconv.core.values import Compound, EnumValue, NonFinite, RawText, Ref, Value, collect, each
from cimconv.core.vocabulary import Kind, Property, builtin

Cells = Mapping[str, list[Any]]
"""By the name of a column."""
OTHER = ":other"


def property_of(column: str) -> str:
    return column.removesuffix(OTHER).partition("/")[0]


class Decoder:
    def __init__(self, ids: Mapping[str, str], kinds: Mapping[str, Kind]) -> None:
        """`ids` are by mRID, where they differ. `kinds` tell what the text of an extension is."""
        self._ids = ids
        self._kinds = kinds

    def values(self, name: str, key: str, columns: Cells) -> list[Value | None]:
        """One for each row. A property may have more values than it should."""
        known = builtin().property(key)
        members = {column[len(name) + 1 :] for column in columns if column.startswith(f"{name}/")}
        kind = known.kind if known else self._kinds.get(key)
        cells = columns.get(name) or [None] * len(next(iter(columns.values())))
        if members or (kind is Kind.COMPOUND and self._kinds.get(key) is not Kind.LINK):
            values = self._compounds(name, known, cells, sorted(set(map(property_of, members))), columns)
        else:
            read = self._reader(known, Kind.LINK if kind is Kind.COMPOUND else kind)
            values = [
                None
                if cell is None
                else collect(read(one) for one in cell if one is not None)
                if type(cell) is list
                else read(cell)
                for cell in cells
            ]
        for row, texts in enumerate(columns.get(name + OTHER, ())):
            if texts:
                values[row] = collect(
                    [*each(values[row]), *(self._other(known, text) for text in each(texts))]
                )
        return values

    def _compounds(
        self, name: str, known: Property | None, classes: list[Any], keys: list[str], columns: Cells
    ) -> list[Value | None]:
        own: dict[str, dict[str, Any]] = {key: {} for key in keys}
        for column, cells in columns.items():
            if column.startswith(f"{name}/"):
                own[property_of(column[len(name) + 1 :])][column] = cells
        members = {key: self.values(f"{name}/{key}", key, own[key]) for key in keys}
        compounds: list[Value | None] = []
        for row, cls in enumerate(classes):
            props = {key: value for key, values in members.items() if (value := values[row]) is not None}
            compounds.append(
                Compound(str(cls or (known.type if known else "")), props) if props or cls else None
            )
        return compounds

    def _reader(self, known: Property | None, kind: Kind | None) -> Callable[[Any], Any]:
        def read(cell: Any) -> Any:
            if type(cell) is float and cell - cell != 0:
                return NonFinite(cell)
            if type(cell) is _PLAIN.get(kind) or (not known and type(cell) in (bool, int, float)):
                return cell
            if kind is Kind.LINK:
                return Ref(self._ids.get(str(cell), str(cell)))
            if not known:
                return EnumValue(cell) if kind is Kind.ENUM else str(cell)
            if kind is Kind.ENUM and "." in str(cell):
                return EnumValue(cell)
            return self._other(known, str(cell).lower() if type(cell) is bool else str(cell))

        return read

    def _other(self, known: Property | None, text: str) -> Any:
        if known and known.kind is Kind.LINK:
            return Ref(self._ids.get(text, text))
        with suppress(ValueError, KeyError):
            if known and known.kind is Kind.COMPOUND:
                return _from_json(orjson.loads(text))
            return parse_literal(text, known) if known else text
        return RawText(text)


_PLAIN: dict[Kind | None, type] = {Kind.TEXT: str, Kind.FLOAT: float, Kind.INTEGER: int, Kind.BOOLEAN: bool}


def _from_json(value: Any) -> Any:
    if isinstance(value, dict):
        return Compound(
            value["@type"], {key: _from_json(one) for key, one in value.items() if key != "@type"}
        )
    return collect(map(_from_json, value)) if isinstance(value, list) else value
