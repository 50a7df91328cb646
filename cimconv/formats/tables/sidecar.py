"""The file beside the tables, with what is needed to write their source again. pandas would drop it from a table."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any, NamedTuple

import orjson

from cimconv.core.errors import InputError, OutputError
from cimconv.core.ids import MRID
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.tables.building import Table
from cimconv.core.tables.decoding import Decoder, property_of
from cimconv.core.values import NonFinite, each, same
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.provenance.content import Exact, Provenance, spellings_of
from cimconv.formats.provenance.reader import decode
from cimconv.formats.provenance.writer import encode
from cimconv.formats.tables.phases import written_values

# Readers of a folder of Parquet skip a file whose name starts with an underscore.
NAME = "_cimconv.json"
_CLASSES = "cimconv.tables"


class Sidecar(NamedTuple):
    provenance: Provenance
    classes: dict[str, str]
    """By the name of a file."""
    outside: dict[str, str]
    """The spelling of each link to an absent object."""
    order: list[tuple[str, int]]
    """How the classes took turns in the source, each with so many objects. Mixed arrays keep their order by it."""
    bare_keys: list[str]
    """The properties that name no class. Any other column with such a name is a short key."""
    phased: dict[str, Any]
    """The values that equipment and its phases both had. They tell which of the two was changed."""


def write_sidecar(model: Model, tables: Mapping[str, Table]) -> bytes:
    """`tables` are by the name of their file."""
    roles = _unusual_roles(model)
    groups: dict[tuple[str, object], list[Record]] = {}
    for record in model.records.values():
        groups.setdefault((record.cls, record.origin), []).append(record)
    provenance = Provenance(model.documents, model.namespaces, form=model.form, roles=roles)
    provenance.spellings = (
        spellings_of(list(groups.values()), model.documents, roles) if model.documents else []
    )
    provenance.unstated = set(_one_sided(model, roles))
    for column in (column for table in tables.values() for column in table.columns):
        key = column.name.rpartition("/")[2]
        known = builtin().property(key)
        if column.kind in (Kind.ENUM, Kind.LINK) and (not known or known.kind is not column.kind):
            provenance.kinds[key] = column.kind
    provenance.exact = list(_exact(model, tables, provenance.kinds))
    classes = {name: table.records[0].cls for name, table in tables.items()}
    outside = {str(id): spelled for id, spelled in model.outside.items()}
    order = [(cls, len(list(run))) for cls, run in groupby(record.cls for record in model.records.values())]
    bare_keys = sorted(key for key in model.links.properties() if "." not in key)
    try:
        return orjson.dumps(
            {
                _CLASSES: classes,
                "outside": outside,
                "order": order,
                "bare": bare_keys,
                "phased": written_values(model),
                "cimconv": encode(provenance),
            }
        )
    except orjson.JSONEncodeError as error:
        raise OutputError(f"{NAME} cannot hold the headers or the ids: {error}") from None


def read_sidecar(content: Any, label: str) -> Sidecar:
    try:
        classes, outside = (
            {key: str(one) for key, one in content[name].items()} for name in (_CLASSES, "outside")
        )
        order = [(str(cls), abs(int(count))) for cls, count in content["order"]]
        bare_keys = list(map(str, content["bare"]))
        phased = {key: (own, parts) for key, (own, parts) in content.get("phased", {}).items()}
    except (AttributeError, KeyError, TypeError, ValueError):
        raise InputError(
            f"{label}: it is damaged; restore it, or remove it to read the tables alone"
        ) from None
    return Sidecar(
        decode(content.get("cimconv"), ((label,), "cimconv")), classes, outside, order, bare_keys, phased
    )


def _unusual_roles(model: Model) -> list[str]:
    used = set(model.links.properties())
    unusual = (one for one in map(builtin().property, used) if one and one.inverse and not one.usual)
    return sorted({role for one in unusual for role in (one.name, one.inverse) if role in used})


def _one_sided(model: Model, roles: list[str]) -> Iterator[tuple[str, str, str]]:
    """Where an association is stated from both ends, the links that only the other end states."""
    for role in roles:
        inverse = builtin().inverse(role)
        for target, holders in model.links.holders(role).items() if inverse in roles else ():
            stated = (
                set(each(model.records[target].props.get(inverse or ""))) if target in model.records else None
            )
            yield from (
                (target, inverse or "", one.id)
                for one in holders
                if stated is not None and one.id not in stated
            )


def _exact(model: Model, tables: Mapping[str, Table], kinds: Mapping[str, Kind]) -> Iterator[Exact]:
    """The values that their cells would not give back. Only unusual columns are read again to find them."""
    mrids = [record.mrid for record in model.records.values()] if model.links.is_used(MRID) else []
    ids = ids_by_mrid(list(zip(mrids, model.records, strict=False)))
    has_twins = len(set(mrids)) < len(mrids)
    decoder, done = Decoder(ids, kinds), set()
    for table in tables.values():
        by_key: dict[str, dict[str, list[Any]]] = {}
        for column in table.columns:
            by_key.setdefault(property_of(column.name), {})[column.name] = column.cells
        for key in table.unusual | (by_key.keys() - {"mRID", "id"} if has_twins else set()):
            values = decoder.values(key, key, by_key[key]) if key in by_key else [None] * len(table.records)
            for record, shown in zip(table.records, values, strict=True):
                value, statements = record.props.get(key), (model.records[record.id].verbatim or {}).get(key)
                shown = None if is_missing(shown) else shown
                is_alike = same(shown, value) and set(map(type, each(shown))) == set(map(type, each(value)))
                if value is not None and not is_alike and key != MRID:
                    done.add((record.id, key))
                    yield Exact(
                        record.id,
                        key,
                        shown,
                        value,
                        statements if key in model.records[record.id].props else None,
                    )
    for record in model.records.values():
        for key, statements in (record.verbatim or {}).items():
            if (record.id, key) not in done and key in record.props:
                yield Exact(record.id, key, record.props[key], record.props[key], statements)


def ids_by_mrid(pairs: list[tuple[str, str]]) -> dict[str, str]:
    """Where the two differ. Of objects with one mRID, a link means the one whose id it is, or else the lowest id."""
    plain = {id for mrid, id in pairs if mrid == id}
    return dict(sorted((one for one in pairs if one[0] not in plain), reverse=True))


def is_missing(value: object) -> bool:
    """pandas does not tell NaN from null."""
    return type(value) is NonFinite and str(value) == "NaN"
