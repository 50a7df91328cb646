"""Spells subjects in each syntax for graphs.

pyoxigraph's serializer is not used. It takes several times as long, since each term must first become one of
its objects, and its JSON-LD has no context and no `@type`. The tests have its strict parser read every syntax.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import partial
from itertools import count

from cimconv.formats.rdf.terms import HEADER, TYPE, Iri, Node, Term

# Beyond what the syntaxes demand: all that a terminal or a line-based tool would act on.
_ESCAPED = re.compile('["\\\\\x00-\x1f\x7f-\x9f\u2028\u2029]')
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"}

escaped = partial(_ESCAPED.sub, lambda match: _ESCAPES.get(match[0]) or f"\\u{ord(match[0]):04X}")


class Syntax(ABC):
    suffix: str
    closing = ""

    def __init__(self, short: Mapping[str, str]) -> None:
        self._short = short

    @abstractmethod
    def opening(self, prefixes: Mapping[str, str], header: Node) -> str: ...

    @abstractmethod
    def subject(self, node: Node) -> str: ...

    @abstractmethod
    def iri(self, iri: Iri) -> str: ...

    @abstractmethod
    def term(self, term: Term) -> str: ...

    def _literal(self, text: str, datatype: str | None, language: str | None) -> str:
        mark = f"^^{self.iri(Iri(datatype))}" if datatype else f"@{language}" if language else ""
        return f'"{escaped(text)}"{mark}'


class Turtle(Syntax):
    suffix = ".ttl"
    _graph = ""

    def opening(self, prefixes: Mapping[str, str], header: Node) -> str:
        return "".join(_declarations(prefixes)) + self._graph + self.subject(header)

    def subject(self, node: Node) -> str:
        return f"\n<{node.iri}> {self._predicates(node, '    ')} .\n"

    def iri(self, iri: Iri) -> str:
        return self._short.get(iri) or f"<{iri}>"

    def term(self, term: Term, indent: str = "") -> str:
        if isinstance(term, Node):
            return f"[\n{indent}    {self._predicates(term, indent + '    ')}\n{indent}]"
        return self.iri(term) if isinstance(term, Iri) else self._literal(*term)

    def _predicates(self, node: Node, indent: str) -> str:
        return f" ;\n{indent}".join(
            f"{'a' if predicate == TYPE else self.iri(predicate)} {', '.join(self.term(one, indent) for one in terms)}"
            for predicate, terms in node.by_predicate().items()
        )


class TriG(Turtle):
    """The graph has the name of its header."""

    suffix = ".trig"
    _graph, closing = f"\n<{HEADER}> {{\n", "\n}\n"


class NTriples(Syntax):
    suffix = ".nt"
    _end = " .\n"

    def __init__(self, short: Mapping[str, str]) -> None:
        super().__init__(short)
        self._numbers = count(1)

    def opening(self, prefixes: Mapping[str, str], header: Node) -> str:
        """The syntax has no prefixes. Comments keep them, so that an extension's names come back as they were."""
        return self.subject(header) + "".join(f"# {line}" for line in _declarations(prefixes))

    def subject(self, node: Node) -> str:
        lines, pending = [], [(f"<{node.iri}>", node)]
        for name, subject in pending:
            for predicate, term in zip(subject.predicates, subject.terms, strict=True):
                spelled = self.term(term)
                pending += [(spelled, term)] if isinstance(term, Node) else []
                lines.append(f"{name} <{predicate}> {spelled}{self._end}")
        return "".join(lines)

    def iri(self, iri: Iri) -> str:
        return f"<{iri}>"

    def term(self, term: Term) -> str:
        if isinstance(term, Node):
            return f"_:b{next(self._numbers)}"
        return self.iri(term) if isinstance(term, Iri) else self._literal(*term)


class NQuads(NTriples):
    suffix = ".nq"
    _end = f" <{HEADER}> .\n"


class JsonLd(Syntax):
    """One object a line. A number is text with a type: JSON-LD would take a native 1.0 for an integer."""

    suffix = ".jsonld"
    closing = "\n]}\n"

    def opening(self, prefixes: Mapping[str, str], header: Node) -> str:
        definitions = "".join(
            f',"{name}":"{uri}"'
            if uri.endswith(("#", "/"))
            else f',"{name}":{{"@id":"{uri}","@prefix":true}}'
            for name, uri in sorted(prefixes.items())
        )
        return f'{{"@context":{{"@version":1.1{definitions}}},\n"@graph":[\n{self.term(header)}'

    def subject(self, node: Node) -> str:
        return f",\n{self.term(node)}"

    def iri(self, iri: Iri) -> str:
        return f'"{self._short.get(iri, iri)}"'

    def term(self, term: Term) -> str:
        if isinstance(term, Iri):
            return f'{{"@id":{self.iri(term)}}}'
        if isinstance(term, Node):
            members = [f'"@id":"{term.iri}"'] if term.iri else []
            members += (self._member(*pair) for pair in term.by_predicate().items())
            return f"{{{','.join(members)}}}"
        text = f'"{escaped(term.text)}"'
        if term.datatype:
            return f'{{"@value":{text},"@type":{self.iri(Iri(term.datatype))}}}'
        return f'{{"@value":{text},"@language":"{term.language}"}}' if term.language else text

    def _member(self, predicate: Iri, terms: list[Term]) -> str:
        if predicate == TYPE and all(isinstance(term, Iri) for term in terms):
            key, values = '"@type"', [self.iri(term) for term in terms if isinstance(term, Iri)]
        else:
            key, values = self.iri(predicate), list(map(self.term, terms))
        return f"{key}:{values[0]}" if len(values) == 1 else f"{key}:[{','.join(values)}]"


def _declarations(prefixes: Mapping[str, str]) -> list[str]:
    return [f"@prefix {name}: <{uri}> .\n" for name, uri in sorted(prefixes.items())]


SYNTAXES: dict[str, type[Syntax]] = {
    "turtle": Turtle,
    "trig": TriG,
    "ntriples": NTriples,
    "nquads": NQuads,
    "jsonld": JsonLd,
}
