"""Reads the JSON that an earlier release carried as text, as it did not know results, costs and settings yet."""

from collections.abc import Iterator
from typing import Any

from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.findings import locate
from cimconv.core.ids import MRID
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.core.ravens_layout import has_newest_class, key_for, keys
from cimconv.core.records import Record
from cimconv.core.values import RDF_JSON, Compound, RawText, Ref
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.interface import FileObjects
from cimconv.formats.json_parsing import parse_json
from cimconv.formats.provenance.content import Provenance
from cimconv.formats.ravens.foreign_json import EXTRA, extra_content
from cimconv.formats.ravens.reader import read_document
from cimconv.formats.ravens.shapes import CLASS_KEY
from cimconv.formats.ravens.values import to_json


def read_carried(model: Model, groups: list[list[Record]], limits: Limits) -> list[FileObjects]:
    """Changes a model that is being read, and gives what it added. What is still not understood stays text."""
    added = []
    settled = set()
    for record, key in list(_carriers(model, groups)):
        if not key and not record.origin and record.props.get(MRID) == record.id:
            record.set(MRID, None)  # a table with no sidecar gives one to every row
        if found := _attempt(model, record, key, limits):
            added.append(found)
            settled.add((record.mrid, str(key).rpartition(".")[2]))
    model.diagnostics = [
        one
        for one in model.diagnostics
        if one.code != codes.INVALID_VALUE.name
        or not any((one.mrid, word) in settled for word in one.message.split())
    ]
    if not model.form.layout and has_newest_class(group[0].cls for group in groups):
        model.form.layout = keys()["newest"]
    return added


def _carriers(model: Model, groups: list[list[Record]]) -> Iterator[tuple[Record, str | None]]:
    """Each `cimconv:Extra`, and each object with the key of a known property whose value is JSON."""
    faulty = {one.mrid for one in model.diagnostics if one.code == codes.INVALID_VALUE.name}
    for group in groups:
        is_suspect = group[0].cls == EXTRA or any(_is_carried(group[0], key) for key in group[0].props)
        for record in group if is_suspect or faulty else ():
            if model.records.get(record.id) is not record:
                continue
            if record.cls == EXTRA:
                yield record, None
            elif is_suspect or record.mrid in faulty:
                yield from ((record, key) for key in record.props if _is_carried(record, key))


def _is_carried(record: Record, key: str) -> bool:
    """A table has no datatypes, so there JSON passes for an id or for faulty text, and a part for a compound."""
    value, known = record.props[key], builtin().property(key)
    if type(value) is Compound:
        return known is not None and known.kind is Kind.LINK and not record.origin
    is_text = (
        type(value) in (RawText, Ref) if not record.origin else getattr(value, "datatype", "") == RDF_JSON
    )
    return known is not None and is_text and str(value).startswith(("[", "{"))


def _attempt(model: Model, carrier: Record, key: str | None, limits: Limits) -> FileObjects | None:
    """The JSON is read as a document of its own. It joins the model only if that goes well."""
    label, own = str(locate(carrier.place)), Model()
    try:
        document = _as_document(carrier, key, label, limits)
        found = read_document(document, label, Provenance(ids={carrier.id: carrier.id}), own, limits)
    except InputError:
        return None
    holder = found.records.pop(carrier.id, None) if key else None
    if not model.records.keys().isdisjoint(found.records):
        return None
    if key and holder and not isinstance(holder.props.get(key), RawText):
        model.outside.pop(carrier.props[key], None)
        carrier.set(key, None)
        carrier.props |= {name: value for name, value in holder.props.items() if name != MRID}
    elif not key and any(record.cls != EXTRA for record in found.records.values()):
        del model.records[carrier.id]
    else:
        return None
    model.records |= found.records
    model.diagnostics += own.diagnostics
    model.outside |= {id: spelled for id, spelled in own.outside.items() if id not in model.records}
    if own.form.by_mrid:
        own.form.by_mrid = False
        own.form.keys |= dict(found.map_keys())
    model.form |= own.form
    return found


def _as_document(carrier: Record, key: str | None, label: str, limits: Limits) -> Any:
    if key:
        value = carrier.props[key]
        if type(value) is Compound:
            value = to_json(key, value, CLASS_KEY, bare_enums=False, prefixed=True)
        else:
            value = parse_json(str(value).encode(errors="surrogatepass"), label, limits)
        return [{CLASS_KEY: carrier.cls, MRID: carrier.id, key_for(carrier.cls, key): value}]
    path, document = extra_content(carrier) or ([], {})
    for step in reversed(path):
        document = {step: document}
    return document
