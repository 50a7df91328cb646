"""Finds which nodes hang together, and their nominal voltages."""

from collections.abc import Callable, Iterable

from cimconv.core.records import Record
from cimconv.rewrites.network import Network, is_a

BRANCHES = ("ACLineSegment", "Switch", "PowerTransformer", "SeriesCompensator", "EquivalentBranch")
INJECTIONS = ("EnergyConsumer", "RotatingMachine", "PowerElectronicsConnection", "ShuntCompensator")


def branches(network: Network) -> list[Record]:
    return [branch for cls in BRANCHES for branch in network.instances(cls)]


def sections(network: Network, joins: Iterable[list[Record]]) -> list[list[Record]]:
    """All the nodes, in groups that hang together. Each join is some nodes that something connects."""
    groups = {node: [node] for node in network.instances("ConnectivityNode")}
    for nodes in joins:
        for other in nodes[1:]:
            large, small = sorted((groups[nodes[0]], groups[other]), key=len, reverse=True)
            if large is not small:
                large += small
                groups.update(dict.fromkeys(small, large))
    return list({id(group): group for group in groups.values()}.values())


def islands(network: Network, crosses: Callable[[Record], bool]) -> list[list[Record]]:
    """The sections that the chosen branches make."""
    return sections(network, map(network.nodes, filter(crosses, branches(network))))


def equipment_at(network: Network, nodes: Iterable[Record], *classes: str) -> list[Record]:
    found = dict.fromkeys(equipment for node in nodes for _, equipment in network.attached(node))
    return [equipment for equipment in found if not classes or is_a(equipment, *classes)]


def phases_at(network: Network, node: Record) -> set[str]:
    """The phases that branches and sources bring to a node."""
    feeding = (one for one, equipment in network.attached(node) if is_a(equipment, *BRANCHES, "EnergySource"))
    return set().union(*map(network.phases, feeding)) & set("ABC")


def base_voltage(network: Network, record: Record | None) -> float | None:
    """The nominal voltage that equipment, an end or a container states."""
    base = record and network.one(record, "BaseVoltage")
    return (network.number(base, "nominalVoltage") or None) if base else None


def stated_voltage(network: Network, node: Record) -> float | None:
    """The nominal voltage that a node's bus or container states, or else anything at the node."""
    holders = [network.one(node, "TopologicalNode"), network.one(node, "ConnectivityNodeContainer")]
    for terminal, equipment in network.attached(node):
        holders.append(network.one(terminal, "TransformerEnd") or equipment)
    return next(filter(None, (base_voltage(network, holder) for holder in holders)), None)


def nominal_voltages(network: Network) -> dict[Record, float]:
    """Between phases, as they follow from the sources and the transformers' ratings. PMD finds them this way.

    Every winding must be on all three phases, or between a phase and earth.
    """
    voltages: dict[Record, float] = {}
    for source in network.instances("EnergySource"):
        voltage = base_voltage(network, source) or network.number(source, "nominalVoltage")
        voltages |= dict.fromkeys(network.nodes(source), voltage) if voltage else {}
    pending = list(voltages)
    for node in pending:
        for terminal, equipment in network.attached(node):
            for other in network.terminals(equipment):
                if (far := network.node(other)) and far not in voltages:
                    voltages[far] = voltages[node] * _rating(network, other) / _rating(network, terminal)
                    pending.append(far)
    return voltages


def _rating(network: Network, terminal: Record) -> float:
    end = network.one(terminal, "TransformerEnd")
    return (end and network.number(end, "ratedU")) or 1.0
