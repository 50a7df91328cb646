"""The one home of id policy: what makes two ids the same, and how a missing one is made."""

import re

MRID = "IdentifiedObject.mRID"
NAME = "IdentifiedObject.name"

# The UUID namespace of every id that cimconv makes. Changing it would change users' ids.
_NAMESPACE = bytes.fromhex("6f1c1f0e8a5b4c7d9e3a2b4d5c6e7f80")
_VARIANT = dict(zip("0123456789abcdef", "89ab" * 4, strict=True))
_NAME = re.compile(r"[A-Za-z0-9_.\-\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0400-\u0481]+")
_USABLE = re.compile(r"([\w.\-+~!$()*,;=:@/]++|%[0-9A-Fa-f]{2})++")


def bare(spelled: str) -> str:
    """`_x`, `#_x`, `#x` and `urn:uuid:x` are all the id `x`."""
    return spelled.removeprefix("urn:uuid:").removeprefix("#").removeprefix("_")


def name_based(*parts: str) -> str:
    """A version 5 UUID, which is the same whenever the parts are."""
    import hashlib

    name = "\x1f".join(parts).encode(errors="surrogatepass")
    text = hashlib.sha1(_NAMESPACE + name, usedforsecurity=False).hexdigest()
    return f"{text[:8]}-{text[8:12]}-5{text[13:16]}-{_VARIANT[text[16]]}{text[17:20]}-{text[20:32]}"


def is_usable(id: str) -> bool:
    """Whether the id can stand in a reference as it is."""
    return _USABLE.fullmatch(id) is not None


def fits_rdf_id(id: str) -> bool:
    """Whether the id, after an underscore, is an `rdf:ID` that any RDF parser takes."""
    return _NAME.fullmatch(id) is not None
