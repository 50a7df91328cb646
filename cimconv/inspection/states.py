"""What the drawing says of a node or a branch beside its name: its phases, and its solved voltage."""

import math
from typing import NamedTuple

from cimconv.core.model import Model
from cimconv.core.phases import NEUTRAL, Conductors, Phases, spelled
from cimconv.core.records import Record
from cimconv.inspection.network import Branch, Network, Node
from cimconv.inspection.roles import ROLES, follow, literal, number
from cimconv.inspection.wording import quantity


class _Solved(NamedTuple):
    phase: str
    volts: float
    degrees: float | None
    per_unit: float | None


class States:
    def __init__(self, model: Model, network: Network) -> None:
        self._model = model
        phases = Phases(model.links)
        # A bank of tanks has a terminal for each tank at one node, and is drawn as one branch.
        sides = {
            one: (follow(model, one, *ROLES["equipment"]) or one, node)
            for one, node in network.node_at.items()
        }
        together: dict[tuple[Record, Node], Conductors] = {}
        for terminal, side in sides.items():
            together[side] = together.get(side, frozenset()) | phases.of(terminal) - NEUTRAL
        self._at = {terminal: together[side] for terminal, side in sides.items()}
        # Where all is balanced, as in a transmission model, phases go without saying.
        self._is_unbalanced = any(0 < len(own) < 3 for own in self._at.values())
        self._nodes: dict[Node, Conductors] = {}
        for branch in network.branches if self._is_unbalanced else ():
            for node, terminal in zip(branch.nodes, branch.terminals, strict=True):
                self._nodes[node] = self._nodes.get(node, frozenset()) | self._at[terminal]

    def phases(self, branch: Branch) -> list[str]:
        """At each of its ends."""
        return [spelled(self._at[one]) if self._is_unbalanced else "" for one in branch.terminals]

    def details(self, node: Node) -> list[str]:
        lines = [f"phases {spelled(self._nodes[node])}"] if self._nodes.get(node) else []
        if len(node.members) > 1:
            return lines + [f"solved: {self.per_unit(node)}"] * bool(self.per_unit(node))
        for one in self._solved(node):
            size = quantity(one.volts, "V") + (f", {one.per_unit:.3f} pu" if one.per_unit else "")
            angle = "" if one.degrees is None else f", {one.degrees:.1f}°"
            lines.append(f"solved{f' {one.phase}' * bool(one.phase)}: {size}{angle}")
        return lines

    def per_unit(self, node: Node) -> str:
        """The node's solved voltage, or the range over its phases or its members."""
        values = [one.per_unit for own in node.members or [node] for one in self._solved(own) if one.per_unit]
        ends = dict.fromkeys(f"{one:.3f}" for one in (min(values), max(values))) if values else ()
        return f"{' to '.join(ends)} pu" if ends else ""

    def _solved(self, node: Node) -> list[_Solved]:
        model = self._model
        buses = [model.records[id] for id in node.ids if id in model.records]
        results = [one for bus in buses for one in model.links.all(bus, "TopologicalNode.SvVoltage")]
        solved = (_read(result, node.voltage) for result in results)
        return sorted((one for one in solved if one), key=lambda one: one.phase)[:4]


def _read(result: Record, nominal: float | None) -> _Solved | None:
    """A voltage with a phase is to neutral, and a nominal voltage is between lines."""
    volts, phase = number(result, "v"), literal(result, "phase")
    if not volts:
        return None
    base = nominal and nominal / (1 if not phase else 2 if phase.startswith("s") else math.sqrt(3))
    return _Solved(phase, volts, number(result, "angle"), volts / base if base else None)
