"""Gives set points, curves and schedules the units that CGMES receivers read them in, whatever their multipliers."""

from functools import partial

from cimconv.core.records import Record
from cimconv.core.units.multiplied import SET_POINT, Axis, axes, multiplier_of, rescale
from cimconv.core.units.scaling import cgmes_scales
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network

# By unit, what no set point exceeds in kV, MW or MVAr.
_HIGHEST = {"V": 1500, "W": 20_000, "VAr": 20_000}
# A capability curve that is this much below its machine's rating is in MW and MVAr.
_FAR_BELOW = 1e-4


def rewrite(network: Network) -> Changes:
    """A set point states its multiplier. CGMES has none on a curve, so the writer scales those from base units."""
    for curve in filter(
        partial(_lacks_its_multiplier, network), network.instances("ReactiveCapabilityCurve")
    ):
        network.update(curve, xMultiplier="M", y1Multiplier="M", y2Multiplier="M")
        message = (
            "its points are far too small for W and VAr beside its machine's rating, so they are taken as MW"
        )
        yield curve.finding(codes.ASSUMED, message, topic="curve")
    for axis in list(axes(network)):
        wanted = axis.implied(cgmes_scales())
        if axis.key != SET_POINT:
            rescale(network, axis, 0)
            network.set(axis.holder, axis.key, None)
        elif wanted and axis.exponent != wanted:
            yield from _set_point(network, axis, wanted)
        elif not axis.unit and axis.key not in axis.holder.props and network.conventions.producer != "cgmes":
            message = "no mode tells the unit of its target, so that is not scaled"
            yield axis.holder.finding(codes.ASSUMED, message, topic="mode")


def _set_point(network: Network, axis: Axis, wanted: int) -> Changes:
    """CGMES producers write kV and MW beside any multiplier, as their receivers pass over it."""
    target = abs(network.number(axis.holder, "targetValue") or 0)
    if network.conventions.producer != "cgmes" or target > _HIGHEST.get(axis.unit, 0):
        rescale(network, axis, wanted)
        network.set(axis.holder, SET_POINT, multiplier_of(wanted))
        yield "a set point in kV, MW or MVAr", axis.holder
        return
    if target:
        stated, usual = (str(multiplier_of(power)).partition(".")[2] for power in (axis.exponent, wanted))
        message = (
            f"its multiplier is {stated}, but receivers read its target of {target:g} as {usual}{axis.unit}"
        )
        yield axis.holder.finding(codes.ASSUMED, f"{message}; the number stays", topic="targetValue")
    if axis.unit == "V":
        network.set(axis.holder, SET_POINT, multiplier_of(wanted))


def _lacks_its_multiplier(network: Network, curve: Record) -> bool:
    """Plain RAVENS and Turtle from release 0.1.0 have CGMES's numbers, and nothing that says so."""
    if any(key.endswith("Multiplier") for key in curve.props):
        return False
    machines = network.all(curve, "InitiallyUsedBySynchronousMachines")
    rating = max(
        (network.number(one, "ratedS") or network.number(one, "maxQ") or 0 for one in machines), default=0
    )
    values = (
        network.number(one, f"{axis}value")
        for one in network.all(curve, "CurveDatas")
        for axis in ("x", "y2")
    )
    return 0 < max((abs(value or 0) for value in values), default=0) < rating * _FAR_BELOW
