"""Numbers and names as a reader would have them."""

from cimconv.core.records import Record

_LONGEST_NAME = 80
_PREFIXES = ((1e9, "G"), (1e6, "M"), (1e3, "k"))


def quantity(value: float | None, unit: str) -> str:
    """Such as `12.47 kV`, or nothing."""
    if value is None:
        return ""
    size, prefix = next((entry for entry in _PREFIXES if abs(value) >= entry[0]), (1, ""))
    return f"{value / size:.6g} {prefix}{unit}"


def clipped(text: str, length: int = _LONGEST_NAME) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def name_of(record: Record) -> str:
    return clipped(record.name or record.mrid)
