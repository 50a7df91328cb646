"""Reads a unit that a literal states as its datatype, as in `rdf:datatype="...#kW"`. It wins over the document's."""

import re
from collections.abc import Iterable
from functools import lru_cache

from cimconv.core import data
from cimconv.core.records import Record
from cimconv.core.units.quantities import convert_quantity, pint_spelling
from cimconv.core.units.scaling import multipliers
from cimconv.core.values import Single, collect, each
from cimconv.core.vocabulary import Kind, Property, builtin

_W3C = ("http://www.w3.org/", "xsd:", "xs:")
_PRIMITIVES = ("float", "double", "decimal", "integer", "string", "number")
# How QUDT and pint spell what the CIM spells otherwise.
_SPELLINGS = (
    (r"^UnitSymbol\.", ""),
    ("^Kilo|^K(?=.)(?!el)", "k"),
    ("^Mega", "M"),
    ("^Giga", "G"),
    ("^Milli", "m"),
    ("^[µμ]|^Micro", "micro"),
    ("^Centi", "c"),
    ("V-A_Reactive|V[aA]R$|[vV]ar$", "VAr"),
    ("V-A", "VA"),
    ("W-HR", "Wh"),
    ("[\u03a9\u2126]|OHM|Ohm", "ohm"),
    ("M$", "m"),
    ("/", "Per"),
)


class Measured(float):
    """A number that is in the model's unit already, among others that are still in their document's."""

    __slots__ = ()


def unmark(properties: Iterable[tuple[Record, str]]) -> None:
    """Make each `Measured` of these properties a plain number, once the other numbers are scaled."""
    for record, key in properties:
        record.props[key] = collect(map(_plain, each(record.props[key])))
        if record.verbatim and key in record.verbatim:
            record.remember(key, [one._replace(value=_plain(one.value)) for one in record.verbatim[key]])


def _plain(value: Single) -> Single:
    return float(value) if type(value) is Measured else value


def is_plain_datatype(datatype: str | None) -> bool:
    """Whether it says only what the vocabulary says too, and so need not be kept."""
    return not datatype or datatype.startswith(_W3C)


def measured(number: float, datatype: str | None, known: Property) -> float:
    """A `Measured` if the datatype names a unit, or else the number. Raises ValueError for a wrong or unknown unit."""
    if is_plain_datatype(datatype) or known.kind is not Kind.FLOAT or type(number) is not float:
        return number
    word = re.split("#" if "#" in str(datatype) else "[/:]", str(datatype))[-1]
    if word.lower() in _PRIMITIVES:
        return number
    if word in builtin().datatypes:
        return _of_datatype(number, word, known)
    return Measured(convert_quantity(number, *unit_named(word, known.unit), known))


def _of_datatype(number: float, name: str, known: Property) -> float:
    """One of the CIM's datatypes leaves the multiplier to the document, unless it has one of its own."""
    unit, multiplier = (builtin().datatypes[name].get(part) for part in ("unit", "multiplier"))
    versions = (builtin(version).property(known.name) for version in data.load("rules.toml")["versions"])
    if name == known.type or None in (unit, known.unit) or any(one and one.type == name for one in versions):
        return number
    if unit == known.unit != "none" and multiplier == known.multiplier:
        return number
    if "none" in (unit, known.unit) or (unit != known.unit and {unit, known.unit} <= {"W", "VA", "VAr"}):
        raise ValueError(name)
    return Measured(convert_quantity(number, unit, multiplier or "none", known))


@lru_cache(maxsize=256)
def unit_named(word: str, wanted: str | None) -> tuple[str, str]:
    """The symbol and the multiplier. The attribute's own unit is found without pint."""
    word = data.load("units.toml")["qudt"].get(word, word)
    for pattern, spelling in _SPELLINGS:
        word = re.sub(pattern, spelling, word)
    prefix = word.removesuffix(wanted or "")
    if prefix != word and (prefix or "none") in multipliers():
        return str(wanted), prefix or "none"
    for prefix in ("", "k", "M", "G"):  # pint knows no var, with or without a prefix
        if word.startswith(prefix) and word[len(prefix) :] in builtin().enums["UnitSymbol"]:
            return word[len(prefix) :], prefix or "none"
    pint_spelling(word)
    return word, "none"
