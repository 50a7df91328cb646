"""Loads a vocabulary in RDF/XML with rdflib, after lxml has found it harmless."""

import re
from urllib.parse import quote

from lxml import etree
from rdflib import RDF, RDFS, SKOS, Graph
from rdflib.exceptions import ParserError

from cimconv.compiler.files import SourceFile
from cimconv.compiler.names import CIM100
from cimconv.core.errors import InputError

_PROSE = (f"{{{RDFS}}}comment", f"{{{RDFS}}}label", f"{{{SKOS}}}definition")
_ID, _ABOUT = f"{{{RDF}}}ID", f"{{{RDF}}}about"
_URI_ATTRIBUTES = (_ABOUT, f"{{{RDF}}}resource")
# rdflib logs a warning for an ill-typed literal, and nothing here needs a type or a language.
_LITERAL_ATTRIBUTES = (f"{{{RDF}}}datatype", "{http://www.w3.org/XML/1998/namespace}lang")
_NOT_IN_URI = re.compile(r'[<>" {}|\\^`]')


def load_rdfxml(file: SourceFile) -> tuple[Graph, dict[str, str]]:
    """The graph, and the prefixes that the file declares."""
    root = _parse(file)
    declared = {prefix or "": uri for prefix, uri in root.nsmap.items()}
    # A base of our own keeps the file's location out of the names.
    return _graph(file, root, base=declared.get("cim", CIM100)), declared


def _parse(file: SourceFile) -> etree._Element:
    # libxml2 bounds the expansion of internal entities, and refuses external ones under these options.
    parser = etree.XMLParser(resolve_entities="internal", no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(file.utf8(), parser)
    except etree.XMLSyntaxError as error:
        line, column = error.position
        problem = re.sub(r", line \d+, column \d+$", "", error.msg)
        raise InputError(f"{file}:{line}:{column}: not well-formed XML: {problem}") from error
    if root.tag != f"{{{RDF}}}RDF":
        raise InputError(f"{file}:{root.sourceline}: the root element is not rdf:RDF")
    return root


def _graph(file: SourceFile, root: etree._Element, base: str) -> Graph:
    etree.strip_elements(root, *_PROSE)
    etree.strip_attributes(root, *_LITERAL_ATTRIBUTES)
    # UML exports repeat ids, and give ids that are no XML names. As references they are in order.
    for element in root.iterchildren(etree.Element):
        if _ABOUT not in element.attrib and (id := element.attrib.pop(_ID, "")):
            element.set(_ABOUT, f"#{id}")
    for element in root.iter(etree.Element):
        for attribute in _URI_ATTRIBUTES:
            if uri := element.get(attribute):
                element.set(attribute, mended(uri))
    content = etree.tostring(root)
    try:
        return Graph(store="SimpleMemory", bind_namespaces="none").parse(
            data=content, format="xml", publicID=base
        )
    except (ParserError, ValueError) as error:
        found = re.search(r":(\d+):\d+: (.*)", str(error), re.DOTALL)
        line = _source_line(root, content, int(found[1])) if found else root.sourceline
        raise InputError(f"{file}:{line}: not RDF/XML: {found[2] if found else error}") from error


def mended(uri: str) -> str:
    # CIMTool leaves the "#" off some names.
    uri = f"#{uri}" if uri.isalnum() else uri
    return _NOT_IN_URI.sub(lambda found: quote(found[0]), uri)


def _source_line(root: etree._Element, content: bytes, line: int) -> int | None:
    """The line of the file that became this line of `content`."""
    twins = zip(root.iter(), etree.fromstring(content).iter(), strict=True)
    return max((old.sourceline or 1 for old, new in twins if (new.sourceline or 1) <= line), default=None)
