"""Puts all that is left of a feeder on three phases, with its total power, and warns that the unbalance is lost."""

from cimconv.core import data
from cimconv.rewrites import codes
from cimconv.rewrites.cgmes.limits import copy_set
from cimconv.rewrites.injections import BETWEEN_PHASES, admittance_of, is_delta, phase_parts, set_admittance
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.topology import INJECTIONS


def rewrite(network: Network) -> Changes:
    message = (
        "the feeder is written as a balanced equivalent: loads are summed over their phases, lines and "
        "transformers have positive-sequence values, and all unbalance is lost"
    )
    yield codes.APPROXIMATED.at(None, message, topic="unbalance")
    sets = network.instances("OperationalLimitSet")
    gone = [one for one in sets if not network.all(one, "Equipment")]
    gone += [bus for bus in network.instances("TopologicalNode") if not network.all(bus, "ConnectivityNodes")]
    yield from _limits(network)
    for injection in (one for cls in INJECTIONS for one in network.instances(cls)):
        parts = list(phase_parts(network, injection).values())
        if is_a(injection, "ShuntCompensator"):
            admittances = admittance_of(network, injection)
            if len(admittances) < 3 or parts:
                set_admittance(
                    network, injection, sum(admittances.values()) / (1 if is_delta(network, injection) else 3)
                )
        elif parts and network.number(injection, "p") is None:
            power = sum(network.complex(part, "p", "q") for part in parts)
            network.update(injection, p=power.real, q=power.imag)
        network.set(injection, BETWEEN_PHASES, None)
        if parts:
            yield "a three-phase injection with the power of its phases", injection
    roles = [entry["role"] for entry in data.load("rules.toml")["phases"].values()]
    for equipment in network.instances("ConductingEquipment"):
        gone += [part for role in roles for part in network.links.all(equipment, role)]
    for terminal in network.instances("Terminal"):
        network.update(terminal, phases=None)
    network.remove(
        gone + [one for one in network.instances("TopologicalIsland") if not network.instances("SvVoltage")]
    )


def _limits(network: Network) -> Changes:
    """A set may serve many terminals, and in CGMES has one. A lateral's current is spread over three phases."""
    for terminal in network.instances("Terminal"):
        for limit_set in network.all(terminal, "OperationalLimitSet"):
            share = len(network.phases(terminal)) / 3 or 1
            for limit in (one for one in copy_set(network, limit_set, terminal) if one.cls == "CurrentLimit"):
                names = ("value", "normalValue")
                network.update(
                    limit, **{name: value * share for name in names if (value := network.number(limit, name))}
                )
            yield "a limit set of its own for a terminal", terminal
