"""Makes every winding of a positive-sequence model an earthed wye with no phase shift.

A balanced power flow takes no account of vector groups and earthing, and PMD would.
"""

from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.windings import transformers


def rewrite(network: Network) -> Changes:
    for transformer, ends in transformers(network) if network.is_positive_sequence else ():
        plain = {
            "connectionKind": "Yn",
            "phaseAngleClock": 0,
            "grounded": True,
            "rground": None,
            "xground": None,
        }
        if [end for end in ends if network.update(end, **plain)]:
            network.update(transformer, vectorGroup=None)
            yield "earthed wye windings for a transformer of a positive-sequence model", transformer
