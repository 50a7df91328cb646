"""Works out a tank's impedances from its datasheet: from meshes, a star, or the factory tests."""

import math

from cimconv.core.records import Record
from cimconv.rewrites.network import Network
from cimconv.rewrites.windings import Pair, meshes, pair_of, rated_u, star

_KILOWATT = 1000.0


def leakage_legs(network: Network, infos: list[Record], *, gives_reactance: bool) -> list[complex] | None:
    """With `gives_reactance`, a test's `leakageImpedance` is the reactance alone, as older OpenDSS writes it."""
    squares = [rated_u(network, info) ** 2 for info in infos]
    stated = [network.number(info, "r") for info in infos]
    own = None if None in stated else [(r or 0) / square for r, square in zip(stated, squares, strict=True)]
    pairs = {
        pair: network.complex(mesh, "r", "x") / rated_u(network, start) ** 2
        for pair, mesh, start in meshes(network, infos)
    }
    legs = star(pairs or _tested(network, infos, own, gives_reactance), len(infos))
    stars = [network.one(info, "TransformerStarImpedance") for info in infos]
    if legs is None and any(stars):
        legs = [
            network.complex(one, "r", "x") / u2 if one else 0j for one, u2 in zip(stars, squares, strict=True)
        ]
        if network.conventions.is_bare_ravens and len(infos) == 2:
            legs = [legs[0] / 2] * 2
    return (
        [complex(r, leg.imag) for r, leg in zip(own, legs, strict=True)]
        if legs and own and any(own)
        else legs
    )


def _tested(
    network: Network, infos: list[Record], own: list[float] | None, gives_reactance: bool
) -> dict[Pair, complex]:
    pairs: dict[Pair, complex] = {}
    for position, info in enumerate(infos):
        square = rated_u(network, info) ** 2
        for test in network.all(info, "EnergisedEndShortCircuitTests"):
            shorted = [one for one in network.all(test, "GroundedEnds") if one in infos and one is not info]
            shorted = shorted or [one for one in infos if one is not info]
            power = network.number(test, "basePower") or network.number(info, "ratedS")
            ohms, percent = network.number(test, "leakageImpedance"), network.number(test, "voltage")
            z = ohms / square if ohms else percent / 100 / power if percent and power else None
            if len(shorted) != 1 or z is None:
                continue
            other = infos.index(shorted[0])
            r = (network.number(test, "loss") or 0) * _KILOWATT / power**2 if power else 0.0
            r = own[position] + own[other] if own and any(own) else r
            if network.conventions.is_bare_ravens and (z >= 100 * r > 0 or z * (power or 0) > 0.5):
                z /= 100  # written for PMD, which takes per cent times the base impedance
            x = z if gives_reactance or z < r else math.sqrt(z * z - r * r)
            pairs.setdefault(pair_of(position, other), complex(r, x))
    return pairs


def core_admittance(network: Network, infos: list[Record]) -> complex:
    """As seen from the first end."""
    for info in infos:
        referred = (rated_u(network, info) / rated_u(network, infos[0])) ** 2
        if core := network.one(info, "CoreAdmittance"):
            return network.complex(core, "g", "b").conjugate() * referred
        for test in network.all(info, "EnergisedEndNoLoadTests"):
            power = network.number(test, "basePower") or network.number(info, "ratedS") or 0
            active = (network.number(test, "loss") or 0) * _KILOWATT
            apparent = (network.number(test, "excitingCurrent") or 0) / 100 * power
            reactive = math.sqrt(max(apparent**2 - active**2, 0))
            return complex(active, -reactive) / rated_u(network, infos[0]) ** 2
    return 0j
