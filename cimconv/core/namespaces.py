"""Names in the model: bare in any CIM namespace, `prefix:Name` in every other."""

import re
from itertools import count

from cimconv.core import data
from cimconv.core.errors import LimitError
from cimconv.core.vocabulary import builtin

# Parsers look a prefix up among all the others, so the cost grows with the square of their number.
MOST_NAMESPACES = 1000
CIM100 = "http://iec.ch/TC57/CIM100#"


def is_cim(uri: str) -> bool:
    return any(re.fullmatch(pattern, uri) for pattern in data.load("dialects.toml")["cim-namespaces"])


def well_known() -> dict[str, str]:
    """The prefixes that need no declaration in a RAVENS file."""
    return {**builtin().namespaces, **data.load("dialects.toml")["prefixes"]}


def local_name(name: str) -> str:
    return name.rpartition(":")[2]


def prefix_for(uri: str, declared: str | None, namespaces: dict[str, str]) -> str:
    """The one prefix that the URI has in a model's `namespaces`, to which it is added if it is new."""
    for prefix, bound in namespaces.items():
        if bound == uri:
            return prefix
    if len(namespaces) >= MOST_NAMESPACES:
        raise LimitError(f"the model uses more than {MOST_NAMESPACES} namespaces; the last is {uri[:200]!r}")
    wanted = next((prefix for prefix, known in well_known().items() if known == uri), declared or "ns")
    candidates = (f"{wanted}{number if number > 1 else ''}" for number in count(1))
    reserved = {"cim", "rdf"} - {"rdf" if uri == well_known()["rdf"] else ""}
    prefix = next(name for name in candidates if name not in namespaces and name not in reserved)
    namespaces[prefix] = uri
    return prefix
