"""Parses Turtle with rdflib, into our terms and not a graph, which would lose the order and the lines."""

import re
from bisect import bisect_right
from typing import Any, cast

from rdflib.plugins.parsers.notation3 import BadSyntax, SinkParser

from cimconv.core.caching import Cache
from cimconv.core.errors import InputError, LimitError
from cimconv.core.values import printable
from cimconv.formats.rdf.statements import Statements, checked_iri, checked_literal
from cimconv.formats.rdf.terms import BASE, Iri, Literal, Node


def parse_turtle(content: bytes, label: str) -> Statements:
    """`content` is UTF-8."""
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{label}:{line}: these bytes are not UTF-8 like the rest") from None
    sink = _Sink(text, label)
    try:
        sink.parser.loadBuf(text + "\n")
    except RecursionError:
        raise LimitError(f"{label}:{sink.line()}: it nests too deep to be read") from None
    except MemoryError:
        raise
    except BadSyntax as error:
        raise InputError(
            f"{label}:{sink.line(error._i)}: malformed Turtle: {printable(error._why)}"
        ) from None
    except Exception as error:  # on bad input the parser also fails its assertions, and runs off the end
        why = str(error) if isinstance(error, ValueError) else "a statement is incomplete or out of place"
        raise InputError(f"{label}:{sink.line()}: malformed Turtle: {printable(why)}") from None
    sink.statements.prefixes = {prefix: str(uri) for prefix, uri in sink.parser._bindings.items()}
    return sink.statements


class _Sink:
    """What `SinkParser` calls, under the names that it uses."""

    def __init__(self, text: str, label: str) -> None:
        self._label = label
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
        self._iris = Cache(checked_iri)
        self.statements = Statements()
        self.parser = SinkParser(cast(Any, self), thisDoc=BASE, turtle=True)

    def line(self, position: int = -1) -> int:
        """The parser's own count runs ahead, because it counts a line again each time it backs up."""
        return bisect_right(self._line_starts, position if position >= 0 else self.parser.startOfLine)

    def makeStatement(self, quadruple: tuple[Any, Any, Any, Any], why: object = None) -> None:
        _, predicate, subject, value = quadruple
        if type(predicate) is tuple:  # the keyword `a`
            predicate = self._iris[predicate[1]]
        self.statements.add(subject, predicate, value, (self._label, self.line()))

    def newSymbol(self, iri: str) -> Iri:
        return self._iris[iri]

    def newBlankNode(self, *context: object, **reasons: object) -> Node:
        return Node()

    def newLiteral(self, text: str, datatype: str | None, language: str | None) -> Literal:
        return checked_literal(text, datatype, language)

    def newList(self, members: list[Any], formula: object) -> list[Any]:
        return members

    def intern(self, term: Any) -> Any:
        return term

    def _ignore(self, *arguments: object) -> None:
        """Prefixes are taken from the parser at the end."""

    bind = setDefaultNamespace = startDoc = endDoc = _ignore
