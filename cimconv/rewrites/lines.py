"""What the rewrites of lines share: phase matrices, and the Kron reduction of earthed conductors."""

from collections.abc import Sequence
from typing import Any

from cimconv.core.records import Record
from cimconv.rewrites.network import Network, name_after

Matrix = list[list[complex]]


def line_parts(network: Network, line: Record) -> list[Record]:
    """Its `ACLineSegmentPhase` objects, in the order of its matrix. With no numbers that is A, B, C, N."""
    parts = network.all(line, "ACLineSegmentPhases")
    parts.sort(key=lambda one: network.word(one, "phase").replace("N", "z"))
    return network.in_order(parts, "sequenceNumber")


def add_line_phases(network: Network, line: Record, phases: Sequence[str]) -> None:
    for position, phase in enumerate(phases, 1):
        values = {"phase": phase, "sequenceNumber": position, "ACLineSegment": line}
        network.create("ACLineSegmentPhase", line, f"{position}{phase}", name_after(line, phase), **values)


def add_matrix(network: Network, source: Record, part: str, series: Matrix, shunt: Matrix) -> Record:
    """A `PerLengthPhaseImpedance` with the lower triangles of an impedance and an admittance, per metre."""
    matrix = network.create(
        "PerLengthPhaseImpedance", source, part, name=name_after(source, part), conductorCount=len(series)
    )
    for row in range(len(series)):
        for column in range(row + 1):
            z, y = series[row][column], shunt[row][column]
            cell: dict[str, Any] = {"PhaseImpedance": matrix, "row": row + 1, "column": column + 1}
            cell |= {"r": z.real, "x": z.imag, "g": y.real, "b": y.imag}
            network.create("PhaseImpedanceData", matrix, f"{row},{column}", **cell)
    return matrix


def read_matrix(network: Network, matrix: Record, size: int) -> tuple[Matrix, Matrix] | None:
    """The impedance and the admittance, or None if a cell does not say where it stands."""
    series, shunt = ([[0j] * size for _ in range(size)] for _ in range(2))
    for cell in network.all(matrix, "PhaseImpedanceData"):
        row, column = (int(network.number(cell, name) or 0) - 1 for name in ("row", "column"))
        if not (0 <= row < size and 0 <= column < size):
            return None
        series[row][column] = series[column][row] = network.complex(cell, "r", "x")
        shunt[row][column] = shunt[column][row] = network.complex(cell, "g", "b")
    return series, shunt


def add_line(
    network: Network,
    source: Record,
    part: str,
    nodes: Sequence[Record],
    phases: str,
    series: Matrix,
    shunt: Matrix,
) -> None:
    """A line of one metre."""
    line = network.create("ACLineSegment", source, part, name=name_after(source, part), length=1.0)
    network.update(line, PerLengthImpedance=add_matrix(network, line, "matrix", series, shunt))
    add_line_phases(network, line, phases)
    for node in nodes:
        network.add_terminal(line, node, phases)


def kron_reduced(matrix: Matrix, kept: Sequence[int]) -> Matrix:
    """The matrix of the kept conductors, when all the others are at the potential of the earth."""
    for gone in (index for index in range(len(matrix)) if index not in kept):
        pivot = matrix[gone]
        if pivot[gone]:
            matrix = [
                [cell - row[gone] * pivot[n] / pivot[gone] for n, cell in enumerate(row)] for row in matrix
            ]
    return selected(matrix, kept)


def selected(matrix: Matrix, kept: Sequence[int]) -> Matrix:
    return [[matrix[row][column] for column in kept] for row in kept]


def inverse(matrix: Matrix) -> Matrix:
    """By Gauss and Jordan, with no pivoting, which a matrix of potential coefficients does not need."""
    size = len(matrix)
    rows = [[*row, *(complex(n == index) for n in range(size))] for index, row in enumerate(matrix)]
    for index in range(size):
        pivot = [cell / rows[index][index] for cell in rows[index]]
        rows = [[cell - row[index] * pivot[n] for n, cell in enumerate(row)] for row in rows]
        rows[index] = pivot
    return [row[size:] for row in rows]
