"""The value that a statement means, where it was remembered for its odd spelling."""

from collections.abc import Collection
from typing import Any

from cimconv.core.aliases import is_spelling_of
from cimconv.core.ids import bare
from cimconv.core.literals import ENUM_VALUE, parse_literal, read_literal
from cimconv.core.records import Document, Record, Statement
from cimconv.core.units.scaling import exponent_of, shift
from cimconv.core.units.stated import Measured
from cimconv.core.values import RDF_JSON, EnumValue, RawResource, RawText, Ref, Single, each
from cimconv.core.vocabulary import Kind, Property, builtin


def meanings(record: Record, key: str) -> list[Any]:
    """The distinct values that the remembered statements of a property mean."""
    held = each(record.props.get(key))
    statements = record.verbatim.get(key, ()) if record.verbatim else ()
    return list(dict.fromkeys(meant(key, one, held) for one in statements))


def meant(key: str, statement: Statement, held: Collection[Single] = ()) -> Any:
    """A reference may be another spelling of one of the values that the property has, which are `held`."""
    value, known, document = statement.value, builtin().property(key), statement.document
    try:
        if isinstance(value, RawText) and known and value.datatype != RDF_JSON:
            return _literal(value, known, document)
        if isinstance(value, RawResource):
            return _resource(value, known, (document and document.base) or "", held)
    except ValueError:
        pass
    return value


def _literal(literal: RawText, known: Property, document: Document | None) -> Single:
    value = read_literal(literal, known)
    if type(value) is Measured:
        return float(value)
    return (
        shift(value, exponent_of(known.name, document.scales)) if document and type(value) is float else value
    )


def _resource(resource: RawResource, known: Property | None, base: str, held: Collection[Single]) -> Single:
    where, _, fragment = resource.uri.rpartition("#")
    if known is None and ENUM_VALUE.fullmatch(fragment):
        return EnumValue(fragment)
    if known is None or known.kind in (Kind.LINK, Kind.COMPOUND):
        ref = Ref(bare(fragment if ":" not in where or where == base.partition("#")[0] else resource.uri))
        if ref in held:
            return ref
        return next((one for one in held if type(one) is Ref and is_spelling_of(resource.uri, one)), ref)
    if known.kind is Kind.ENUM:
        return parse_literal(fragment.rpartition("/")[2].rpartition(":")[2], known)
    return resource.uri if known.kind is Kind.TEXT else resource
