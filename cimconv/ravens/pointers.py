"""Pointers, `Class::'key'`, and the keys that they name."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote, unquote

from cimconv.core.coherence import UNRESOLVED
from cimconv.core.ids import MRID, NAME
from cimconv.core.records import Record

KEY_OPTIONS = ("name", "mrid")

_POINTER = re.compile(r"([^\s']+)::'(.*)'", re.DOTALL)


def pointer(cls: str, key: str) -> str:
    return f"{cls}::'{key}'"


def parse_pointer(text: str) -> tuple[str, str] | None:
    match = _POINTER.fullmatch(text)
    return (match[1], match[2]) if match else None


def looks_like_link(text: str) -> bool:
    return text.startswith(("#_", "urn:uuid:")) or _POINTER.fullmatch(text) is not None


def unresolved_id(cls: str, key: str) -> str:
    """A URI for a pointer to nothing. CIMXML can hold it, and it gives the pointer back."""
    return UNRESOLVED + ":".join(quote(part, safe="", errors="surrogatepass") for part in (cls, key))


def outside_link(spelled: str) -> str:
    """How a link to an absent object is shown: as the source had it."""
    cls, colon, key = spelled.removeprefix(UNRESOLVED).partition(":")
    if spelled.startswith(UNRESOLVED) and colon:
        text = pointer(unquote(cls), unquote(key))
        if (parts := parse_pointer(text)) and unresolved_id(*parts) == spelled:
            return text
    return spelled


def keys_by_name(
    records: list[Record], nodes: list[dict[str, Any]], by_mrid: Mapping[str, Record]
) -> list[str]:
    """The keys of one map: each object's name where that will do, and else its mRID."""
    names = [name if type(name := node.get(NAME)) is str else "" for node in nodes]
    unfit = {name for name, count in Counter(names).items() if count > 1 or "'" in name or "::" in name} | {
        ""
    }
    # Nor will a name do that is the mRID of another object that a pointer could mean.
    if clashes := by_mrid.keys() & names:
        members = set(records)
        for record, name in zip(records, names, strict=True):
            other = by_mrid[name] if name in clashes else record
            if other is not record and (other in members or other.cls == record.cls):
                unfit.add(name)
    return [node[MRID] if name in unfit else name for node, name in zip(nodes, names, strict=True)]
