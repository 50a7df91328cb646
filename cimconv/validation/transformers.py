"""The CIM's rules for transformers and their ends."""

import math
from collections.abc import Iterator
from itertools import pairwise

from cimconv.core.findings import Finding
from cimconv.core.links import Links
from cimconv.core.model import Model
from cimconv.core.numbers import number, numbered
from cimconv.core.records import Record
from cimconv.core.values import shown
from cimconv.validation import codes

_TRANSFORMER = "PowerTransformerEnd.PowerTransformer"
_TERMINAL = "TransformerEnd.Terminal"
_NUMBER = "TransformerEnd.endNumber"
_RATED_U = "PowerTransformerEnd.ratedU"
_RATED_S = "PowerTransformerEnd.ratedS"
_STAR = "TransformerEnd.StarImpedance"
_MESHES = ("TransformerEnd.FromMeshImpedance", "TransformerEnd.ToMeshImpedance")

# A profile that requires these too has nothing to add.
REQUIRED_ROLES = frozenset(("PowerTransformerEnd", role) for role in (_TRANSFORMER, _TERMINAL))


def check_transformers(model: Model) -> Iterator[Finding]:
    links = model.links
    for end in model.instances("PowerTransformerEnd"):
        yield from _membership(links, end)
        yield from _ratings(links, end)
        yield from _clock(end)
    for end in model.instances("TransformerEnd"):
        yield from _grounding(end)
    for transformer in model.instances("PowerTransformer"):
        ends = links.all(transformer, "PowerTransformer.PowerTransformerEnd")
        yield from _numbering(transformer, ends)
        yield from _terminals(links, transformer, ends)
        yield from _windings(links, transformer, ends)
        if links.ids(transformer, "ConductingEquipment.BaseVoltage"):
            message = "ConductingEquipment.BaseVoltage is not used on a transformer: its ends have theirs"
            yield transformer.finding(codes.TRANSFORMER_BASE_VOLTAGE, message)
    # Each tank numbers its ends from 1, and the tanks of a bank share the transformer's terminals.
    for tank in model.instances("TransformerTank"):
        ends = links.all(tank, "TransformerTank.TransformerTankEnds")
        yield from _numbering(tank, ends)


def _membership(links: Links, end: Record) -> Iterator[Finding]:
    """More than one transformer or terminal is a contradiction, and reported as one."""
    if not links.ids(end, _TRANSFORMER):
        yield end.finding(codes.END_TRANSFORMER, "it belongs to no PowerTransformer")
    # Before CIM15 a winding was equipment, and its terminal named it as such.
    if not links.ids(end, _TERMINAL) and not links.ids(end, "ConductingEquipment.Terminals"):
        yield end.finding(codes.END_TERMINAL, "it has no terminal", topic="none")
    if links.ids(end, "Equipment.EquipmentContainer"):
        yield end.finding(
            codes.END_CONTAINER, "it is in an equipment container, where only its transformer can be"
        )


def _ratings(links: Links, end: Record) -> Iterator[Finding]:
    for key in (_RATED_U, _RATED_S):
        if (rating := number(end, key)) is not None and rating <= 0:
            yield end.finding(codes.END_RATING, f"{key} is {shown(rating)}; it must be above 0", topic=key)
    if (r := number(end, "PowerTransformerEnd.r")) is not None and r < 0:
        transformer = links.one(end, _TRANSFORMER)
        if not transformer or transformer.props.get("Equipment.aggregate") is not True:
            message = f"r is {shown(r)}; only an equivalent (Equipment.aggregate) can have a negative one"
            yield end.finding(codes.END_RESISTANCE, message)


def _clock(end: Record) -> Iterator[Finding]:
    clock = number(end, "PowerTransformerEnd.phaseAngleClock")
    if clock is not None and not 0 <= clock <= 11:
        yield end.finding(codes.END_CLOCK, f"phaseAngleClock is {shown(clock)}; it must be from 0 to 11")
    elif clock and number(end, _NUMBER) == 1:
        yield end.finding(
            codes.FIRST_END_CLOCK, f"phaseAngleClock is {shown(clock)}; on end 1 it should be 0"
        )


