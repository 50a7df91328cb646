"""How the documents of a set follow and build on one another."""

from collections.abc import Iterator

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.findings import Finding
from cimconv.core.records import Document, Origin
from cimconv.core.vocabulary import builtin


def successors(documents: list[Document]) -> dict[Document, Document]:
    """For each document that another of these supersedes, that one."""
    by_id = {id: document for document in documents for id in document.superseded}
    pairs = ((old, by_id.get(header.id)) for old in documents for header in old.headers if header.id)
    return {old: new for old, new in pairs if new and new is not old}


def merge_order(documents: list[Document]) -> dict[Document, int]:
    """For each superseded document, how many newer versions of it there are."""
    newer = successors(documents)
    ranks: dict[Document, int] = {}
    for document in newer:
        chain = {document: None}
        while (last := next(reversed(chain))) in newer and newer[last] not in chain:
            chain[newer[last]] = None
        # Documents that supersede one another in a circle have no order.
        ranks |= {} if last in newer else {document: len(chain) - 1}
    return ranks


def undefined_objects(model: Dataset) -> Iterator[Finding]:
    """Those that only an SSH or a TP describes, though all that it depends on was given."""
    complete = _complete(model.documents)
    candidates = {one for one in complete if one.parts and not one.is_boundary and "EQ" not in one.parts}
    is_orphan: Cache[tuple[Origin, str], bool] = Cache(lambda pair: _is_orphan(*pair, candidates))
    for record in model.records.values() if candidates else ():
        origin = record.origin
        if origin and origin.elements[0].attribute != "ID" and is_orphan[origin, record.cls]:
            message = f"{origin.elements[0].document.name} describes {record.id!r}, which no document defines"
            yield record.finding(
                codes.UNDEFINED_OBJECT, f"{message}; it may be for another version of the EQ"
            )


def _complete(documents: list[Document]) -> set[Document]:
    """Those that depend on some documents, all of which are here with all that they depend on."""
    by_id = {header.id: document for document in documents for header in document.headers}
    needs = {document: document.dependencies for document in documents}
    lacking = {document for document, ids in needs.items() if not all(id in by_id for id in ids)}
    while more := {one for one in needs.keys() - lacking if any(by_id[id] in lacking for id in needs[one])}:
        lacking |= more
    return {document for document, ids in needs.items() if ids and document not in lacking}


def _is_orphan(origin: Origin, cls: str, candidates: set[Document]) -> bool:
    documents = [element.document for element in origin.elements]
    if not candidates.issuperset(documents):
        return False
    parts = [builtin(one.cgmes or "all").parts[name] for one in documents for name in one.parts]
    styles = {part["classes"].get(own) for part in parts for own in builtin().lineage(cls)}
    return "about" in styles and not any(part["classes"].get(cls) == "ID" for part in parts)
