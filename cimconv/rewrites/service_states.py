"""Says what is switched off in the two ways that PMD reads: `Equipment.inService` and `Switch.open`."""

from cimconv.core.records import Record
from cimconv.rewrites.network import Changes, Network, is_a


def rewrite(network: Network) -> Changes:
    for equipment in network.instances("ConductingEquipment"):
        if network.value(equipment, "inService") is None:
            states = [network.value(one, "inService") for one in network.all(equipment, "SvStatus")]
            if False in (states or [network.value(equipment, "normallyInService")]):
                network.update(equipment, inService=False)
                yield "that equipment is out of service, from its status or its normal state", equipment
        terminals = network.terminals(equipment)
        if loose := [one for one in terminals if _is_loose(network, one)]:
            yield from _disconnect(network, equipment, loose, is_whole=len(loose) >= len(terminals))


def _is_loose(network: Network, terminal: Record) -> bool:
    has_node = network.links.ids(terminal, "Terminal.ConnectivityNode")
    is_on_bus = network.links.ids(terminal, "Terminal.TopologicalNode")
    return network.value(terminal, "connected") is False or not (has_node or is_on_bus)


def _disconnect(network: Network, equipment: Record, loose: list[Record], *, is_whole: bool) -> Changes:
    """A line or transformer that is open at one end stays energised from the other."""
    is_switch = is_a(equipment, "Switch")
    for terminal in loose:
        network.update(terminal, connected=None)
        if not (is_whole or is_switch) or not network.node(terminal):
            network.update(
                terminal, ConnectivityNode=network.add_node(terminal, "open"), TopologicalNode=None
            )
            yield "a node of its own for a disconnected terminal", terminal
    if is_switch:
        network.update(equipment, open=True)
        for part in network.all(equipment, "SwitchPhase"):
            network.update(part, closed=False)
        yield "that a switch is open, from a disconnected terminal", equipment
    elif is_whole:
        network.update(equipment, inService=False)
        yield "that equipment is out of service, from its disconnected terminals", equipment
