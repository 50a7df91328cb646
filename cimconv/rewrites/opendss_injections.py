"""Restores the loads and generators between two phases that OpenDSS's export does not mark as delta."""

import cmath

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import branch_between, phase_parts, place
from cimconv.rewrites.network import ROOT_3, Changes, Network, is_a
from cimconv.rewrites.topology import stated_voltage


def rewrite(network: Network) -> Changes:
    if network.conventions.producer != "opendss":
        return
    for load in network.instances("EnergyConsumer"):
        if _is_between_two(network, load):
            phases = "".join(phase_parts(network, load))
            place(network, load, network.nodes(load)[0], branch_between(phases), is_delta=True)
            yield "a delta load, from a wye load with its neutral on a second phase", load
    for generator in (
        *network.instances("RotatingMachine"),
        *network.instances("PowerElectronicsConnection"),
    ):
        phases = "".join(phase_parts(network, generator))
        if phases in ("A", "B", "C") and _is_rated_between(network, generator):
            place(network, generator, network.nodes(generator)[0], phases, is_delta=True)
            message = (
                f"it is rated for the voltage between phases, so it is put between {phases} and the next"
            )
            yield generator.finding(codes.ASSUMED, message, topic="ratedU")


def _is_between_two(network: Network, load: Record) -> bool:
    """Such a load lists both phases, each with its whole power."""
    parts, power = phase_parts(network, load), network.complex(load, "p", "q")
    if len(parts) != 2 or not parts.keys() <= set("ABC") or not power or not network.nodes(load):
        return False
    return all(cmath.isclose(network.complex(part, "p", "q"), power) for part in parts.values())


def _is_rated_between(network: Network, generator: Record) -> bool:
    """The export gives a single-phase inverter, but not a machine, the root of 3 times its own voltage."""
    rated = (network.number(generator, "ratedU") or 0) / (1 if is_a(generator, "RotatingMachine") else ROOT_3)
    nominal = next((stated_voltage(network, node) for node in network.nodes(generator)), None)
    return nominal is not None and 0.9 < rated / nominal < 1.1
