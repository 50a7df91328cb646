"""The links of a transformer that RAVENS shows by position: its ends' terminals and mesh impedances."""

from collections import Counter
from collections.abc import Container, Iterator, Mapping
from functools import cached_property
from itertools import combinations
from typing import Protocol

from cimconv.core.ravens_layout import SHOWN_MESH
from cimconv.core.records import Record


class Pairs(Protocol):
    """Gives the ids at both ends of each link in a role, whichever end holds it; `among` narrows the first."""

    def __call__(self, role: str, among: Container[str] | None = None) -> list[tuple[str, str]]: ...


END_TERMINAL = "TransformerEnd.Terminal"
TERMINALS = "ConductingEquipment.Terminals"
_EQUIPMENT = "Terminal.ConductingEquipment"
_SEQUENCE = "ACDCTerminal.sequenceNumber"
_FROM = "TransformerMeshImpedance.FromTransformerEnd"
_TO = "TransformerMeshImpedance.ToTransformerEnd"
BY_POSITION = (END_TERMINAL, _FROM, _TO)
"""Roles that the layouts have no pointer for."""


class Transformers:
    def __init__(self, records: Mapping[str, Record], pairs: Pairs) -> None:
        self._records = records
        self._pairs = pairs
        ends = _grouped(pairs("PowerTransformer.PowerTransformerEnd"))
        tank_ends = _grouped(pairs("TransformerTank.TransformerTankEnds"))
        self._windings = [(transformer, self._numbered(own)) for transformer, own in ends.items()]
        """A transformer with its own ends, or with those of one of its tanks."""
        self._windings += [
            (transformer, self._numbered(tank_ends[tank]))
            for transformer, tank in pairs("PowerTransformer.TransformerTanks")
            if tank in tank_ends
        ]
        self._terminals = dict(sorted(pairs(END_TERMINAL), reverse=True)) if self._windings else {}
        """Each end's. Of several, reader and writer must take the same, in whatever order they meet them."""

    def terminal_order(self) -> dict[str, int]:
        """A rank for each end's terminal, such that a transformer's n-th terminal is that of end n."""
        terminals = (self._terminals.get(end) for _, ends in self._windings for end in ends)
        return {terminal: rank for rank, terminal in enumerate(dict.fromkeys(filter(None, terminals)))}

    def end_terminals(self) -> set[tuple[str, str]]:
        """Each transformer with each terminal that one of its ends has."""
        return {
            (owner, self._terminals[end])
            for owner, ends in self._windings
            for end in ends
            if end in self._terminals
        }

    def misplaced_ends(self) -> Iterator[str]:
        """Ends whose terminal position does not tell, as in the second tank of a bank with a terminal for each end."""
        firsts: dict[str, list[str]] = {}
        for transformer, ends in self._windings:
            for end, first in zip(ends, firsts.setdefault(transformer, ends), strict=False):
                if end in self._terminals and self._terminals[end] != self._terminals.get(first):
                    yield end

    def shown_meshes(self) -> Iterator[tuple[str, str]]:
        """Each end with the mesh impedance that it shows: 1-2, 1-3 and 2-3 on ends 1, 2 and 3."""
        joined: dict[frozenset[str], list[str]] = {}
        to_ends = _grouped(self._pairs(_TO))
        for mesh, from_end in self._pairs(_FROM):
            for to_end in to_ends.get(mesh, ()):
                joined.setdefault(frozenset((from_end, to_end)), []).append(mesh)
        for mesh, ends in to_ends.items():  # one impedance may serve all three pairs
            for pair in combinations(ends[:3], 2):
                joined.setdefault(frozenset(pair), [mesh])
        for _, ends in self._windings if joined else ():
            for position, (end, pair) in enumerate(_mesh_positions(ends)):
                if meshes := joined.get(frozenset(pair)):
                    yield end, meshes[min(position, len(meshes) - 1) if len(ends) == 2 else 0]

    def implied(self) -> Iterator[tuple[str, str, str]]:
        """The links that position implies and nothing states: each as an id, a role and an id."""
        yield from self._implied_meshes()
        if not self._windings:
            return
        lacking = {
            owner for owner, ends in self._windings if not all(map(self._terminals.__contains__, ends))
        }
        terminals = _grouped(self._pairs(TERMINALS, lacking)) if lacking else {}
        tanks = _grouped([(transformer, ends[0]) for transformer, ends in self._windings if ends])
        for transformer, ends in self._windings:
            own = terminals.get(transformer, [])
            if ends and len(tanks[transformer]) > 1 and len(own) == len(tanks[transformer]) * len(ends):
                own = self._share_of(tanks[transformer].index(ends[0]), len(ends), own)
            for position, end in enumerate(ends):
                if end not in self._terminals and position < len(own):
                    yield end, END_TERMINAL, own[position]
                elif end in self._terminals and self._terminals[end] not in self._owners:
                    yield self._terminals[end], _EQUIPMENT, transformer

    def ends_against_position(self) -> Iterator[str]:
        """Ends whose own link names one terminal, while a reader that goes by position would take another."""
        windings = Counter(transformer for transformer, _ in self._windings)
        terminals = _grouped(self._pairs(TERMINALS, windings)) if windings else {}
        for transformer, ends in self._windings:
            own, stated = terminals.get(transformer, []), [self._terminals.get(end) for end in ends]
            is_plain = windings[transformer] == 1 and len(set(stated) - {None}) == len(ends) == len(own)
            for position, (end, terminal) in enumerate(zip(ends, stated, strict=True)):
                if (
                    own
                    and terminal in self._records
                    and terminal not in ([own[position]] if is_plain else own)
                ):
                    yield end

    def ends_without_own_terminal(self) -> Iterator[str]:
        """Ends with no terminal, or with one that is not their transformer's."""
        for transformer, ends in self._windings:
            yield from (end for end in ends if self._owners.get(self._terminals.get(end, "")) != transformer)

    @cached_property
    def _owners(self) -> dict[str, str]:
        """The equipment of each terminal that an end has."""
        return dict(self._pairs(_EQUIPMENT, set(self._terminals.values())))

    def _share_of(self, tank: int, windings: int, terminals: list[str]) -> list[str]:
        """A bank has a terminal for each end of each tank: listed winding by winding, or else tank by tank."""
        first = [self._records[id].props.get(_SEQUENCE) for id in terminals[:2] if id in self._records]
        if first == [1, 1]:
            return terminals[tank :: len(terminals) // windings]
        return terminals[tank * windings : (tank + 1) * windings]

    def _implied_meshes(self) -> Iterator[tuple[str, str, str]]:
        joins = {end: pair for _, ends in self._windings for end, pair in _mesh_positions(ends)}
        stated = {role: dict(self._pairs(role)) for role in (_FROM, _TO)}
        for mesh, ends in _grouped([(mesh, end) for end, mesh in self._pairs(SHOWN_MESH)]).items():
            # Beyond three windings, all that a nested impedance tells is where it starts.
            pairs = dict.fromkeys(joins[end] for end in ends if end in joins) or [(ends[0],)]
            # One impedance for two pairs of windings starts at the end that they share.
            [(start, _), *others] = Counter(end for pair in pairs for end in pair).most_common()
            if mesh not in stated[_FROM]:
                yield mesh, _FROM, start
            if mesh not in stated[_TO]:
                yield from ((mesh, _TO, end) for end, _ in others)

    def _numbered(self, ends: list[str]) -> list[str]:
        ends = [end for end in ends if end in self._records]
        numbers = {end: self._records[end].props.get("TransformerEnd.endNumber") for end in ends}
        if all(isinstance(number, int) for number in numbers.values()):
            ends.sort(key=lambda end: numbers[end] or 0)
        return ends


def _mesh_positions(ends: list[str]) -> list[tuple[str, tuple[str, str]]]:
    pairs = list(combinations(ends[:3], 2))
    return list(zip(ends, pairs * 2 if len(ends) == 2 else pairs, strict=False))


def _grouped(pairs: list[tuple[str, str]]) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for first, second in dict.fromkeys(pairs):
        groups.setdefault(first, []).append(second)
    return groups
