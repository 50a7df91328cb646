"""Reads a number that is given as one of the CIM's datatypes: a node with a value, a unit and a multiplier."""

from contextlib import suppress

from cimconv.core.literals import PARSERS
from cimconv.core.namespaces import local_name
from cimconv.core.units.quantities import convert_quantity
from cimconv.core.units.stated import Measured
from cimconv.core.values import Single
from cimconv.core.vocabulary import Kind, Property
from cimconv.formats.rdf.term_reader import Meanings
from cimconv.formats.rdf.terms import TYPE, Literal, Node, Term, decoded


def quantity(node: Node, known: Property, meanings: Meanings) -> Single | None:
    """A `Measured` if it has a unit or a multiplier. None if it is no quantity, or its unit does not fit."""
    if known.kind not in PARSERS:
        return None
    pairs = [pair for pair in zip(node.predicates, node.terms, strict=True) if pair[0] != TYPE]
    members = {_word(predicate): term for predicate, term in pairs}
    literal = members.get("value")
    if len(members) < len(pairs) or not members.keys() <= {"value", "unit", "multiplier"}:
        return None
    if not isinstance(literal, Literal) or any(isinstance(term, Node) for term in members.values()):
        return None
    value = meanings.literal(known.name, literal)
    unit, multiplier = (_word(members[name]) if name in members else None for name in ("unit", "multiplier"))
    if unit is None and multiplier is None:
        return value
    if known.kind is Kind.FLOAT and type(value) is float:
        with suppress(ValueError):
            return Measured(convert_quantity(value, unit, multiplier, known))
    return None


def _word(term: Term) -> str:
    """`k` from `cim:UnitMultiplier.k`, be that an IRI or text."""
    text = term.text.strip() if isinstance(term, Literal) else decoded(str(term))
    return local_name(text.rpartition("#")[2]).rpartition(".")[2]
