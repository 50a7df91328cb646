"""Gives an autotransformer that is written as a series and a common winding separate windings that act alike."""

import math

from cimconv.core.records import Record
from cimconv.rewrites.network import ROOT_3, Changes, Network
from cimconv.rewrites.tanks_as_transformers import order_of
from cimconv.rewrites.topology import base_voltage, equipment_at
from cimconv.rewrites.windings import (
    connection_of,
    is_floating,
    legs_of,
    rated_u,
    set_legs,
    star,
    transformers,
)


def rewrite(network: Network) -> Changes:
    jumpers: dict[Record, None] = {}
    for transformer, ends in transformers(network):
        if _is_series(network, *ends[:2]) and (legs := legs_of(network, ends)):
            _separate(network, ends, legs)
            # OpenDSS joins the two windings with a switch, and writes only its terminal at the common one.
            nearby = equipment_at(network, [connection_of(network, ends[1])[1]], "Switch", "ACLineSegment")
            jumpers |= dict.fromkeys(one for one in nearby if len(network.terminals(one)) == 1)
            yield "separate windings for an autotransformer", transformer
    network.remove(jumpers)


def _is_series(network: Network, series: Record, common: Record) -> bool:
    """A series winding is not earthed, and it takes both windings to reach the voltage of its node."""
    if not is_floating(network, series) or is_floating(network, common):
        return False
    voltage = (base_voltage(network, series) or 0) / (ROOT_3 if order_of(series) else 1)
    own, both = rated_u(network, series), rated_u(network, series) + rated_u(network, common)
    is_wye = order_of(series) == order_of(common) and order_of(series)[-1:] in ("N", "")
    return is_wye and math.isclose(both, voltage, rel_tol=0.05) and abs(both - voltage) < abs(own - voltage)


def _separate(network: Network, ends: list[Record], legs: list[complex]) -> None:
    """A test current loses in each leg by the square of that leg's share of the ampere-turns."""
    high = rated_u(network, ends[0]) + rated_u(network, ends[1])
    share = rated_u(network, ends[0]) / high
    pairs = {(0, 1): share**2 * (legs[0] + legs[1])}
    if len(ends) == 3:
        pairs[0, 2] = share**2 * legs[0] + (1 - share) ** 2 * legs[1] + legs[2]
        pairs[1, 2] = legs[1] + legs[2]
    if core := network.one(ends[0], "CoreAdmittance"):
        admittance = network.complex(core, "g", "b") * share**2
        network.update(core, g=admittance.real, b=admittance.imag, g0=None, b0=None)
    for end in ends[:2]:
        power = network.number(end, "ratedS")
        network.update(end, ratedS=power and power / share)
    network.update(ends[0], ratedU=high, grounded=True)
    set_legs(network, ends, star(pairs, len(ends)) or [])
