"""Replaces a phase shifter by two transformers in parallel and two shunts, as PMD shifts only by 30 degrees.

One transformer has no shift, and the other has 30 degrees. Their admittances are shares of the shifter's, such
that the two add up to its angle. They also add up to slightly more than its admittance, which the shunts take
back. In the positive sequence that is exact.
"""

import cmath
import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import set_admittance
from cimconv.rewrites.network import Changes, Network, name_after
from cimconv.rewrites.stages import add_transformer
from cimconv.rewrites.tap_positions import position_of, tap_at
from cimconv.rewrites.tap_ratios import scale_impedance
from cimconv.rewrites.windings import connection_of, is_delta, legs_of, rated_u, set_legs, transformers

_STEP = math.radians(30)


def rewrite(network: Network) -> Changes:
    for transformer, ends in transformers(network):
        lead = 0.0
        for end in ends:
            for changer in network.all(end, "PhaseTapChanger"):
                tap = tap_at(network, changer, position_of(network, changer))
                if tap is None:
                    message = "nothing gives the angle of its position, so it is left out"
                    yield changer.finding(codes.MISSING, message, topic="phase tap")
                else:
                    scale_impedance(network, ends, end, tap)
                    _boost(network, ends, end, abs(tap.ratio))
                    lead += cmath.phase(tap.ratio) * (1 if end is ends[0] else -1)
                network.remove([changer])
                yield "a fixed ratio and angle, from a phase tap changer", transformer
        if abs(lead) < 1e-6:
            continue
        legs = legs_of(network, ends)
        if len(ends) == 2 and legs and sum(legs) and not any(is_delta(network, end) for end in ends):
            _in_parallel(network, transformer, ends, legs, lead)
            effect = (
                "a second transformer and two shunts give it; the voltages are right, but its own flow is not"
            )
            code = codes.APPROXIMATED
        else:
            effect, code = (
                "it is left out, which changes the flow round every loop through it",
                codes.UNSUPPORTED,
            )
        message = f"PMD has no phase shift of {math.degrees(lead):.3g} degrees; {effect}"
        yield transformer.finding(code, message, topic="phase shifter")


def _boost(network: Network, ends: list[Record], end: Record, ratio: float) -> None:
    if math.isclose(ratio, 1):
        return
    changer = network.one(end, "RatioTapChanger")
    changer = changer or network.create(
        "RatioTapChanger", end, name=name_after(end, "boost"), TransformerEnd=end
    )
    network.update(changer, step=(network.number(changer, "step") or 1) * ratio, ltcFlag=False)


def _in_parallel(
    network: Network, transformer: Record, ends: list[Record], legs: list[complex], lead: float
) -> None:
    """`lead` is the angle by which the first end leads the second. In PMD, a delta leads a wye."""
    # Beyond 30 degrees the straight share is negative, which is as good. Only 0 cannot be written.
    straight = math.sin(_STEP - abs(lead)) / math.sin(_STEP) or 1e-9
    shifted = math.sin(abs(lead)) / math.sin(_STEP)
    steps = [
        [network.number(one, "step") or 1 for one in network.all(end, "RatioTapChanger")] or [1]
        for end in ends
    ]
    voltages = [rated_u(network, end) * step[0] for end, step in zip(ends, steps, strict=True)]
    nodes = [connection_of(network, end)[1] for end in ends]
    kinds = "DY" if lead > 0 else "YD"
    other = add_transformer(
        network,
        transformer,
        "shift",
        list(zip(nodes, kinds, voltages, ("ABC", "ABC"), strict=True)),
        sum(legs) / shifted,
    )
    added = [other]
    for position, (node, voltage) in enumerate(zip(nodes, voltages, strict=True), 1):
        shunt = network.create(
            "LinearShuntCompensator",
            transformer,
            str(position),
            name=name_after(transformer, f"shunt{position}"),
        )
        network.add_terminal(shunt, node, "ABC")
        set_admittance(network, shunt, (1 - straight - shifted) / sum(legs) / voltage**2)
        added.append(shunt)
    set_legs(network, ends, [leg / straight for leg in legs])
    for record in added if not network.is_in_service(transformer) else ():
        network.update(record, inService=False)
    for changer in (one for end in ends for one in network.all(end, "RatioTapChanger")):
        network.update(changer, ltcFlag=False)
