"""Lists the phases of each line that lists none."""

from cimconv.core.draft import Draft
from cimconv.core.links import Links
from cimconv.core.numbers import numbered
from cimconv.core.phases import NEUTRAL, THREE_PHASE, Phases, ordered
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, Ref
from cimconv.rewrites.network import PHASES, SPACING, Changes, conductor_count, new_record


def rewrite(draft: Draft) -> Changes:
    links, phases = draft.links, Phases(draft.links)
    for line in draft.instances("ACLineSegment"):
        if not links.ids(line, PHASES) and (words := _phases_of(links, phases, line)):
            for position, word in enumerate(words, 1):
                draft.add(_line_phase(line, word, position))
            yield "the phases of a line that lists none", line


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


def _line_phase(line: Record, word: str, position: int) -> Record:
    props = {
        "ACLineSegmentPhase.phase": EnumValue(f"SinglePhaseKind.{word}"),
        "ACLineSegmentPhase.sequenceNumber": position,
        "ACLineSegmentPhase.ACLineSegment": Ref(line.id),
    }
    return new_record(
        "ACLineSegmentPhase", line, f"{position}{word}", props, line.name and f"{line.name}_{word}"
    )
