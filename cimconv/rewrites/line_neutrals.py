"""Reduces the neutral out of a phase matrix. PMD drops the neutral's connection but keeps its row, and fails."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.lines import add_matrix, kron_reduced, line_parts, read_matrix, selected
from cimconv.rewrites.network import Changes, Network, is_a


def rewrite(network: Network) -> Changes:
    matrices: dict[tuple[object, ...], Record] = {}
    neutrals = []
    for line in network.instances("ACLineSegment"):
        parts, matrix = line_parts(network, line), network.one(line, "PerLengthImpedance")
        live = [index for index, part in enumerate(parts) if network.word(part, "phase") != "N"]
        if not live or not matrix or not is_a(matrix, "PerLengthPhaseImpedance"):
            continue
        count = int(network.number(matrix, "conductorCount") or 0)
        # OpenDSS lists no phase for the fourth conductor of a four-wire line code.
        has_neutral_row = count == len(parts) > len(live) or (count, len(parts)) == (4, 3)
        if len(live) == len(parts) and not has_neutral_row:
            continue
        if has_neutral_row:
            if not (constants := read_matrix(network, matrix, count)):
                continue
            if (matrix, *live) not in matrices:
                reduced = kron_reduced(constants[0], live), selected(constants[1], live)
                matrices[matrix, *live] = add_matrix(network, matrix, "reduced", *reduced)
            network.update(line, PerLengthImpedance=matrices[matrix, *live])
            message = "the receiver has no neutral conductor, so this one is taken as earthed at both ends"
            yield line.finding(codes.APPROXIMATED, message, topic="neutral")
        neutrals += [part for index, part in enumerate(parts) if index not in live]
        for position, index in enumerate(live, 1):
            network.update(parts[index], sequenceNumber=position)
        yield "the phases of a line without its neutral", line
    network.remove(neutrals)
