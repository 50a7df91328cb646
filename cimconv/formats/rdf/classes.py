"""Picks the class of a subject from its types."""

from functools import reduce

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.merge import likelier_class
from cimconv.core.namespaces import local_name
from cimconv.core.values import shown
from cimconv.core.vocabulary import builtin
from cimconv.formats import codes
from cimconv.formats.rdf import terms
from cimconv.formats.rdf.term_reader import Meanings
from cimconv.formats.rdf.terms import Iri

# Tools for ontologies give every object a type such as `owl:NamedIndividual`, which says nothing of it.
_EMPTY = ("http://www.w3.org/2002/07/owl#", "http://www.w3.org/2000/01/rdf-schema#")


class Classes:
    def __init__(self, meanings: Meanings, findings: list[Finding]) -> None:
        self._meanings = meanings
        self._findings = findings
        self._place: Place | None = None
        self._ranked = Cache(self._rank)
        self._names = Cache(self._name)

    def of(self, types: tuple[Iri, ...], place: Place | None) -> list[str]:
        """The most specific class, and then those that it does not imply. Refuses a difference model."""
        self._place = place
        return self._ranked[types]

    def _rank(self, types: tuple[Iri, ...]) -> list[str]:
        names = {self._names[iri]: iri for iri in types}
        if any(_is_listed(name, "difference-classes") for name in names):
            raise InputError(
                f"{locate(self._place)}: this is a difference model, not a model; "
                "`cimconv apply BASE --diff DIFFERENCE -o OUT` takes one in CIMXML"
            )
        if not names:
            return []
        telling = [name for name, iri in names.items() if not iri.startswith(_EMPTY)] or list(names)
        best = next(filter(is_header, names), None) or reduce(likelier_class, telling)
        return [best, *(name for name in telling if not builtin().is_a(best, name))]

    def _name(self, iri: Iri) -> str:
        word = iri.removeprefix(terms.BASE)
        if word == iri or not word.isalnum():
            return self._meanings.names[iri]
        is_cim = word in builtin().classes
        outcome = "the CIM's class" if is_cim else "an extension"
        message = f"the type {shown(word)} has no prefix that gives it an IRI; it is taken as {outcome}"
        self._findings.append(codes.UNMAPPED_TYPE.at(self._place, message))
        return word if is_cim else self._meanings.names[iri]


def is_header(cls: str) -> bool:
    return _is_listed(cls, "header-classes")


def _is_listed(cls: str, listing: str) -> bool:
    return ":" in cls and local_name(cls) in data.load("dialects.toml")[listing]
