"""States the values that CGMES requires and whose absence has a plain meaning, such as that a switch is not locked."""

from cimconv.core import data
from cimconv.rewrites.cgmes.content import has_part
from cimconv.rewrites.network import Changes, Network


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
                if network.value(record, name) is None and network.value(record, other) is not None:
                    values[name] = network.value(record, other)
            if not network.is_in_boundary(record) and network.update(record, **values):
                yield f"the usual values of what {rule['class']} requires in {rule['part']}", record
