"""Finds the changes that a table asks for: the cells that differ from what the draft's own table shows."""

import math
from collections.abc import Iterator
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.editing.checking import Change, Checker
from cimconv.core.editing.frames import columns_of
from cimconv.core.errors import UsageError
from cimconv.core.ids import MRID
from cimconv.core.keys import full_key
from cimconv.core.records import Record
from cimconv.core.tables.decoding import property_of
from cimconv.core.values import Compound


def table_changes(checker: Checker, table: Any) -> list[Change]:
    columns = columns_of(table)
    mrids, ids = columns.pop("mRID"), columns.pop("id", None)
    records = [checker.present(id or mrid) for id, mrid in zip(ids or mrids, mrids, strict=True)]
    if len(set(records)) < len(records):
        twice = next(record for number, record in enumerate(records) if record in records[:number])
        raise UsageError(f"the table has two rows for {twice.label}")
    for record, cls in zip(records, columns.pop("class", ()), strict=False):
        if cls != record.cls:
            raise UsageError(f"{record.label}: a table cannot make it a {cls}; remove it, and add another")
    rows = _Rows(checker, records)
    if not columns and rows.have_values():
        raise UsageError("the table has no column to set")
    return [change for name, cells in columns.items() for change in rows.changes(name, cells)]


class _Rows:
    def __init__(self, checker: Checker, records: list[Record]) -> None:
        from cimconv.core.tables.building import cells_of, join_keys

        self._checker, self._records = checker, records
        self._used = join_keys(checker.draft)
        self._shown: Cache[str, dict[str, list[Any]]] = Cache(
            lambda key: cells_of(checker.draft, records, {key})
        )

    def have_values(self) -> bool:
        return any(key != MRID and key in self._used for one in self._records for key in one.props)

    def changes(self, name: str, cells: list[Any]) -> Iterator[Change]:
        given, records = property_of(name), self._records
        suffix = name.removeprefix(given)
        # Two columns may be one property in two versions of the CIM, so a key that the model uses means only itself.
        keys = [given if given in self._used else full_key(one.cls, given, one.props) for one in records]
        if records and not self._is_theirs(given):
            self._checker.key(records[0], given)
        for row, (record, key, cell) in enumerate(zip(records, keys, map(_plain, cells), strict=True)):
            shown = self._shown[key].get(key + suffix) if key else None
            held = record.props.get(key or "")
            if _is_alike(cell, _plain(shown[row]) if shown else None) or (not suffix and _spells(cell, held)):
                continue
            if suffix or type(held) is Compound:
                raise UsageError(f"a table cannot change the column {name}; assign to the object's attribute")
            yield self._checker.change(record, self._checker.key(record, given), cell)

    def _is_theirs(self, key: str) -> bool:
        """Whether any of the objects has the property, or could have it."""
        if key in self._used and any(property_of(name) == key for name in self._shown[key]):
            return True
        return any(full_key(one.cls, key, one.props) for one in self._records)


def _plain(cell: Any) -> Any:
    """Without numpy's types. pandas does not tell NaN from null."""
    cell = cell.tolist() if type(cell).__module__ == "numpy" else cell
    if type(cell) is list:
        return list(map(_plain, cell))
    return None if isinstance(cell, float) and math.isnan(cell) else cell


def _is_alike(cell: Any, shown: Any) -> bool:
    if type(cell) is float and type(shown) is int:
        return cell == float(shown)  # pandas makes floats of whole numbers beside a null
    return bool(cell == shown) and (type(cell) is bool) == (type(shown) is bool)


def _spells(cell: Any, held: Any) -> bool:
    """Whether a cell is a value as text. A column of an extension is text if its values are of several kinds."""
    text = str(held).lower() if type(held) is bool else str(held)
    return held is not None and type(cell) is str and cell == text
