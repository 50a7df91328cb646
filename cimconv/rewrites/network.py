"""The draft that rewrites work on: a network of nodes and equipment, with short names for properties."""

import math
from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID, NAME, name_based
from cimconv.core.numbers import names_of, number
from cimconv.core.phases import NEUTRAL, Phases, spelled
from cimconv.core.records import Document, Element, Origin, Record
from cimconv.core.values import EnumValue, Ref
from cimconv.core.vocabulary import Kind, Property, builtin
from cimconv.rewrites.conventions import Conventions

Changes = Iterator[tuple[str, Record] | Finding]
"""What a rewrite yields: for each change its kind, in words, and the object; and any warnings."""

ROOT_3 = math.sqrt(3)
NOBODY = Record("", "", {})
"""The source of a new object that serves the whole model."""


_LINEAGES: Cache[str, frozenset[str]] = Cache(lambda cls: frozenset(builtin().lineage(cls)))
_SHORT_NAMES: Cache[str, str] = Cache(lambda key: key.partition(".")[2])


def is_a(record: Record, *classes: str) -> bool:
    return not _LINEAGES[record.cls].isdisjoint(classes)


@cache
def _properties(cls: str, name: str) -> tuple[Property, ...]:
    """Those with this short name that a class has or inherits, the most general first."""
    keys = (f"{owner}.{name}" for owner in reversed(builtin().lineage(cls)))
    known = (builtin().property(key) for key in keys if key in builtin().properties)
    return tuple(filter(None, known))


def can_have(record: Record, name: str) -> bool:
    """Whether an object's class has a property with this short name."""
    return bool(_properties(record.cls, name))


