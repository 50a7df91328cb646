"""Puts a source at the reference of each island that has none. PMD takes its voltage bases from sources."""

import math

from cimconv.core.records import Record
from cimconv.core.units.scaling import multipliers
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network, is_a, name_after
from cimconv.rewrites.topology import equipment_at, islands, stated_voltage


def rewrite(network: Network) -> Changes:
    for island in islands(network, network.conducts):
        feeders = equipment_at(
            network, island, "EnergySource", "SynchronousMachine", "ExternalNetworkInjection"
        )
        feeders = list(filter(network.is_in_service, feeders))
        if any(is_reference(network, one) for one in feeders):
            continue
        node = _stated_reference(network, island, feeders)
        if node is None and feeders and network.is_positive_sequence:
            largest = max(feeders, key=lambda one: (not is_a(one, "RotatingMachine"), _size(network, one)))
            node = network.nodes(largest)[0]
            message = "nothing names the reference of its island, so the source that balances the island is put here"
            yield largest.finding(codes.ASSUMED, message, topic="reference")
        if node:
            yield from _add_source(network, node, feeders)


def is_reference(network: Network, equipment: Record) -> bool:
    """In CGMES, an `EnergySource` is an injection of given power."""
    is_source = is_a(equipment, "EnergySource") and network.number(equipment, "voltageMagnitude")
    is_injection = (
        network.conventions.producer == "cgmes" and network.number(equipment, "activePower") is not None
    )
    return bool(is_source) and not is_injection


def _size(network: Network, feeder: Record) -> float:
    return network.number(feeder, "ratedS") or abs(network.number(feeder, "p") or 0)


def _stated_reference(network: Network, island: list[Record], feeders: list[Record]) -> Record | None:
    for node in island:
        buses = network.all(node, "TopologicalNode")
        if any(network.all(bus, "AngleRefTopologicalIsland") for bus in buses) and len(island) > 1:
            return node
    ranked = [one for one in feeders if network.number(one, "referencePriority")]
    ranked = network.in_order(ranked, "referencePriority")
    ranked += [one for one in feeders if is_a(one, "EnergySource") and not network.is_positive_sequence]
    return network.nodes(ranked[0])[0] if ranked else None


def _add_source(network: Network, node: Record, feeders: list[Record]) -> Changes:
    local = [one for one in feeders if node in network.nodes(one)]
    source = next(
        (one for one in local if is_a(one, "EnergySource") and not network.is_positive_sequence), None
    )
    nominal = (source and network.number(source, "nominalVoltage")) or stated_voltage(network, node)
    solved, angle = solved_voltage(network, node) or (None, 0.0)
    voltage = solved or next(filter(None, (_target(network, one, node) for one in local)), None)
    if not (voltage or nominal):
        return
    if voltage is None:
        message = "nothing gives the voltage at this reference, so its source has the nominal voltage"
        yield node.finding(codes.ASSUMED, message, topic="reference voltage")
    if source is None:
        source = network.create("EnergySource", node, name=name_after(node, "reference"), r=0.0, x=0.0)
        network.add_terminal(source, node, "ABC")
    network.update(source, nominalVoltage=nominal or voltage, voltageMagnitude=voltage or nominal)
    network.update(source, voltageAngle=network.number(source, "voltageAngle") or math.radians(angle))
    yield "a source at the reference of an island", node


def solved_voltage(network: Network, node: Record) -> tuple[float, float] | None:
    """Its magnitude, and its angle in degrees."""
    for bus in (node, *network.all(node, "TopologicalNode")):
        for state in network.all(bus, "SvVoltage"):
            if magnitude := network.number(state, "v"):
                return magnitude, network.number(state, "angle") or 0.0
    return None


def _target(network: Network, feeder: Record, node: Record) -> float | None:
    """The voltage that it holds at this very node."""
    control = network.one(feeder, "RegulatingControl")
    terminal = control and network.one(control, "Terminal")
    if (
        not control
        or network.word(control, "mode") != "voltage"
        or (terminal and network.node(terminal) is not node)
    ):
        return None
    return target_of(network, control) or None


def target_of(network: Network, control: Record, name: str = "targetValue") -> float:
    power: int = multipliers().get(network.word(control, "targetValueUnitMultiplier"), 0)
    return (network.number(control, name) or 0) * 10.0**power
