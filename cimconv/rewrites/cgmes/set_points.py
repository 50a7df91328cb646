"""Gives set points, curves and schedules the units that CGMES receivers read them in, whatever their multipliers."""

from cimconv.core.units.multiplied import SET_POINT, Axis, axes, multiplier_of, rescale
from cimconv.core.units.scaling import cgmes_scales
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network

# No set point is above this in kV.
_HIGHEST_KILOVOLTS = 1500


def rewrite(network: Network) -> Changes:
    """A set point states its multiplier. CGMES has none on a curve, so the writer scales those from base units."""
    for axis in list(axes(network)):
        wanted = axis.implied(cgmes_scales())
        if axis.key != SET_POINT:
            rescale(network, axis, 0)
            network.set(axis.holder, axis.key, None)
        elif wanted and axis.exponent != wanted:
            if _is_in_kilovolts(network, axis):
                message = (
                    "its target is too small for volts, so it is taken as kV, though its multiplier is none"
                )
                yield axis.holder.finding(codes.ASSUMED, message, topic="targetValue")
            else:
                rescale(network, axis, wanted)
                yield "a set point in kV, MW or MVAr", axis.holder
            network.set(axis.holder, SET_POINT, multiplier_of(wanted))
        elif not axis.unit and axis.key not in axis.holder.props and network.conventions.producer != "cgmes":
            yield axis.holder.finding(
                codes.ASSUMED, "no mode tells the unit of its target, so that is not scaled", topic="mode"
            )


def _is_in_kilovolts(network: Network, axis: Axis) -> bool:
    """Some CGMES producers write kV beside the multiplier `none`."""
    target = network.number(axis.holder, "targetValue") or 0
    return (
        network.conventions.producer == "cgmes"
        and axis.unit == "V"
        and not axis.exponent
        and 0 < target < _HIGHEST_KILOVOLTS
    )
