"""Carries out a plan. What it adds has no origin, so the CIMXML writer puts it where its kind is."""

from collections.abc import Iterator

from cimconv.cimxml.difference import Claim, DifferenceModel
from cimconv.cimxml.placement import reference_prefix
from cimconv.comparison import codes
from cimconv.comparison.meaning import lacking, links_of, meant, repeats_id, values
from cimconv.comparison.plan import Plan
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.model import Model
from cimconv.core.records import Origin, Record, Statement
from cimconv.core.values import RawResource, RawText, Ref, collect
from cimconv.core.vocabulary import builtin


def edited(base: Model, plan: Plan, difference: DifferenceModel) -> Model:
    model = base.copy(record.copy() for record in base.records.values() if record.id not in plan.deleted)
    for id, subject in plan.classes.items():
        assert subject.cls is not None
        _set_class(
            model.records.setdefault(id, Record(id, subject.cls, {}, None, subject.place)), subject.cls
        )
    for id, key in dict.fromkeys([*plan.given, *plan.taken]):
        if id in model.records:
            _edit(model.records[id], key, plan)
    model.diagnostics += [*plan.findings, *_unlisted(base, plan)]
    absent = (
        link.target
        for one in model.records.values()
        for link in links_of(one)
        if link.target not in model.records
    )
    model.outside = {id: _spelling(id, base, difference) for id in absent}
    return model


def _set_class(record: Record, cls: str) -> None:
    """Another document may go on calling the object by an ancestor of its class."""
    if record.origin and record.cls != cls:
        lineage = builtin().lineage(cls)[1:]
        elements = (one if one.cls in lineage else one._replace(cls=None) for one in record.origin.elements)
        record.origin = Origin(tuple(elements))
    record.cls = cls


def _edit(record: Record, key: str, plan: Plan) -> None:
    left, given = plan.left(record, key), plan.given.get((record.id, key), [])
    if key == MRID and given:
        left = [one for one in left if not repeats_id(record.id, key, one)]
        _list_mrid(record)
    wanted = set(lacking(key, [claim.value for claim in given], left))
    new: list[Claim] = list({claim.value: claim for claim in given if claim.value in wanted}.values())
    if not new and len(left) == len(values(record, key)):
        return
    staying = set(left)
    said = [one for one in (record.said or {}).get(key, ()) if meant(key, one) in staying]
    singles = left + [claim.value for claim in new]
    if len(singles) > 1 and all(type(one) is Ref for one in singles):
        record.set(key, singles)  # in a single-valued role too, as the RAVENS reader holds such links
        return
    is_contradiction = len(singles) > 1 and not builtin().is_many(key)
    if is_contradiction:
        record.set(key, min(singles, key=lambda one: isinstance(one, RawText | RawResource)))
    else:
        record.set(key, collect(singles) if singles else None)
    if is_contradiction or said or any(claim.spelled for claim in new):
        covered = {meant(key, one) for one in said}
        said += (Statement(None, one) for one in left if one not in covered)
        record.remember(key, said + [claim.spelled or Statement(None, claim.value) for claim in new])


def _list_mrid(record: Record) -> None:
    """RAVENS shows an mRID on every object, so only the origin tells that this one is stated."""
    if record.origin and not record.origin.lists(MRID):
        home, *others = record.origin.elements
        record.origin = Origin((home._replace(keys=(*home.keys, MRID)), *others))


def _unlisted(base: Model, plan: Plan) -> Iterator[Finding]:
    for record in (record for record in base.records.values() if record.id in plan.deleted):
        if keys := [key for key in record.props if key != MRID and plan.left(record, key)]:
            message = f"it is deleted, and with it what the difference does not list: {', '.join(keys)}"
            yield record.finding(codes.REMOVED_WITH_OBJECT, message)


def _spelling(id: str, base: Model, difference: DifferenceModel) -> str:
    record = base.records.get(id)
    if record and record.origin:
        return reference_prefix(record.origin.elements[0]) + id
    return base.outside.get(id) or difference.references.get(id, f"#_{id}")
