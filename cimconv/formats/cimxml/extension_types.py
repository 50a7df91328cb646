"""Gives a type to attributes that no vocabulary knows, so that an extension's numbers are numbers."""

import re
from collections.abc import Callable, Collection

from cimconv.core.records import Record
from cimconv.core.values import Single, collect, each, parse_boolean, parse_float, parse_integer
from cimconv.core.vocabulary import builtin

# Digits that name something stay text, as do `001` and `+41`, which a number would not give back.
_NAMES_SOMETHING = re.compile(
    r"([nN]ame|[iI][dD]|[dD]escription|[vV]ersion|[cC]ode|Eic|EAN|Number|[iI]dentifier)$"
)
_TYPES: tuple[tuple[re.Pattern[str], Callable[[str], Single]], ...] = (
    (re.compile(r"\s*(true|false)\s*", re.IGNORECASE), parse_boolean),
    (re.compile(r"\s*(0|-?[1-9][0-9]{0,14})\s*"), parse_integer),
    (re.compile(r"\s*-?((0|[1-9][0-9]{0,14})(\.[0-9]*)?|\.[0-9]+)([eE][+-]?0*[0-9]{1,2})?\s*"), parse_float),
)


def type_unknown_attributes(groups: list[list[Record]], except_for: Collection[str]) -> None:
    """An attribute becomes a boolean or a number if every one of its values in the document reads as one."""
    holders: dict[str, list[Record]] = {}
    for group in groups:
        for key in group[0].props:
            if not builtin().property(key) and key not in except_for and not _NAMES_SOMETHING.search(key):
                holders.setdefault(key, []).extend(group)
    for key, records in holders.items():
        values = [value for record in records for value in each(record.props[key])]
        if set(map(type, values)) != {str}:
            continue
        texts = set(values)
        for pattern, parse in _TYPES:
            if all(map(pattern.fullmatch, texts)):
                for record in records:
                    record.props[key] = collect(map(parse, each(record.props[key])))
                break
