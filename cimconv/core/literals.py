"""Reads text as the type that the vocabulary gives its attribute."""

import re
from collections.abc import Callable

from cimconv.core.namespaces import local_name
from cimconv.core.units.stated import is_plain_datatype, measured
from cimconv.core.values import (
    Compound,
    EnumValue,
    RawResource,
    RawText,
    Single,
    parse_boolean,
    parse_float,
    parse_integer,
    shown,
)
from cimconv.core.vocabulary import Kind, Property

PARSERS: dict[Kind, Callable[[str], Single]] = {
    Kind.FLOAT: parse_float,
    Kind.INTEGER: parse_integer,
    Kind.BOOLEAN: parse_boolean,
}
ENUM_VALUE = re.compile(r"[A-Za-z]\w*\.[\w.+-]+")

_XSD = "http://www.w3.org/2001/XMLSchema#"
_XSD_KINDS = {
    **dict.fromkeys(("float", "double", "decimal"), Kind.FLOAT),
    **dict.fromkeys(("integer", "int", "long", "short"), Kind.INTEGER),
    "boolean": Kind.BOOLEAN,
}
_EXPECTED = {
    Kind.TEXT: "text",
    Kind.FLOAT: "a number",
    Kind.INTEGER: "a whole number",
    Kind.BOOLEAN: "true or false",
    Kind.ENUM: "a value of {}",
    Kind.LINK: "a link to a {}",
    Kind.COMPOUND: "a {}",
}


def parse_literal(text: str, known: Property) -> Single:
    """Raises ValueError if the text is not of the attribute's type."""
    if known.kind is Kind.TEXT:
        return text
    if known.kind in PARSERS:
        return PARSERS[known.kind](text)
    if known.kind is Kind.ENUM:
        word = text.strip()
        full = word if "." in word else f"{local_name(known.type)}.{word}"
        if ENUM_VALUE.fullmatch(full):
            return EnumValue(full)
    raise ValueError(text)


def read_literal(literal: RawText, known: Property | None) -> Single:
    """By the vocabulary and any unit that it states, or else by its datatype. Raises ValueError."""
    if known is None:
        kind = _XSD_KINDS.get((literal.datatype or "").removeprefix(_XSD))
        return PARSERS[kind](literal.text) if kind else literal.text
    value = parse_literal(literal.text, known)
    return measured(value, literal.datatype, known) if type(value) is float else value


def suits(value: object, kind: Kind) -> bool:
    """Whether a value that was read for an attribute turned out to be of its type."""
    if isinstance(value, Compound):
        return kind is Kind.COMPOUND
    return not isinstance(value, RawText | RawResource)


def complaint(value: object, known: Property) -> str:
    """Says why a value does not suit its attribute, and what becomes of it."""
    message = (
        f"{known.name.rpartition('.')[2]} is {shown(value)}, not {_EXPECTED[known.kind].format(known.type)}"
    )
    if known.kind is Kind.FLOAT and isinstance(value, RawText) and not is_plain_datatype(value.datatype):
        message += f" in a known unit that fits it (its datatype is {value.datatype})"
    if known.kind in (Kind.FLOAT, Kind.INTEGER) and re.fullmatch(
        r"\s*[+-]?[\d. ]*\d,[\d,.]+([eE][+-]?\d+)?\s*", str(value)
    ):
        message += " (a decimal comma or a thousands separator? write a point, and no separator)"
    return message + "; it is kept as written, and is not among the RAVENS values"
