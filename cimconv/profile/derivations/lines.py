"""The phases of a line, and its impedance as a matrix of them."""

from cimconv.core.caching import Cache
from cimconv.core.links import Links
from cimconv.core.model import Model
from cimconv.core.numbers import number, numbered
from cimconv.core.phases import NEUTRAL, THREE_PHASE, Phases, ordered
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, Ref
from cimconv.core.vocabulary import builtin
from cimconv.profile.derivations.steps import Derived, Step, new_record

IMPEDANCE = "ACLineSegment.PerLengthImpedance"
PHASES = "ACLineSegment.ACLineSegmentPhases"
SPACING = "ACLineSegment.WireSpacingInfo"
DATASHEET = "PowerSystemResource.AssetDatasheet"

# Each value of a matrix, with the positive and the zero sequence attribute that give it.
_SEQUENCES = {"r": ("r", "r0"), "x": ("x", "x0"), "b": ("bch", "b0ch"), "g": ("gch", "g0ch")}


def line_phases(model: Model) -> Step:
    links = model.links
    phases = Phases(links)
    for line in model.instances("ACLineSegment"):
        if not links.ids(line, PHASES) and (words := _phases_of(links, phases, line)):
            parts = tuple(_line_phase(line, word, position) for position, word in enumerate(words, 1))
            yield Derived("the phases of a line that lists none", line, added=parts)


def _phases_of(links: Links, phases: Phases, line: Record) -> list[str]:
    """Those of its wire positions or its terminals, or else all three, if it has the conductors for them."""
    spacing = links.one(line, SPACING)
    positions = links.all(spacing, "WireSpacingInfo.WirePositions") if spacing else []
    positions = [one for _, one in numbered(positions, "WirePosition.sequenceNumber")] or positions
    words = [word for position in positions for word in phases.stated(position, "WirePosition.phase")]
    if positions and len(words) == len(positions):
        return words
    terminals = links.all(line, "ConductingEquipment.Terminals")
    stated = {phases.of(one) for one in terminals if "Terminal.phases" in one.props or phases.implied(one)}
    live = {own - NEUTRAL for own in stated} or {THREE_PHASE}
    if len(live) > 1:
        return []
    words = ordered(live.pop())
    count = conductor_count(links, line) or len(words)
    if count > len(words) and any(own > NEUTRAL for own in stated):
        words.append("N")
    return words if len(words) <= count else []


def conductor_count(links: Links, line: Record) -> int | None:
    """How many conductors the line's matrix or wire spacing is for."""
    if impedance := links.one(line, IMPEDANCE):
        count = impedance.props.get("PerLengthPhaseImpedance.conductorCount")
        return count if type(count) is int else None
    spacing = links.one(line, SPACING)
    return len(links.ids(spacing, "WireSpacingInfo.WirePositions")) or None if spacing else None


def _line_phase(line: Record, word: str, position: int) -> Record:
    props = {
        "ACLineSegmentPhase.phase": EnumValue(f"SinglePhaseKind.{word}"),
        "ACLineSegmentPhase.sequenceNumber": position,
        "ACLineSegmentPhase.ACLineSegment": Ref(line.id),
    }
    return new_record(
        "ACLineSegmentPhase", line, f"{position}{word}", props, line.name and f"{line.name}_{word}"
    )


def phase_matrices(model: Model) -> Step:
    links = model.links
    phases = Phases(links)
    matrices: Cache[tuple[Record, int], tuple[Record, ...]] = Cache(lambda key: _matrix(*key))
    for line in model.instances("ACLineSegment"):
        source = _sequence_source(links, line)
        own = frozenset().union(
            *(phases.stated(one, "ACLineSegmentPhase.phase") for one in links.all(line, PHASES))
        )
        own -= NEUTRAL
        if source and own and own <= THREE_PHASE and (matrix := matrices[source, len(own)]):
            kind = "the phase matrix of a line, from sequence impedances"
            yield Derived(kind, line, ((line, IMPEDANCE, Ref(matrix[0].id)),), added=matrix)


def _sequence_source(links: Links, line: Record) -> Record | None:
    """What has the line's sequence impedances, if PMD has nothing better to go by."""
    if links.ids(line, IMPEDANCE):
        impedance = links.one(line, IMPEDANCE)
        return (
            impedance if impedance and builtin().is_a(impedance.cls, "PerLengthSequenceImpedance") else None
        )
    has_wires = links.one(line, SPACING) and all(links.one(one, DATASHEET) for one in links.all(line, PHASES))
    return None if has_wires else line


def _matrix(source: Record, size: int) -> tuple[Record, ...]:
    """A `PerLengthPhaseImpedance` and its lower triangle, or nothing if the source does not tell them."""
    values = _self_and_mutual(source)
    if not values:
        return ()
    name = source.name and (source.name if size == 3 else f"{source.name}_{size}ph")
    matrix = new_record(
        "PerLengthPhaseImpedance", source, str(size), {"PerLengthPhaseImpedance.conductorCount": size}, name
    )
    cells = []
    for row in range(1, size + 1):
        for column in range(1, row + 1):
            cell = {"PhaseImpedance": Ref(matrix.id), "row": row, "column": column}
            cell |= {quantity: pair[row != column] for quantity, pair in values.items()}
            props = {f"PhaseImpedanceData.{key}": value for key, value in cell.items()}
            cells.append(new_record("PhaseImpedanceData", matrix, f"{row},{column}", props))
    return matrix, *cells


def _self_and_mutual(source: Record) -> dict[str, tuple[float, float]]:
    """Those of a transposed line, per metre. A line's own values are for all its length.

    PMD takes an absent length as 1, so a line without one keeps its totals.
    """
    length = number(source, "Conductor.length") if "Conductor.length" in source.props else 1
    if length is None or length <= 0:
        return {}
    values = {}
    for quantity, names in _SEQUENCES.items():
        positive, zero = (number(source, f"{source.cls}.{name}") for name in names)
        if positive is not None and zero is not None:
            values[quantity] = (zero + 2 * positive) / 3 / length, (zero - positive) / 3 / length
        elif positive or zero or quantity in ("r", "x"):
            return {}
    return values
