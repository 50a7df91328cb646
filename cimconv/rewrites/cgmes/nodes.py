"""Gives a bus-branch model connectivity nodes where a receiver would take it for a node-breaker model.

That is always in 3.0. In 2.4.15 it is once the model has any connectivity node outside its boundary.
"""

from cimconv.core.records import Record
from cimconv.rewrites import connectivity_nodes
from cimconv.rewrites.cgmes.content import has_part
from cimconv.rewrites.network import Changes, Network, is_a


def rewrite(network: Network, version: str) -> Changes:
    own = (node for node in network.instances("ConnectivityNode") if not network.is_in_boundary(node))
    if has_part(network, "EQ") and (version == "3.0" or any(own)):
        old = set(network.instances("ConnectivityNode"))
        yield from connectivity_nodes.rewrite(network)
        for node in network.instances("ConnectivityNode"):
            yield from () if node in old else _busbar(network, node)
    for node in network.instances("ConnectivityNode") if has_part(network, "TP") else ():
        bus = network.one(node, "TopologicalNode")
        terminals = network.all(node, "Terminals")
        buses = {one for terminal in terminals for one in network.all(terminal, "TopologicalNode")}
        if bus is None and len(buses) == 1 and network.update(node, TopologicalNode=buses.pop()):
            yield "the topological node of a connectivity node, from its terminals", node
        for terminal in terminals if bus and network.conventions.version != version else ():
            if not network.links.ids(terminal, "Terminal.TopologicalNode"):
                network.update(terminal, TopologicalNode=bus)
                yield "the topological node of a terminal, from its connectivity node", terminal


def _busbar(network: Network, node: Record) -> Changes:
    """In a node-breaker model, PowSyBl takes a node with one branch and no busbar for an open end."""
    connected = [
        one for terminal, one in network.attached(node) if network.value(terminal, "connected") is not False
    ]
    feeders = [one for one in connected if not is_a(one, "Switch", "Connector")]
    container = network.one(node, "ConnectivityNodeContainer")
    if len(feeders) != 1 or any(is_a(one, "BusbarSection") for one in connected):
        return
    if container and is_a(container, "VoltageLevel", "Bay") and not network.is_in_boundary(node):
        busbar = network.create("BusbarSection", node, name=node.name, EquipmentContainer=container)
        terminal = network.add_terminal(busbar, node, "ABC")
        network.update(terminal, TopologicalNode=network.one(node, "TopologicalNode"))
        network.update(terminal, connected=True if has_part(network, "SSH") else None)
        yield "a busbar, for a bus with one branch", node
