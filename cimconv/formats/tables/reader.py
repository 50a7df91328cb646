"""Reads the Parquet files that the writer made, also after another program has changed them."""

from io import BytesIO
from itertools import islice
from pathlib import PurePath
from typing import Any, NamedTuple

from cimconv.core import codes
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.errors import InputError, NotAModelError
from cimconv.core.extras import require
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.keys import full_key
from cimconv.core.links import group_by_keys, links_to_absent
from cimconv.core.literals import complaint, suits
from cimconv.core.merge import settle
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.tables.building import FORMAT
from cimconv.core.tables.decoding import Decoder, property_of
from cimconv.core.values import Ref, collect, each
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.interface import FileObjects, InputFile
from cimconv.formats.provenance.content import Provenance, restore, share_namespaces
from cimconv.formats.tables.phases import with_phases_following
from cimconv.formats.tables.sidecar import NAME, Sidecar, ids_by_mrid, is_missing, read_sidecar


class _Table(NamedTuple):
    label: str
    cls: str
    columns: dict[str, list[Any]]
    is_unlisted: bool
    """Whether it was found in a folder or a zip, and no sidecar lists it."""
    is_as_written: bool
    """Whether it has cimconv's metadata, which pandas drops."""

    @property
    def identities(self) -> list[tuple[str, str]]:
        """The mRID and the id of each row."""
        mrids = self.columns["mRID"]
        if None in mrids or "" in mrids:
            raise InputError(f"{self.label}: row {[bool(one) for one in mrids].index(False) + 1} has no mRID")
        return [
            (str(mrid), str(id or mrid))
            for mrid, id in zip(mrids, self.columns.get("id", mrids), strict=True)
        ]


def read(sources: list[InputFile]) -> FileObjects:
    model = sources[0].model
    sidecars = [one for one in sources if not one.file.head.startswith(b"PAR1")]
    if len(sidecars) > 1:
        raise InputError(
            f"{sidecars[1].file.label}: these are the tables of several models; give each folder as an input"
        )
    provenance, classes, outside, order, bare_keys, phased = (
        read_sidecar(sidecars[0].json, sidecars[0].file.label)
        if sidecars
        else Sidecar(Provenance(), {}, {}, [], [], {})
    )
    tables = [_table(one, classes, provenance) for one in sources if one not in sidecars]
    if sidecars:
        model.diagnostics += (_unlisted(table) for table in tables if table.is_unlisted)
        tables = [table for table in tables if not (table.is_unlisted and table.is_as_written)]
    for name in sorted(classes.keys() - {PurePath(one.file.name).name for one in sources}):
        message = f"the table {name} was written beside it and is not here, so its objects are missing"
        model.diagnostics.append(codes.MISSING_DOCUMENT.at((sidecars[0].file.label,), message))
    share_namespaces(provenance, model, sources[0].file.label)
    decoder = Decoder(ids_by_mrid([pair for table in tables for pair in table.identities]), provenance.kinds)
    records: dict[str, Record] = {}
    for table in tables:
        _add_rows(table, decoder, provenance, records, bare_keys, keeps_nan=not sidecars)
    records = _in_order(records, order)
    exact = {(one.id, one.key) for one in provenance.exact}
    restore(provenance, records, model)
    records = _with_links_as_stated(records, provenance)
    restore(provenance, records, model)
    _check(records, exact, model)
    records = with_phases_following(records, phased, model.diagnostics)
    model.documents += provenance.documents
    model.form |= provenance.form
    model.outside |= {id: outside.get(id, f"#_{id}") for id in links_to_absent(records)}
    return FileObjects(records, group_by_keys(records.values()))


def _table(source: InputFile, classes: dict[str, str], provenance: Provenance) -> _Table:
    pyarrow, parquet = require("pyarrow", "tables"), require("pyarrow.parquet", "tables")
    label, name = source.file.label, PurePath(source.file.name)
    try:
        table = parquet.ParquetFile(BytesIO(source.file.read())).read(use_threads=False)
    except (pyarrow.ArrowException, OSError) as error:
        raise InputError(f"{label}: it is not sound Parquet: {error}") from None
    metadata = {
        key.decode(): value.decode(errors="replace") for key, value in (table.schema.metadata or {}).items()
    }
    if metadata.get("cimconv.format", FORMAT) != FORMAT:
        raise InputError(f"{label}: this table has format {metadata['cimconv.format']}; upgrade cimconv")
    if "mRID" not in table.schema.names:
        raise NotAModelError(f"{label}: this table has no column mRID, so it holds no objects")
    cls = classes.get(name.name) or metadata.get("class") or name.stem
    for key, facts in [(cls, metadata), *((field.name, _decoded(field.metadata)) for field in table.schema)]:
        if "namespace" in facts:
            provenance.namespaces.setdefault(key.rpartition("/")[2].partition(":")[0], facts["namespace"])
        if facts.get("kind") in (Kind.ENUM, Kind.LINK):
            provenance.kinds.setdefault(key.rpartition("/")[2], Kind(facts["kind"]))
    columns = {key: cells for key, cells in table.to_pydict().items() if not key.startswith("__index_level_")}
    is_unlisted = source.file.is_member and name.name not in classes
    return _Table(label, cls, columns, is_unlisted, "cimconv.format" in metadata)


