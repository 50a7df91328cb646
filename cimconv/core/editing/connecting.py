"""What new equipment at some nodes needs beside its own values, going by what the model has there."""

from typing import Any

from cimconv.core.draft import Draft
from cimconv.core.errors import UsageError
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.core.wording import counted

_NODES = ("ConnectivityNode", "TopologicalNode")
_BRANCHES = ("Conductor", "Switch", "SeriesCompensator", "EquivalentBranch", "PowerTransformer")
_IN_CONTAINER = ("EnergyConnection", "Switch", "Connector", "EquivalentEquipment")


def check_nodes(cls: str, nodes: list[Record]) -> list[Record]:
    """Gives the nodes, if equipment of this class can be at them."""
    counts = _terminal_counts(cls)
    if not builtin().is_a(cls, "ConductingEquipment"):
        raise UsageError(f"a {cls} has no terminals, so it cannot be at a node")
    if wrong := [node for node in nodes if node.cls not in _NODES]:
        raise UsageError(f"at takes connectivity or topological nodes, not {wrong[0].label}")
    if len(nodes) not in counts:
        wanted = counted(counts[0], "node") + " or more" * (len(counts) > 1)
        raise UsageError(f"a {cls} is at {wanted}, not at {len(nodes)}")
    return nodes


def _terminal_counts(cls: str) -> range:
    if builtin().is_a(cls, "PowerTransformer"):
        return range(2, 100)
    return range(2, 3) if any(builtin().is_a(cls, one) for one in _BRANCHES) else range(1, 2)


def equipment_values(draft: Draft, cls: str, node: Record) -> dict[str, Any]:
    """Its container, base voltage and state, as far as the model states those for others."""
    links, values = draft.links, {}
    container = links.one(node, f"{node.cls}.ConnectivityNodeContainer")
    neighbours = [
        one
        for terminal in _terminals(draft, node)
        for one in links.all(terminal, "Terminal.ConductingEquipment")
    ]
    holders = [container, *(links.one(one, "Equipment.EquipmentContainer") for one in neighbours)]
    container = next((one for one in holders if one and builtin().is_a(one.cls, "EquipmentContainer")), None)
    is_in_level = bool(container and container.cls in ("VoltageLevel", "Bay"))
    if container and (not is_in_level or any(builtin().is_a(cls, one) for one in _IN_CONTAINER)):
        values["EquipmentContainer"] = container.id
    bases = [links.one(one, "ConductingEquipment.BaseVoltage") for one in neighbours]
    bases += [container and links.one(container, "VoltageLevel.BaseVoltage")]
    if (
        not (is_in_level and values)
        and cls != "PowerTransformer"
        and (base := next(filter(None, bases), None))
    ):
        values["BaseVoltage"] = base.id
    states: dict[str, Any] = {"inService": True} if links.is_used("Equipment.inService") else {}
    return values | states


def terminal_values(draft: Draft, node: Record) -> dict[str, Any]:
    links, others = draft.links, _terminals(draft, node)
    values: dict[str, Any] = {node.cls: node.id}
    buses = [bus for one in others for bus in links.ids(one, "Terminal.TopologicalNode")]
    if node.cls == "ConnectivityNode" and buses:
        values["TopologicalNode"] = buses[0]
    nodes = [own for one in others for own in links.ids(one, "Terminal.ConnectivityNode")]
    if node.cls == "TopologicalNode" and nodes:
        values["ConnectivityNode"] = nodes[0]
    if links.is_used("ACDCTerminal.connected") or links.is_used("Terminal.connected"):
        values["connected"] = True
    return values


def _terminals(draft: Draft, node: Record) -> list[Record]:
    return draft.links.all(node, "ConnectivityNode.Terminals") + draft.links.all(
        node, "TopologicalNode.Terminal"
    )
