"""Moves the impedance that earths a winding's neutral into a line in front of the winding.

The neutral carries the sum of the phase currents. So it acts as a series matrix whose entries are all equal.
"""

from cimconv.rewrites.lines import add_line
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.stages import NEAR_IDEAL
from cimconv.rewrites.windings import connection_of, is_delta, is_floating, rated_u, transformers


def rewrite(network: Network) -> Changes:
    for _, ends in transformers(network):
        for end in ends:
            impedance = network.complex(end, "rground", "xground")
            if not impedance or is_delta(network, end) or is_floating(network, end):
                continue
            terminal, node = connection_of(network, end)
            inner, phases = network.add_node(end, "earthed"), network.phases(terminal)
            # PMD inverts the matrix, so its diagonal must differ a little.
            own = impedance + 1j * NEAR_IDEAL * rated_u(network, end)
            series = [[own if row == column else impedance for column in phases] for row in phases]
            add_line(
                network, end, "neutral", (node, inner), phases, series, [[0j] * len(phases)] * len(phases)
            )
            network.move(terminal, inner, phases)
            network.update(end, rground=0.0, xground=0.0)
            yield "a line in front of a winding, from its neutral impedance", end
