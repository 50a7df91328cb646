"""Gives a neutral step to each tap changer that has none, and whose range does not run to both sides of 0."""

from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    for changer in network.instances("TapChanger") if network.conventions["taps"] == "position" else ():
        low, high = network.number(changer, "lowStep"), network.number(changer, "highStep")
        if network.number(changer, "neutralStep") is None and low is not None and high and low >= 0:
            middle = round((low + high) / 2)
            network.update(changer, neutralStep=middle)
            message = f"it has no neutralStep, so the middle of its range is taken, which is {middle}"
            yield changer.finding(codes.ASSUMED, message, topic="neutralStep")
