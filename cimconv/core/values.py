"""The values that a property can have.

Text, numbers and booleans are Python's own. The types here mark the rest, so that a writer can tell
from a value's type alone how to write it.
"""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDF_JSON = RDF + "JSON"
# The class of a compound that is an ordered list. Its members are `rdf:_1`, `rdf:_2` and so on.
LIST = "rdf:List"


class Ref(str):
    """A link: the bare id of its target, which need not be in the model."""

    __slots__ = ()


class EnumValue(str):
    """A value such as `WindingConnection.D`."""

    __slots__ = ()


class NonFinite(float):
    """NaN or an infinity, which JSON cannot hold. Unlike a float, it always equals itself."""

    __slots__ = ()

    def __str__(self) -> str:
        return "NaN" if math.isnan(self) else "INF" if self > 0 else "-INF"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, float) and float.__repr__(self) == float.__repr__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(str(self))


@dataclass(frozen=True, slots=True)
class RawText:
    """A literal kept as the source wrote it, such as `abc` where a number belongs."""

    text: str
    language: str | None = None
    datatype: str | None = None

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class RawResource:
    """An `rdf:resource` kept as the source wrote it."""

    uri: str

    def __str__(self) -> str:
        return self.uri


@dataclass(frozen=True, slots=True)
class Compound:
    """A structured value with no identity, such as an address."""

    cls: str
    props: "dict[str, Value]"

    def __getitem__(self, key: str) -> "Value":
        return self.props[key]

    def __hash__(self) -> int:
        return hash((self.cls, frozenset(self.props)))

    def __str__(self) -> str:
        members = (f"{key}={' '.join(map(str, each(value)))}" for key, value in self.props.items())
        return f"{self.cls}({', '.join(members)})"


Single: TypeAlias = str | float | bool | RawText | RawResource | Compound
# A list holds two or more distinct values.
Value: TypeAlias = Single | list[Any]


def each(value: Value | None) -> Sequence[Any]:
    """The single values of a property: none, one or many."""
    return value if isinstance(value, list) else () if value is None else (value,)


def collect(values: Iterable[Any]) -> Any:
    """The value of a property that has these single values: None, the one, or a list."""
    distinct = list(dict.fromkeys(values))
    return distinct if len(distinct) > 1 else distinct[0] if distinct else None


def same(a: Value | None, b: Value | None) -> bool:
    """Whether two values are equal, in whatever order they list their single values."""
    return a == b or set(each(a)) == set(each(b))


def is_quantity(value: Any) -> bool:
    """Whether it is a quantity of pint, which is too slow to load for this question."""
    return hasattr(value, "magnitude") and hasattr(value, "to")


def shown(value: Any) -> str:
    """A value as a message quotes it."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return str(value).removesuffix(".0")
    if isinstance(value, list):
        return f"[{', '.join(map(shown, value[:5]))}{', ...' if len(value) > 5 else ''}]"
    text = str(value)
    return repr(text if len(text) <= 80 else text[:77] + "...")


def printable(text: str) -> str:
    """Text that is safe for a terminal: each control character is spelled as an escape."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """The same text. Raises ValueError if it has a character that XML cannot hold."""
    if illegal := _NOT_IN_XML.search(text):
        raise ValueError(f"XML cannot hold the character U+{ord(illegal[0]):04X} in {shown(text)}")
    return text


_NON_FINITE = re.compile(r"\s*[+-]?(nan|inf|infinity)\s*", re.IGNORECASE)
_BOOLEANS = {"true": True, "false": False, "1": True, "0": False}
LARGEST_INTEGER = 2**63 - 1


def parse_float(text: str) -> float:
    """Raises ValueError for what is no number in XML Schema, though Python may take it."""
    number = float(text)
    if "_" in text or not text.strip().isascii():
        raise ValueError(text)
    if number - number == 0:
        return number
    if not _NON_FINITE.fullmatch(text):
        raise ValueError(text)  # it overflowed
    return NonFinite(number)


def parse_integer(text: str) -> float:
    """`3.` and `3.0` are 3. A fraction is kept: tap positions have them in older files."""
    number = parse_float(text)
    if not number.is_integer():
        return number
    whole = int(text) if text.strip().lstrip("+-").isdigit() else int(number)
    if abs(whole) > LARGEST_INTEGER:
        raise ValueError(text)
    return whole


def parse_boolean(text: str) -> bool:
    try:
        return _BOOLEANS[text.strip().lower()]
    except KeyError:
        raise ValueError(text) from None
