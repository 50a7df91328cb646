"""The model that every reader builds and every writer takes."""

from collections import Counter
from dataclasses import fields
from typing import Any

from cimconv.core.dataset import Dataset
from cimconv.core.editing.editor import Editor
from cimconv.core.errors import UsageError
from cimconv.core.lookup import Lookup
from cimconv.core.notebook import html_table
from cimconv.core.vocabulary import builtin
from cimconv.core.wording import counted

_MOST_SHOWN = 4


class Model(Dataset, Lookup):
    """A grid model: objects, found by mRID, by class or by their values. It never changes.

    Its public face is `model[mrid]`, `in`, `len`, iteration, `get`, `of_class`, `find`, `table`, `edit` and
    `diagnostics`.
    """

    @property
    def _data(self) -> Dataset:
        return self

    def edit(self) -> "Editor[Model]":
        """A draft of this model to change. Its `done()` gives the changed model."""
        return Editor(self)

    def __repr__(self) -> str:
        counts = [
            pair for pair in self._counts() if builtin().is_a(pair[0], "ConductingEquipment")
        ] or self._counts()
        classes = ", ".join(f"{count} {cls}" for cls, count in counts[:_MOST_SHOWN]) + ", ..." * (
            len(counts) > _MOST_SHOWN
        )
        return f"<{self._title()}{': ' * bool(classes)}{classes}>"

    def _repr_html_(self) -> str:
        documents = [(one.name, "document") for one in self.documents]
        return html_table(self._title(), [*documents, *self._counts()])

    def _title(self) -> str:
        documents = f" in {counted(len(self.documents), 'document')}" if self.documents else ""
        return f"Model of {counted(len(self), 'object')}{documents}"

    def _counts(self) -> list[tuple[str, int]]:
        return Counter(record.cls for record in self.records.values()).most_common()

    def __getstate__(self) -> dict[str, Any]:
        return {entry.name: getattr(self, entry.name) for entry in fields(self)}


def new() -> Editor[Model]:
    """A draft of an empty model."""
    return Model().edit()


def check_model(model: object) -> None:
    if isinstance(model, Editor):
        raise UsageError("this is a draft; its done() gives the model")
    if not isinstance(model, Model):
        raise UsageError(f"a model from `cimconv.read` is needed, not {type(model).__name__}")
