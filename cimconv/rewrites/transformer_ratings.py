"""Gives a rated power to each end that has none. PMD looks it up, and uses it only as a limit."""

from cimconv.rewrites.network import ROOT_3, Changes, Network
from cimconv.rewrites.windings import rated_u, transformers

_AMPERES = 100_000


def rewrite(network: Network) -> Changes:
    for _, ends in transformers(network):
        stated = max(network.number(end, "ratedS") or 0 for end in ends)
        for end in ends:
            if not network.number(end, "ratedS"):
                network.update(
                    end, ratedS=stated or float(round(ROOT_3 * rated_u(network, ends[0]) * _AMPERES))
                )
                yield (
                    f"the rated power of an end, {'from another end' if stated else 'too high to be a limit'}",
                    end,
                )
