"""The CIM's rules for tap changers and regulating controls."""

import math
from collections.abc import Iterator

from cimconv.core.findings import Finding
from cimconv.core.links import Links
from cimconv.core.model import Model
from cimconv.core.numbers import number
from cimconv.core.records import Record
from cimconv.core.values import shown
from cimconv.validation import codes

_ANGLES = frozenset(range(-150, 151, 30)) - {0}
# Producers round the two reactances differently.
_REACTANCE_TOLERANCE = 1e-3


def check_controls(model: Model) -> Iterator[Finding]:
    for changer in model.instances("TapChanger"):
        yield from _steps(model.links, changer)
    for changer in model.instances("PhaseTapChanger"):
        yield from _angle(changer)
        yield from _reactance(model.links, changer)
    for control in model.instances("RegulatingControl"):
        yield from _target(control)
    for state in model.instances("SvShuntCompensatorSections"):
        shunt = model.links.one(state, "SvShuntCompensatorSections.ShuntCompensator")
        most = ("maximumSections", number(shunt, "ShuntCompensator.maximumSections") if shunt else None)
        if excess := _excess(number(state, "SvShuntCompensatorSections.sections"), ("", None), most):
            yield state.finding(codes.MINIMUM_ABOVE_MAXIMUM, f"sections is {excess}", topic="SvSections")


def _steps(links: Links, changer: Record) -> Iterator[Finding]:
    low, high = number(changer, "TapChanger.lowStep"), number(changer, "TapChanger.highStep")
    if low is not None and high is not None and high <= low:
        message = f"highStep is {shown(high)}; it must be above lowStep, which is {shown(low)}"
        yield changer.finding(codes.TAP_RANGE, message)
        if high < low:
            return  # no step lies in such a range, and saying so of each would not help
    steps = [(changer, f"TapChanger.{name}") for name in ("neutralStep", "normalStep", "step")]
    steps += [(state, "SvTapStep.position") for state in links.all(changer, "TapChanger.SvTapStep")]
    for record, key in steps:
        if excess := _excess(number(record, key), ("lowStep", low), ("highStep", high)):
            whose = "" if record is changer else f" on {changer.label}"
            yield record.finding(codes.TAP_STEP, f"{key} is {excess}{whose}", topic=key)


def _excess(value: float | None, low: tuple[str, float | None], high: tuple[str, float | None]) -> str:
    """How a value lies outside two named limits, either of which may be absent; empty if it does not."""
    if value is not None and low[1] is not None and value < low[1]:
        return f"{shown(value)}, below the {low[0]} of {shown(low[1])}"
    if value is not None and high[1] is not None and value > high[1]:
        return f"{shown(value)}, above the {high[0]} of {shown(high[1])}"
    return ""


def _angle(changer: Record) -> Iterator[Finding]:
    angle = changer.props.get("PhaseTapChangerAsymmetrical.windingConnectionAngle")
    if type(angle) in (int, float) and angle not in _ANGLES:
        message = f"windingConnectionAngle is {shown(angle)}; it must be a multiple of 30 from -150 to 150, and not 0"
        yield changer.finding(codes.TAP_ANGLE, message)


def _reactance(links: Links, changer: Record) -> Iterator[Finding]:
    least = number(changer, "PhaseTapChanger.xMin")
    end = links.one(changer, "PhaseTapChanger.TransformerEnd")
    x = number(end, "PowerTransformerEnd.x") if end else None
    if least is not None and x is not None and not math.isclose(least, x, rel_tol=_REACTANCE_TOLERANCE):
        message = f"xMin is {shown(least)}, but x of its end is {shown(x)}, and that holds"
        yield changer.finding(codes.TAP_REACTANCE, message)


def _target(control: Record) -> Iterator[Finding]:
    deadband = number(control, "RegulatingControl.targetDeadband")
    if deadband is not None and deadband < 0:
        yield control.finding(
            codes.CONTROL_DEADBAND, f"targetDeadband is {shown(deadband)}; it cannot be negative"
        )
    target = number(control, "RegulatingControl.targetValue")
    if (
        target is not None
        and target < 0
        and str(control.props.get("RegulatingControl.mode")).endswith(".voltage")
    ):
        message = f"targetValue is {shown(target)}; a voltage cannot be negative"
        yield control.finding(codes.IMPOSSIBLE_VALUE, message, topic="targetValue")
    # The target and its limits share one unit and one multiplier, so they compare as they are.
    low, high = (
        (name, number(control, f"RegulatingControl.{name}"))
        for name in ("minAllowedTargetValue", "maxAllowedTargetValue")
    )
    if excess := _excess(number(control, "RegulatingControl.targetValue"), low, high):
        yield control.finding(codes.CONTROL_TARGET, f"targetValue is {excess}")
