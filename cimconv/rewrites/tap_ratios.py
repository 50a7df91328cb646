"""Turns tap positions into the ratios that PMD takes `TapChanger.step` for."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.tap_positions import Tap, position_of, tap_at
from cimconv.rewrites.windings import legs_of, rated_u, set_legs, transformers


def rewrite(network: Network) -> Changes:
    if network.conventions["taps"] == "ratio":
        return
    owners = {end: ends for _, ends in transformers(network) for end in ends}
    tables: dict[Record, None] = {}
    for changer in network.instances("RatioTapChanger"):
        end, tap = (
            network.one(changer, "TransformerEnd"),
            tap_at(network, changer, position_of(network, changer)),
        )
        if tap is None:
            message = (
                "neither stepVoltageIncrement nor a table gives the ratio of its position, so 1 is taken"
            )
            yield changer.finding(codes.MISSING, message, topic="stepVoltageIncrement")
        elif end and end in owners:
            scale_impedance(network, owners[end], end, tap)
        _state_range(network, changer, end)
        tables |= dict.fromkeys(network.all(changer, "RatioTapChangerTable"))
        network.update(changer, step=abs(tap.ratio) if tap else 1.0, RatioTapChangerTable=None)
        yield "the ratio of a tap changer, from its position", changer
    network.remove(tables)


def scale_impedance(network: Network, ends: list[Record], end: Record, tap: Tap) -> None:
    """With three windings, a tap changes the leg of its own end."""
    if (tap.r, tap.x) != (1, 1) and (legs := legs_of(network, ends)):
        scaled = [complex(leg.real * tap.r, leg.imag * tap.x) for leg in legs]
        set_legs(
            network,
            ends,
            [
                new if len(ends) == 2 or one is end else old
                for one, old, new in zip(ends, legs, scaled, strict=True)
            ],
        )


def _state_range(network: Network, changer: Record, end: Record | None) -> None:
    """PMD counts steps from 0, and takes `stepVoltageIncrement` for the whole range."""
    low, high = network.number(changer, "lowStep"), network.number(changer, "highStep")
    if low is None or high is None or low >= high:
        network.update(changer, lowStep=None, highStep=None, neutralStep=None, normalStep=None, ltcFlag=False)
        return
    ratios = sorted(
        abs(tap.ratio) if (tap := tap_at(network, changer, step)) else 1.0 for step in (low, high)
    )
    count, span = int(high - low), ratios[1] - ratios[0]
    below = min(max(round((1 - ratios[0]) / span * count), 0), count) if span else 0
    network.update(changer, lowStep=-below, highStep=count - below, neutralStep=0, normalStep=None)
    network.update(changer, stepVoltageIncrement=round(100 * span, 9))
    if end and rated_u(network, end):
        network.update(changer, neutralU=round(rated_u(network, end) * (ratios[0] + span * below / count), 6))
