"""Loads an RDF/XML vocabulary with rdflib, after lxml has found it harmless."""

import re
from pathlib import Path
from urllib.parse import quote

from lxml import etree
from rdflib import RDF, RDFS, SKOS, Graph, URIRef
from rdflib.exceptions import ParserError
from rdflib.term import Node

from cimconv.compiler.files import read_bytes
from cimconv.compiler.names import CIM100, Names
from cimconv.core.errors import InputError

_PROSE = (f"{{{RDFS}}}comment", f"{{{RDFS}}}label", f"{{{SKOS}}}definition")
_URI_ATTRIBUTES = (f"{{{RDF}}}about", f"{{{RDF}}}resource")
# rdflib logs a warning for an ill-typed literal, and nothing here needs a type or a language.
_LITERAL_ATTRIBUTES = (f"{{{RDF}}}datatype", "{http://www.w3.org/XML/1998/namespace}lang")
_NOT_IN_URI = re.compile(r'[<>" {}|\\^`]')


class Schema:
    """The statements of one file. Every look-up is sorted, as rdflib's order follows the hash seed."""

    def __init__(self, path: Path, names: Names) -> None:
        root = _parse(path)
        self.path = path
        self._names = names
        self._declared = {prefix or "": uri for prefix, uri in root.nsmap.items()}
        # A base of our own keeps the file's location out of the names.
        self.graph = _graph(path, root, base=self._declared.get("cim", CIM100))

    def name(self, node: Node) -> str:
        return self._names.of(str(node), self._declared)

    def instances(self, *types: Node) -> list[URIRef]:
        nodes = {node for type_ in types for node in self.graph.subjects(RDF.type, type_)}
        return sorted((node for node in nodes if isinstance(node, URIRef)), key=str)

    def objects(self, subject: Node | None, predicate: Node) -> list[Node]:
        return sorted(self.graph.objects(subject, predicate), key=str)

    def uri(self, subject: Node, predicate: Node) -> URIRef | None:
        return next((node for node in self.objects(subject, predicate) if isinstance(node, URIRef)), None)

    def text(self, subject: Node, predicate: Node) -> str | None:
        return next((str(node).strip() for node in self.objects(subject, predicate)), None)

    def words(self, subject: Node, predicate: Node) -> set[str]:
        """Stereotypes in lower case, whether they are written as text or as URIs."""
        return {str(node).rpartition("#")[2].strip().lower() for node in self.objects(subject, predicate)}


def _parse(path: Path) -> etree._Element:
    # libxml2 bounds the expansion of internal entities, and refuses external ones under these options.
    parser = etree.XMLParser(resolve_entities="internal", no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(read_bytes(path), parser)
    except etree.XMLSyntaxError as error:
        line, column = error.position
        problem = re.sub(r", line \d+, column \d+$", "", error.msg)
        raise InputError(f"{path}:{line}:{column}: not well-formed XML: {problem}") from error
    if root.tag != f"{{{RDF}}}RDF":
        raise InputError(f"{path}:{root.sourceline}: the root element is not rdf:RDF")
    return root


def _graph(path: Path, root: etree._Element, base: str) -> Graph:
    etree.strip_elements(root, *_PROSE)
    etree.strip_attributes(root, *_LITERAL_ATTRIBUTES)
    for element in root.iter(etree.Element):
        for attribute in _URI_ATTRIBUTES:
            if uri := element.get(attribute):
                element.set(attribute, _mended(uri))
    content = etree.tostring(root)
    try:
        return Graph(store="SimpleMemory", bind_namespaces="none").parse(
            data=content, format="xml", publicID=base
        )
    except (ParserError, ValueError) as error:
        found = re.search(r":(\d+):\d+: (.*)", str(error), re.DOTALL)
        line = _source_line(root, content, int(found[1])) if found else root.sourceline
        raise InputError(f"{path}:{line}: not RDF/XML: {found[2] if found else error}") from error


def _mended(uri: str) -> str:
    # CIMTool leaves the "#" off some names.
    uri = f"#{uri}" if uri.isalnum() else uri
    return _NOT_IN_URI.sub(lambda found: quote(found[0]), uri)


def _source_line(root: etree._Element, content: bytes, line: int) -> int | None:
    """The line of the file that became this line of `content`."""
    twins = zip(root.iter(), etree.fromstring(content).iter(), strict=True)
    return max((old.sourceline or 1 for old, new in twins if (new.sourceline or 1) <= line), default=None)
