"""Gives signs, taps and shares the conventions of CGMES: a load's sign, positions, and per unit."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.conventions import SHARES
from cimconv.rewrites.generation_signs import flip_signs
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    yield from flip_signs(network, discharge="negative")
    for response in (
        network.instances("LoadResponseCharacteristic") if network.conventions["shares"] == "percent" else ()
    ):
        names = (kind + share for kind in "pq" for share in SHARES)
        if network.update(
            response, **{name: value / 100 for name in names if (value := network.number(response, name))}
        ):
            yield "the shares of a load response, in per unit", response
    for changer in network.instances("RatioTapChanger") if network.conventions["taps"] == "ratio" else ():
        yield from _position(network, changer)


def _position(network: Network, changer: Record) -> Changes:
    ratio, increment = network.number(changer, "step"), network.number(changer, "stepVoltageIncrement")
    if ratio is None:
        return
    if not increment:
        message = "its step looks like a ratio, and with no stepVoltageIncrement it cannot become a position"
        yield changer.finding(codes.MISSING, message, topic="step")
        return
    if network.conventions.producer == "pmd":
        # There the increment is that of the whole range.
        increment /= sum(abs(network.number(changer, name) or 0) for name in ("lowStep", "highStep")) or 1
    position = round((network.number(changer, "neutralStep") or 0) + (ratio - 1) * 100 / increment, 6)
    network.update(changer, step=position, stepVoltageIncrement=increment)
    yield "the position of a tap changer, from a step that is a ratio", changer
    if network.conventions.producer != "pmd" and "taps" not in network.conventions.stated:
        message = f"its step of {ratio:g} looks like a ratio, so the position {position:g} is written"
        yield changer.finding(codes.ASSUMED, message, topic="step")
