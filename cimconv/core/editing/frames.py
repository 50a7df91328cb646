"""Takes the columns of an Arrow table or a pandas frame as plain lists."""

from typing import Any

from cimconv.core.errors import UsageError
from cimconv.core.units.scaling import unit_symbol


def columns_of(table: Any) -> dict[str, list[Any]]:
    """A missing value is None. An index that is named `mRID` counts as a column."""
    if hasattr(table, "schema") and hasattr(table, "to_pydict"):
        for field in table.schema:
            unit = (field.metadata or {}).get(b"unit", b"").decode()
            if unit and unit_symbol(field.name) not in ("", unit):
                raise UsageError(
                    f"the column {field.name} is in {unit}, and must be in {unit_symbol(field.name)}"
                )
        names, columns = table.schema.names, table.to_pydict()
    elif hasattr(table, "reset_index"):
        frame = (
            table.reset_index()
            if table.index.name == "mRID" and "mRID" not in getattr(table, "columns", ())
            else table
        )
        frame = frame.astype(object).where(frame.notna(), None) if hasattr(frame, "columns") else None
        names, columns = ([], {}) if frame is None else (list(frame.columns), frame.to_dict("list"))
    else:
        raise UsageError(f"update takes an Arrow table or a pandas frame, not {type(table).__name__}")
    if len(set(names)) < len(names):
        raise UsageError("two columns of the table have one name")
    if "mRID" not in columns:
        raise UsageError("the table needs a column mRID, by which its rows are matched")
    return {str(name): cells for name, cells in columns.items() if not str(name).startswith("__index_level_")}
