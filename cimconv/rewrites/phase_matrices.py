"""Gives a line with sequence impedances the phase matrix of a transposed line."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.lines import Matrix, add_matrix, line_parts
from cimconv.rewrites.network import Changes, Network, is_a

_MOST_OHMS_PER_METRE = 1
_MANY_OHMS = 500


def rewrite(network: Network) -> Changes:
    matrices: dict[tuple[Record, int], Record] = {}
    neutrals = []
    for line in network.instances("ACLineSegment"):
        parts = line_parts(network, line)
        source = network.one(line, "PerLengthImpedance") or line
        live = [part for part in parts if network.word(part, "phase") != "N"]
        if not live or is_a(source, "PerLengthPhaseImpedance") or network.number(source, "x") is None:
            continue
        if source is line and (network.number(line, "length") or 0) <= 0:
            # PMD takes an absent length as 1, so the matrix holds the totals.
            network.update(line, length=None)
        if (
            not network.is_positive_sequence
            and not network.complex(source, "r0", "x0")
            and network.complex(source, "r", "x")
        ):
            message = (
                "it has no zero-sequence impedance; the positive one is taken, which understates unbalance"
            )
            yield line.finding(codes.ASSUMED, message, topic="x0")
        ohms, length = abs(network.complex(line, "r", "x")), network.number(line, "length")
        if length and ohms > max(length * _MOST_OHMS_PER_METRE, _MANY_OHMS):
            message = (
                f"it has {ohms:.4g} ohm in {length:g} m, which no line has; a power flow may not converge"
            )
            yield line.finding(codes.ASSUMED, message, topic="impedance")
        if (source, len(live)) not in matrices:
            matrices[source, len(live)] = add_matrix(
                network, source, f"{len(live)}ph", *_transposed(network, source, len(live))
            )
        network.update(line, PerLengthImpedance=matrices[source, len(live)])
        neutrals += [part for part in parts if part not in live]
        yield "the phase matrix of a line, from sequence impedances", line
    network.remove(neutrals)


def _transposed(network: Network, source: Record, size: int) -> tuple[Matrix, Matrix]:
    """Per metre. A line's own values are for all its length. A positive-sequence model gets uncoupled phases."""
    length = network.number(source, "length") or 1
    z1, y1 = network.complex(source, "r", "x") / length, network.complex(source, "gch", "bch") / length
    z0, y0 = network.complex(source, "r0", "x0") / length, network.complex(source, "g0ch", "b0ch") / length
    if network.number(source, "b0ch") is None or network.is_positive_sequence:
        y0 = y1
    if not z0 or network.is_positive_sequence:
        z0 = z1

    def matrix(positive: complex, zero: complex) -> Matrix:
        mutual = (zero - positive) / 3
        return [[mutual + positive * (row == column) for column in range(size)] for row in range(size)]

    return matrix(z1, z0), matrix(y1, y0)
