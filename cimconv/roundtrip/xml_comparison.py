"""Compares the statements of two sets of CIMXML documents, document by document."""

import math
from collections.abc import Collection, Iterator
from typing import Any

from cimconv.roundtrip.outcome import Change
from cimconv.roundtrip.xml_facts import TYPE, Fact, Resource, Tagged
from cimconv.roundtrip.xml_statements import ANONYMOUS, SPELLING, Statements, Subjects


def compare_xml(source: Statements, back: Statements) -> Iterator[Change]:
    for name in source | back:
        if name in source and name in back:
            yield from _Comparison(name, source[name], back[name]).changes()
        else:
            yield Change("lost" if name in source else "added", name, "the whole document")


class _Comparison:
    def __init__(self, name: str, source: Subjects, back: Subjects) -> None:
        self._name = name
        self._source = source
        self._back = back
        self._given_an_id: set[str] = set()
        """Objects that the source nested with no id, and that came back beside their owners with one."""

    def changes(self) -> Iterator[Change]:
        for id, facts in self._source.items():
            back = self._back.get(id, [])
            if facts != back and set(facts) != set(back):
                lost, added = self._unmatched(set(facts), set(back), is_nested=False)
                yield from self._report("lost", id, lost, facts)
                yield from self._report("added", id, added, facts)
        for id, facts in self._back.items():
            if id not in self._source and id not in self._given_an_id:
                yield from self._report("added", id, set(facts), facts)

    def _unmatched(
        self, source: Collection[Fact], back: Collection[Fact], *, is_nested: bool
    ) -> tuple[list[Fact], list[Fact]]:
        """What the source left open, the id of an object or the class of a nested one, may be filled in."""
        lost = [
            (key, value)
            for key, value in source
            if (key, value) not in back
            and not any(key == name and self._same(value, other) for name, other in back)
        ]
        stated = {key for key, _ in source}
        may_fill_in = is_nested or SPELLING not in stated
        # Each further class of an element comes back as an element of its own.
        has_several = sum(key == TYPE for key, _ in source) > 1
        added = [
            (key, value)
            for key, value in back
            if (key, value) not in source
            and not (has_several and key == SPELLING and str(value).startswith("rdf:about"))
            and not (may_fill_in and key in (SPELLING, TYPE) and key not in stated)
            and not any(key == name and self._same(other, value) for name, other in source)
        ]
        return lost, added

    def _same(self, source: Any, back: Any) -> bool:
        if isinstance(source, frozenset):
            if isinstance(back, Resource) and back.id in self._back and back.id not in self._source:
                if is_same := self._same(source, frozenset(self._back[back.id])):
                    self._given_an_id.add(back.id)
                return is_same
            return isinstance(back, frozenset) and self._unmatched(source, back, is_nested=True) == ([], [])
        # Scaling a number of 17 digits to another unit and back can move its last ones.
        are_numbers = isinstance(source, int | float) and isinstance(back, int | float)
        return (
            are_numbers and float in (type(source), type(back)) and math.isclose(source, back, rel_tol=1e-14)
        )

    def _report(
        self, kind: str, id: str, facts: Collection[Fact], about: Collection[Fact]
    ) -> Iterator[Change]:
        if not facts:
            return
        classes = sorted(
            _short(value.id) for key, value in about if key == TYPE and isinstance(value, Resource)
        )
        names = sorted(_text(value) for key, value in about if key.endswith("}IdentifiedObject.name"))
        label = " ".join([*classes[:1], *names[:1], "(no id)" if id == ANONYMOUS else f"({id})"])
        for statement in sorted(map(_statement, facts)):
            yield Change(kind, f"{self._name}: {label}", statement)


def _statement(fact: Fact) -> str:
    key, value = fact
    if key == SPELLING:
        return value if isinstance(value, str) else _text(value)
    namespace, _, local = key.removeprefix("{").rpartition("}")
    return f"class {_text(value)}" if key == TYPE else f"{local} = {_text(value)} (in {namespace})"


def _text(value: Any) -> str:
    if isinstance(value, frozenset):
        return f"[{'; '.join(sorted(map(_statement, value)))}]"
    if isinstance(value, Resource):
        return f"<{value.id}>"
    if isinstance(value, Tagged):
        return f"{value.text!r}@{value.language}"
    return str(value).lower() if isinstance(value, bool) else repr(value).removesuffix(".0")


def _short(uri: str) -> str:
    return uri.replace("#", "/").rpartition("/")[2]
