"""Gives transformers between wye and delta the phase shift that they have in OpenDSS. Its export always writes 1.

In OpenDSS the low side of the first two windings lags. If those two are alike, a delta lags a wye.
"""

from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.windings import is_delta, is_three_phase, rated_u, transformers


def rewrite(network: Network) -> Changes:
    for transformer, ends in transformers(network) if network.conventions.producer == "opendss" else ():
        first, second = ends[:2]
        unlike = [end for end in ends if is_delta(network, end) != is_delta(network, first)]
        unlike = [end for end in unlike if network.number(end, "phaseAngleClock") == 1]
        if not unlike or not is_three_phase(network, ends):
            continue
        high = first if rated_u(network, first) >= rated_u(network, second) else second
        delta_lags = is_delta(network, first) == is_delta(network, second) or not is_delta(network, high)
        if delta_lags == is_delta(network, first):
            for end in unlike:
                network.update(end, phaseAngleClock=11)
            network.update(transformer, vectorGroup=None)
            yield (
                "the phase shift that OpenDSS gives a transformer, in place of the one that it writes",
                transformer,
            )
        if delta_lags:
            message = (
                "its delta is made to lag, as by OpenDSS's default and against PMD's; the export does not tell "
                "leadlag=lead, with which the angles beyond it are 60 degrees off"
            )
            yield transformer.finding(codes.ASSUMED, message, topic="phaseAngleClock")