class Network(Draft):
    """A property goes by its short name here: `ratedU` on an end is `PowerTransformerEnd.ratedU`."""

    def __init__(self, base: Dataset, conventions: Conventions, *, has_parts: bool = False) -> None:
        """With `has_parts`, the model is to be split into documents, and a new object goes with its source."""
        super().__init__(base)
        self.take_all()
        self._origins = Cache(_origin_in) if has_parts else None
        self._is_outer: Cache[Origin, bool] = Cache(
            lambda origin: any(map(_is_boundary_alone, origin.defining))
        )
        self.conventions = conventions
        sources = (number(one, "EnergySource.voltageMagnitude") for one in base.instances("EnergySource"))
        self.is_positive_sequence = conventions.producer == "cgmes" or not (
            any(sources) or any(key.endswith("Phase.phase") for key in base.links.properties())
        )
        """Whether it is a balanced model, as of a transmission grid, where phases and earthing play no part."""

    def had(self, cls: str) -> bool:
        """Whether the model had objects of a class before any rewrite."""
        return bool(self._base.instances(cls))

    def value(self, record: Record, name: str) -> Any:
        for key in names_of(record.cls, name):
            if key in record.props:
                return record.props[key]
        return None

    def number(self, record: Record, name: str) -> float | None:
        """Text, NaN and a magnitude that arithmetic could not take count as absent."""
        value = self.value(record, name)
        return value if type(value) in (int, float) and (not value or 1e-50 < abs(value) < 1e50) else None

    def complex(self, record: Record, real: str, imaginary: str) -> complex:
        return complex(self.number(record, real) or 0, self.number(record, imaginary) or 0)

    def word(self, record: Record, name: str) -> str:
        """An enum value without its enum, such as `Yn`; or nothing."""
        value = self.value(record, name)
        return value.rpartition(".")[2] if isinstance(value, str) else ""

    def all(self, record: Record, name: str) -> list[Record]:
        """What a record is linked to. An object of a class that the role cannot have is left out."""
        found = []
        for role in _properties(record.cls, name):
            for one in self.links.all(record, role.name):
                if role.type in _LINEAGES[one.cls]:
                    found.append(one)
        return found

    def one(self, record: Record, name: str) -> Record | None:
        for role in _properties(record.cls, name):
            if one := self.links.one(record, role.name):
                return one if role.type in _LINEAGES[one.cls] else next(iter(self.all(record, name)), None)
        return None

    def in_order(self, records: list[Record], name: str) -> list[Record]:
        """By a number of theirs. Those without it come last."""
        if len(records) < 2:
            return records[:]
        return sorted(records, key=lambda one: math.inf if (n := self.number(one, name)) is None else n)

    def update(self, record: Record, **values: Any) -> bool:
        """Set properties, and say whether any changed. A record is a link, and None removes a property."""
        is_changed = False
        for name, value in values.items():
            is_changed |= self._update(record, name, value)
        return is_changed

    def _update(self, record: Record, name: str, value: Any) -> bool:
        candidates = _properties(record.cls, name)
        if value is None and not any(one.kind is Kind.LINK for one in candidates):
            return self._clear(record, name)
        # Older CIMs have some attributes on an ancestor too. The newest place is the most special one.
        known = candidates[-1]
        if known.kind is Kind.LINK:
            if self.links.ids(record, known.name) == ([value.id] if value else []):
                return False
            self.link(record, known.name, *([value] if value else ()))
            return True
        value, old = _typed(known, value), record.props.get(known.name)
        if old == value or (type(value) is float and type(old) is float and math.isclose(old, value)):
            return False
        self._clear(record, name)
        self.set(record, known.name, value)
        return True

    def _clear(self, record: Record, name: str) -> bool:
        if name not in map(_SHORT_NAMES.__getitem__, record.props):
            return False
        for key in [key for key in record.props if _SHORT_NAMES[key] == name]:
            self.set(record, key, None)
        return True

    def create(
        self, cls: str, source: Record, part: str = "", /, name: str | None = None, **values: Any
    ) -> Record:
        """An object that `source` implies. `part` tells it from others of its class with that source."""
        id = name_based("derived", cls, source.id, part)
        while id in self.records:
            id = name_based("derived", id)
        props = (
            ({MRID: id, NAME: name} if name else {MRID: id}) if "IdentifiedObject" in _LINEAGES[cls] else {}
        )
        for short, value in values.items():
            if value is not None:
                known = _properties(cls, short)[-1]
                props[known.name] = _typed(known, value)
        record = self.add(Record(id, cls, props, None, source.place))
        self.goes_with(record, source)
        return record

    def goes_with(self, new: Record, other: Record) -> None:
        """Give a new object the modelling authority of another, and its side of the boundary."""
        if other.origin and self._origins is not None:
            new.origin = self._origins[other.origin.elements[0].document]

    def convert(self, record: Record, cls: str, /, **values: Any) -> None:
        """Give an object another class. It keeps its id, and the properties that the new class has."""
        for key in list(record.props):
            if ":" not in key and not builtin().is_a(cls, key.partition(".")[0]):
                self.set(record, key, None)
        self.reclass(record, cls)
        self.update(record, **values)

    def copy_of(self, record: Record, part: str) -> Record:
        """A new object with the same attributes, and the same links to single objects."""
        copy = self.create(record.cls, record, part, name=name_after(record, part))
        for key, value in list(record.props.items()):
            known = builtin().property(key)
            is_own = type(value) is Ref and known and known.inverse and not builtin().is_many(known.inverse)
            if key not in (MRID, NAME) and type(value) is not list and not is_own:
                self.set(copy, key, value)
        return copy

    def terminals(self, equipment: Record) -> list[Record]:
        return self.in_order(self.all(equipment, "Terminals"), "sequenceNumber")

    def node(self, terminal: Record) -> Record | None:
        return self.one(terminal, "ConnectivityNode")

    def nodes(self, equipment: Record) -> list[Record]:
        return [node for node in map(self.node, self.terminals(equipment)) if node]

    def attached(self, node: Record) -> Iterator[tuple[Record, Record]]:
        """Each terminal at a node, with its equipment."""
        for terminal in self.all(node, "Terminals"):
            if equipment := self.one(terminal, "ConductingEquipment"):
                yield terminal, equipment

    def phases(self, terminal: Record) -> str:
        """Such as `AC` or `s12`, with no neutral. The phases that its equipment lists come before its own."""
        phases = Phases(self.links)
        return spelled((phases.implied(terminal) or phases.of(terminal)) - NEUTRAL)

    def is_in_service(self, equipment: Record) -> bool:
        return equipment.props.get("Equipment.inService") is not False

    def conducts(self, equipment: Record) -> bool:
        return self.is_in_service(equipment) and equipment.props.get("Switch.open") is not True

    def is_in_boundary(self, record: Record) -> bool:
        is_flagged = record.props.get(f"entsoe:{record.cls}.boundaryPoint") is True
        return is_flagged or bool(record.origin and self._is_outer[record.origin])

    def base_voltage_of(self, voltage: float) -> Record:
        """The model's base voltage of this value, or else a new one."""
        if voltage not in self._base_voltages:
            name = f"BaseV_{voltage / 1000:.6g}_kV"
            self._base_voltages[voltage] = self.create(
                "BaseVoltage", NOBODY, repr(voltage), name=name, nominalVoltage=voltage
            )
        return self._base_voltages[voltage]

    @cached_property
    def _base_voltages(self) -> dict[float | None, Record]:
        return {self.number(base, "nominalVoltage"): base for base in self.instances("BaseVoltage")}

    def add_node(self, source: Record, part: str) -> Record:
        return self.create("ConnectivityNode", source, part, name=name_after(source, part))

    def add_terminal(self, equipment: Record, node: Record, phases: str) -> Record:
        position = len(self.terminals(equipment)) + 1
        terminal = self.create(
            "Terminal", equipment, str(position), name=name_after(equipment, f"T{position}")
        )
        self.update(terminal, sequenceNumber=position, ConductingEquipment=equipment)
        self.move(terminal, node, phases)
        return terminal

    def move(self, terminal: Record, node: Record, phases: str) -> None:
        self.update(terminal, ConnectivityNode=node, TopologicalNode=None, phases=phases)

    def duplicate(self, equipment: Record, part: str, phases: str) -> Record:
        """A copy of equipment at the same nodes, with terminals of its own and no other parts."""
        copy = self.copy_of(equipment, part)
        for node in self.nodes(equipment):
            self.add_terminal(copy, node, phases)
        return copy


def _typed(known: Property, value: Any) -> Any:
    """A value as the model holds it, from a record for a link or a bare word for an enum. No zero is negative."""
    if known.kind is Kind.ENUM:
        return _enum_value(known.type, value)
    return Ref(value.id) if known.kind is Kind.LINK else value + 0.0 if type(value) is float else value


@cache
def _enum_value(enum: str, word: str) -> EnumValue:
    return EnumValue(f"{enum}.{word}")


def _is_boundary_alone(document: Document) -> bool:
    return document.is_boundary and all("Boundary" in profile for profile in document.profiles)


def _origin_in(document: Document) -> Origin:
    return Origin((Element(document, "ID", "_", ()),))


def name_after(source: Record, part: str) -> str:
    return f"{source.name or source.mrid}_{part}"