def _grounding(end: Record) -> Iterator[Finding]:
    if end.props.get("TransformerEnd.grounded") is not True:
        stated = _not_zero(end, "TransformerEnd", ("rground", "xground"))
        if stated:
            yield end.finding(codes.END_GROUNDING, f"{stated}, which means nothing, as it is not grounded")


def _not_zero(end: Record, cls: str, names: tuple[str, ...]) -> str:
    values = {name: number(end, f"{cls}.{name}") for name in names}
    return " and ".join(f"{name} is {shown(value)}" for name, value in values.items() if value)


def _numbering(owner: Record, ends: list[Record]) -> Iterator[Finding]:
    ordered = numbered(ends, _NUMBER)
    for (previous, other), (own, end) in pairwise(ordered):
        if own == previous:
            message = f"endNumber {shown(own)} is also that of {other.label} in {owner.label}"
            yield end.finding(codes.END_NUMBER_REPEATED, message)
    numbers = list(dict.fromkeys(own for own, _ in ordered))
    if len(ordered) == len(ends) and numbers != list(range(1, len(numbers) + 1)):
        message = f"its ends are numbered {shown(numbers)}; they should run from 1 with no gap"
        yield owner.finding(codes.END_NUMBER_GAP, message)


def _terminals(links: Links, transformer: Record, ends: list[Record]) -> Iterator[Finding]:
    users: dict[Record, Record] = {}
    for end in ends:
        for terminal in links.all(end, _TERMINAL):
            owners = links.ids(terminal, "Terminal.ConductingEquipment")
            if transformer.id not in owners:
                message = f"its {terminal.label} is not a terminal of {transformer.label}"
                yield end.finding(codes.END_TERMINAL, message, topic="foreign")
            elif (other := users.setdefault(terminal, end)) is not end:
                message = f"its {terminal.label} is also that of {other.label}"
                yield end.finding(codes.END_TERMINAL, message, topic="shared")


def _windings(links: Links, transformer: Record, ends: list[Record]) -> Iterator[Finding]:
    ordered = numbered(ends, _NUMBER)
    voltages = [(own, end, u) for own, end in ordered if (u := number(end, _RATED_U)) and u > 0]
    for (previous, _, lower), (own, end, higher) in pairwise(voltages):
        if own > previous and higher > lower:
            message = f"ratedU is {shown(higher)} V, above the {shown(lower)} V of end {shown(previous)}"
            yield end.finding(codes.RATED_VOLTAGE_RISES, message)
    if len(ends) == 2:
        yield from _two_windings(links, transformer, ends)
    elif len(ends) > 3:
        yield from _many_windings(links, transformer, ends)


def _two_windings(links: Links, transformer: Record, ends: list[Record]) -> Iterator[Finding]:
    first, second = (number(end, _RATED_S) or 0 for end in ends)
    if first > 0 and second > 0 and not math.isclose(first, second):
        message = f"ratedS is {shown(first)} VA on one end and {shown(second)} VA on the other"
        yield transformer.finding(codes.RATED_POWER_DIFFERS, message)
    if any(links.ids(end, role) for end in ends for role in (_STAR, *_MESHES)):
        return
    for end in ends:
        if number(end, _NUMBER) == 2 and (stated := _not_zero(end, end.cls, ("r", "r0", "x", "x0"))):
            message = f"{stated}; with two windings, the impedance should all be on end 1"
            yield end.finding(codes.SECOND_END_IMPEDANCE, message)


def _many_windings(links: Links, transformer: Record, ends: list[Record]) -> Iterator[Finding]:
    if bare := [end for end in ends if not any(links.ids(end, role) for role in _MESHES)]:
        message = (
            f"with {len(ends)} ends it needs a TransformerMeshImpedance at each, and {bare[0].label} has none"
        )
        yield transformer.finding(codes.MESH_REQUIRED, message, topic="mesh")
    if starred := [end for end in ends if links.ids(end, _STAR)]:
        message = (
            f"with {len(ends)} ends it cannot use a TransformerStarImpedance, as {starred[0].label} does"
        )
        yield transformer.finding(codes.MESH_REQUIRED, message, topic="star")
