"""Lists the phases of each line that lists none."""

from cimconv.core.phases import NEUTRAL, THREE_PHASE, Phases, ordered
from cimconv.core.records import Record
from cimconv.rewrites.lines import add_line_phases, line_parts
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    for line in network.instances("ACLineSegment"):
        if not network.all(line, "ACLineSegmentPhases") and (words := _phases_of(network, line)):
            add_line_phases(network, line, words)
            yield "the phases of a line that lists none", line
        parts = line_parts(network, line)
        if all(network.number(part, "sequenceNumber") is None for part in parts):
            for position, part in enumerate(parts, 1):
                network.update(part, sequenceNumber=position)
                yield "the number of a line's phase, in the order A, B, C", part


def _phases_of(network: Network, line: Record) -> list[str]:
    """Those of its wire positions or its terminals, or else all three, if it has the conductors for them."""
    phases = Phases(network.links)
    spacing, impedance = network.one(line, "WireSpacingInfo"), network.one(line, "PerLengthImpedance")
    positions = network.in_order(network.all(spacing, "WirePositions"), "sequenceNumber") if spacing else []
    words = [word for position in positions for word in phases.stated(position, "WirePosition.phase")]
    if positions and len(words) == len(positions):
        return words
    stated = {
        phases.of(one)
        for one in network.terminals(line)
        if "Terminal.phases" in one.props or phases.implied(one)
    }
    live = {own - NEUTRAL for own in stated} or {THREE_PHASE}
    if len(live) > 1:
        return []
    words = ordered(live.pop())
    count = (network.number(impedance, "conductorCount") if impedance else len(positions)) or len(words)
    if count > len(words) and (count == 4 or any(own > NEUTRAL for own in stated)):
        words.append("N")
    return words if len(words) <= count else []
