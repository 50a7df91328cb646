"""Pointers, `Class::'key'`, and the keys that they name."""

import re
from collections import Counter
from collections.abc import Mapping
from urllib.parse import quote, unquote

from cimconv.core.coherence import UNRESOLVED
from cimconv.core.ids import NAME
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


def keys_by_name(records: list[Record], mrids: list[str], namesakes: Mapping[str, Record]) -> list[str]:
    """The keys of one map. `namesakes` finds the object whose mRID a name happens to be."""
    names = [name if type(name := record.props.get(NAME)) is str else "" for record in records]
    counts = Counter(names)
    members = set(records)
    return [
        name
        if name
        and counts[name] == 1
        and "'" not in name
        and "::" not in name
        and (
            (other := namesakes.get(name, record)) is record
            or (other not in members and other.cls != record.cls)
        )
        else mrid
        for record, name, mrid in zip(records, names, mrids, strict=True)
    ]
