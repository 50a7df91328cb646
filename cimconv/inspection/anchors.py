"""Works out where nodes are from a source of coordinates, which mostly locates other things than nodes."""

from collections import Counter
from dataclasses import dataclass

from cimconv.core.model import Model
from cimconv.core.vocabulary import builtin
from cimconv.inspection.coordinates import Shape, Source
from cimconv.inspection.network import Branch, Network, Node, kind_of
from cimconv.inspection.roles import follow


@dataclass(frozen=True, slots=True)
class Anchors:
    source: Source
    points: dict[Node, complex]
    bars: dict[Node, Shape]
    """The busbars that a diagram draws as lines."""
    strays: set[complex]
    """Points that were given and are not believed."""


def find_anchors(model: Model, network: Network, source: Source) -> Anchors:
    """A node is where it or its busbar is, else where its branches end, else with its equipment or container."""
    own = {node: shape for node in network.nodes if (shape := _own_shape(node, source))}
    centres = {node: centre(shape) for node, shape in own.items()}
    nearby = _nearby(network, source)
    ends = _branch_ends(model, network, source, nearby | centres)
    layers = (nearby, ends, centres)
    strays = _strays(nearby | ends | centres)
    points = {node: point for layer in layers for node, point in layer.items() if point not in strays}
    bars = {node: shape for node, shape in own.items() if source.is_diagram and len(set(shape)) > 1}
    bars = {node: shape for node, shape in bars.items() if centres[node] not in strays}
    return Anchors(source, points, bars, strays)


def centre(shape: Shape) -> complex:
    return sum(shape) / len(shape)


def branch_shape(model: Model, branch: Branch, source: Source) -> Shape:
    """A segment that is the whole of a Line may leave its route to that."""
    if shape := source.shapes.get(branch.record.id):
        return shape
    line = follow(model, branch.record, "Equipment.EquipmentContainer")
    if line and line.id in source.shapes and builtin().is_a(line.cls, "Line"):
        return (
            source.shapes[line.id] if len(model.links.ids(line, "EquipmentContainer.Equipments")) == 1 else []
        )
    return []


def _own_shape(node: Node, source: Source) -> Shape:
    busbars = [record.id for record in node.equipment if kind_of(record.cls) == "busbar"]
    return _first_shape(source, [node.ids[0], *busbars, *node.ids[1:]])


def _first_shape(source: Source, ids: list[str]) -> Shape:
    return next(filter(None, map(source.shapes.get, ids)), [])


def _nearby(network: Network, source: Source) -> dict[Node, complex]:
    """A container's shape is an outline or a spot, but for a line's or a feeder's, which says too little."""
    at_spots = {
        node: shape[0]
        for branch in network.branches
        if branch.kind != "line" and len(shape := source.shapes.get(branch.record.id, [])) == 1
        for node in branch.nodes
    }
    nearby = {}
    for node in network.nodes:
        holders = [one for one in node.containers if one.cls not in ("Line", "Feeder")]
        if shape := _first_shape(source, [one.id for one in node.equipment]):
            nearby[node] = shape[0]
        elif node in at_spots:
            nearby[node] = at_spots[node]
        elif shape := _first_shape(source, [one.id for one in holders]):
            nearby[node] = centre(shape)
    return nearby


def _branch_ends(
    model: Model, network: Network, source: Source, hints: dict[Node, complex]
) -> dict[Node, complex]:
    shapes = {one: shape for one in network.branches if len(shape := branch_shape(model, one, source)) > 1}
    # A route may run against the order of its terminals. The point that two routes share is their node.
    candidates: dict[Node, Counter[complex]] = {}
    for branch, shape in shapes.items():
        for node in branch.nodes:
            candidates.setdefault(node, Counter()).update(dict.fromkeys((shape[0], shape[-1]), 1))
    for node, counts in candidates.items():
        (point, count), *others = counts.most_common(2)
        if others and count > others[0][1]:
            hints[node] = point
    votes: dict[Node, Counter[complex]] = {}
    for branch, shape in shapes.items():
        ends = shape if len(shape) == len(branch.nodes) else [shape[0], shape[-1]]
        if len(branch.nodes) == 2:
            ends = min(ends, ends[::-1], key=lambda order: _misfit(branch.nodes, order, hints))
        for node, point in zip(branch.nodes, ends, strict=False):
            votes.setdefault(node, Counter())[point] += 1
    return {node: counts.most_common(1)[0][0] for node, counts in votes.items()}


def _misfit(nodes: list[Node], points: Shape, hints: dict[Node, complex]) -> float:
    return sum(abs(hints[node] - point) for node, point in zip(nodes, points, strict=True) if node in hints)


def _strays(points: dict[Node, complex]) -> set[complex]:
    """Points far from the rest. Exporters write 0,0 for "unknown", so that has less benefit of the doubt."""
    others = list(dict.fromkeys(point for point in points.values() if point))
    if len(others) < 2:
        return {0j} if sum(not point for point in points.values()) > 1 else set()
    xs, ys = sorted(point.real for point in others), sorted(point.imag for point in others)
    middle = complex(xs[len(xs) // 2], ys[len(ys) // 2])
    reach = sorted(abs(point - middle) for point in others)[len(others) * 9 // 10 - (len(others) > 4)]
    strays = {point for point in others if abs(point - middle) > 25 * reach}
    if sum(not point for point in points.values()) > 1 or abs(middle) > 4 * reach:
        strays.add(0j)
    return strays
