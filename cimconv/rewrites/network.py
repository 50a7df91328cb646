"""What rewrites share: the roles that they follow, and how they make new objects."""

from collections.abc import Iterator
from typing import Any

from cimconv.core import data
from cimconv.core.ids import MRID, NAME, name_based
from cimconv.core.links import Links
from cimconv.core.phases import NEUTRAL, Conductors, spelled
from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.core.vocabulary import builtin

IMPEDANCE = "ACLineSegment.PerLengthImpedance"
PHASES = "ACLineSegment.ACLineSegmentPhases"
SPACING = "ACLineSegment.WireSpacingInfo"
DATASHEET = "PowerSystemResource.AssetDatasheet"
ENDS = "PowerTransformer.PowerTransformerEnd"
TANKS = "PowerTransformer.TransformerTanks"
TANK_ENDS = "TransformerTank.TransformerTankEnds"
END_NUMBER = "TransformerEnd.endNumber"
TERMINAL = "TransformerEnd.Terminal"
IMPEDANCES = tuple(f"TransformerEnd.{kind}Impedance" for kind in ("FromMesh", "ToMesh", "Star"))

Changes = Iterator[tuple[str, Record]]
"""What a rewrite yields for each change that it makes: the kind of change, in words, and the object."""


def new_record(cls: str, source: Record, part: str, props: dict[str, Any], name: str | None = None) -> Record:
    """An object that `source` implies. `part` tells it from others of its class with that source."""
    id = name_based("derived", cls, source.id, part)
    if builtin().is_a(cls, "IdentifiedObject"):
        props = {MRID: id, **({NAME: name} if name else {}), **props}
    return Record(id, cls, props, place=source.place)


def conductor_count(links: Links, line: Record) -> int | None:
    """How many conductors the line's matrix or wire spacing is for."""
    if impedance := links.one(line, IMPEDANCE):
        count = impedance.props.get("PerLengthPhaseImpedance.conductorCount")
        return count if type(count) is int else None
    spacing = links.one(line, SPACING)
    return len(links.ids(spacing, "WireSpacingInfo.WirePositions")) or None if spacing else None


def phase_code(phases: Conductors) -> EnumValue | None:
    """PMD knows `AB` and not `ABN`, and has no use for the neutral."""
    known = data.load("receivers/pmd.toml")["values"]["Terminal.phases"]
    word = spelled(phases)
    if word not in known and spelled(phases - NEUTRAL) in known:
        word = spelled(phases - NEUTRAL)
    return EnumValue(f"PhaseCode.{word}") if word in builtin().enums["PhaseCode"] else None
