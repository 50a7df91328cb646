"""The phases of a terminal: those that it states, and those that its equipment implies."""

import re
from collections.abc import Iterable

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.links import Links
from cimconv.core.numbers import number
from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.core.vocabulary import builtin

Conductors = frozenset[str]
"""Some of `A`, `B`, `C`, `s1`, `s2` and `N`."""

THREE_PHASE: Conductors = frozenset("ABC")
NEUTRAL: Conductors = frozenset("N")
_ORDER = ("A", "B", "C", "s1", "s2", "N")
# In a delta, a phase stands for the branch from it to the next.
_NEXT = {"A": "B", "B": "C", "C": "A"}
_CODE = re.compile(r"(?:[ABCN]|s12|s21|s1|s2)+")


def conductors(value: object) -> Conductors:
    """Those of a `PhaseCode`, an `OrderedPhaseCodeKind` or a `SinglePhaseKind`. `X`, unknown, has none."""
    word = value.rpartition(".")[2] if type(value) is EnumValue else ""
    if not _CODE.fullmatch(word):
        return frozenset()
    return frozenset(f"s{char}" if char.isdigit() else char for char in word if char != "s")


def ordered(phases: Iterable[str]) -> list[str]:
    return sorted(phases, key=_ORDER.index)


def spelled(phases: Iterable[str]) -> str:
    """As `PhaseCode` has it, such as `ABN` or `s12N`."""
    return "".join(ordered(phases)).replace("s1s2", "s12")


class Phases:
    def __init__(self, links: Links) -> None:
        self._links = links
        self._conductors = Cache(conductors)
        self._listed = Cache(self._listed_by)

    def stated(self, record: Record, key: str = "Terminal.phases") -> Conductors:
        value = record.props.get(key)
        return self._conductors[value] if type(value) is EnumValue else frozenset()

    def of(self, terminal: Record) -> Conductors:
        """Empty where the terminal states a code that names no phases."""
        if "Terminal.phases" in terminal.props:
            return self.stated(terminal)
        return self.implied(terminal) or self.default(terminal)

    def implied(self, terminal: Record) -> Conductors:
        """Those of the tank ends on the terminal, or else those that its equipment lists."""
        if ends := self._links.all(terminal, "Terminal.TransformerEnd"):
            return frozenset().union(*map(self.of_tank_end, ends))
        equipment = self._links.one(terminal, "Terminal.ConductingEquipment")
        sides = self._listed[equipment] if equipment else []
        is_second = len(sides) > 1 and number(terminal, "ACDCTerminal.sequenceNumber") == 2
        return (sides[is_second] or frozenset().union(*sides)) if sides else frozenset()

    def default(self, terminal: Record) -> Conductors:
        equipment = self._links.one(terminal, "Terminal.ConductingEquipment")
        lineage = builtin().lineage(equipment.cls) if equipment else ()
        is_neutral = any(cls in lineage for cls in data.load("rules.toml")["neutral-equipment"])
        return NEUTRAL if is_neutral else THREE_PHASE

    def of_tank_end(self, end: Record) -> Conductors:
        stated = self.stated(end, "TransformerTankEnd.phases")
        return stated or self.stated(end, "TransformerTankEnd.orderedPhases")

    def _listed_by(self, equipment: Record) -> list[Conductors]:
        table = data.load("rules.toml")["phases"]
        for entry in (table[cls] for cls in builtin().lineage(equipment.cls) if cls in table):
            if parts := self._links.all(equipment, entry["role"]):
                sides = [
                    frozenset().union(*(self.stated(part, key) for part in parts)) for key in entry["sides"]
                ]
                is_delta = equipment.props.get(entry.get("connection")) == "PhaseShuntConnectionKind.D"
                return [side | {_NEXT.get(one, one) for one in side} for side in sides] if is_delta else sides
        older = self.stated(equipment, "ConductingEquipment.phases")
        return [older] if older else []
