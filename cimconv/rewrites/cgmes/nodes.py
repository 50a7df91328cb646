"""Gives a bus-branch model connectivity nodes where a receiver would take it for a node-breaker model.

That is always in 3.0. In 2.4.15 it is once the model has any connectivity node outside its boundary.
"""

from cimconv.core.records import Record
from cimconv.rewrites import codes, connectivity_nodes
from cimconv.rewrites.cgmes.content import has_part
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.topology import BRANCHES


def rewrite(network: Network, version: str) -> Changes:
    own = (node for node in network.instances("ConnectivityNode") if not network.is_in_boundary(node))
    if has_part(network, "EQ") and (version == "3.0" or any(own)):
        old = set(network.instances("ConnectivityNode"))
        yield from connectivity_nodes.rewrite(network)
        new = [node for node in network.instances("ConnectivityNode") if node not in old]
        for node in new:
            yield from _busbar(network, node)
        for node in (
            filter(network.is_in_boundary, old) if any(not network.is_in_boundary(one) for one in new) else ()
        ):
            yield from _open_ties(network, node)
    if (network.conventions.version, version) == ("2.4.15", "3.0"):
        yield from _injections(network)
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
    """In a node-breaker model, PowSyBl finds a bus only at a busbar, or where a branch meets other equipment."""
    terminals = (pair for pair in network.attached(node) if network.value(pair[0], "connected") is not False)
    connected = [equipment for _, equipment in terminals]
    feeders = [one for one in connected if not is_a(one, "Switch", "Connector", "ACDCConverter")]
    is_bus = len(feeders) > 1 and any(is_a(one, *BRANCHES) for one in feeders)
    container = network.one(node, "ConnectivityNodeContainer")
    if is_bus or not feeders or any(is_a(one, "BusbarSection") for one in connected):
        return
    if container and is_a(container, "VoltageLevel", "Bay") and not network.is_in_boundary(node):
        busbar = network.create("BusbarSection", node, name=node.name, EquipmentContainer=container)
        terminal = network.add_terminal(busbar, node, "ABC")
        network.update(terminal, TopologicalNode=network.one(node, "TopologicalNode"))
        network.update(terminal, connected=True if has_part(network, "SSH") else None)
        yield "a busbar, for a bus that a receiver would not find without one", node


def _injections(network: Network) -> Changes:
    for injection in network.instances("SvInjection"):
        if network.complex(injection, "pInjection", "qInjection"):
            message = "PowSyBl takes it for a load in 2.4.15, and passes over it in 3.0"
            yield injection.finding(codes.APPROXIMATED, message, topic="SvInjection")


def _open_ties(network: Network, node: Record) -> Changes:
    """In a node-breaker model, PowSyBl passes over the state of a terminal at the boundary."""
    for terminal, branch in list(network.attached(node)):
        if is_a(branch, *BRANCHES) and network.value(terminal, "connected") is False:
            changes = [network.update(one, connected=False) for one in network.terminals(branch)]
            if any(changes):
                message = "it is open at the boundary, where receivers would close it, so its other end is opened too"
                yield branch.finding(codes.APPROXIMATED, message, topic="open tie")
