"""Gives a line with sequence impedances the phase matrix of a transposed line."""

from cimconv.core.caching import Cache
from cimconv.core.draft import Draft
from cimconv.core.links import Links
from cimconv.core.numbers import number
from cimconv.core.phases import NEUTRAL, THREE_PHASE, Phases
from cimconv.core.records import Record
from cimconv.core.values import Ref
from cimconv.core.vocabulary import builtin
from cimconv.rewrites.network import DATASHEET, IMPEDANCE, PHASES, SPACING, Changes, new_record

# Each value of a matrix, with the positive and the zero sequence attribute that give it.
_SEQUENCES = {"r": ("r", "r0"), "x": ("x", "x0"), "b": ("bch", "b0ch"), "g": ("gch", "g0ch")}


def rewrite(draft: Draft) -> Changes:
    links, phases = draft.links, Phases(draft.links)
    matrices: Cache[tuple[Record, int], list[Record]] = Cache(lambda key: list(map(draft.add, _matrix(*key))))
    for line in draft.instances("ACLineSegment"):
        source = _sequence_source(links, line)
        stated = (phases.stated(one, "ACLineSegmentPhase.phase") for one in links.all(line, PHASES))
        own = frozenset[str]().union(*stated) - NEUTRAL
        if source and own and own <= THREE_PHASE and (matrix := matrices[source, len(own)]):
            draft.link(line, IMPEDANCE, matrix[0])
            yield "the phase matrix of a line, from sequence impedances", line


def _sequence_source(links: Links, line: Record) -> Record | None:
    """What has the line's sequence impedances, if PMD has nothing better to go by."""
    if links.ids(line, IMPEDANCE):
        found = links.one(line, IMPEDANCE)
        return found if found and builtin().is_a(found.cls, "PerLengthSequenceImpedance") else None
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
