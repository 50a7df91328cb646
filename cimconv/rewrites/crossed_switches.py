"""Turns a switch that joins unlike phases into near-ideal transformers. PMD needs the same phases on both sides."""

from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.stages import add_transformer
from cimconv.rewrites.topology import stated_voltage


def rewrite(network: Network) -> Changes:
    crossed = []
    for switch in network.instances("Switch"):
        parts, nodes = network.all(switch, "SwitchPhase"), network.nodes(switch)
        sides = [(network.word(part, "phaseSide1"), network.word(part, "phaseSide2")) for part in parts]
        sides = [(near or far, far or near) for near, far in sides if {near, far} <= {"A", "B", "C", ""}]
        if len(nodes) != 2 or all(near == far for near, far in sides):
            continue
        if voltage := stated_voltage(network, nodes[0]):
            for near, far in sides:
                windings = [(nodes[0], "Y", voltage, near), (nodes[1], "Y", voltage, far)]
                stage = add_transformer(network, switch, near + far, windings)
                network.update(stage, inService=network.conducts(switch))
            crossed.append(switch)
            yield "a near-ideal transformer for each pole of a switch that joins unlike phases", switch
    network.remove(crossed)