def _unlisted(table: _Table) -> Finding:
    message = f"{NAME} does not list this table, " + (
        "which cimconv wrote for another model, so it is skipped; delete it, or name it as an input to read it"
        if table.is_as_written
        else f"and its rows are read as {table.cls}; delete it if it is left from an earlier model"
    )
    return codes.UNLISTED_TABLE.at((table.label,), message)


def _decoded(metadata: dict[bytes, bytes] | None) -> dict[str, str]:
    return {key.decode(): value.decode(errors="replace") for key, value in (metadata or {}).items()}


def _add_rows(
    table: _Table,
    decoder: Decoder,
    provenance: Provenance,
    records: dict[str, Record],
    bare_keys: list[str],
    *,
    keeps_nan: bool,
) -> None:
    origins = {id: one.origin for one in provenance.spellings for id in one.ids}
    usual = next((one.origin for one in provenance.spellings if table.cls in one.classes), None)
    is_identified = builtin().is_a(table.cls, "IdentifiedObject") or table.cls not in builtin().classes
    rows = []
    for number, (mrid, id) in enumerate(table.identities):
        origin = origins.get(id, usual)
        is_stated = mrid != id or (origin.lists(MRID) if origin else is_identified)
        rows.append(
            Record(id, table.cls, {MRID: mrid} if is_stated else {}, origin, ((table.label,), number))
        )
        if (first := records.setdefault(id, rows[-1])) is not rows[-1]:
            raise InputError(
                f"{table.label}: row {number + 1} has the mRID of {first.label}; give each row its own"
            )
    for name in dict.fromkeys(map(property_of, table.columns)):
        key = name if "." in name or name in bare_keys else full_key(table.cls, name) or name
        for record, value in (
            zip(rows, decoder.values(name, key, table.columns), strict=True)
            if name not in ("mRID", "id")
            else ()
        ):
            if value is not None and (keeps_nan or not is_missing(value)):
                record.props[key] = value


def _in_order(records: dict[str, Record], order: list[tuple[str, int]]) -> dict[str, Record]:
    """Rows that were added since come last."""
    by_class: dict[str, list[str]] = {}
    for id, record in records.items():
        by_class.setdefault(record.cls, []).append(id)
    rows = {cls: iter(ids) for cls, ids in by_class.items()}
    return {id: records[id] for cls, count in order for id in islice(rows.get(cls, ()), count)} | records


def _with_links_as_stated(records: dict[str, Record], provenance: Provenance) -> dict[str, Record]:
    """A table holds a link at the end with one value, and the source may have stated it at the other, or at both."""

    def is_stated(role: str) -> bool:
        known = builtin().property(role)
        is_unusual = known and not {role, known.inverse}.isdisjoint(provenance.roles)
        return role in provenance.roles if is_unusual else not known or known.usual

    draft = Draft(Dataset(records)).turn(is_stated)
    for role in (role for role in provenance.roles if builtin().inverse(role) in provenance.roles):
        inverse = builtin().inverse(role) or ""
        for record in [draft.records[id] for id in draft.links.holders(inverse) if id in draft.records]:
            draft.set(record, role, collect(map(Ref, draft.links.ids(record, role))))
    for id, role, target in sorted(provenance.unstated):
        other = draft.records.get(target)
        if id in draft.records and other and id in each(other.props.get(builtin().inverse(role) or "")):
            draft.set(
                draft.records[id],
                role,
                collect(one for one in each(draft.records[id].props.get(role)) if one != target),
            )
    return draft.records


def _check(records: dict[str, Record], exact: set[tuple[str, str]], model: Model) -> None:
    for record in records.values():
        for key, value in list(record.props.items()):
            if (
                type(value) in (str, float, Ref)
                or (record.id, key) in exact
                or not (known := builtin().property(key))
            ):
                continue
            if type(value) is list and known.kind is not Kind.LINK:
                model.diagnostics += settle(record, key, value, record.place)
            if not suits(record.props[key], known.kind):
                model.diagnostics.append(
                    record.finding(codes.INVALID_VALUE, complaint(record.props[key], known))
                )
