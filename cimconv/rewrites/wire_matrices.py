"""Gives a line that is described by its wires and their spacing a ready matrix.

PMD takes four wires as A, B, C and N whatever their phases, fails on some cables, and assumes 60 Hz.
"""

import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.line_constants import (
    Screen,
    Wire,
    coaxial_capacitance,
    series_impedance,
    shunt_admittance,
)
from cimconv.rewrites.lines import add_matrix, line_parts
from cimconv.rewrites.network import Changes, Network, is_a

# In ohm metres, of the copper of a tape shield at its working temperature.
_TAPE_RESISTIVITY = 2.3718e-8
# Of a solid round wire.
_GMR_PER_RADIUS = math.exp(-1 / 4)
_AC_PER_DC = 1.02


def rewrite(network: Network) -> Changes:
    hertz = float(network.conventions["frequency"])
    matrices: dict[tuple[object, ...], Record] = {}
    neutrals = []
    for line in network.instances("ACLineSegment"):
        spacing, parts = network.one(line, "WireSpacingInfo"), line_parts(network, line)
        if not spacing or network.all(line, "PerLengthImpedance"):
            continue
        positions = network.in_order(network.all(spacing, "WirePositions"), "sequenceNumber")
        # OpenDSS lists one neutral at most. Any further position is taken to hold the same wire.
        spare = [part for part in parts if network.word(part, "phase") == "N"][-1:] * (
            len(positions) - len(parts)
        )
        wires = [
            wire for pair in zip(parts + spare, positions, strict=False) if (wire := _wire(network, *pair))
        ]
        live = [index for index, part in enumerate(parts) if network.word(part, "phase") != "N"]
        if not live or len(wires) < len(parts) or len({wire.position for wire in wires}) < len(wires):
            continue
        if len(positions) > len(parts):
            others = "the others are given its neutral's wire" if spare else "the others are left out"
            message = f"it has wires for {len(parts)} of its {len(positions)} positions, so {others}"
            yield line.finding(codes.APPROXIMATED, message, topic="WirePositions")
        key = (spacing, *wires, *live)
        if key not in matrices:
            constants = series_impedance(wires, live, hertz), shunt_admittance(wires, live, hertz)
            matrices[key] = add_matrix(network, line, "matrix", *constants)
        network.update(line, PerLengthImpedance=matrices[key])
        neutrals += [part for index, part in enumerate(parts) if index not in live]
        for position, index in enumerate(live, 1):
            network.update(parts[index], sequenceNumber=position)
        yield "the phase matrix of a line, from its wires and their spacing", line
    network.remove(neutrals)


def _wire(network: Network, part: Record, position: Record) -> Wire | None:
    """None if the datasheet lacks something."""
    info = next((one for one in network.all(part, "AssetDatasheet") if is_a(one, "WireInfo")), None)
    if info is None:
        return None
    radius = _positive(network, info, "radius") or _positive(network, info, "gmr") / _GMR_PER_RADIUS
    resistance = (
        _positive(network, info, "rAC25", "rAC50", "rAC75") or _positive(network, info, "rDC20") * _AC_PER_DC
    )
    is_screened = is_a(info, "ConcentricNeutralCableInfo", "TapeShieldCableInfo")
    screen = _screen(network, info, radius) if is_screened and radius else None
    if not (radius and resistance) or (is_screened and not screen):
        return None
    gmr = _positive(network, info, "gmr") or radius * _GMR_PER_RADIUS
    return Wire(resistance, gmr, radius, network.complex(position, "xCoord", "yCoord"), screen)


def _positive(network: Network, info: Record, *names: str) -> float:
    """The first of these attributes that is above 0; or 0."""
    return next((value for name in names if (value := network.number(info, name) or 0) > 0), 0)


def _screen(network: Network, info: Record, core_radius: float) -> Screen | None:
    outer = _positive(network, info, "diameterOverInsulation") / 2
    thickness = _positive(network, info, "insulationThickness")
    inner = outer - thickness if 0 < thickness < outer else core_radius
    permittivity = _positive(network, info, "relativePermittivity") or 2.3
    capacitance = coaxial_capacitance(inner, outer, permittivity) if outer > inner else 0
    if is_a(info, "TapeShieldCableInfo"):
        tape, diameter = (
            _positive(network, info, "tapeThickness"),
            _positive(network, info, "diameterOverScreen"),
        )
        lap = _positive(network, info, "tapeLap")
        if not (tape and diameter) or lap >= 100:
            return None
        section = math.pi * (diameter + 2 * tape) * tape * math.sqrt(50 / (100 - lap))
        return Screen(_TAPE_RESISTIVITY / section, (diameter + tape) / 2, (diameter + tape) / 2, capacitance)
    count, strand = (
        _positive(network, info, "neutralStrandCount"),
        _positive(network, info, "neutralStrandRadius"),
    )
    radius = _positive(network, info, "diameterOverNeutral") / 2 - strand
    resistance = _positive(network, info, "neutralStrandRDC20")
    if not (count and strand and resistance) or radius <= 0:
        return None
    strand_gmr = _positive(network, info, "neutralStrandGmr") or strand * _GMR_PER_RADIUS
    return Screen(
        resistance / count, radius * (strand_gmr * count / radius) ** (1 / count), radius, capacitance
    )
