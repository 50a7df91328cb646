"""Turns a line with no impedance into a closed switch. PMD would invert its matrix of zeros."""

from cimconv.core.caching import Cache
from cimconv.core.records import Record
from cimconv.rewrites.lines import line_parts
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    def is_zero(matrix: Record) -> bool:
        cells = network.all(matrix, "PhaseImpedanceData")
        return bool(cells) and not any(network.complex(cell, "r", "x") for cell in cells)

    zero = Cache(is_zero)
    for line in network.instances("ACLineSegment"):
        matrix = network.one(line, "PerLengthImpedance")
        if matrix and (zero[matrix] or network.number(line, "length") == 0):
            for position, terminal in enumerate(network.terminals(line), 1):
                network.update(terminal, phases=network.phases(terminal) or None, sequenceNumber=position)
            network.remove(line_parts(network, line))
            network.convert(line, "Jumper", open=False, AssetDatasheet=None)
            yield "a closed jumper, from a line with no impedance", line
