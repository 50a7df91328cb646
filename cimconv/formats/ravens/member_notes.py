"""Notes which members of compounds and settings have their class in front, and the types of settings' values."""

from collections.abc import Iterator
from typing import Any

from cimconv.core.ravens_layout import is_class_key
from cimconv.core.source_form import SourceForm


class MemberNotes:
    def __init__(self) -> None:
        self._prefixed: dict[str, dict[str, list[str]]] = {}
        """By property and id, the keys in it that have a prefix."""
        self._with_bare: set[str] = set()
        """The properties that have a bare key anywhere."""
        self.settings: dict[str, bool] = {}

    def add_compound(self, id: str, name: str, value: Any) -> None:
        spelled = list(dict.fromkeys(_keys_in(value)))
        prefixed = [key for key in spelled if "." in key]
        if prefixed:
            self._prefixed.setdefault(name, {})[id] = prefixed
        if len(prefixed) < len(spelled) or not any(map(is_class_key, spelled)):
            self._with_bare.add(name)

    def add_member(self, id: str, name: str, key: str) -> None:
        """One of a setting's own."""
        if key == name:
            self._prefixed.setdefault(name, {})[id] = [key]
        else:
            self._with_bare.add(name)

    def finish(self, form: SourceForm) -> None:
        """A property that is spelled in full everywhere needs no list of objects."""
        form.prefixed, form.members = self._prefixed.keys() - self._with_bare, {}
        for name in sorted(self._prefixed.keys() & self._with_bare):
            for id, prefixed in self._prefixed[name].items():
                form.members.setdefault(id, {})[name] = prefixed


def _keys_in(value: Any) -> Iterator[str]:
    """Those of a compound and of the compounds in it, but not those of a quantity."""
    if isinstance(value, list):
        for one in value:
            yield from _keys_in(one)
    elif isinstance(value, dict) and not (value.keys() <= {"value", "unit", "multiplier"}):
        for key, member in value.items():
            yield key
            yield from _keys_in(member)
