"""Parses JSON, and refuses what a parser would let pass: duplicate keys and endless nesting."""

import re
from collections import Counter
from typing import Any

import orjson

from cimconv.core.errors import InputError
from cimconv.core.findings import Place, locate
from cimconv.core.limits import Limits
from cimconv.core.values import LARGEST_INTEGER, NonFinite, parse_float, shown

_ANY_DEPTH = 255  # orjson writes no deeper
# orjson reads a whole number beyond 64 bits as a float, and writes that with this before its exponent.
_LARGE_EXPONENT = orjson.dumps(1e19)[1:-2]
_DIGITS_AND_GAPS = bytes.maketrans(b"123456789:,[-\t\r\n", b"000000000       ")


class LongInteger(int):
    """A whole number beyond 64 bits. Its type keeps it from passing for a plain value."""


def parse_json(content: bytes, label: str, limits: Limits) -> Any:
    """`content` is UTF-8. NaN and Infinity, which Python writes, are read as `NonFinite`."""
    try:
        value = orjson.loads(content)
        again = orjson.dumps(value)
        # Of two equal keys orjson keeps the last. Then the value holds fewer strings than the text did.
        has_all_keys = again.count(b'"') == content.count(b'"') and not _hides_quotes(content)
        if has_all_keys and not (_LARGE_EXPONENT in again and _has_long_integer(content)):
            return value
    except (orjson.JSONDecodeError, orjson.JSONEncodeError):
        pass
    return _parse_with_care(content, label, limits)


def parse_exactly(text: str) -> Any:
    """JSON that cimconv has carried as text. orjson alone would round a whole number beyond 64 bits."""
    value = orjson.loads(text)
    if not _has_long_integer(text.encode()):
        return value
    import json

    return json.loads(text, parse_int=_integer)


def _has_long_integer(content: bytes) -> bool:
    """It may also say so of digits in a string."""
    return b" " + b"0" * 19 in (b" " + content).translate(_DIGITS_AND_GAPS)


def _integer(text: str) -> int:
    number = int(text)
    return number if abs(number) <= LARGEST_INTEGER else LongInteger(number)


def _hides_quotes(content: bytes) -> bool:
    return b"\\" in content and b"\\u0022" in content  # one byte is found far sooner than six


def check_depth(value: Any, depth: int, place: Place, limits: Limits) -> None:
    """`depth` is the level that the value stands at."""
    level = [value]
    while level := [one for one in level if isinstance(one, dict | list)]:
        if depth > limits.nesting:
            limits.check("nesting", depth, locate(place))
        level = [member for one in level for member in (one.values() if isinstance(one, dict) else one)]
        depth += 1


class _Doubled(dict[str, Any]):
    key: str


def _parse_with_care(content: bytes, label: str, limits: Limits) -> Any:
    import json

    doubled = []

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members = dict(pairs)
        if len(members) == len(pairs):
            return members
        marked = _Doubled(members)
        marked.key = next(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        doubled.append(marked)
        return marked

    try:
        text = content.decode()
        value = json.loads(
            text,
            object_pairs_hook=mapping,
            parse_constant=NonFinite,
            parse_float=parse_float,
            parse_int=_integer,
        )
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{label}:{line}: these bytes are not UTF-8 like the rest") from None
    except json.JSONDecodeError as error:
        hint = (
            " (a decimal comma?)" if re.search(r"\d,\d$", text[max(error.pos - 2, 0) : error.pos + 1]) else ""
        )
        raise InputError(f"{label}:{error.lineno}:{error.colno}: malformed JSON: {error.msg}{hint}") from None
    except ValueError as error:
        raise InputError(f"{label}: malformed JSON: a number is too large: {shown(error)}") from None
    except RecursionError:
        limits.check("nesting", _ANY_DEPTH, label)
        raise
    check_depth(value, 1, (label,), limits)
    if doubled:
        _refuse_doubled(value, (label,))
    return value


def _refuse_doubled(value: Any, place: Place) -> None:
    if isinstance(value, _Doubled):
        raise InputError(
            f"{locate((place, value.key))}: duplicate key {shown(value.key)}; keep the one that is meant"
        )
    members = (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    )
    for key, member in members:
        _refuse_doubled(member, (place, key))
