"""The ratio, angle and change of impedance that a tap changer's position gives, by the CIM's formulas."""

import cmath
import math
from typing import NamedTuple

from cimconv.core.records import Record
from cimconv.rewrites.network import Network, is_a


class Tap(NamedTuple):
    ratio: complex
    """The voltage at the end's terminal, relative to that at the neutral position."""
    r: float = 1
    x: float = 1
    """The factors on the transformer's resistance and reactance."""


def position_of(network: Network, changer: Record) -> float:
    steps = (network.number(changer, name) for name in ("step", "normalStep", "neutralStep"))
    return next((step for step in steps if step is not None), 0)


def tap_at(network: Network, changer: Record, position: float) -> Tap | None:
    """None if the tap changer does not say what the position means."""
    tables = network.all(changer, "RatioTapChangerTable") + network.all(changer, "PhaseTapChangerTable")
    for table in tables:
        for point in network.all(table, f"{table.cls}Point"):
            if network.number(point, "step") == position:
                ratio = cmath.rect(
                    network.number(point, "ratio") or 1, math.radians(network.number(point, "angle") or 0)
                )
                return Tap(ratio, *(1 + (network.number(point, name) or 0) / 100 for name in "rx"))
    steps = position - (network.number(changer, "neutralStep") or 0)
    if is_a(changer, "PhaseTapChanger"):
        return _phase_tap(network, changer, steps)
    increment = network.number(changer, "stepVoltageIncrement")
    return None if steps and increment is None else Tap(1 + steps * (increment or 0) / 100)


def _phase_ratio(network: Network, changer: Record, steps: float) -> complex | None:
    if (degrees := network.number(changer, "stepPhaseShiftIncrement")) is not None:
        return cmath.rect(1, math.radians(steps * degrees))
    increment = network.number(changer, "voltageStepIncrement")
    if increment is None:
        return None if steps else 1
    boost = steps * increment / 100
    if is_a(changer, "PhaseTapChangerAsymmetrical"):
        return 1 + cmath.rect(boost, math.radians(network.number(changer, "windingConnectionAngle") or 0))
    return cmath.rect(1, 2 * math.atan(boost / 2))


def _phase_tap(network: Network, changer: Record, steps: float) -> Tap | None:
    """The reactance grows from `xMin` at the neutral position to `xMax` at the largest angle."""
    ratio = _phase_ratio(network, changer, steps)
    least, most = network.number(changer, "xMin"), network.number(changer, "xMax")
    if ratio is None or not least or not most or not steps:
        return None if ratio is None else Tap(ratio)
    neutral = network.number(changer, "neutralStep") or 0
    limits = ((network.number(changer, name) or 0) - neutral for name in ("lowStep", "highStep"))
    farthest = max(abs(steps), *map(abs, limits))
    if is_a(changer, "PhaseTapChangerAsymmetrical"):
        growth = (steps / farthest) ** 2
    else:
        largest = cmath.phase(_phase_ratio(network, changer, farthest) or 1)
        growth = (math.sin(cmath.phase(ratio) / 2) / math.sin(largest / 2)) ** 2 if largest else 0
    return Tap(ratio, x=1 + (most / least - 1) * growth)
