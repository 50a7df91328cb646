"""The node and the phases of each terminal."""

from cimconv.core.model import Model
from cimconv.core.phases import NEUTRAL, Conductors, Phases, spelled
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, Ref
from cimconv.core.vocabulary import builtin
from cimconv.profile.derivations.steps import Derived, Step, facts, new_record

_NODE = "Terminal.ConnectivityNode"
_PHASES = "Terminal.phases"


def connectivity_nodes(model: Model) -> Step:
    """A bus-branch model has only topological nodes. Where one has connectivity nodes, any of them will do."""
    links = model.links
    for bus in model.instances("TopologicalNode"):
        loose = [one for one in links.all(bus, "TopologicalNode.Terminal") if not links.ids(one, _NODE)]
        if not loose:
            continue
        node = links.one(bus, "TopologicalNode.ConnectivityNodes")
        if node is None:
            node = _node_of(model, bus)
            yield Derived("a connectivity node, from a topological node", bus, added=(node,))
        kind = "the connectivity node of a terminal, from its topological node"
        yield from (Derived(kind, terminal, ((terminal, _NODE, Ref(node.id)),)) for terminal in loose)


def _node_of(model: Model, bus: Record) -> Record:
    props = {"ConnectivityNode.TopologicalNode": Ref(bus.id)}
    if container := model.links.one(bus, "TopologicalNode.ConnectivityNodeContainer"):
        props["ConnectivityNode.ConnectivityNodeContainer"] = Ref(container.id)
    return new_record("ConnectivityNode", bus, "", props, bus.name)


def terminal_phases(model: Model) -> Step:
    links = model.links
    phases = Phases(links)
    for terminal in model.instances("Terminal"):
        if _PHASES in terminal.props:
            continue
        if own := phases.implied(terminal):
            is_tank = bool(links.ids(terminal, "Terminal.TransformerEnd"))
            kind = f"the phases of a terminal, from {'its tank ends' if is_tank else 'its equipment'}"
        elif _is_unknown(model, terminal):
            continue
        else:
            own, kind = phases.default(terminal), "the phases of a terminal, by the CIM's default"
        if code := phase_code(own):
            yield Derived(kind, terminal, ((terminal, _PHASES, code),))


def _is_unknown(model: Model, terminal: Record) -> bool:
    """A line that was given no phases has too few conductors for the default."""
    equipment = model.links.one(terminal, "Terminal.ConductingEquipment")
    return equipment is not None and builtin().is_a(equipment.cls, "ACLineSegment")


def phase_code(phases: Conductors) -> EnumValue | None:
    """PMD knows `AB` and not `ABN`, and has no use for the neutral."""
    known = facts()["values"][_PHASES]
    word = spelled(phases)
    if word not in known and spelled(phases - NEUTRAL) in known:
        word = spelled(phases - NEUTRAL)
    return EnumValue(f"PhaseCode.{word}") if word in builtin().enums["PhaseCode"] else None
