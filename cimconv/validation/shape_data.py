"""The graph that shapes are run on: a model's statements as its CIMXML has them, in N-Triples.

Shapes are written for the files that are exchanged. So the graph has their headers, their units and their links.
"""

import json
from collections.abc import Iterator, Mapping
from itertools import count
from urllib.parse import quote

from lxml import etree

from cimconv.core.ids import bare
from cimconv.core.model import Model
from cimconv.core.values import RDF
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.cimxml.writer import write
from cimconv.formats.interface import WriteOptions
from cimconv.formats.rdf.terms import TYPE, XSD, decoded, is_web_address

_OBJECT = "urn:uuid:"
_SUBCLASS = "http://www.w3.org/2000/01/rdf-schema#subClassOf"
_IDS = tuple(f"{{{RDF}}}{name}" for name in ("ID", "about", "nodeID"))
_RESOURCES = tuple(f"{{{RDF}}}{name}" for name in ("resource", "nodeID"))
_DATATYPES = {Kind.FLOAT: "float", Kind.INTEGER: "integer", Kind.BOOLEAN: "boolean"}


def id_in(iri: str) -> str:
    return decoded(iri.removeprefix(_OBJECT))


def data_graph(model: Model, datatypes: Mapping[str, str]) -> tuple[str, set[str]]:
    """Also gives the namespaces of its classes. CIMXML has no datatypes, so `datatypes` gives them by property."""
    triples = _Triples(datatypes)
    parser = etree.XMLParser(huge_tree=True, resolve_entities=False)
    lines = [
        line
        for output in write(model, WriteOptions("cimxml"), [])
        for element in etree.fromstring(b"".join(output.chunks), parser).iterchildren("*")
        for line in triples.of(element, triples.subject(element))
    ]
    return "".join([*lines, *triples.hierarchy()]), {namespace for namespace, _ in triples.classes}


class _Triples:
    def __init__(self, datatypes: Mapping[str, str]) -> None:
        self._datatypes = dict(datatypes)
        self._blanks = (f"_:b{number}" for number in count())
        self.classes: set[tuple[str, str]] = set()

    def hierarchy(self) -> Iterator[str]:
        """So that a shape for `ConductingEquipment` holds for a `Breaker`.

        A class that has objects of its own in CGMES gets no subclasses. ENTSO-E's shapes rely on that.
        """
        concrete = {cls for part in builtin("cgmes-3.0").parts.values() for cls in part["classes"]}
        for namespace, cls in sorted(self.classes):
            for upper in (one for one in builtin().lineage(cls)[1:] if one not in concrete):
                yield f"<{_safe(namespace + cls)}> <{_SUBCLASS}> <{_safe(namespace + upper)}> .\n"

    def subject(self, element: etree._Element) -> str:
        return next((_node(id) for name in _IDS if (id := element.get(name))), None) or next(self._blanks)

    def of(self, element: etree._Element, subject: str, *, is_typed: bool = True) -> Iterator[str]:
        name = etree.QName(element)
        if is_typed and name.namespace != RDF:
            self.classes.add((name.namespace or "", name.localname))
            yield f"{subject} <{TYPE}> <{_iri(element)}> .\n"
        for child in element.iterchildren("*"):
            if resource := next(filter(None, map(child.get, _RESOURCES)), None):
                value = _node(resource)
            elif len(child):
                is_bare = child.get(f"{{{RDF}}}parseType") == "Resource"
                inner = child if is_bare else child[0]
                value = self.subject(inner)
                yield from self.of(inner, value, is_typed=not is_bare)
            else:
                value = self._literal(child)
            yield f"{subject} <{_iri(child)}> {value} .\n"

    def _literal(self, element: etree._Element) -> str:
        iri = _iri(element)
        if iri not in self._datatypes:
            known = builtin().property(etree.QName(element).localname)
            self._datatypes[iri] = XSD + (_DATATYPES.get(known.kind, "string") if known else "string")
        datatype = element.get(f"{{{RDF}}}datatype") or self._datatypes[iri]
        text = element.text or ""
        text = text if datatype == XSD + "string" else text.strip()
        return f"{json.dumps(text, ensure_ascii=False)}^^<{datatype}>"


def _iri(element: etree._Element) -> str:
    return _safe(str(element.tag).removeprefix("{").replace("}", ""))


def _node(spelled: str) -> str:
    return f"<{spelled}>" if is_web_address(spelled) else f"<{_OBJECT}{quote(bare(spelled), safe='')}>"


def _safe(iri: str) -> str:
    return quote(iri, safe=":/#?&=@+~,;%!$'()*") if ":" in iri else f"urn:cimconv:name:{quote(iri, safe='')}"
