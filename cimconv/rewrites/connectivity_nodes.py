"""Gives each terminal of a bus-branch model a connectivity node."""

from cimconv.core.draft import Draft
from cimconv.core.records import Record
from cimconv.core.values import Ref
from cimconv.rewrites.network import Changes, new_record

_NODE = "Terminal.ConnectivityNode"


def rewrite(draft: Draft) -> Changes:
    """Where a topological node has connectivity nodes, any of them will do."""
    links = draft.links
    for bus in draft.instances("TopologicalNode"):
        loose = [one for one in links.all(bus, "TopologicalNode.Terminal") if not links.ids(one, _NODE)]
        node = links.one(bus, "TopologicalNode.ConnectivityNodes")
        for terminal in loose:
            if node is None:
                node = draft.add(_node_of(draft, bus))
                yield "a connectivity node, from a topological node", bus
            draft.link(terminal, _NODE, node)
            yield "the connectivity node of a terminal, from its topological node", terminal


def _node_of(draft: Draft, bus: Record) -> Record:
    props = {"ConnectivityNode.TopologicalNode": Ref(bus.id)}
    if container := draft.links.one(bus, "TopologicalNode.ConnectivityNodeContainer"):
        props["ConnectivityNode.ConnectivityNodeContainer"] = Ref(container.id)
    return new_record("ConnectivityNode", bus, "", props, bus.name)
