"""Looks for every object, value and link of a RAVENS source in the document that came back.

That document may be of another generation, and may fill in what the source left out: an mRID, a class, a
name that was only a key, a part's number, and the links that a transformer shows by position.
"""

from collections import deque
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.vocabulary import builtin
from cimconv.roundtrip.json_objects import CLASS, NAME, JsonObject, JsonObjects, bare
from cimconv.roundtrip.json_places import moves
from cimconv.roundtrip.json_values import is_close
from cimconv.roundtrip.outcome import Change

_MESH = "TransformerEnd.MeshImpedance"
_TERMINALS = "ConductingEquipment.Terminals"
_NUMBERS = (".sequenceNumber", ".endNumber")
_END_TERMINAL = "TransformerEnd.Terminal"
_WINDING_STEPS = ("PowerTransformer.PowerTransformerEnd", "TransformerTank.TransformerTankEnds")

End = JsonObject | str
"""An object, or the text of a link to an absent one."""


def compare_json(source: JsonObjects, back: JsonObjects) -> Iterator[Change]:
    return _Comparison(source, back).changes()


class _Comparison:
    def __init__(self, source: JsonObjects, back: JsonObjects) -> None:
        self._source = source
        self._back = back
        self._roles = Cache(_roles)
        self._linked: dict[JsonObject, dict[End, set[str]]] = {one: {} for one in back.objects}
        """For each object that came back, the roles in which it has each of its neighbours."""
        for holder in back.objects:
            for key, link in holder.links:
                for target in self._ends(link, back):
                    self._note(holder, key, target)
        for holder in back.objects:
            self._note_positions(holder)
        self._partners: dict[JsonObject, JsonObject] = {}

    def changes(self) -> Iterator[Change]:
        self._pair()
        for one in self._source.objects:
            if partner := self._partners.get(one):
                yield from self._values(one, partner)
                yield from self._links(one, partner)
            else:
                yield Change("lost", str(one), "the whole object")
        yield from moves({one: self._partners[one] for one in self._source.objects if one in self._partners})
        found = set(self._partners.values())
        yield from (
            Change("added", str(one), "the whole object") for one in self._back.objects if one not in found
        )
        for kind, these, others in (("lost", self._source, self._back), ("added", self._back, self._source)):
            yield from (
                Change(kind, "/" + "/".join(path), text)
                for path, text in these.loose
                if (path, text) not in others.loose
            )

    def _ends(self, link: End, objects: JsonObjects) -> list[End]:
        return [*objects.targets(link), *([bare(link)] if isinstance(link, str) else [])]

    def _note(self, holder: JsonObject, key: str, target: End) -> None:
        roles = self._roles[key]
        self._linked[holder].setdefault(target, set()).update(roles)
        if isinstance(target, JsonObject):
            self._linked[target].setdefault(holder, set()).update(filter(None, map(builtin().inverse, roles)))

    def _note_positions(self, transformer: JsonObject) -> None:
        """A transformer's n-th terminal belongs to its n-th end, unless the end names another."""
        terminals = self._nested(transformer, _TERMINALS)
        tanks = self._nested(transformer, "PowerTransformer.TransformerTanks") if terminals else []
        for owner in [transformer, *tanks] if terminals else []:
            ends = [end for role in _WINDING_STEPS for end in self._nested(owner, role)]
            for end, terminal in zip(ends, terminals, strict=False):
                if not any(_END_TERMINAL in roles for roles in self._linked[end].values()):
                    self._note(end, _END_TERMINAL, terminal)

    def _nested(self, owner: JsonObject, role: str) -> list[JsonObject]:
        return [
            link for key, link in owner.links if isinstance(link, JsonObject) and role in self._roles[key]
        ]

    def _pair(self) -> None:
        """One with no mRID is found by its values among its owner's neighbours; failing that, by elimination."""
        parts: dict[JsonObject | None, list[JsonObject]] = {}
        for one in self._source.objects:
            if not one.id:
                parts.setdefault(one.owner, []).append(one)
            elif one.id in self._back.by_id:
                self._partners[one] = self._back.by_id[one.id]
        self._pair_among(parts.get(None, []), self._back.objects)
        for owner in self._source.objects:
            if owner in parts and owner in self._partners:
                above = owner.owner and self._partners.get(owner.owner)
                self._pair_among(
                    parts[owner], [one for one in self._linked[self._partners[owner]] if one is not above]
                )

    def _pair_among(self, parts: list[JsonObject], near: Iterable[End]) -> None:
        free = dict.fromkeys(
            one for one in near if isinstance(one, JsonObject) and one.id not in self._source.by_id
        )
        for signature in (_everything, _numbered_content, _named_content, _content, _name, _class):
            pools: dict[Hashable, deque[JsonObject]] = {}
            for candidate in free:
                pools.setdefault(signature(candidate), deque()).append(candidate)
            for part in parts:
                if part not in self._partners and (pool := pools.get(signature(part))):
                    self._partners[part] = pool.popleft()
                    del free[self._partners[part]]

    def _values(self, one: JsonObject, partner: JsonObject) -> Iterator[Change]:
        for key, value in one.values:
            if (key, value) not in partner.values and not any(
                _kept(key, value, other) for other in partner.all(key)
            ):
                yield Change("lost", str(one), f"{key} = {value!r}")
        for key, value in partner.values:
            is_filled_in = key == CLASS or (key == NAME and not one.all(NAME) and value in one.path)
            is_filled_in |= (
                key.endswith(_NUMBERS) and not one.all(key) and not one.id and one.path[-1].isdigit()
            )
            if (
                (key, value) not in one.values
                and not is_filled_in
                and not any(_kept(key, other, value) for other in one.all(key))
            ):
                yield Change("added", str(one), f"{key} = {value!r}")

    def _links(self, one: JsonObject, partner: JsonObject) -> Iterator[Change]:
        linked = self._linked[partner]
        for key, link in one.links:
            if isinstance(link, JsonObject) and link not in self._partners:
                continue  # it is reported as a lost object
            ends = (
                end if isinstance(end, str) else self._partners.get(end, "")
                for end in self._ends(link, self._source)
            )
            if not any(end in linked and (key == _MESH or linked[end] & self._roles[key]) for end in ends):
                yield Change("lost", str(one), f"{key} -> {link}")


def _roles(key: str) -> set[str]:
    """A key, with the roles that it stands for in any generation."""
    tables = data.load("layouts/keys.toml")
    name = key.removeprefix("cim:")
    return {name} | {
        table[name] for table in (*tables["aliases"].values(), tables["synonyms"]) if name in table
    }


def _kept(key: str, source: Any, back: Any) -> bool:
    return builtin().is_a(back, source) if key == CLASS else is_close(source, back)


def _everything(one: JsonObject) -> Hashable:
    return _named_content(one), _class(one), _numbers(one)


def _numbered_content(one: JsonObject) -> Hashable:
    return _named_content(one), _numbers(one)


def _named_content(one: JsonObject) -> Hashable:
    return _content(one), _name(one)


def _content(one: JsonObject) -> Hashable:
    return frozenset(value for value in one.values if value[0] not in (CLASS, NAME)) - _numbers(one)


def _numbers(one: JsonObject) -> frozenset[tuple[str, Any]]:
    return frozenset(value for value in one.values if value[0].endswith(_NUMBERS))


def _name(one: JsonObject) -> Hashable:
    return next(iter(one.all(NAME)), one.key)


def _class(one: JsonObject) -> Hashable:
    return tuple(one.all(CLASS)[:1])
