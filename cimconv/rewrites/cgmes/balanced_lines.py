"""Gives each line of a feeder the positive-sequence values of a three-phase line with the same voltage drop."""

from itertools import combinations

from cimconv.rewrites.lines import Matrix, line_parts, read_matrix
from cimconv.rewrites.network import Changes, Network

_WORKED_OUT = ("PerLengthImpedance", "WireSpacingInfo", "WireInfo")


def rewrite(network: Network) -> Changes:
    parts = []
    for line in network.instances("ACLineSegment"):
        own, matrix = line_parts(network, line), network.one(line, "PerLengthImpedance")
        constants = matrix and own and read_matrix(network, matrix, len(own))
        if not constants or not any(any(row) for row in constants[0]):
            continue
        length, share = network.number(line, "length") or 1, len(own) / 3
        (z1, z0), (y1, y0) = map(_sequences, constants)
        z1, z0, y1, y0 = z1 * length / share, z0 * length / share, y1 * length * share, y0 * length * share
        network.update(line, r=z1.real, x=z1.imag, gch=y1.real, bch=y1.imag)
        network.update(line, r0=z0.real, x0=z0.imag, g0ch=y0.real, b0ch=y0.imag)
        for terminal in network.terminals(line):
            network.update(terminal, phases=network.phases(terminal) or None)
        parts += own
        yield "the sequence values of a line, from its phase matrix", line
    if parts:
        network.remove([*parts, *(one for cls in _WORKED_OUT for one in network.instances(cls))])


def _sequences(matrix: Matrix) -> tuple[complex, complex]:
    """Each other conductor carries a current 120 degrees away, or in the zero sequence the same one."""
    size = len(matrix)
    own = sum(matrix[index][index] for index in range(size)) / size
    mutual = sum(matrix[row][column] for row, column in combinations(range(size), 2)) * 2 / size
    return own - mutual / 2, own + mutual
