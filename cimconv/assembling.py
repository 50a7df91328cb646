"""Makes one model of the objects of many files: one id for each object, base units, and one record."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

from cimconv.core import aliases, codes
from cimconv.core.cross_checks import (
    UNRESOLVED,
    check_documents,
    check_names,
    check_network_codes,
    check_references,
)
from cimconv.core.findings import Finding
from cimconv.core.limits import Limits
from cimconv.core.merge import Merger, defines
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.succession import merge_order, undefined_objects
from cimconv.core.units.decision import decide_units
from cimconv.core.units.multiplied import implied_multipliers
from cimconv.core.units.scaling import Scales, scale_groups
from cimconv.core.units.stated import unmark
from cimconv.core.values import Ref, shown
from cimconv.formats.interface import FileObjects


def assemble(model: Model, read: list[FileObjects], units: str, overrides: Scales, limits: Limits) -> None:
    """The model has the findings and the namespaces of the files, and no records yet."""
    scaled = [part for part in read if not part.document]
    unscaled = sorted(
        ((part.document, part) for part in read if part.document), key=lambda pair: pair[0].name
    )
    parts = scaled + [part for _, part in unscaled]
    model.is_from_cimxml = all(part.is_from_cimxml for part in scaled)
    model.is_from_cimxml &= not any(part.is_graph for part in read)
    model.diagnostics += decide_units({one: part.groups for one, part in unscaled}, units, overrides)
    for document, part in unscaled:
        model.diagnostics += scale_groups(part.groups, document.scales)
        unmark(part.measured)
        model.documents.append(document)
    model.diagnostics += check_names(group for part in parts for group in part.groups)
    for document, part in unscaled:
        model.diagnostics += check_network_codes(part.groups, model.namespaces) if document.scales else ()
    _keep_blank_nodes_apart(parts)
    model.diagnostics += _join_spellings(model, parts)
    _merge_all(model, parts)
    for part in parts:
        model.outside |= {
            ref: spelled for spelled, ref in part.references.items() if ref not in model.records
        }
    model.outside = {id: spelled for id, spelled in model.outside.items() if id not in model.records}
    _complete_ravens(model, parts, limits)
    _state_multipliers(model, parts)
    _make_names_unique(model)
    model.diagnostics += [*check_documents(model), *check_references(model), *undefined_objects(model)]


def _keep_blank_nodes_apart(parts: list[FileObjects]) -> None:
    """An `rdf:nodeID` holds only within its file."""
    if not any(part.blank_nodes for part in parts):
        return
    taken = {id for part in parts for id in part.records.keys() - part.blank_nodes}
    numbers: Counter[str] = Counter()
    for part in parts:
        new_ids: dict[str, str] = {}
        for id in sorted(part.blank_nodes & taken):
            while new_ids.get(id, id) in taken or new_ids[id] in part.records:
                numbers[id] += 1
                new_ids[id] = f"{id}-{numbers[id] + 1}"
        taken.update(part.blank_nodes, new_ids.values())
        _rename(part, new_ids, keeps_references=False)


def _join_spellings(model: Model, parts: list[FileObjects]) -> Iterator[Finding]:
    ids = [*chain.from_iterable(part.records for part in parts), *model.outside]
    ids += chain.from_iterable(part.references.values() for part in parts)
    if not aliases.may_have_aliases(ids):
        return
    bases = [one.base for one in model.documents if one.base] + [one for part in parts for one in part.bases]
    groups = aliases.spellings(dict.fromkeys(ids), bases)
    found: dict[str, Record] = {}
    for record in (one for part in parts for one in part.records.values()) if groups else ():
        if defines(record.origin) or record.id not in found:
            found[record.id] = record
    new_ids: dict[str, str] = {}
    for group in groups:
        records = sorted(
            (found[id] for id in group if id in found), key=lambda one: (not defines(one.origin), len(one.id))
        )
        if len(records) > 1 and defines(records[1].origin):
            message = f"the id {shown(records[1].id)} differs from its own only in case or spelling"
            yield records[0].finding(
                codes.DUPLICATE_ID, f"{message}; both are defined, so they are kept apart"
            )
        elif records:
            others = [id for id in group if id != records[0].id]
            new_ids |= dict.fromkeys(others, records[0].id)
            yield records[0].finding(codes.RESPELLED_ID, f"the id {shown(others[0])} is taken to mean it too")
    for part in parts:
        _rename(part, new_ids, keeps_references=True)
    model.outside = {id: spelled for id, spelled in model.outside.items() if id not in new_ids}


def _rename(part: FileObjects, new_ids: dict[str, str], *, keeps_references: bool) -> None:
    if not new_ids:
        return
    written = {str(ref): spelled for spelled, ref in part.references.items()} if keeps_references else None
    records, part.records, part.repeats = [*part.records.values(), *part.repeats], {}, []
    for record in records:
        aliases.rename(record, new_ids, written)
        part.add(record)
    part.references = {spelled: Ref(new_ids.get(ref, ref)) for spelled, ref in part.references.items()}


def _merge_all(model: Model, parts: list[FileObjects]) -> None:
    """A document that another supersedes comes after that one, whose values so count, and is no contradiction."""
    ranks = merge_order(model.documents)

    def rank(part: FileObjects) -> int:
        first = next(iter(part.records.values()), None)
        document = part.document or (first and first.origin and first.origin.elements[-1].document)
        return ranks.get(document, 0) if document else 0

    merger = Merger(model)
    for part in sorted(parts, key=rank) if ranks else parts:
        merger.add(part.records, part.repeats, is_superseded=bool(ranks and rank(part)))
    merger.close()


def _complete_ravens(model: Model, parts: list[FileObjects], limits: Limits) -> None:
    """Reads JSON that came as text, and then the pointers that lead into another file or out of that text."""
    if any(one.is_from_ravens for one in model.documents) or not model.documents:
        from cimconv.formats.ravens.carried_json import read_carried

        groups = [group for part in parts if not part.maps for group in part.groups]
        parts = parts + read_carried(model, groups, limits)
    if len(parts) > 1 and (model.form.by_mrid or any(id.startswith(UNRESOLVED) for id in model.outside)):
        from cimconv.formats.ravens.pointers_across import link_across

        link_across(model, dict(pair for part in parts for pair in part.map_keys()))


def _state_multipliers(model: Model, parts: list[FileObjects]) -> None:
    """Those that the units of CIMXML documents imply. RAVENS has its own already."""
    scaled = {part.document for part in parts if part.document and part.document.scales}

    def units(holder: Record) -> Scales:
        document = holder.origin and holder.origin.elements[0].document
        return document.scales if document and document in scaled else {}

    if scaled:
        for holder, key, multiplier in implied_multipliers(model, units):
            holder.props[key] = multiplier


def _make_names_unique(model: Model) -> None:
    """Documents from different folders may share a name. The later ones go to numbered folders."""
    taken = set()
    numbers: Counter[str] = Counter()
    for document in model.documents:
        name = document.name
        while document.name.casefold() in taken:
            numbers[name.casefold()] += 1
            document.name = f"{numbers[name.casefold()] + 1}/{name}"
        taken.add(document.name.casefold())
