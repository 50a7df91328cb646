"""The way that a branch takes between its nodes, where its coordinates tell."""

from itertools import pairwise

from cimconv.core.model import Model
from cimconv.inspection.anchors import Anchors, branch_shape
from cimconv.inspection.coordinates import Shape
from cimconv.inspection.network import Branch


def find_route(
    model: Model, branch: Branch, anchors: Anchors, ends: list[Shape], given: Shape
) -> list[Shape]:
    """One line from node to node or, with more nodes than two, one from each to the middle. None if straight.

    `ends` are the nodes as they are drawn, and `given` where the model has them.
    """

    def believed(shape: Shape) -> Shape:
        return [point for point in shape if point not in anchors.strays and point not in given]

    body = believed(branch_shape(model, branch, anchors.source))
    # A diagram draws the wire of each terminal apart from the equipment.
    wires = [believed(anchors.source.shapes.get(terminal.id, [])) for terminal in branch.terminals]
    if len(ends) > 2:
        spokes = zip(ends, wires, strict=True)
        return [_joined(end, [wire], body) for end, wire in spokes] if len(body) == 1 else []
    return [_joined(ends[0], [wires[0], body, wires[1]], ends[1])] if body or any(wires) else []


def thinned(shape: Shape, most: int) -> Shape:
    if len(shape) <= most:
        return shape
    return [shape[number * (len(shape) - 1) // (most - 1)] for number in range(most)]


def _joined(start: Shape, pieces: list[Shape], end: Shape) -> Shape:
    """The pieces in a row, each turned to fit the one before."""
    line: Shape = []
    for piece in filter(None, pieces):
        before = line[-1:] or start
        line += min(piece, piece[::-1], key=lambda way: abs(way[0] - _nearest(before, way[0])))
    line = list(dict.fromkeys(line))
    last = _nearest(end, (line or start)[-1])
    return [_nearest(start, (line or end)[0]), *line, last]


def _nearest(shape: Shape, point: complex) -> complex:
    """The point of a shape that is nearest to another."""
    feet = [a + (b - a) * min(max(((point - a) / (b - a)).real, 0), 1) for a, b in pairwise(shape) if a != b]
    return min(feet or shape, key=lambda foot: abs(foot - point))
