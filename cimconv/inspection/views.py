"""The ways to draw a network: from each kind of coordinates that the model has, and from its connections."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from cimconv.core.model import Model
from cimconv.core.wording import counted
from cimconv.inspection.aggregation import DETAILED_NODES
from cimconv.inspection.anchors import Anchors, centre, find_anchors
from cimconv.inspection.coordinates import Shape, find_sources
from cimconv.inspection.layout import Graph, bounds, lay_out, spiral
from cimconv.inspection.network import Branch, Network, Node
from cimconv.inspection.routes import find_route, thinned

# Coordinates for fewer of the nodes than this are not what the page opens with.
_ENOUGH = 0.2
_MOST_BENDS = 40_000
_LENGTHS = {"switch": 0.4, "transformer": 0.7}


@dataclass(frozen=True, slots=True)
class View:
    title: str
    note: str
    points: dict[Node, complex]
    bars: dict[Node, Shape]
    routes: dict[Branch, list[Shape]]
    """For the branches that do not run straight between their nodes."""


def find_views(model: Model, whole: Network, drawn: Network) -> list[View]:
    """The best first: that whose coordinates tell most nodes apart. A large network gets two at most."""
    if not drawn.nodes:
        return []
    found = [find_anchors(model, whole, source) for source in find_sources(model)]
    best: dict[str, Anchors] = {}
    for anchors in sorted(found, key=_places, reverse=True):
        if _places(anchors) > 1:
            best.setdefault(anchors.source.title, anchors)
    ample = [one for one in best.values() if len(one.points) >= _ENOUGH * len(whole.nodes)]
    choices = [*ample, None, *(one for one in best.values() if one not in ample)]
    if len(whole.nodes) > DETAILED_NODES:
        choices = [*ample[:1], None]
    return [_anchored(model, drawn, one) if one else _schematic(drawn, bool(best)) for one in choices]


def _places(anchors: Anchors) -> int:
    return len(set(anchors.points.values()))


def _schematic(network: Network, has_coordinates: bool) -> View:
    points = lay_out(_graph(network, 1), {})
    note = "Laid out from the connections" + (
        "." if has_coordinates else ", as no coordinates tell nodes apart."
    )
    return View("Schematic", note, dict(zip(network.nodes, points, strict=True)), {}, {})


def _graph(network: Network, unit: float) -> Graph:
    """Lines of a higher voltage are longer, as they are on the ground."""
    index = {node: number for number, node in enumerate(network.nodes)}
    usual = median([branch.voltage for branch in network.branches if branch.voltage] or [1])
    graph: Graph = [{} for _ in network.nodes]
    for branch in network.branches:
        length = _LENGTHS.get(branch.kind) or min(max(math.sqrt((branch.voltage or usual) / usual), 0.6), 2.5)
        for one, other in branch.pairs:
            graph[index[one]][index[other]] = graph[index[other]][index[one]] = length * unit
    return graph


def _anchored(model: Model, network: Network, anchors: Anchors) -> View:
    given = {}
    for node in network.nodes:
        if own := [anchors.points[member] for member in node.members or [node] if member in anchors.points]:
            given[node] = centre(own)
    unit = _usual_length(network, given)
    parted = _parted(given, unit)
    fixed = {number: parted[node] for number, node in enumerate(network.nodes) if node in parted}
    points = dict(zip(network.nodes, lay_out(_graph(network, 0.6 * unit), fixed), strict=True))
    bars = {node: thinned(bar, 8) for node, bar in anchors.bars.items() if node in given}
    routes = {}
    for branch in network.branches:
        if all(node in given for node in branch.nodes):
            ends = [bars.get(node, [points[node]]) for node in branch.nodes]
            if lines := find_route(model, branch, anchors, ends, [given[node] for node in branch.nodes]):
                most = max(2, _MOST_BENDS // len(network.branches))
                routes[branch] = [thinned(line, most) for line in lines]
    return View(anchors.source.title, _note(anchors, len(points) - len(given)), points, bars, routes)


def _parted(given: dict[Node, complex], unit: float) -> dict[Node, complex]:
    """Nodes on one spot, such as a substation's, step aside a little, so that zooming in tells them apart."""
    grain = abs(bounds([*given.values()] or [0j])[1]) / 10_000 or unit / 100
    crowds: Counter[tuple[int, int]] = Counter()
    parted = {}
    for node, point in given.items():
        spot = round(point.real / grain), round(point.imag / grain)
        parted[node] = point + max(0.08 * unit, 3 * grain) * spiral(crowds[spot])
        crowds[spot] += 1
    return parted


def _note(anchors: Anchors, unplaced: int) -> str:
    note = f"Drawn from {anchors.source.description}."
    if unplaced:
        why = " (none given, 0,0, or far from the rest)" if anchors.strays else ""
        note += f" Placed by connections, for want of a position{why}: {counted(unplaced, 'node')}."
    return note


def _usual_length(network: Network, given: dict[Node, complex]) -> float:
    pairs = [(branch.nodes[0], branch.nodes[1]) for branch in network.branches]
    for candidates in (pairs, pairwise(given)):
        lengths = [abs(given[a] - given[b]) for a, b in candidates if a in given and b in given]
        if lengths := [length for length in lengths if length > 1e-12]:
            return median(lengths)
    return 1.0
