"""Finds the objects that belong in boundary documents."""

from collections.abc import Iterator

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.records import Document, Origin, Record


def names_boundary(profile_uri: str) -> bool:
    return "Boundary" in profile_uri


def boundary_documents(model: Dataset) -> set[Document]:
    """Some have an ordinary profile. They tell by a keyword, or define boundary points and no terminal."""
    facts = data.load("cgmes.toml")["boundary"]
    found = {
        one for one in model.documents if not set(facts["keywords"]).isdisjoint(one.header_values("keyword"))
    }
    if with_points := _defining(model, facts["classes"]):
        found |= with_points - _defining(model, ["Terminal"])
    return {one for one in found if one.headers and one.headers[0].id}


def _defining(model: Dataset, classes: list[str]) -> set[Document]:
    origins = {record.origin for cls in classes for record in model.instances(cls)}
    return {document for origin in origins if origin for document in origin.defining}


def boundary_ids(model: Dataset) -> set[str]:
    """Those that the source has there. Where it does not tell: the boundary points, and what they need."""
    facts = data.load("cgmes.toml")["boundary"]
    sides: Cache[Origin, bool | None] = Cache(
        lambda origin: any(map(_side, origin.defining)) or _side(origin.defining[0])
    )

    def side(record: Record) -> bool | None:
        return sides[record.origin] if record.origin else None

    has_sides = any(map(_side, model.documents))
    found = {id for id, record in model.records.items() if side(record)} if has_sides else set()
    pending = [
        record for key in facts["flags"] for record in model.links.having(key) if record.props[key] is True
    ]
    pending += [record for cls in facts["classes"] for record in model.instances(cls) if side(record) is None]
    while pending:
        record = pending.pop()
        if record.id not in found:
            found.add(record.id)
            pending += [other for other in _companions(model, record) if side(other) is None]
    return found


def by_side(records: list[Record], boundary: set[str]) -> Iterator[tuple[bool, list[Record]]]:
    """The records that are not in the boundary, and those that are, each if there are any."""
    outer = [record for record in records if record.id in boundary] if boundary else []
    if len(outer) < len(records):
        yield False, [record for record in records if record.id not in boundary] if outer else records
    if outer:
        yield True, outer


def _side(document: Document) -> bool | None:
    """Whether a document is a boundary one; None if it is no CGMES, or merges both kinds."""
    kinds = set(map(names_boundary, document.profiles)) if document.cgmes else set()
    return kinds.pop() if len(kinds) == 1 else None


def _companions(model: Dataset, record: Record) -> Iterator[Record]:
    facts = data.load("cgmes.toml")["boundary"]
    for role, classes in facts["companions"].items():
        yield from (other for other in model.links.all(record, role) if other.cls in classes)
