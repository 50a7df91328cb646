"""Keeps the values of superseded documents as they were, while the current ones change."""

from functools import cached_property

from cimconv.core.draft import Draft, Result
from cimconv.core.records import Document, Element, Origin, Record, Statement
from cimconv.core.succession import merge_order, successors
from cimconv.core.values import Ref, Value, each
from cimconv.core.vocabulary import builtin


class HistoryKeepingDraft(Draft):
    """A new value goes to the newest document. A value that is removed goes from all, or the old one would show."""

    @cached_property
    def _newest(self) -> dict[Document, Document]:
        """For each superseded document, its last version."""
        newer, ranks = successors(self.documents), merge_order(self.documents)
        newest: dict[Document, Document] = {}
        for old in sorted(ranks, key=ranks.__getitem__):
            newest[old] = newest.get(newer[old], newer[old])
        return newest

    def set(
        self, record: Record, key: str, value: Value | None, *, verbatim: list[Statement] | None = None
    ) -> None:
        if self._newest and value is not None and not verbatim and not builtin().is_many(key):
            verbatim = self._statements(self.record(record.id), key, value)
        super().set(record, key, value, verbatim=verbatim)

    def _statements(self, record: Record, key: str, value: Value) -> list[Statement] | None:
        """The new ones and then the superseded ones, if there are any of those."""
        before = self._base.records.get(record.id)
        if not before or not record.origin or key not in before.props:
            return None
        old = {
            one: self._newest[one.document] for one in before.statements(key) if one.document in self._newest
        }
        if not old:
            return None
        elements = record.origin.elements
        current = [one.document for one in elements if key in one.keys and one.document not in self._newest]
        if not current:
            current = [next(iter(old.values()))]
            record.origin = _stating(record.origin, current[0], key)
        kept = [one for one in old if type(one.value) is not Ref or self._has(one.value)]
        return [*(Statement(document, one) for document in current for one in each(value)), *kept]

    def _has(self, id: str) -> bool:
        return id in self.records or id in self.outside


def without_history(model: Result) -> Result:
    """Without the statements that a later document overrules, which would count as contradictions."""
    old = merge_order(model.documents)
    if not old:
        return model
    draft = Draft(model)
    for record in model.records.values():
        for key, statements in (record.verbatim or {}).items():
            current = [one for one in statements if one.document not in old]
            if 0 < len(current) < len(statements) and not builtin().is_many(key):
                draft.set(record, key, record.props.get(key), verbatim=current)
    return draft.done(type(model))


def _stating(origin: Origin, document: Document, key: str) -> Origin:
    """With an element in this document that states the property."""
    elements, home = list(origin.elements), origin.elements[0]
    if all(one.document is not document for one in elements):
        elements.append(Element(document, "about", home.reference_prefix, ()))
    return Origin(
        tuple(one._replace(keys=(*one.keys, key)) if one.document is document else one for one in elements)
    )
