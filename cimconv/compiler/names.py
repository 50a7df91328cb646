"""Turns the URIs of a source into the names of a compiled vocabulary."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import count
from urllib.parse import unquote

CIM100 = "http://iec.ch/TC57/CIM100#"

_CIM = re.compile(
    r"https?://(iec\.ch/TC57/(\d+/)?CIM(-schema-cim\d+|-generic|\d+)?"
    r"|cim\.ucaiug\.io/ns|ucaiug\.org/ns/CIM)#"
)
_PRIMITIVES = {
    "boolean": "boolean",
    "float": "float double decimal",
    "integer": "integer int long short byte nonnegativeinteger positiveinteger unsignedint unsignedlong",
    "string": "string char normalizedstring token date datetime datetimestamp time duration monthday"
    " gmonthday anyuri uri iri url uuid uriorcurie curie ncname date_or_datetime",
}


def primitive(name: str) -> str | None:
    """The primitive for a type of XML Schema, LinkML or the CIM, given as a name or a URI."""
    word = re.split("[#:/]", name)[-1].lower()
    return next((base for base, words in _PRIMITIVES.items() if word in words.split()), None)


def split_uri(uri: str) -> tuple[str, str]:
    """The namespace and the local name."""
    cut = (uri.find("#") if "#" in uri else max(uri.rfind("/"), uri.rfind(":"))) + 1
    return uri[:cut], unquote(uri[cut:])


def enum_value(uri: str) -> str:
    """`k` from the URI of `UnitMultiplier.k`."""
    return split_uri(uri)[1].split(".", 1)[-1]


def cim_namespace(uris: Iterable[str]) -> str | None:
    """The CIM namespace that most of the URIs are in."""
    counts = Counter(split_uri(uri)[0] for uri in uris)
    return max(sorted(filter(_CIM.fullmatch, counts)), key=counts.__getitem__, default=None)


class Names:
    """Gives each namespace one prefix, the same for every source of a compilation."""

    def __init__(self) -> None:
        self._prefixes: dict[str, str] = {}

    @property
    def namespaces(self) -> dict[str, str]:
        return {prefix: uri for uri, prefix in self._prefixes.items()}

    def of(self, uri: str, declared: Mapping[str, str]) -> str:
        """The name of a URI, in a source that declares these prefixes."""
        namespace, local = split_uri(uri)
        # UML exports let stray spaces into names, which no XML element can have.
        local = "".join(local.split())
        if not namespace or _CIM.fullmatch(namespace):
            return local
        if namespace not in self._prefixes:
            self._prefixes[namespace] = self._free_prefix(namespace, declared)
        return f"{self._prefixes[namespace]}:{local}"

    def expanding(self, name: str, declared: Mapping[str, str]) -> str:
        """The name of a `prefix:Name`, or of a URI."""
        prefix, colon, local = name.partition(":")
        return self.of(declared[prefix] + local if colon and prefix in declared else name, declared)

    def _free_prefix(self, namespace: str, declared: Mapping[str, str]) -> str:
        offered = [
            prefix for prefix, uri in declared.items() if uri == namespace and prefix not in ("", "cim")
        ]
        wanted = min(offered, default="ext")
        taken = self.namespaces
        candidates = (wanted if number == 1 else f"{wanted}{number}" for number in count(1))
        return next(prefix for prefix in candidates if prefix not in taken)
