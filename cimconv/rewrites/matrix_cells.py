"""Gives a phase matrix its size, and each of its cells a row and a column."""

import math

from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    """Before CIM17 a cell had one number, which counts down the columns of the lower triangle."""
    for matrix in network.instances("PerLengthPhaseImpedance"):
        cells = network.all(matrix, "PhaseImpedanceData")
        rows = [network.number(cell, name) or 0 for cell in cells for name in ("row", "column")]
        of_triangle = (math.isqrt(8 * len(cells) + 1) - 1) // 2
        size = network.number(matrix, "conductorCount") or max(rows, default=0) or of_triangle
        if size and network.update(matrix, conductorCount=int(size)):
            yield "the size of a phase matrix, from its cells", matrix
        if any(rows) or len(cells) != size * (size + 1) / 2:
            continue
        places = [(row, column) for column in range(1, int(size) + 1) for row in range(column, int(size) + 1)]
        numbers = [network.number(cell, "sequenceNumber") or 0 for cell in cells]
        if cells and sorted(numbers) == list(range(1, len(cells) + 1)):
            for cell, (row, column) in zip(network.in_order(cells, "sequenceNumber"), places, strict=True):
                network.update(cell, row=row, column=column, sequenceNumber=None)
            yield "the rows and columns of a phase matrix, from the numbers of its cells", matrix
