"""Builds an Arrow table for each class of a model."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from cimconv.core import codes
from cimconv.core.draft import Draft
from cimconv.core.extras import require
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import Single, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.graphs_and_tables import cannot_hold, overruled
from cimconv.formats.tables.columns import Column, Columns

if TYPE_CHECKING:
    import pyarrow

_FORMAT = "1"
_ARROW_TYPES = {Kind.FLOAT: "float64", Kind.INTEGER: "int64", Kind.BOOLEAN: "bool"}


def build_tables(model: Model, findings: list[Finding]) -> "dict[str, pyarrow.Table]":
    require("pyarrow", "tables")
    findings += _shared_mrids(model)
    by_class: dict[str, list[Record]] = {}
    for record in Draft(model).turn(_is_for_joins).records.values():
        by_class.setdefault(record.cls, []).append(record)
    builder = _Builder(model)
    return {cls: builder.table(by_class[cls]) for cls in sorted(by_class)}


def _is_for_joins(role: str) -> bool:
    """As with a foreign key, the end with one value holds the link. Between equals the usual end does."""
    known = builtin().property(role)
    inverse = builtin().property(known.inverse) if known and known.inverse else None
    return not known or not inverse or (known.usual if known.many == inverse.many else inverse.many)


def _shared_mrids(model: Model) -> Iterator[Finding]:
    holders: dict[str, Record] = {}
    for record in model.records.values():
        if (first := holders.setdefault(record.mrid, record)) is not record:
            message = (
                f"{first.label} has its mRID {shown(record.mrid)} too, so a join on that mRID finds both"
            )
            yield record.finding(codes.DUPLICATE_MRID, message)


class _Builder:
    def __init__(self, source: Model) -> None:
        self._source = source
        self._columns = Columns(source)

    def table(self, records: list[Record]) -> "pyarrow.Table":
        try:
            return self._table(records)
        except (UnicodeEncodeError, TypeError) as error:  # orjson's error is a TypeError
            if len(records) == 1:
                raise cannot_hold(
                    records[0], error if isinstance(error, ValueError) else ValueError(error)
                ) from None
            # Arrow does not say which row it was.
            self.table(records[: len(records) // 2])
            self.table(records[len(records) // 2 :])
            raise

    def _table(self, records: list[Record]) -> "pyarrow.Table":
        import pyarrow

        fields, arrays = {}, []
        for column in self._all_columns(records):
            name = column.name
            while name in fields:  # a key from JSON can be anything
                name += "_"
            single = pyarrow.type_for_alias(_ARROW_TYPES.get(column.kind, "string"))
            # Parquet names a list's member so, and a table is to equal the one that is read from its file.
            type = pyarrow.list_(pyarrow.field("element", single)) if column.many else single
            fields[name] = pyarrow.field(name, type, metadata=column.metadata)
            arrays.append(pyarrow.array(column.cells, type))
        metadata = {"cimconv.format": _FORMAT, "class": records[0].cls}
        if namespace := self._columns.namespace(records[0].cls):
            metadata["namespace"] = namespace
        return pyarrow.Table.from_arrays(arrays, schema=pyarrow.schema(fields.values(), metadata))

    def _all_columns(self, records: list[Record]) -> Iterator[Column]:
        mrids, ids = [record.mrid for record in records], [record.id for record in records]
        yield Column("mRID", Kind.TEXT, mrids, {"kind": Kind.TEXT.value})
        if ids != mrids:
            yield Column("id", Kind.TEXT, ids, {"kind": Kind.TEXT.value})
        contradictions = self._contradictions(records)
        lineage = builtin().lineage(records[0].cls)[::-1]
        rank = {cls: depth for depth, cls in enumerate(lineage)}
        keys = contradictions.keys() | {key for record in records for key in record.props}
        for key in sorted(keys, key=lambda key: (rank.get(key.partition(".")[0], len(rank)), key)):
            values = [record.props.get(key) for record in records]
            is_mrid = key == MRID and all(
                value in (None, mrid) for value, mrid in zip(values, mrids, strict=True)
            )
            if not is_mrid or key in contradictions:
                yield from self._columns.of(key, key, values, contradictions.get(key, {}))

    def _contradictions(self, records: list[Record]) -> dict[str, dict[int, list[Single]]]:
        """By property and row. They come from the source, for turning a link forgets them."""
        found: dict[str, dict[int, list[Single]]] = {}
        for row, record in enumerate(records):
            source = self._source.records[record.id]
            for key in source.verbatim or ():
                if values := overruled(source, key):
                    found.setdefault(key, {})[row] = values
        return found
