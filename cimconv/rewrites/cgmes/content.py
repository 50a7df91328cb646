"""Tells which parts of CGMES a model has something for, so that no rewrite makes up a part."""

from cimconv.rewrites.network import Network

_STATE = (
    "EnergyConsumer.p",
    "EnergyConsumer.pfixed",
    "RotatingMachine.p",
    "TapChanger.step",
    "Switch.open",
    "Equipment.inService",
)


def has_part(network: Network, part: str) -> bool:
    """For `EQ`, `SSH`, `TP` or `SV`. A CGMES set tells by its headers, and any other model by its values."""
    if network.conventions.producer == "cgmes":
        return any(part in document.parts for document in network.documents)
    if part == "SSH":
        return any(map(network.links.is_used, _STATE))
    return part == "EQ" or bool(network.instances("SvVoltage" if part == "SV" else "TopologicalNode"))
