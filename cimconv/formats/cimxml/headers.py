"""Makes and renews document headers."""

import hashlib
from collections.abc import Mapping
from operator import methodcaller
from typing import Any

from cimconv.core import data
from cimconv.core.ids import bare, name_based
from cimconv.core.namespaces import local_name
from cimconv.core.records import Document, Record
from cimconv.core.succession import merge_order
from cimconv.core.values import Compound, RawResource, Value, collect, each


def new_document() -> Document:
    """The document for a model that came from none."""
    document = Document("model.xml", provisional=True)
    document.add_header("", {"md:Model.profile": data.load("dialects.toml")["base-units-profile"]})
    return document


def merged_header(documents: list[Document]) -> list[Record]:
    """One header for all: that of the first, with every profile and every dependency on an absent document."""
    headers = [header for document in documents for header in document.headers]
    if not headers:
        return []
    facts = data.load("dialects.toml")
    present = {header.id for header in headers}
    merged = next((document for document in documents if document.headers and not document.is_boundary), None)
    header = (merged.headers if merged else headers)[0].copy()
    for key in dict.fromkeys(key for other in headers for key in other.props):
        values = [value for other in headers for value in each(other.props.get(key))]
        if local_name(key) in facts["profile-properties"]:
            header.set(key, collect(values))
        elif local_name(key) in facts["dependency-properties"]:
            absent = [value for value in values if bare(str(value)) not in present]
            header.set(key, collect(absent))
    return [header]


def content_id(document: Document, elements: list[str]) -> str:
    """An id that names the data: the same whatever the order of objects and properties."""
    digest = hashlib.sha256()
    ordered = sorted(map("".join, map(sorted, map(methodcaller("split", "\n"), elements))))
    for start in range(0, len(ordered), 500):
        digest.update("".join(ordered[start : start + 500]).encode())
    about = document.header_values("Model.modelingAuthoritySet", "Model.scenarioTime")
    return name_based(digest.hexdigest(), *sorted(about + document.profiles))


def told_apart(new_ids: dict[Document, str]) -> dict[Document, str]:
    """A document may have the content of the one that supersedes it, and must not get its id."""
    ranks = merge_order(list(new_ids))
    return {one: name_based(id, str(ranks[one])) if one in ranks else id for one, id in new_ids.items()}


def as_written(header: Record, new_id: str | None, renamed: Mapping[str, str]) -> Compound:
    """A header under its new id, if it has one, with its references following the renamed documents."""
    props: dict[str, Value] = {}
    if new_id:
        props["rdf:about"] = f"urn:uuid:{new_id}"
    elif header.origin and (element := header.origin.elements[0]).attribute:
        props[f"rdf:{element.attribute}"] = element.prefix + header.id
    for key, value in header.props.items():
        is_succession = local_name(key) in data.load("dialects.toml")["succession-properties"]
        # A header that supersedes its own id means the document as it was.
        others = {old: new for old, new in renamed.items() if not is_succession or old != header.id}
        props[key] = collect(_follow(key, single, others) for single in each(value)) if others else value
    return Compound(header.cls, props)


def _follow(key: str, value: Any, renamed: Mapping[str, str]) -> Any:
    new = renamed.get(bare(str(value).strip()))
    if new and isinstance(value, RawResource):
        return RawResource(f"urn:uuid:{new}")
    facts = data.load("dialects.toml")
    names_a_document = local_name(key) in (
        "identifier",
        *facts["dependency-properties"],
        *facts["succession-properties"],
    )
    return str(value).replace(bare(str(value).strip()), new) if new and names_a_document else value
