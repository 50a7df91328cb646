"""States each load's connection and earthing. PMD earths every wye, so a floating one becomes a delta.

In a positive-sequence model, every load and shunt is an earthed wye.
"""

from cimconv.rewrites.injections import is_delta, phases_of
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    for load in network.instances("EnergyConsumer"):
        word = network.word(load, "phaseConnection")
        floats = (
            word == "Y" and network.value(load, "grounded") is False and len(phases_of(network, load)) == 3
        )
        in_delta = (is_delta(network, load) or floats) and not network.is_positive_sequence
        connection = "D" if in_delta else word if word == "Yn" else "Y"
        if network.update(load, phaseConnection=connection, grounded=not in_delta):
            yield "the connection and earthing of a load", load
    for shunt in network.instances("ShuntCompensator") if network.is_positive_sequence else ():
        if network.update(shunt, phaseConnection="Y", grounded=True):
            yield "the connection and earthing of a shunt", shunt
