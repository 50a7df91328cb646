"""What RDF graphs and tables share: they have one place for a property, whatever the documents said."""

from contextlib import suppress
from typing import Any

from cimconv.core.errors import OutputError
from cimconv.core.findings import locate
from cimconv.core.ids import bare
from cimconv.core.literals import parse_literal
from cimconv.core.records import Record, Statement
from cimconv.core.units.scaling import exponent_of, shift
from cimconv.core.values import RDF_JSON, RawResource, RawText, Ref, Single, each, printable
from cimconv.core.vocabulary import Kind, Property, builtin


def cannot_hold(record: Record, error: ValueError) -> OutputError:
    why = str(error)
    if isinstance(error, UnicodeEncodeError):
        why = f"UTF-8 cannot hold the character U+{ord(error.object[error.start]):04X}"
    where = f"{locate(record.place)}: " if record.place else ""
    return OutputError(printable(f"{where}{record.label}: {why}"))


def overruled(record: Record, key: str) -> list[Single]:
    """The values that the source gave a property in contradiction to the one that the model uses."""
    known = builtin().property(key)
    if not record.verbatim or key not in record.verbatim or not known or known.many:
        return []
    held = each(record.props.get(key))
    meant = (_meaning(statement, known) for statement in record.verbatim[key] if statement.value not in held)
    return [value for value in dict.fromkeys(meant) if value not in held]


def _meaning(statement: Statement, known: Property) -> Any:
    """A statement keeps an odd spelling, which is no contradiction."""
    value: Any = statement.value
    with suppress(ValueError):
        if isinstance(value, RawText) and value.datatype != RDF_JSON:
            value = parse_literal(value.text, known)
            exponent = exponent_of(known.name, statement.document.scales) if statement.document else 0
            return shift(value, exponent) if exponent and type(value) is float else value
        if isinstance(value, RawResource):
            where, _, fragment = value.uri.partition("#")
            base = (statement.document and statement.document.base) or ""
            if known.kind in (Kind.LINK, Kind.COMPOUND):
                is_local = fragment and (":" not in where or where == base.partition("#")[0])
                return Ref(bare(fragment if is_local else value.uri))
            if known.kind is Kind.ENUM:
                return parse_literal((fragment or where).rpartition("/")[2].rpartition(":")[2], known)
            if known.kind is Kind.TEXT:
                return value.uri
    return value
