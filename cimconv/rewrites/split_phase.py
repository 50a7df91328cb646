"""Moves the load and generation of each split-phase secondary to its transformer's primary.

Neither PMD nor CGMES has the phases `s1` and `s2`. The transformer and the secondary's nodes and lines go.
"""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import admittance_of, branch_between, place, set_admittance
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.tanks_as_transformers import order_of
from cimconv.rewrites.topology import INJECTIONS, equipment_at, islands
from cimconv.rewrites.windings import connection_of, rated_u, transformers


def rewrite(network: Network) -> Changes:
    windings = dict(transformers(network))
    split_ends = [end for ends in windings.values() for end in ends if _is_split(network, end, ends)]
    if not split_ends:
        return
    split = {connection_of(network, end)[1] for end in split_ends}
    fed = islands(network, lambda branch: _is_wire(branch) and network.conducts(branch))
    part_of = {node: part for part in fed for node in part}
    gone: list[Record] = []
    for secondary in (nodes for nodes in islands(network, _is_wire) if not split.isdisjoint(nodes)):
        # An open tie may join the secondaries of several transformers.
        for part in {id(part_of[node]): part_of[node] for node in secondary}.values():
            feeding = [one for one in equipment_at(network, part) if one in windings]
            yield from _move(network, part, {one: windings[one] for one in feeding})
        gone += [*secondary, *equipment_at(network, secondary)]
    network.remove(gone)


def _is_split(network: Network, end: Record, ends: list[Record]) -> bool:
    """Where a centre-tapped winding is part of a delta, its halves are on two phases, such as `AN` and `NB`."""
    halves = [
        order_of(one) for one in ends if connection_of(network, one)[1] is connection_of(network, end)[1]
    ]
    return "s" in order_of(end) or {half.find("N") for half in halves} == {0, 1}


def _is_wire(branch: Record) -> bool:
    return not is_a(branch, "PowerTransformer")


def _move(network: Network, nodes: list[Record], feeding: dict[Record, list[Record]]) -> Changes:
    injections = equipment_at(network, nodes, *INJECTIONS)
    primaries = [
        (transformer, end)
        for transformer, ends in feeding.items()
        for end in ends
        if connection_of(network, end)[1] not in nodes and "s" not in order_of(end)
    ]
    if not primaries:
        for injection in injections:
            message = "no transformer feeds its split-phase secondary, so it is left out"
            yield injection.finding(codes.APPROXIMATED, message, topic="dead secondary")
        return
    transformer, primary = max(primaries, key=lambda pair: network.is_in_service(pair[0]))
    node = connection_of(network, primary)[1]
    orders = [order_of(end) or "ABCN" for _, end in primaries if connection_of(network, end)[1] is node]
    is_delta = all("N" not in order for order in orders)
    phases = [branch_between(order) if is_delta else order.replace("N", "") for order in orders]
    secondary = next(end for end in feeding[transformer] if end is not primary)
    for injection in injections:
        if is_a(injection, "ShuntCompensator"):
            total = sum(admittance_of(network, injection).values())
            set_admittance(
                network, injection, total * (rated_u(network, secondary) / rated_u(network, primary)) ** 2
            )
        place(network, injection, node, "".join(sorted(set("".join(phases)))), is_delta=is_delta)
        network.update(injection, BaseVoltage=network.one(primary, "BaseVoltage"))
        if not network.is_in_service(transformer):
            network.update(injection, inService=False)
        yield "load or generation on the primary, from a split-phase secondary", injection
    for one in feeding:
        message = (
            "the receiver has no split-phase secondaries, so the load and generation of this one "
            f"is moved to {node.label}; "
            "the secondary's voltages, and the losses in it and in the transformer, are left out"
        )
        yield one.finding(codes.APPROXIMATED, message, topic="split-phase")
