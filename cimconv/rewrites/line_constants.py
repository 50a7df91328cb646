"""The impedance and admittance of wires and cables at their positions, by Carson's simplified equations."""

import math
from typing import NamedTuple

from cimconv.rewrites.lines import Matrix, inverse, kron_reduced

_MU_0 = 4e-7 * math.pi
_EPSILON_0 = 8.8541878e-12
# In ohm metres. The CIM does not state it, and this is what OpenDSS and PMD assume.
_EARTH_RESISTIVITY = 100.0


class Screen(NamedTuple):
    """A cable's concentric neutral or tape shield, as one conductor."""

    resistance: float
    gmr: float
    radius: float
    """From the centre of the cable."""
    capacitance: float
    """To the core, per metre."""


class Wire(NamedTuple):
    """In ohms per metre, and metres."""

    resistance: float
    gmr: float
    radius: float
    position: complex
    """Across the line, and above the earth."""
    screen: Screen | None = None


def coaxial_capacitance(inner: float, outer: float, permittivity: float) -> float:
    return 2 * math.pi * _EPSILON_0 * permittivity / math.log(outer / inner)


def series_impedance(wires: list[Wire], live: list[int], hertz: float) -> Matrix:
    """Of the live wires, per metre. The other wires and all screens are earthed."""
    omega = 2 * math.pi * hertz
    earth_depth = 658.5 * math.sqrt(_EARTH_RESISTIVITY / hertz)
    screens = [Wire(*wire.screen[:3], wire.position) for wire in wires if wire.screen]
    conductors = [*wires, *screens]

    def cell(i: int, j: int) -> complex:
        one, other = conductors[i], conductors[j]
        # A screen is at its own radius from its core.
        distance = one.gmr if i == j else abs(one.position - other.position) or conductors[max(i, j)].radius
        reactance = omega * _MU_0 / (2 * math.pi) * math.log(earth_depth / distance)
        return complex(omega * _MU_0 / 8 + (one.resistance if i == j else 0), reactance)

    indexes = range(len(conductors))
    return kron_reduced([[cell(i, j) for j in indexes] for i in indexes], live)


def shunt_admittance(wires: list[Wire], live: list[int], hertz: float) -> Matrix:
    """Of the live wires, per metre. A screened core sees only its screen, and a bare wire the earth's surface."""
    bare = [i for i, wire in enumerate(wires) if not wire.screen and wire.position.imag > wire.radius]

    def potential(one: Wire, other: Wire) -> complex:
        distance = abs(one.position - other.position) or one.radius
        return math.log(abs(one.position - other.position.conjugate()) / distance) / (
            2 * math.pi * _EPSILON_0
        )

    overhead = inverse([[potential(wires[i], wires[j]) for j in bare] for i in bare])

    def capacitance(i: int, j: int) -> complex:
        if i in bare and j in bare:
            return overhead[bare.index(i)][bare.index(j)]
        screen = wires[i].screen
        return screen.capacitance if screen and i == j else 0

    return [[2j * math.pi * hertz * capacitance(i, j) for j in live] for i in live]
