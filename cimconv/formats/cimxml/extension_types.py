"""Gives a type to attributes that no vocabulary knows, so that an extension's numbers are numbers."""

import re
from collections.abc import Collection

from cimconv.core.records import Record
from cimconv.core.values import collect, each
from cimconv.core.vocabulary import builtin

# Digits that name something stay text.
_NAMES_SOMETHING = re.compile(
    r"([nN]ame|[iI][dD]|[dD]escription|[vV]ersion|[cC]ode|Eic|EAN|Number|[iI]dentifier)$"
)
_BOOLEANS = {"true": True, "false": False}
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,14}")


def type_unknown_attributes(groups: list[list[Record]], except_for: Collection[str]) -> None:
    """An attribute becomes a boolean or a number if every one of its values in the document is spelled as one."""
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
        typed = _BOOLEANS if texts <= _BOOLEANS.keys() else {text: _number(text) for text in texts}
        if None not in typed.values():
            for record in records:
                own = [typed[text] for text in each(record.props[key])]
                if len(set(own)) == len(own):
                    record.props[key] = collect(own)


def _number(text: str) -> float | None:
    """Only if the number gives the same text back. `2.10`, `1E02`, `007` and `+41` may be codes."""
    if _INTEGER.fullmatch(text):
        return int(text)
    try:
        number = float(text)
    except ValueError:
        return None
    return number if repr(number) == text and number - number == 0 and text != "-0.0" else None
