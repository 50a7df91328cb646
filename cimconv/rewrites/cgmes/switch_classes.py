"""Gives each switch and busbar a class that CGMES receivers read."""

from cimconv.core import data
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    for old, new in data.load("rewrites/cgmes-classes.toml")["switches"].items():
        for switch in [one for one in network.instances(old) if one.cls == old]:
            network.convert(switch, new)
            yield f"a {new} from a {old}, which receivers would pass over", switch
