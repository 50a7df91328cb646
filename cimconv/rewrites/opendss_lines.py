"""Mends, or warns of, the values of lines that OpenDSS's export writes at the wrong scale."""

import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network

# In siemens. A metre of any real line has more.
_LEAST_SUSCEPTANCE = 1e-10
_MILE = 1609.34
_NEGLIGIBLE_OHMS = 0.01


def rewrite(network: Network) -> Changes:
    if network.conventions.producer != "opendss":
        return
    lines = network.instances("ACLineSegment")
    for holder in (*lines, *network.instances("PerLengthSequenceImpedance")):
        if 0 < (network.number(holder, "bch") or 0) < _LEAST_SUSCEPTANCE:
            network.update(
                holder, **{name: (network.number(holder, name) or 0) * 1e9 for name in ("bch", "b0ch")}
            )
            yield "the susceptance of a line, from one that OpenDSS wrote 1e9 times too small", holder
    for line in filter(lambda one: _may_be_misscaled(network, one), lines):
        message = "OpenDSS writes the matrix that a line has of its own as if it were per mile; check it"
        yield line.finding(codes.ASSUMED, message, topic="per mile")


def _may_be_misscaled(network: Network, line: Record) -> bool:
    """It is right if the length was in miles, as a round number shows. At worst it was per metre."""
    matrix, length = network.one(line, "PerLengthImpedance"), network.number(line, "length") or 0
    if not matrix or matrix.name != f"{line.name}_PUZ":
        return False
    largest = max(
        (abs(network.complex(cell, "r", "x")) for cell in network.all(matrix, "PhaseImpedanceData")),
        default=0,
    )
    is_in_miles = math.isclose(length / _MILE, float(f"{length / _MILE:.3g}"), rel_tol=1e-5)
    return not is_in_miles and largest * _MILE * length > _NEGLIGIBLE_OHMS
