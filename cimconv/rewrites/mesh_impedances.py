"""States a transformer's impedances as PMD reads them, from meshes, a star or the ends' own values."""

import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.windings import (
    meshes,
    rated_u,
    set_core,
    set_legs,
    star,
    transformers,
    with_resistances,
)

_OWN = dict.fromkeys(("x", "r0", "x0", "g", "b", "g0", "b0"))


def rewrite(network: Network) -> Changes:
    replaced: dict[Record, None] = {}
    for transformer, ends in transformers(network):
        for position, end in enumerate(ends, 1):
            if network.update(end, endNumber=position):
                yield "the number of an end, counting from 1", end
        yield from _zero_sequence(network, transformer, ends)
        replaced |= dict.fromkeys(one for end in ends for one in network.all(end, "StarImpedance"))
        if _has_other_cores(network, ends):
            replaced |= dict.fromkeys(one for end in ends for one in network.all(end, "CoreAdmittance"))
            _join_cores(network, ends)
            yield "the core admittance of a transformer, at its first end", transformer
        if legs := _from_meshes(network, ends) or _from_star(network, ends):
            if set_legs(network, ends, legs):
                yield "the impedances of a transformer, as meshes referred to its first end", transformer
            for end in ends:
                network.update(end, StarImpedance=None, **_OWN)
    network.remove(one for one in replaced if not network.all(one, "TransformerEnd"))


def _from_meshes(network: Network, ends: list[Record]) -> list[complex] | None:
    """The CIM refers a mesh to the end that it starts at."""
    is_referred = network.conventions.producer == "pmd"
    pairs = {
        pair: network.complex(mesh, "r", "x") / rated_u(network, ends[0] if is_referred else start) ** 2
        for pair, mesh, start in meshes(network, ends)
    }
    legs = star(pairs, len(ends))
    return legs and with_resistances(network, ends, legs)


def _from_star(network: Network, ends: list[Record]) -> list[complex] | None:
    """Of two windings, one may carry the whole impedance and the other none."""
    holders = [network.one(end, "StarImpedance") or end for end in ends]
    if sum(network.number(holder, "x") is None for holder in holders) > (len(ends) == 2):
        return None
    legs = [
        network.complex(one, "r", "x") / rated_u(network, end) ** 2
        for one, end in zip(holders, ends, strict=True)
    ]
    if network.conventions.is_bare_ravens and len(ends) == 2 and holders[0] is not ends[0]:
        # Written for PMD, which takes the first end's star impedance as that of both windings.
        return with_resistances(network, ends, [legs[0] / 2] * 2)
    return legs


def _has_other_cores(network: Network, ends: list[Record]) -> bool:
    has_own = any(network.complex(end, "g", "b") and not network.one(end, "CoreAdmittance") for end in ends)
    others = {core for end in ends[1:] for core in network.all(end, "CoreAdmittance")}
    return has_own or bool(others - {network.one(ends[0], "CoreAdmittance")})


def _join_cores(network: Network, ends: list[Record]) -> None:
    total, seen = 0j, set()
    for end in ends:
        core = network.one(end, "CoreAdmittance")
        admittance = network.complex(core, "g", "b").conjugate() if core else network.complex(end, "g", "b")
        if (core or end) not in seen:
            total += admittance * rated_u(network, end) ** 2
        seen.add(core or end)
        network.update(end, CoreAdmittance=None, g=None, b=None)
    set_core(network, ends[0], total / rated_u(network, ends[0]) ** 2)


def _zero_sequence(network: Network, transformer: Record, ends: list[Record]) -> Changes:
    holders = [*ends, *(mesh for _, mesh, _ in meshes(network, ends))]
    reactances = [(network.number(one, "x"), network.number(one, "x0")) for one in holders]
    differs = any(x and x0 and not math.isclose(x, x0, rel_tol=0.02) for x, x0 in reactances)
    if differs and not network.is_positive_sequence:
        message = (
            "its x is taken for the zero sequence too, so voltages under unbalanced load are a little off"
        )
        yield transformer.finding(codes.APPROXIMATED, message, topic="x0")
