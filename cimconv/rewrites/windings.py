"""What the rewrites of transformers share: ends in order, and impedances as the legs of a star.

A leg is an impedance divided by the square of its end's rated voltage, so legs of different ends can be added.
"""

import cmath
from collections.abc import Iterator, Mapping
from itertools import combinations

from cimconv.core.records import Record
from cimconv.rewrites.network import Network, name_after

Pair = tuple[int, int]


def transformers(network: Network) -> Iterator[tuple[Record, list[Record]]]:
    """Each transformer that PMD can be given, with its ends: two or three, each rated and at a node."""
    for transformer in network.instances("PowerTransformer"):
        ends = network.in_order(network.all(transformer, "PowerTransformerEnd"), "endNumber")
        terminals = [network.one(end, "Terminal") for end in ends]
        is_connected = all(terminal and network.node(terminal) for terminal in terminals)
        if len(ends) in (2, 3) and is_connected and all(rated_u(network, end) > 0 for end in ends):
            yield transformer, ends


def rated_u(network: Network, end: Record) -> float:
    return network.number(end, "ratedU") or 0.0


def connection_of(network: Network, end: Record) -> tuple[Record, Record]:
    """The terminal and the node of an end that `transformers` gave."""
    terminal = network.one(end, "Terminal")
    node = terminal and network.node(terminal)
    assert terminal and node
    return terminal, node


def is_three_phase(network: Network, ends: list[Record]) -> bool:
    return all(network.phases(connection_of(network, end)[0]) == "ABC" for end in ends)


def is_delta(network: Network, end: Record) -> bool:
    return network.word(end, "connectionKind") == "D"


def is_floating(network: Network, end: Record) -> bool:
    """Whether it is a wye or a zigzag whose neutral is not earthed."""
    return not is_delta(network, end) and network.value(end, "grounded") is False


def star(pairs: Mapping[Pair, complex], count: int) -> list[complex] | None:
    """The legs that give these impedances between ends. Two ends have half each."""
    if not all(pair in pairs for pair in combinations(range(count), 2)):
        return None
    if count == 2:
        return [pairs[0, 1] / 2] * 2
    total = sum(pairs.values()) / 2
    return [total - pairs[1, 2], total - pairs[0, 2], total - pairs[0, 1]]


def meshes(network: Network, ends: list[Record]) -> Iterator[tuple[Pair, Record, Record]]:
    """Each pair of ends that a mesh impedance joins, with the mesh and the end that it starts at."""
    for position, end in enumerate(ends):
        for mesh in network.all(end, "FromMeshImpedance") + network.all(end, "FromMeshImpedances"):
            far = network.all(mesh, "ToTransformerEnd") + network.all(mesh, "ToTransformerEndInfos")
            for other in [one for one in far if one in ends] or (ends if len(ends) == 2 else []):
                if other is not end:
                    yield pair_of(position, ends.index(other)), mesh, end


def pair_of(one: int, other: int) -> Pair:
    return min(one, other), max(one, other)


def with_resistances(network: Network, ends: list[Record], legs: list[complex]) -> list[complex]:
    """The legs with the ends' own resistances, if those agree with the legs or the legs have none."""
    own = [(network.number(end, "r") or 0) / rated_u(network, end) ** 2 for end in ends]
    sums = [(own[i] + own[j], (legs[i] + legs[j]).real) for i, j in combinations(range(len(ends)), 2)]
    if any(theirs for _, theirs in sums) and not all(cmath.isclose(*pair, rel_tol=1e-4) for pair in sums):
        return legs
    return [complex(r, leg.imag) for r, leg in zip(own, legs, strict=True)]


def legs_of(network: Network, ends: list[Record]) -> list[complex] | None:
    """The legs as `set_legs` left them."""
    base = rated_u(network, ends[0]) ** 2
    pairs = {pair: network.complex(mesh, "r", "x") / base for pair, mesh, _ in meshes(network, ends)}
    legs = star(pairs, len(ends))
    return legs and with_resistances(network, ends, legs)


def set_legs(network: Network, ends: list[Record], legs: list[complex]) -> bool:
    """State legs as PMD reads them: a resistance on each end, and meshes that are all referred to the first."""
    changes = [
        network.update(end, r=leg.real * rated_u(network, end) ** 2)
        for end, leg in zip(ends, legs, strict=True)
    ]
    old = list(meshes(network, ends))
    unused = dict.fromkeys(mesh for _, mesh, _ in old)
    for i, j in combinations(range(len(ends)), 2):
        mesh = next((mesh for pair, mesh, _ in old if pair == (i, j) and mesh in unused), None)
        mesh = mesh or network.create(
            "TransformerMeshImpedance", ends[i], ends[j].id, name=name_after(ends[i], f"mesh{j + 1}")
        )
        unused.pop(mesh, None)
        impedance = (legs[i] + legs[j]) * rated_u(network, ends[0]) ** 2
        changes.append(network.update(mesh, FromTransformerEnd=ends[i], ToTransformerEnd=ends[j]))
        if (
            not cmath.isclose(network.complex(mesh, "r", "x"), impedance, rel_tol=1e-4)
            or "TransformerMeshImpedance.x" not in mesh.props
        ):
            changes.append(network.update(mesh, r=impedance.real, x=impedance.imag, r0=None, x0=None))
    if unused:
        network.remove(unused)
    return any(changes)


def set_core(network: Network, end: Record, admittance: complex) -> None:
    """PMD reads the first end's alone, and takes a positive `b` as magnetising."""
    core = network.create("TransformerCoreAdmittance", end, name=name_after(end, "core"))
    network.update(core, g=admittance.real, b=-admittance.imag)
    network.update(end, CoreAdmittance=core)
