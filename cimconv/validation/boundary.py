"""Tells a reference into a document that was not given from a reference to nothing."""

from cimconv.core import data
from cimconv.core.model import Model
from cimconv.core.records import Document, Record
from cimconv.core.vocabulary import builtin


class Boundary:
    def __init__(self, model: Model) -> None:
        self._incomplete = _incomplete(model.documents)
        parts = {part for document in model.documents for part in document.parts}
        self._has_equipment = "EQ" in parts

    def may_hold(self, record: Record, role: str) -> bool:
        """Whether an absent target of this role may be in a document that the headers name and nobody gave.

        Beside a CGMES equipment document, that can only be a boundary set, which holds few classes.
        """
        if self._incomplete.isdisjoint(statement.document for statement in record.statements(role)):
            return False
        known = builtin().property(role)
        if not known or not self._has_equipment:
            return True
        return any(builtin().is_a(cls, known.type) for cls in data.load("rules.toml")["boundary-classes"])


def _incomplete(documents: list[Document]) -> set[Document]:
    """The documents that depend on an absent one, directly or through others."""
    present = {header.id for document in documents for header in document.headers}
    dependents: dict[str, list[Document]] = {}
    for document in documents:
        for id in document.dependencies:
            dependents.setdefault(id, []).append(document)
    found: set[Document] = set()
    pending = [id for id in dependents if id not in present]
    while pending:
        for document in dependents.pop(pending.pop(), ()):
            found.add(document)
            pending += (header.id for header in document.headers)
    return found
