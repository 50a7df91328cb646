"""Expands JSON-LD with rdflib, into our terms, and without ever fetching a context."""

import re
from collections.abc import Iterator
from typing import Any, cast

from rdflib import BNode
from rdflib.plugins.parsers.jsonld import Parser
from rdflib.plugins.shared.jsonld.context import Context

from cimconv.core.caching import Cache
from cimconv.core.errors import InputError, LimitError
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.limits import Limits
from cimconv.core.values import printable, shown
from cimconv.formats import codes
from cimconv.formats.rdf.statements import Statements, checked_iri, checked_literal, native_literal
from cimconv.formats.rdf.terms import BASE, Node

_HAS_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.\-]*:")
# rdflib logs a warning for a predicate with one of these.
_NOT_IN_PREDICATE = re.compile(r'[<>" {}|\\^`]')


def parse_jsonld(document: Any, label: str, findings: list[Finding], limits: Limits) -> Statements:
    expander = _Expander(_survey(document, label, limits), label)
    context = Context(base=BASE, version=1.1)
    try:
        expander.parse(document, context, cast(Any, expander))
    except RecursionError:
        raise LimitError(f"{locate(expander.place)}: it nests too deep to be read") from None
    except MemoryError:
        raise
    except Exception as error:  # rdflib checks little, and fails in many ways on what it did not expect
        why = (
            str(error)
            if isinstance(error, ValueError)
            else "a keyword or a term has a value of the wrong kind"
        )
        raise InputError(f"{locate(expander.place)}: malformed JSON-LD: {printable(why)}") from None
    for key, place in expander.unmapped.items():
        message = f"the @context gives the key {shown(key)} no IRI, so its values are not read"
        findings.append(codes.UNMAPPED_KEY.at(place, message))
    prefixes = {
        name: term.id for name, term in context.terms.items() if term.prefix and isinstance(term.id, str)
    }
    expander.statements.prefixes = prefixes | expander.statements.prefixes
    return expander.statements


def _survey(document: Any, label: str, limits: Limits) -> dict[int, Place]:
    """Refuses deep nesting and all that names another document. Gives the place of each JSON object."""
    places = {}
    level: list[tuple[Any, Place]] = [(document, (label,))]
    depth = 1
    while level:
        limits.check("nesting", depth, locate(level[0][1]))
        below = []
        for value, place in level:
            places[id(value)] = place
            for key, member in value.items() if isinstance(value, dict) else enumerate(value):
                if key in ("@context", "@import"):
                    _refuse_external(key, member, (place, key))
                if isinstance(member, dict | list):
                    below.append((member, (place, key)))
        level, depth = below, depth + 1
    return places


def _refuse_external(key: str, value: Any, place: Place) -> None:
    for member in _flattened(value):
        if isinstance(member, str):
            raise InputError(
                f"{locate(place)}: the {key} {shown(member)} is another document, and nothing external "
                "is ever fetched; put its content in this file"
            )


def _flattened(value: Any) -> Iterator[Any]:
    pending = [value]
    while pending:
        member = pending.pop()
        if isinstance(member, list):
            pending += reversed(member)
        else:
            yield member


class _Expander(Parser):
    """rdflib's parser, and the graph that it fills. Left alone, it would respell literals (`"yes"` as a
    boolean becomes false) and drop without a word an id that has a space."""

    context_aware = False  # named graphs are read as one

    def __init__(self, places: dict[int, Place], label: str) -> None:
        super().__init__()
        self._places = places
        self._blanks: Cache[str, Node] = Cache(lambda _: Node())
        self._predicates = Cache(checked_iri)
        self.place: Place = (label,)
        self.statements = Statements()
        self.unmapped: dict[str, Place] = {}

    def bind(self, prefix: str | None, uri: str) -> None:
        self.statements.prefixes[prefix or ""] = uri

    def add(self, triple: tuple[Any, Any, Any]) -> None:
        subject, predicate, value = triple
        self.statements.add(
            self._ours(subject), self._predicates[str(predicate)], self._ours(value), self.place
        )

    def _ours(self, term: Any) -> Any:
        """rdflib makes the blank node of an object with no `@id` itself."""
        if isinstance(term, list):
            return list(map(self._ours, term))
        return self._blanks[term] if isinstance(term, BNode) else term

    def _add_to_graph(self, dataset: Any, graph: Any, context: Context, node: Any, *rest: Any) -> Any:
        outer, self.place = self.place, self._places.get(id(node), self.place)
        if not isinstance(node, dict):
            raise ValueError(f"{shown(node)} stands where an object belongs")
        if not isinstance(context.get_id(node), str | None):
            raise ValueError("an @id must be a string")
        subject = super()._add_to_graph(dataset, graph, context, node, *rest)
        self.place = outer
        return subject

    def _key_to_graph(  # type: ignore[override]
        self, dataset: Any, graph: Any, context: Context, subject: Any, key: str, *rest: Any, **options: Any
    ) -> None:
        term = context.terms.get(key)
        iri = term.id if term else key if key.startswith("@") else context.expand(key)
        if iri and _NOT_IN_PREDICATE.search(iri):
            raise ValueError(f"the key {shown(key)} does not give an IRI")
        if not term and (not iri or iri.startswith("_:")):
            self.unmapped.setdefault(key, (self.place, key))
        elif key not in ("@index", "@language", "@direction"):
            super()._key_to_graph(dataset, graph, context, subject, key, *rest, **options)

    def _to_rdf_id(self, context: Context, id_val: str) -> Any:
        iri = context.expand(id_val, False) or id_val
        if iri.startswith("_:"):
            return self._blanks[iri]
        if _HAS_SCHEME.match(iri):
            return checked_iri(iri)
        return checked_iri(BASE + iri if context.base == BASE else context.resolve_iri(iri))

    def _to_object(
        self, dataset: Any, graph: Any, context: Context, term: Any, node: Any, inlist: bool = False
    ) -> Any:
        if node is None:
            return None
        if isinstance(node, tuple):  # from a map of languages
            return self._literal(context, node[0], None, node[1])
        if isinstance(node, dict):
            if (members := context.get_list(node)) is not None:
                found = (self._to_object(dataset, graph, context, term, one) for one in _flattened(members))
                return [one for one in found if one is not None]
            if node.keys().isdisjoint(context.get_keys("@value")):
                return self._add_to_graph(dataset, graph, context, node)
            return self._literal(
                context, context.get_value(node), context.get_type(node), context.get_language(node)
            )
        coercion = (term and term.type) or None
        if coercion in ("@id", "@vocab"):
            if isinstance(node, str):
                return self._to_rdf_id(context, (coercion == "@vocab" and context.expand(node)) or node)
            coercion = None
        language = term.language if term and isinstance(term.language, str | None) else context.language
        return self._literal(context, node, coercion, language)

    def _literal(self, context: Context, value: Any, datatype: Any, language: Any) -> Any:
        if datatype in context.get_keys("@json"):
            typed = self._to_typed_json_value(value)
            value, datatype = typed["@value"], typed["@type"]
        if value is None:
            return None
        if not isinstance(language, str | None) or not isinstance(datatype, str | None):
            raise ValueError("the @type and the @language of a value must be strings")
        iri = datatype and (context.expand(str(datatype)) or datatype)
        if isinstance(value, str):
            return checked_literal(value, iri, None if iri else language)
        literal = native_literal(value)
        return checked_literal(literal.text, iri, None) if iri else literal
