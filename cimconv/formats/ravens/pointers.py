"""Pointers, `Class::'key'`, to objects that are there and to those that are not."""

import re
from urllib.parse import quote, unquote

from cimconv.core.cross_checks import UNRESOLVED
from cimconv.core.findings import locate
from cimconv.core.records import Record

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


def kept_dangling(text: str) -> str:
    """How the warning of a pointer to nothing ends."""
    return f"{text}, which is not in the document; it is kept as a dangling reference"


def outside_link(spelled: str) -> str:
    """How a link to an absent object is shown: as the source had it."""
    cls, colon, key = spelled.removeprefix(UNRESOLVED).partition(":")
    if spelled.startswith(UNRESOLVED) and colon:
        text = pointer(unquote(cls), unquote(key))
        if (parts := parse_pointer(text)) and unresolved_id(*parts) == spelled:
            return text
    return spelled


def ambiguity(role: str, text: str, candidates: list[Record]) -> str:
    """The warning of a pointer that fits several objects."""
    places = " and ".join(str(locate(one.place)) for one in candidates[:2])
    return f"{role} points to {text}, which fits {len(candidates)} objects: {places}; it is left unresolved"
