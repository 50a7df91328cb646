"""Finds ids that are spellings of one id, such as a UUID in two cases or an id with its `xml:base` in front."""

import re
from collections.abc import Collection, Iterable, Mapping
from itertools import compress
from urllib.parse import unquote

from cimconv.core.ids import bare
from cimconv.core.records import Origin, Record, Statement
from cimconv.core.values import RawResource, Ref, collect, each

_UUID = re.compile(r"[0-9A-F]{8}(-?)[0-9A-F]{4}\1[0-9A-F]{4}\1[0-9A-F]{4}\1[0-9A-F]{12}", re.IGNORECASE)
_UUID_LENGTHS = frozenset((32, 36))
_AROUND_UUID = re.compile(r"(?:urn:uuid:)?_?\{?(.*?)\}?", re.IGNORECASE | re.DOTALL)


def may_have_aliases(ids: Collection[str]) -> bool:
    """A quick test. Most models fail it."""
    joined = "\0".join(ids)
    if any(mark in joined for mark in "#/:{% \n\t"):
        return True
    uuids = list(compress(ids, map(_UUID_LENGTHS.__contains__, map(len, ids))))
    joined = "\0".join(uuids)
    if joined in (lower := joined.lower(), joined.upper()):
        return False
    return len(set(lower.split("\0"))) < len(set(uuids))


def spellings(ids: Iterable[str], bases: Collection[str]) -> list[list[str]]:
    """The groups of two or more ids that mean one object. `bases` are the `xml:base` of the documents."""
    documents = {base.partition("#")[0] for base in bases}
    folders = {base[: base.rfind("/") + 1] for base in documents} - {""}
    groups: dict[str, list[str]] = {}
    for id in ids:
        groups.setdefault(_essence(id, documents, folders), []).append(id)
    return [group for group in groups.values() if len(group) > 1]


def is_spelling_of(uri: str, id: str) -> bool:
    """Whether two ids are one under some `xml:base`."""
    bases = [one for one in (uri, id) if "/" in one or "#" in one]
    return bool(spellings((uri, id), bases))


def _essence(id: str, documents: set[str], folders: set[str]) -> str:
    id = bare(unquote(id).strip())
    where, _, fragment = id.rpartition("#")
    folder = id[: id.rfind("/") + 1]
    if where and (where in documents or _is_file(where) or _uuid(fragment)):
        id = bare(fragment)
    elif not where and folder in folders:
        id = bare(id[len(folder) :])
    return _uuid(id) or id


def _uuid(id: str) -> str | None:
    """In lower case, if the id is one. Its dashes count: some producers give two objects the same digits."""
    inner = _AROUND_UUID.fullmatch(id)
    return inner[1].lower() if inner and _UUID.fullmatch(inner[1]) else None


def _is_file(where: str) -> bool:
    """Whether what stands before a `#` names a neighbouring document. Some ids merely have a `#` in them."""
    return ":" not in where and where.lower().endswith((".xml", ".rdf"))


def rename(record: Record, new_ids: Mapping[str, str], written: Mapping[str, str] | None) -> None:
    """Changes a record that was just read. CIMXML gets its id back as it was, and its references as `written`."""
    for key, value in list(record.props.items()):
        if not any(type(one) is Ref and one in new_ids for one in each(value)):
            continue
        if written is not None and record.origin:
            record.remember(key, [_as_written(one, new_ids, written) for one in record.statements(key)])
        record.props[key] = collect(
            Ref(new_ids.get(one, one)) if type(one) is Ref else one for one in each(value)
        )
    if record.id in new_ids:
        old, record.id = record.id, new_ids[record.id]
        if record.origin:
            is_prefixed = old.endswith(record.id)
            record.origin = Origin(
                tuple(
                    one._replace(prefix=one.prefix + old.removesuffix(record.id))
                    if is_prefixed
                    else one._replace(alias=old)
                    for one in record.origin.elements
                )
            )


def _as_written(statement: Statement, new_ids: Mapping[str, str], written: Mapping[str, str]) -> Statement:
    id = statement.value
    if type(id) is not Ref or id not in new_ids:
        return statement
    return statement._replace(value=RawResource(written.get(id) or (id if ":" in id else f"#_{id}")))
