"""Replaces documents of a model, such as its SSH, with newer ones."""

from collections.abc import Iterator

from cimconv.comparison import codes
from cimconv.core.caching import Cache
from cimconv.core.codes import MISSING_DOCUMENT
from cimconv.core.draft import Draft
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.core.records import Document, Origin, Record
from cimconv.core.units.multiplied import implied_multipliers
from cimconv.core.units.scaling import Scales
from cimconv.core.values import collect
from cimconv.core.vocabulary import builtin
from cimconv.core.wording import counted
from cimconv.reading import read_model


def updated(base: Model, newer: Model) -> Model:
    """Where the base has no document of its own for such values, the newer ones take their place one by one."""
    if not newer.documents:
        raise InputError("an update is a CIMXML document, such as an SSH, and this is plain RAVENS")
    live = [
        one for one in newer.documents if not any(one.is_superseded_by(other) for other in newer.documents)
    ]
    successors = {old: new for new in live for old in _replaced(base, new)}
    draft = Draft(base)
    for record in list(base.records.values()):
        if record.origin and any(element.document in successors for element in record.origin.elements):
            _take_back(draft, draft.record(record.id), set(successors))
    for id, record in newer.records.items():
        for key in (
            record.props.keys() & draft.records[id].props.keys() - {MRID} if id in draft.records else ()
        ):
            _forget(draft, draft.record(id), key)
    draft.documents = [document for document in base.documents if document not in successors]
    result = read_model([draft.done(Model), newer], units="auto", overrides={}, limits=Limits())
    _state_multipliers(result, newer)
    old_ids = {header.id for document in successors for header in document.headers}
    result.diagnostics = [
        one for one in result.diagnostics if one.code != MISSING_DOCUMENT.name or one.topic not in old_ids
    ]
    result.diagnostics += [*_strangers(base, newer, live), *_report(base, live, successors)]
    return result


def _replaced(base: Model, new: Document) -> list[Document]:
    """Those that it supersedes; or else those of its profile, going by authority, then by dependencies."""
    if superseded := [one for one in base.documents if one.is_superseded_by(new)]:
        return superseded
    if newer := [one for one in base.documents if new.is_superseded_by(one)]:
        raise InputError(f"{new.name} is the older document: {newer[0].name} of the base supersedes it")
    kind = set(new.parts or new.profiles)
    alike = [one for one in base.documents if kind and set(one.parts or one.profiles) == kind]
    of_authority = [one for one in alike if one.authority == new.authority]
    candidates = of_authority or alike
    if found := [one for one in candidates if set(one.dependencies) & set(new.dependencies)] or of_authority:
        return found
    has_its_base = any(header.id in new.dependencies for one in base.documents for header in one.headers)
    if has_its_base and new.parts == ["SSH"] and all(one.dependencies for one in alike):
        return []  # it is the first SSH for its EQ, and the others are for other ones
    if len(alike) > 1:
        names = " or ".join(one.name for one in alike)
        raise InputError(
            f"{new.name} could replace {names}; state one as its Model.Supersedes, or give it that one's authority"
        )
    return alike


def _take_back(draft: Draft, record: Record, old: set[Document]) -> None:
    """Removes what only the old documents said of an object."""
    assert record.origin
    elements = tuple(element for element in record.origin.elements if element.document not in old)
    if not elements:
        draft.leave_out(record.id, f"#_{record.id}")
        return
    before, after = record.origin, Origin(elements)
    for key in list(record.props):
        statements = [one for one in (record.verbatim or {}).get(key, ()) if one.document not in old]
        if before.lists(key) and not after.lists(key):
            draft.set(record, key, None)
        elif statements and len(statements) < len(record.statements(key)):
            values = [one.value for one in statements]
            draft.set(
                record, key, collect(values if builtin().is_many(key) else values[:1]), verbatim=statements
            )
    record.origin = after


def _forget(draft: Draft, record: Record, key: str) -> None:
    draft.set(record, key, None)
    if record.origin and record.origin.lists(key):
        elements = record.origin.elements
        record.origin = Origin(
            tuple(one._replace(keys=tuple(own for own in one.keys if own != key)) for one in elements)
        )


def _state_multipliers(result: Model, newer: Model) -> None:
    """An SSH alone does not tell a control's mode, and so not the multiplier that its units imply."""

    def units(holder: Record) -> Scales:
        own = newer.records.get(holder.id)
        return own.origin.elements[0].document.scales if own and own.origin else {}

    for holder, key, multiplier in implied_multipliers(result, units):
        holder.props[key] = multiplier


def _strangers(base: Model, newer: Model, live: list[Document]) -> Iterator[Finding]:
    """The documents that are mostly about equipment which the base lacks. Results have new ids in any case."""
    subjects: dict[Document, set[str]] = {document: set() for document in live}
    is_equipment: Cache[str, bool] = Cache(
        lambda cls: builtin().is_a(cls, "PowerSystemResource") or builtin().is_a(cls, "ACDCTerminal")
    )
    for record in newer.records.values():
        for element in record.origin.elements if record.origin else ():
            ids = subjects.get(element.document, set())
            ids.update(id for key in element.keys for id in record.references(key) if id not in newer.records)
            ids.update([record.id] if is_equipment[record.cls] else ())
    for document, ids in subjects.items():
        absent = sum(id not in base and id not in base.outside for id in ids)
        if 2 * absent > len(ids):
            message = (
                f"{document.name} seems to be for another network: "
                f"the base lacks {absent:,} of the {counted(len(ids), 'object')} that it is about"
            )
            yield codes.WRONG_BASE.at(None, message, topic=document.name)


def _report(base: Model, live: list[Document], successors: dict[Document, Document]) -> Iterator[Finding]:
    for new in live:
        names = " and ".join(old.name for old, successor in successors.items() if successor is new)
        effect = f"replaces {names}" if names else "replaces no document; its values are laid over the model"
        yield codes.REPLACED_DOCUMENT.at(None, f"{new.name} {effect}", topic=new.name)
    for document in base.documents if any(set(new.parts) - {"SV", "DL", "GL"} for new in live) else ():
        if "SV" in document.parts and document not in successors:
            message = f"{document.name} has the results of the model as it was; solve it again, or update its SV too"
            yield codes.STALE_RESULTS.at(None, message)
