"""Streams the top-level elements of an RDF/XML file, holding only a chunk's worth in memory."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, Literal, TypeAlias

from lxml import etree

from cimconv.core.errors import InputError, NotAModelError
from cimconv.core.limits import Limits
from cimconv.core.values import RDF

XmlElement: TypeAlias = etree._Element

ROOT = f"{{{RDF}}}RDF"
# libxml2 stops at this depth, and at 10 MB for one text, unless it is told that the tree is huge.
_LIBXML2_DEPTH = 256
# Past this, libxml2 knows lines only for text, and gives an element that of the next text's end.
LAST_EXACT_LINE = 65534
# Only an event leads to a tree that is still being built, and one for the root costs a call for every element.
# So the parser reports processing instructions, and is given this one first.
_HANDLE = b"<?cimconv?>"


class Whole(bytes):
    """A chunk that is known to end between two children of the root."""


def batches(
    chunks: Iterable[bytes], label: str, limits: Limits
) -> Iterator[tuple[XmlElement, list[XmlElement]]]:
    """The root with its next few complete children, which are gone once the following ones are asked for."""
    # Only until the root is seen does a second parser run, which tells at once if it is not rdf:RDF.
    parser, scout = _parser("pi", limits), _parser("start", limits)
    [(_, handle)] = parser.read_events()
    root: XmlElement | None = None
    may_have_instructions = False
    given = 0  # of the children that the root has now
    try:
        for chunk in chunks:
            if root is None:
                _check_root(scout, chunk, label)
            else:
                # Freed just now, their memory goes straight to the next. Reading a chunk in between would
                # make malloc join the pieces, only to split them again.
                given = _free(root, given)
            parser.feed(bytes(chunk))
            may_have_instructions |= bool(list(parser.read_events()))
            if root is None and (tree := handle.getroottree()).getroot() is not None:
                root = tree.getroot()
                may_have_instructions |= bool(tree.docinfo.doctype)  # those in an entity give no event
            if root is not None and (nodes := root[given : None if type(chunk) is Whole else -1]):
                given += len(nodes)
                yield root, _without_instructions(root, nodes) if may_have_instructions else nodes
                nodes.clear()  # lxml frees what Python no longer holds, and laboriously detaches the rest
                root.text = None
        if root is not None:
            given = _free(root, given)
        root = parser.close()
        _check_log(parser)
    except etree.XMLSyntaxError as error:
        raise InputError(_explain(error, label)) from None
    yield root, _without_instructions(root, root[given:])


def _free(root: XmlElement, given: int) -> int:
    """Frees all children but the last, which the parser may still hold. Gives how many given ones are left."""
    given -= max(len(root) - 1, 0)
    del root[:-1]
    return given


def line_of(node: XmlElement) -> int:
    line = node.sourceline or 0
    if line > LAST_EXACT_LINE:
        line -= (node.text or ("" if len(node) else node.tail) or "").count("\n")
    return line


def _parser(event: Literal["start", "pi"], limits: Limits) -> Any:
    """`remove_blank_text` would be quicker, but it can drop white space that is a value."""
    parser = etree.XMLPullParser(
        events=(event,),
        encoding="utf-8",
        remove_comments=True,
        collect_ids=False,
        resolve_entities="internal",
        no_network=True,
        load_dtd=False,
        huge_tree=limits.nesting > _LIBXML2_DEPTH,
    )
    parser.feed(_HANDLE)
    return parser


def _check_log(parser: Any) -> None:
    """lxml goes by the last message alone, so any later warning would hide an entity that was left out."""
    errors = etree.ErrorTypes
    losses = (errors.WAR_UNDECLARED_ENTITY, errors.ERR_UNDECLARED_ENTITY, errors.NS_ERR_UNDEFINED_NAMESPACE)
    for entry in parser.feed_error_log:
        if entry.type in losses:
            raise etree.XMLSyntaxError(entry.message, entry.type, entry.line, entry.column)


def _without_instructions(root: XmlElement, nodes: list[XmlElement]) -> list[XmlElement]:
    """Changes only these complete children, as the parser is still at work on the last."""
    if next(root.iter(etree.PI), None) is not None:
        tails = (node.tail or "" for node in nodes if not isinstance(node.tag, str))
        root.text = "".join([root.text or "", *tails])
        nodes[:] = [node for node in nodes if isinstance(node.tag, str)]
        for node in nodes:
            etree.strip_tags(node, etree.PI)
    return nodes


def _check_root(scout: Any, chunk: bytes, label: str) -> None:
    for start in range(0, len(chunk), 1024):
        scout.feed(chunk[start : start + 1024])
        for _, root in scout.read_events():
            if root.tag != ROOT:
                raise NotAModelError(
                    f"{label}:{root.sourceline}: this is not CIMXML: the root is {root.tag}, not rdf:RDF"
                )
            return


def _explain(error: etree.XMLSyntaxError, label: str) -> str:
    line, column = error.position
    column -= len(_HANDLE) if line == 1 else 0
    cause = re.sub(
        r",\s*line \d+, column \d+.*", "", error.msg or "the document is empty", flags=re.DOTALL
    ).strip()
    if "Excessive depth" in cause:
        cause = "it nests too deep; if that is intended, raise the limit with --max-nesting"
    elif "XML_PARSE_HUGE" in cause:
        cause = (
            f"one text is too long; if that is intended, --max-nesting {_LIBXML2_DEPTH + 1} lifts the bound"
        )
    elif "Entity" in cause and "not defined" in cause:
        cause += " (external entities are never read)"
    elif "XML declaration allowed only" in cause and line == 1:  # a sound one is gone before the parser looks
        cause = 'its XML declaration is damaged or repeated; write it once, as <?xml version="1.0"?>'
    elif "amplification" in cause:
        cause = "its entities expand without bound"
    return f"{label}:{max(line, 1)}:{max(column, 1)}: malformed XML: {cause}"
