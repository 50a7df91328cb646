"""States the values that CGMES requires and whose absence has a plain meaning, such as that a switch is not locked."""

import math

from cimconv.core import data
from cimconv.rewrites.cgmes.content import has_part
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.topology import stated_voltage


def rewrite(network: Network, version: str) -> Changes:
    """A set that is in this version already stays as it is."""
    if network.conventions.version == version:
        return
    for rule in data.load("rewrites/cgmes-defaults.toml")["defaults"]:
        is_wanted = rule.get("version", version) == version and has_part(network, rule["part"])
        if not is_wanted or (network.conventions.version and "version" not in rule):
            continue
        for record in network.instances(rule["class"]):
            if "with" in rule and not network.all(record, rule["with"]):
                continue
            values = {
                name: value
                for name, value in rule.get("values", {}).items()
                if network.value(record, name) is None
            }
            for name, other in rule.get("copies", {}).items():
                value = network.value(record, other)
                if network.value(record, name) is None and value is not None:
                    values[name] = (
                        math.ceil(value) if name.endswith("Sections") and type(value) is float else value
                    )
            if not network.is_in_boundary(record) and network.update(record, **values):
                yield f"the usual values of what {rule['class']} requires in {rule['part']}", record
    if not network.conventions.version and has_part(network, "EQ"):
        yield from _from_the_network(network)


def _from_the_network(network: Network) -> Changes:
    for shunt in network.instances("ShuntCompensator"):
        voltage = next(filter(None, (stated_voltage(network, node) for node in network.nodes(shunt))), None)
        if voltage and not network.number(shunt, "nomU") and network.update(shunt, nomU=voltage):
            yield "the nominal voltage of a shunt, from that of its node", shunt
    for transformer in network.instances("PowerTransformer"):
        ends = network.all(transformer, "PowerTransformerEnd")
        for end in ends if any(network.number(one, "x") for one in ends) else ():
            if network.update(end, **{name: 0.0 for name in "rx" if network.number(end, name) is None}):
                yield "no impedance on an end, where another end has it", end
    for machine in network.instances("RotatingMachine"):
        if network.number(machine, "ratedS") == 0 and network.update(machine, ratedS=None):
            yield "no rating for a machine, from one of 0", machine
