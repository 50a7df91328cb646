"""The network as the page's script wants it. Nodes and branches are rows, as keys would double their size."""

from collections import Counter
from itertools import chain
from typing import Any

from cimconv.core.model import Model
from cimconv.core.wording import counted
from cimconv.inspection.aggregation import DETAILED_NODES, aggregate
from cimconv.inspection.coordinates import Shape
from cimconv.inspection.layout import bounds
from cimconv.inspection.network import Branch, Network, Node, kind_of
from cimconv.inspection.roles import attribute
from cimconv.inspection.states import States
from cimconv.inspection.views import View, find_views
from cimconv.inspection.wording import clipped, name_of, quantity

# The longer side of a view. Coordinates are whole numbers, which are short.
_SIZE = 100_000
_SYMBOLS = ("source", "generator", "shunt", "load")
_MOST_NAMED = 5


def draw(model: Model, whole: Network) -> dict[str, Any]:
    """`nodes`: name, level, symbols, details, pu. `branches`: name, levels, kind, class, nodes, count, phases."""
    network, notes = aggregate(whole)
    voltages = {node.voltage for node in network.nodes} | {
        one for branch in network.branches for one in branch.voltages
    }
    labels = {_label(voltage): voltage for voltage in sorted(voltages, key=lambda one: -(one or 0))}
    levels = {label: number for number, label in enumerate(labels)}
    states = States(model, whole)
    is_large = len(whole.nodes) > DETAILED_NODES
    index = {node: number for number, node in enumerate(network.nodes)}
    return {
        "notes": notes,
        "levels": [{"label": label, "volts": voltage} for label, voltage in labels.items()],
        "nodes": [
            [
                node.name,
                levels[_label(node.voltage)],
                _symbols(node),
                states.details(node) + _details(node, brief=is_large),
                states.per_unit(node),
            ]
            for node in network.nodes
        ],
        "branches": [
            [
                name_of(branch.record),
                [levels[_label(voltage)] for voltage in branch.voltages],
                _kind(branch),
                clipped(branch.record.cls),
                [index[node] for node in branch.nodes],
                branch.count,
                states.phases(branch),
            ]
            for branch in network.branches
        ],
        "views": [_view(view, network) for view in find_views(model, whole, network)],
    }


def _label(voltage: float | None) -> str:
    return quantity(voltage, "V") or "unknown"


def _kind(branch: Branch) -> str:
    if branch.kind == "switch":
        return "open" if attribute(branch.record, "open", "normalOpen") is True else "switch"
    return branch.kind if branch.kind in ("transformer", "converter") else "line"


def _symbols(node: Node) -> list[str]:
    kinds = {kind_of(record.cls) for record in node.equipment}
    return [symbol for symbol in _SYMBOLS if symbol in kinds]


def _details(node: Node, *, brief: bool) -> list[str]:
    details = []
    if len(node.members) > 1:
        voltages = sorted({member.voltage for member in node.members if member.voltage}, reverse=True)
        details.append(f"{counted(len(node.members), 'node')}: {', '.join(map(_label, voltages[:6]))}")
    elif node.substation and not node.members:
        details.append(f"in {name_of(node.substation)}")
    if brief or len(node.equipment) > _MOST_NAMED:
        classes = Counter(clipped(record.cls) for record in node.equipment)
        return details + [f"{count} {cls}" for cls, count in classes.most_common()]
    return details + [f"{clipped(record.cls)} {name_of(record)}" for record in node.equipment]


def _view(view: View, network: Network) -> dict[str, Any]:
    shapes = [list(view.points.values()), *view.bars.values(), *chain(*view.routes.values())]
    corner, size = bounds([point for shape in shapes for point in shape])
    scale = _SIZE / (max(size.real, size.imag, 1e-12))

    def flat(shape: Shape) -> list[int]:
        moved = ((point - corner) * scale for point in shape)
        return [round(part) for point in moved for part in (point.real, point.imag)]

    return {
        "title": view.title,
        "note": view.note,
        "size": flat([corner + size]),
        "points": flat(shapes[0]),
        "bars": {
            number: flat(view.bars[one]) for number, one in enumerate(network.nodes) if one in view.bars
        },
        "routes": {
            number: list(map(flat, view.routes[one]))
            for number, one in enumerate(network.branches)
            if one in view.routes
        },
    }
