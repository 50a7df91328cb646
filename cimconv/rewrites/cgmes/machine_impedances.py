"""Converts a machine's sequence impedances, which are per unit of its rating in 2.4.15 and ohms in 3.0."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.topology import base_voltage, stated_voltage

_NAMES = ("r0", "r2", "x0", "x2")


def rewrite(network: Network, version: str) -> Changes:
    for machine in network.instances("SynchronousMachine"):
        values = {name: value for name in _NAMES if (value := network.number(machine, name))}
        document = machine.origin.defining[0] if machine.origin else None
        # Turtle has no header, and tells the version by its namespace.
        is_per_unit = bool(document and (document.cgmes == "cgmes-2.4.15" or "cim16" in document.namespace))
        if not values or is_per_unit == (version == "2.4.15"):
            continue
        if ohms := _base_impedance(network, machine):
            factor = ohms if version == "3.0" else 1 / ohms
            network.update(
                machine, **{name: float(f"{value * factor:.12g}") for name, value in values.items()}
            )
            yield (
                f"the sequence impedances of a machine, in {'ohms' if version == '3.0' else 'per unit'}",
                machine,
            )
        else:
            network.update(machine, **dict.fromkeys(values))
            message = (
                f"it has no rating to convert between ohms and per unit, so {', '.join(values)} is dropped"
            )
            yield machine.finding(codes.MISSING, message, topic="ratedS")


def _base_impedance(network: Network, machine: Record) -> float | None:
    voltages = [
        network.number(machine, "ratedU"),
        base_voltage(network, network.one(machine, "EquipmentContainer")),
    ]
    voltages += [stated_voltage(network, node) for node in network.nodes(machine)]
    voltage, power = next(filter(None, voltages), None), network.number(machine, "ratedS")
    return voltage**2 / power if voltage and power else None
