"""JSON outside the layout, such as a root `MySettings`. It crosses CIMXML as an object of our own."""

from typing import Any

from cimconv.core.findings import Place
from cimconv.core.ids import name_based
from cimconv.core.records import Record
from cimconv.formats.json_parsing import parse_exactly
from cimconv.formats.ravens.values import json_text

EXTRA = "cimconv:Extra"
_JSON = f"{EXTRA}.pathAndValue"


def extra_record(path: tuple[str, ...], value: Any, place: Place) -> Record:
    return Record(name_based(EXTRA, *path), EXTRA, {_JSON: json_text([path, value])}, None, place)


def extra_content(record: Record) -> tuple[list[str], Any] | None:
    """The path and the value that a record stands for, unless it is no longer as `extra_record` made it."""
    try:
        path, value = parse_exactly(record.props[_JSON])
        if (
            isinstance(path, list)
            and path
            and len(record.props) == 1
            and record.id == name_based(EXTRA, *path)
        ):
            return path, value
    except (AttributeError, KeyError, TypeError, ValueError):
        pass
    return None
