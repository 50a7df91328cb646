"""Removes the equipment that PMD does not read or would fail on, and warns where a power flow misses it."""

from cimconv.core import data
from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network, is_a


def rewrite(network: Network) -> Changes:
    facts = data.load("receivers/pmd.toml")
    gone = []
    for equipment in network.instances("ConductingEquipment"):
        if is_a(equipment, *facts["equipment"]["passive"]):
            continue
        is_earthing = is_a(equipment, *data.load("rules.toml")["neutral-equipment"])
        needed = next((count for cls, count in facts["terminals"].items() if is_a(equipment, cls)), None)
        if why := _fault(network, equipment, None if is_earthing else needed):
            gone.append(equipment)
            if network.conducts(equipment) and not (is_earthing and network.is_positive_sequence):
                yield equipment.finding(codes.UNSUPPORTED, f"{why}, so it is left out", topic=why)
            else:
                yield (
                    "a network without the equipment that PMD cannot read and that carries no current",
                    equipment,
                )
    network.remove(gone)


def _fault(network: Network, equipment: Record, needed: int | None) -> str | None:
    nodes = network.nodes(equipment)
    if needed is None:
        return f"PMD does not read the class {equipment.cls}"
    if len(nodes) < needed:
        return f"it has {len(nodes)} of its {needed} terminals at nodes of the model"
    if is_a(equipment, "ACLineSegment") and len(set(nodes)) == 1:
        return "both its ends are at one node"
    return None
