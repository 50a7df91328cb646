"""Makes a large network small enough to lay out and to look at, and says how."""

from collections.abc import Callable, Hashable
from dataclasses import replace

from cimconv.core.wording import counted
from cimconv.inspection.network import Branch, Network, Node
from cimconv.inspection.wording import name_of

# Above this, what is inside a substation is too small to see.
DETAILED_NODES = 2_000
MOST_NODES = 6_000
MOST_BRANCHES = 9_000


def aggregate(network: Network) -> tuple[Network, list[str]]:
    """The network to draw, and a sentence for each way in which it departs from the model."""
    notes = []
    if len(network.nodes) > DETAILED_NODES:
        inside = [substation for node in network.nodes if (substation := node.substation)]
        # Some feeders have every node in their one substation, and would shrink to a dot.
        if len(inside) > len(set(inside)) > len(inside) / 200:
            network = _merged(network, lambda node: node.substation or node, _substation_name)
            notes.append(
                f"Aggregated: {counted(len(inside), 'node')} are drawn as their "
                f"{counted(len(set(inside)), 'substation')}, without the branches inside them, "
                "and parallel branches as one."
            )
    before = len(network.nodes)
    while len(network.nodes) > MOST_NODES and (partners := _pair_neighbours(network)):
        size = len(network.nodes)
        network = _merged(network, lambda node: partners.get(node, node), lambda node: node.name)
        if len(network.nodes) > max(MOST_NODES, 0.99 * size):
            break
    if len(network.nodes) < before:
        notes.append(
            f"Aggregated: {counted(before, 'node')} are drawn as {len(network.nodes):,}, "
            "by joining neighbours, and parallel branches as one."
        )
    return _truncated(network, notes), notes


def _substation_name(node: Node) -> str:
    return name_of(node.substation) if node.substation else node.name


def _pair_neighbours(network: Network) -> dict[Node, Node]:
    """For some nodes, the neighbour that takes them in: dead ends first, and no more than need be."""
    neighbours = network.neighbours()
    partners: dict[Node, Node] = {}
    hosts = set()
    for node in sorted(network.nodes, key=lambda node: len(neighbours[node])):
        if len(network.nodes) - len(partners) <= MOST_NODES:
            break
        free = [
            other
            for other in neighbours[node]
            if other not in partners and (other.voltage or 0) >= (node.voltage or 0)
        ]
        if free and node not in hosts:
            partners[node] = free[0]
            hosts.add(free[0])
    return partners


def _merged(network: Network, key: Callable[[Node], Hashable], name: Callable[[Node], str]) -> Network:
    groups: dict[Hashable, list[Node]] = {}
    for node in network.nodes:
        groups.setdefault(key(node), []).append(node)
    merged: dict[Node, Node] = {}
    for group in groups.values():
        highest = max(group, key=lambda node: node.voltage or 0)
        whole = replace(
            highest,
            name=name(highest),
            equipment=[equipment for node in group for equipment in node.equipment],
            members=[member for node in group for member in node.members or [node]],
        )
        merged |= dict.fromkeys(group, whole)
    return Network(list(dict.fromkeys(merged.values())), _rejoined(network.branches, merged), {})


def _rejoined(branches: list[Branch], merged: dict[Node, Node]) -> list[Branch]:
    """The branches that still lead somewhere, with parallel ones as one."""
    kept: dict[Hashable, Branch] = {}
    for branch in branches:
        ends = {merged[node]: end for end, node in enumerate(branch.nodes)}
        if len(ends) > 1:
            terminals = [branch.terminals[end] for end in ends.values()]
            voltages = [branch.voltages[end] for end in ends.values()]
            first = Branch(branch.record, list(ends), terminals, voltages, count=0)
            kept.setdefault((frozenset(ends), branch.kind, branch.voltage), first).count += branch.count
    return list(kept.values())


def _truncated(network: Network, notes: list[str]) -> Network:
    """The last resort, for a network that joining does not shrink: thousands of islands, say."""
    if len(network.nodes) <= MOST_NODES and len(network.branches) <= MOST_BRANCHES:
        return network
    neighbours = network.neighbours()
    nodes = sorted(network.nodes, key=lambda node: (not neighbours[node], -(node.voltage or 0)))[:MOST_NODES]
    kept = set(nodes)
    branches = [branch for branch in network.branches if kept.issuperset(branch.nodes)]
    branches = sorted(branches, key=lambda branch: -(branch.voltage or 0))[:MOST_BRANCHES]
    notes.append(
        f"Left out: {counted(len(network.nodes) - len(nodes), 'node')} and "
        f"{counted(len(network.branches) - len(branches), 'branch')}, unconnected or of the lowest voltages."
    )
    return Network(nodes, branches, {})
