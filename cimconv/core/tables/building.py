"""Builds an Arrow table for each class of a model."""

from collections.abc import Iterator
from functools import cache
from itertools import repeat
from typing import TYPE_CHECKING, Any, NamedTuple

from cimconv.core import codes
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.extras import require
from cimconv.core.findings import Finding
from cimconv.core.flattening import cannot_hold, overruled
from cimconv.core.ids import MRID
from cimconv.core.memory import look_up
from cimconv.core.records import Record
from cimconv.core.tables.columns import Column, Columns
from cimconv.core.values import NonFinite, Ref, Single, collect, shown
from cimconv.core.vocabulary import Kind, builtin

if TYPE_CHECKING:
    import pyarrow

FORMAT = "1"
_ARROW_TYPES = {Kind.FLOAT: "float64", Kind.INTEGER: "int64", Kind.BOOLEAN: "bool"}


class Table(NamedTuple):
    arrow: "pyarrow.Table"
    records: list[Record]
    """Its rows, with their links at the ends where the table has them."""
    columns: list[Column]
    unusual: set[str]
    """The properties that have values of other kinds than the vocabulary gives, or that it lacks."""


def build_tables(model: Dataset, findings: list[Finding]) -> dict[str, Table]:
    require("pyarrow", "tables")
    findings += _shared_mrids(model)
    by_class: dict[str, list[Record]] = {}
    for record in Draft(model).turn(_is_for_joins).records.values():
        by_class.setdefault(record.cls, []).append(record)
    builder = _Builder(model)
    return {cls: builder.table(cls, by_class[cls]) for cls in sorted(by_class)}


def build_table(model: Dataset, cls: str, records: list[Record]) -> "pyarrow.Table":
    """For some objects of a class. It has a column `class` if any is of a subclass."""
    require("pyarrow", "tables")
    return _Builder(model).table(cls, _rows(model, records, join_keys(model))).arrow


def join_keys(model: Dataset) -> set[str]:
    """The properties under which tables show what a model holds."""
    used = model.links.properties()
    return {key for key in (*used, *map(builtin().inverse, used)) if key and _is_for_joins(key)}


def cells_of(model: Dataset, records: list[Record], keys: set[str]) -> dict[str, list[Any]]:
    """By column, what a table of these objects shows of some properties. This needs no Arrow."""
    columns = _Builder(model).all_columns("", _rows(model, records, keys), set())
    return {column.name: column.cells for column in columns}


def _rows(model: Dataset, records: list[Record], keys: set[str]) -> list[Record]:
    roles = [key for key in keys if model.links.is_used(builtin().inverse(key) or "")]
    rows = []
    for record in records:
        props = {key: value for key, value in record.props.items() if key in keys or key == MRID}
        props |= {role: collect(map(Ref, ids)) for role in roles if (ids := model.links.ids(record, role))}
        rows.append(Record(record.id, record.cls, props))
    return rows


@cache
def _is_for_joins(role: str) -> bool:
    """As with a foreign key, the end with one value holds the link. Between equals the usual end does."""
    known = builtin().property(role)
    inverse = builtin().property(known.inverse) if known and known.inverse else None
    return not known or not inverse or (known.usual if known.many == inverse.many else inverse.many)


def _shared_mrids(model: Dataset) -> Iterator[Finding]:
    for record, first in model.shared_mrids():
        message = f"{first.label} has its mRID {shown(record.mrid)} too, so a join on that mRID finds both"
        yield record.finding(codes.DUPLICATE_MRID, message)


class _Builder:
    def __init__(self, source: Dataset) -> None:
        self._source = source
        self._columns = Columns(source)

    def table(self, cls: str, records: list[Record]) -> Table:
        try:
            return self._table(cls, records)
        except (UnicodeEncodeError, TypeError) as error:  # orjson's error is a TypeError
            if len(records) == 1:
                raise cannot_hold(
                    records[0], error if isinstance(error, ValueError) else ValueError(error)
                ) from None
            # Arrow does not say which row it was.
            self.table(cls, records[: len(records) // 2])
            self.table(cls, records[len(records) // 2 :])
            raise

    def _table(self, cls: str, records: list[Record]) -> Table:
        import pyarrow

        fields, arrays = {}, []
        unusual: set[str] = set()
        columns = list(self.all_columns(cls, records, unusual))
        for column in columns:
            name = column.name
            while name in fields:  # a key from JSON can be anything
                name += "_"
            single = pyarrow.type_for_alias(_ARROW_TYPES.get(column.kind, "string"))
            # Parquet names a list's member so, and a table is to equal the one that is read from its file.
            type = pyarrow.list_(pyarrow.field("element", single)) if column.many else single
            fields[name] = pyarrow.field(name, type, metadata=column.metadata)
            arrays.append(pyarrow.array(column.cells, type))
        metadata = {"cimconv.format": FORMAT, "class": cls}
        if namespace := self._columns.namespace(cls):
            metadata["namespace"] = namespace
        arrow = pyarrow.Table.from_arrays(arrays, schema=pyarrow.schema(fields.values(), metadata))
        return Table(arrow, records, columns, unusual)

    def all_columns(self, cls: str, records: list[Record], unusual: set[str]) -> Iterator[Column]:
        mrids, ids = [record.mrid for record in records], [record.id for record in records]
        yield Column("mRID", Kind.TEXT, mrids, {"kind": Kind.TEXT.value})
        if ids != mrids:
            yield Column("id", Kind.TEXT, ids, {"kind": Kind.TEXT.value})
        if any(record.cls != cls for record in records):
            yield Column("class", Kind.TEXT, [record.cls for record in records], {"kind": Kind.TEXT.value})
        contradictions = self._contradictions(records)
        lineage = builtin().lineage(cls)[::-1]
        rank = {cls: depth for depth, cls in enumerate(lineage)}
        rows = [record.props for record in records]
        keys = set(contradictions).union(*rows)
        for key in sorted(keys, key=lambda key: (rank.get(key.partition(".")[0], len(rank)), key)):
            values = list(map(dict.get, rows, repeat(key)))
            is_mrid = key == MRID and all(
                value in (None, mrid) for value, mrid in zip(values, mrids, strict=True)
            )
            if not is_mrid or key in contradictions:
                columns = list(self._columns.of(key, key, values, contradictions.get(key, {})))
                known = builtin().property(key)
                is_plain = known and [(one.name, one.kind) for one in columns] == [(key, known.kind)]
                if not is_plain or (columns[0].kind is Kind.FLOAT and NonFinite in map(type, values)):
                    unusual.add(key)
                yield from columns

    def _contradictions(self, records: list[Record]) -> dict[str, dict[int, list[Single]]]:
        """By property and row. They come from the source, for turning a link forgets them."""
        found: dict[str, dict[int, list[Single]]] = {}
        for row, source in enumerate(look_up(self._source.records, [record.id for record in records])):
            for key in source.verbatim or ():
                if values := overruled(source, key):
                    found.setdefault(key, {})[row] = values
        return found
