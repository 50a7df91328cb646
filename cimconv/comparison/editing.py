"""Carries out the plan of a difference model on a draft of its base."""

from collections.abc import Iterator

from cimconv.comparison import codes
from cimconv.comparison.canonical import lacking, links_of, repeats_id, values
from cimconv.comparison.plan import Plan
from cimconv.core.draft import Draft
from cimconv.core.editing.history import HistoryKeepingDraft
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.meaning import meant
from cimconv.core.model import Model
from cimconv.core.records import Record, Statement
from cimconv.core.units.multiplied import MULTIPLIERS, implied_multipliers
from cimconv.core.values import RawResource, RawText, Ref, collect
from cimconv.core.vocabulary import builtin
from cimconv.formats.cimxml.difference import Claim, DifferenceModel


def edited(base: Model, plan: Plan, difference: DifferenceModel) -> Model:
    draft = HistoryKeepingDraft(base)
    for id in plan.deleted:
        origin = base.records[id].origin
        draft.leave_out(id, origin.elements[0].reference_prefix + id if origin else None)
    for id, subject in plan.classes.items():
        assert subject.cls is not None
        record = draft.records.get(id) or draft.add(Record(id, subject.cls, {}, None, subject.place))
        draft.reclass(record, subject.cls)
    for id, key in dict.fromkeys([*plan.given, *plan.taken]):
        if id in draft.records:
            _edit(draft, plan.base.records.get(id) or draft.record(id), key, plan)
    if plan.classes and difference.document.scales:
        new = implied_multipliers(
            draft, lambda one: {} if one.id in base.records else difference.document.scales
        )
        for holder, key, multiplier in new:
            draft.set(holder, key, multiplier)
    draft.diagnostics += [*plan.findings, *_unlisted(base, plan)]
    targets = (link.target for record in draft.records.values() for link in links_of(record))
    spellings = difference.references | draft.outside
    draft.outside = {id: spellings.get(id, f"#_{id}") for id in targets if id not in draft.records}
    return draft.done(Model)


def _edit(draft: Draft, record: Record, key: str, plan: Plan) -> None:
    left, given = plan.left(record, key), plan.given.get((record.id, key), [])
    if key == MRID and given:
        left = [one for one in left if not repeats_id(record.id, key, one)]
    wanted = set(lacking(key, [claim.value for claim in given], left))
    new: list[Claim] = list({claim.value: claim for claim in given if claim.value in wanted}.values())
    if not new and len(left) == len(values(record, key)):
        return
    staying = set(left)
    verbatim = [one for one in (record.verbatim or {}).get(key, ()) if meant(key, one, staying) in staying]
    singles = left + [claim.value for claim in new]
    if len(singles) > 1 and all(type(one) is Ref for one in singles):
        draft.set(record, key, singles)  # in a single-valued role too, as the RAVENS reader holds such links
        return
    is_contradiction = len(singles) > 1 and not builtin().is_many(key)
    if is_contradiction or verbatim or any(claim.spelled for claim in new):
        covered = {meant(key, one, staying) for one in verbatim}
        verbatim += (Statement(None, one) for one in left if one not in covered)
        verbatim += (claim.spelled or Statement(None, claim.value) for claim in new)
    if is_contradiction:
        singles = [min(singles, key=lambda one: isinstance(one, RawText | RawResource))]
    draft.set(record, key, collect(singles), verbatim=verbatim)


def _unlisted(base: Model, plan: Plan) -> Iterator[Finding]:
    for record in (record for record in base.records.values() if record.id in plan.deleted):
        if keys := [
            key for key in record.props if key not in (MRID, *MULTIPLIERS) and plan.left(record, key)
        ]:
            message = f"it is deleted, and with it what the difference does not list: {', '.join(keys)}"
            yield record.finding(codes.REMOVED_WITH_OBJECT, message)
