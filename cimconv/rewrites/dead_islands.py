"""Removes what no path leads to from a source, open or closed. PMD finds no voltage base for it, and fails."""

from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.topology import INJECTIONS, equipment_at, islands


def rewrite(network: Network) -> Changes:
    if not network.instances("EnergySource"):
        return
    gone = []
    for island in islands(network, lambda branch: True):
        if equipment_at(network, island, "EnergySource"):
            continue
        for injection in equipment_at(network, island, *INJECTIONS):
            if network.is_in_service(injection) and network.complex(injection, "p", "q"):
                message = "no path leads to it from a source, so it is left out with its island"
                yield injection.finding(codes.UNSUPPORTED, message, topic="island")
        gone += [*island, *equipment_at(network, island)]
        yield "a network without an island that has no source", island[0]
    network.remove(gone)
