"""The model as a graph: nodes, the branches between them, and the equipment at a single node."""

from collections import deque
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations

from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.inspection.roles import FACTS, ROLES, containers, follow, in_sequence, nominal_voltage
from cimconv.inspection.transformers import Transformer
from cimconv.inspection.wording import clipped, name_of

_SYMBOLS: dict[str, str] = FACTS["symbols"]
_WIRES = ("line", "switch")
# No real branch has more ends. Beyond that, the pairs of its ends would be too many.
_MOST_MESHED = 4


@dataclass(eq=False, slots=True)
class Node:
    name: str
    ids: list[str]
    """The connectivity and topological nodes that it stands for."""
    voltage: float | None = None
    containers: list[Record] = field(default_factory=list)
    equipment: list[Record] = field(default_factory=list)
    """What is connected here and nowhere else."""
    members: list["Node"] = field(default_factory=list)
    """The nodes that were aggregated into it, if any."""

    @property
    def substation(self) -> Record | None:
        return next((one for one in self.containers if builtin().is_a(one.cls, "Substation")), None)


@dataclass(eq=False, slots=True)
class Branch:
    record: Record
    nodes: list[Node]
    terminals: list[Record]
    """One for each node."""
    voltages: list[float | None] = field(default_factory=list)
    """One for each node. They stay as they were when the nodes are aggregated."""
    count: int = 1
    """How many parallel branches it stands for."""

    @property
    def kind(self) -> str:
        return kind_of(self.record.cls) or "line"

    @property
    def voltage(self) -> float | None:
        return max(filter(None, self.voltages), default=None)

    @property
    def pairs(self) -> list[tuple[Node, Node]]:
        """The nodes that it makes neighbours: each with each, or if they are many, the first with each other."""
        if len(self.nodes) <= _MOST_MESHED:
            return list(combinations(self.nodes, 2))
        return [(self.nodes[0], other) for other in self.nodes[1:]]


@dataclass(frozen=True, slots=True)
class Network:
    nodes: list[Node]
    branches: list[Branch]
    node_at: dict[Record, Node]
    """By terminal."""

    def neighbours(self) -> dict[Node, list[Node]]:
        found: dict[Node, list[Node]] = {node: [] for node in self.nodes}
        for branch in self.branches:
            for one, other in branch.pairs:
                found[one].append(other)
                found[other].append(one)
        return found


@cache
def kind_of(cls: str) -> str | None:
    return next((_SYMBOLS[ancestor] for ancestor in builtin().lineage(cls) if ancestor in _SYMBOLS), None)


def build_network(model: Model, transformers: list[Transformer]) -> Network:
    terminals = model.instances("Terminal") + model.instances("DCBaseTerminal")
    nodes, node_at = _nodes(model, terminals)
    owners = {end.terminal: transformer.record for transformer in transformers for end in transformer.ends}
    connections: dict[Record, list[Record]] = {}
    for terminal in node_at:
        if equipment := owners.get(terminal) or follow(model, terminal, *ROLES["equipment"]):
            connections.setdefault(equipment, []).append(terminal)
    branches = []
    for equipment, own in connections.items():
        reached = {node_at[terminal]: terminal for terminal in in_sequence(own)}
        if len(reached) > 1:
            branches.append(Branch(equipment, list(reached), list(reached.values())))
        else:
            node_at[own[0]].equipment.append(equipment)
    network = Network(nodes, branches, node_at)
    _find_voltages(model, network, transformers)
    return network


def _nodes(model: Model, terminals: list[Record]) -> tuple[list[Node], dict[Record, Node]]:
    """Connectivity nodes where there are any, else topological nodes. One model may mix the two."""
    connectivity, topology = ROLES["connectivity-node"], ROLES["topological-node"]
    pairs = {one: (_first(model, one, connectivity), _first(model, one, topology)) for one in terminals}
    buses = {
        record.id: _first(model, record, ["ConnectivityNode.TopologicalNode"])
        for record in model.instances("ConnectivityNode")
    }
    for id, bus in pairs.values():
        if id and not buses.get(id):
            buses[id] = bus
    nodes = [_node(model, [id, bus] if bus else [id]) for id, bus in buses.items()]
    by_id = {id: node for node in reversed(nodes) for id in node.ids}
    for bus in [record.id for record in model.instances("TopologicalNode")] + [
        bus for _, bus in pairs.values()
    ]:
        if bus and bus not in by_id:
            by_id[bus] = _node(model, [bus])
            nodes.append(by_id[bus])
    return nodes, {terminal: by_id[id or bus] for terminal, (id, bus) in pairs.items() if id or bus}


def _first(model: Model, record: Record, roles: list[str]) -> str:
    """An id, even of an absent node: a line to a boundary that was not read is still a line."""
    return next((id for role in roles for id in model.links.ids(record, role)), "")


def _node(model: Model, ids: list[str]) -> Node:
    records = [model.records[id] for id in ids if id in model.records]
    around = next(filter(None, (containers(model, record) for record in records)), [])
    voltage = next(filter(None, (nominal_voltage(model, record) for record in records + around)), None)
    return Node(name_of(records[0]) if records else clipped(ids[0]), ids, voltage, around)


def _find_voltages(model: Model, network: Network, transformers: list[Transformer]) -> None:
    """A node with no voltage of its own has its equipment's, else that of the nodes it is wired to."""
    ends = [
        (network.node_at[end.terminal], end)
        for transformer in transformers
        for end in transformer.ends
        if end.terminal in network.node_at
    ]
    wires = [branch for branch in network.branches if branch.kind in _WIRES]
    for node, end in ends:
        node.voltage = node.voltage or end.base_voltage
    attached = [(node, branch.record) for branch in wires for node in branch.nodes]
    attached += [(node, equipment) for node in network.nodes for equipment in node.equipment]
    for node, equipment in attached:
        node.voltage = node.voltage or nominal_voltage(model, equipment)
    neighbours = Network(network.nodes, wires, {}).neighbours()
    _spread(neighbours)
    for node, end in ends:
        if not node.voltage and end.rated_voltage and end.rated_voltage > 0:
            node.voltage = end.rated_voltage
    _spread(neighbours)
    for branch in network.branches:
        own = nominal_voltage(model, branch.record) if branch.kind in _WIRES else None
        branch.voltages = [own or node.voltage for node in branch.nodes]


def _spread(neighbours: dict[Node, list[Node]]) -> None:
    queue = deque(node for node in neighbours if node.voltage)
    while queue:
        node = queue.popleft()
        for other in neighbours[node]:
            if not other.voltage:
                other.voltage = node.voltage
                queue.append(other)
