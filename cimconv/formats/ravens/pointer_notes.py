"""Notes the pointers that their targets alone would not give back: their order, repeats and classes."""

from collections.abc import Iterable, Iterator

from cimconv.core.ids import bare
from cimconv.core.ravens_layout import keys
from cimconv.core.records import Record
from cimconv.core.source_form import SourceForm
from cimconv.core.vocabulary import builtin
from cimconv.formats.ravens.pointer_targets import Resolver
from cimconv.formats.ravens.pointers import parse_pointer, unresolved_id


class PointerNotes:
    def __init__(self, records: dict[str, Record], resolver: Resolver) -> None:
        self._records = records
        self._resolver = resolver
        self._texts: dict[tuple[str, str], tuple[str, list[str]]] = {}
        """By holder and role, the key and the pointers."""
        self._unsorted: list[tuple[str, str, list[str]]] = []

    def add(self, holder: str, key: str, role: str, texts: list[str]) -> None:
        self._texts.setdefault((holder, role), (key, texts))

    def add_order(self, holder: str, role: str, texts: list[str]) -> None:
        """For links that their targets hold. Those have no order, and the writer sorts them."""
        if texts != sorted(texts):
            self._unsorted.append((holder, role, texts))

    def finish(self, form: SourceForm) -> None:
        """All objects must have been read."""
        for holder, role, texts in self._unsorted:
            ids = (id for _, id in self._targets(role, texts) if id in self._records)
            form.orders.setdefault(holder, {})[role] = list(dict.fromkeys(ids))
        form.pointers = {}
        for (holder, role), (key, texts) in self._texts.items():
            targets = list(self._targets(role, texts))
            if key in keys()["read-only"] or self._are_unusual(targets):
                form.pointers.setdefault(holder, {})[key] = [list(target) for target in targets]

    def _targets(self, role: str, texts: Iterable[str]) -> Iterator[tuple[str, str]]:
        """The class that each pointer names, and its target's id."""
        for text in filter(str.strip, texts):
            pointer = parse_pointer(text)
            found = [ref] if (ref := self._resolver.plain(text)) else self._resolver.candidates(text, role)
            absent = unresolved_id(*pointer) if pointer and len(found) != 1 else bare(text)
            yield pointer[0] if pointer else "", str(found[0]) if len(found) == 1 else absent

    def _are_unusual(self, targets: list[tuple[str, str]]) -> bool:
        """An array that has a repeat or a pointer to nothing, or a pointer that names a superclass."""
        present = {id for _, id in targets if id in self._records}
        if len(targets) > max(len(present), 1):
            return True
        return any(names_superclass(cls, self._records[id]) for cls, id in targets if id in present)


def names_superclass(cls: str, target: Record) -> bool:
    return cls != target.cls and builtin().is_a(target.cls, cls)
