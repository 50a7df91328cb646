"""Gives each terminal of a bus-branch model a connectivity node."""

from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    """Where a topological node has connectivity nodes, any of them will do."""
    for bus in network.instances("TopologicalNode"):
        node = network.one(bus, "ConnectivityNodes")
        for terminal in network.all(bus, "Terminal"):
            if network.links.ids(terminal, "Terminal.ConnectivityNode"):
                continue
            if node is None:
                container = network.one(bus, "ConnectivityNodeContainer")
                node = network.create("ConnectivityNode", bus, name=bus.name, TopologicalNode=bus)
                network.update(node, ConnectivityNodeContainer=container)
                # It belongs to the authority of its container, whoever assembled the topology.
                network.goes_with(node, container or bus)
                yield "a connectivity node, from a topological node", bus
            network.update(terminal, ConnectivityNode=node)
            yield "the connectivity node of a terminal, from its topological node", terminal
