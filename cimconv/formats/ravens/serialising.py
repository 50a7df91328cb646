"""Writes a document as indented JSON, a few hundred objects at a time to save memory."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

import orjson

from cimconv.core.errors import OutputError
from cimconv.formats.json_parsing import LongInteger
from cimconv.formats.ravens.object_writer import JsonObject

_MEMBERS_AT_A_TIME = 256


def serialise(document: dict[str, Any]) -> Iterator[bytes]:
    yield from _container(document, 0)
    yield b"\n"


def _container(members: dict[str, Any], depth: int) -> Iterator[bytes]:
    """A dict that is not empty, and stands at a depth."""
    opening = b"{\n"
    if any(type(value) is dict for value in islice(members.values(), _MEMBERS_AT_A_TIME)):
        for key, value in members.items():
            if type(value) is dict and value:
                yield opening + _members({key: {}}, depth).removesuffix(b"{}")
                yield from _container(value, depth + 1)
            else:
                yield opening + _members({key: value}, depth)
            opening = b",\n"
    else:
        items = iter(members.items())
        while some := dict(islice(items, _MEMBERS_AT_A_TIME)):
            yield opening
            yield _members(some, depth)
            opening = b",\n"
    yield b"\n" + b"  " * depth + b"}"


def _members(members: dict[str, Any], depth: int) -> bytes:
    """The lines between a dict's braces. Wrapped in as many arrays, it gets the indentation of its depth."""
    wrapped: Any = members
    for _ in range(depth):
        wrapped = [wrapped]
    try:
        text = _dumps(wrapped)
    except orjson.JSONEncodeError as error:
        raise OutputError(f"{_culprit(members)}: JSON cannot hold it: {error}") from None
    brackets = (depth + 1) * (depth + 2)  # a line for each level: its indentation, a bracket and a line feed
    return text[brackets:-brackets]


def _dumps(value: Any) -> bytes:
    try:
        return orjson.dumps(value, option=orjson.OPT_INDENT_2)
    except orjson.JSONEncodeError as error:
        if "64-bit" not in str(error):
            raise
        return orjson.dumps(_with_digits(value), option=orjson.OPT_INDENT_2)


def _with_digits(value: Any) -> Any:
    """orjson writes a whole number beyond 64 bits only if it is given the digits."""
    if isinstance(value, dict):
        return {key: _with_digits(member) for key, member in value.items()}
    if isinstance(value, list):
        return [_with_digits(member) for member in value]
    return orjson.Fragment(str(value)) if type(value) is LongInteger else value


def _culprit(members: dict[str, Any]) -> str:
    for key, value in members.items():
        try:
            _dumps({key: value})
        except orjson.JSONEncodeError:
            return value.record.label if isinstance(value, JsonObject) else ascii(key)
    return "a deeply nested value"
