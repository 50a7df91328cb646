"""An object's numbers. Text or NaN where a number belongs counts as absent."""

from collections.abc import Iterable

from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin


def number(record: Record, key: str) -> float | None:
    """An attribute's value, also under the name of a subclass, where an older CIM has it."""
    value = record.props.get(key)
    if value is None:
        short = key.partition(".")[2]
        names = (f"{cls}.{short}" for cls in builtin().lineage(record.cls))
        value = next((record.props[name] for name in names if name in record.props), None)
    return value if type(value) in (int, float) else None


def numbered(records: Iterable[Record], key: str) -> list[tuple[float, Record]]:
    """The records that have this number, each after its number, in rising order."""
    found = [(value, record) for record in records if (value := number(record, key)) is not None]
    return sorted(found, key=lambda pair: pair[0])
