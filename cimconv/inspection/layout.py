"""Lays out a graph so that distances on the page follow distances along its edges.

This is stress minimisation by stochastic gradient descent, with a few pivots standing in for distant vertices
(Zheng, Pawar and Goodman, "Graph Drawing by Stochastic Gradient Descent"). Its random numbers are seeded.
"""

import cmath
import heapq
import math
from collections import Counter, deque
from itertools import islice
from random import Random

# For each vertex, its neighbours and how far each should be.
Graph = list[dict[int, float]]
# A vertex, another, the distance that they should have, and how much the first cares.
Term = tuple[int, int, float, float]

_ALL_PAIRS = 200
_PIVOTS = 24
_NEAREST = 14
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def lay_out(graph: Graph, fixed: dict[int, complex]) -> list[complex]:
    """A point for each vertex. Fixed ones stay; islands with none of those go in rows below."""
    points = dict(fixed)
    _place_near(graph, points)
    islands = []
    seen = set(points)
    for vertex in range(len(graph)):
        if vertex not in seen:
            members = list(_distances(graph, vertex))
            seen.update(members)
            index = {member: number for number, member in enumerate(members)}
            island = [{index[other]: length for other, length in graph[one].items()} for one in members]
            islands.append(dict(zip(members, _lay_out_island(island), strict=True)))
    lengths = sorted(length for edges in graph for length in edges.values()) or [1.0]
    _pack(islands, points, lengths[len(lengths) // 2])
    return [points[vertex] for vertex in range(len(graph))]


def spiral(number: int) -> complex:
    """Points about one apart, around the origin, which is the first."""
    return cmath.rect(math.sqrt(number), number * _GOLDEN_ANGLE)


def bounds(points: list[complex]) -> tuple[complex, complex]:
    """The top left corner, and the size."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


def _distances(graph: Graph, start: int, most: int = 0) -> dict[int, float]:
    """To the `most` vertices that are nearest, or to all."""
    most = most or len(graph)
    found: dict[int, float] = {}
    heap = [(0.0, start)]
    while heap and len(found) < most:
        distance, vertex = heapq.heappop(heap)
        if vertex not in found:
            found[vertex] = distance
            for other, length in islice(graph[vertex].items(), most):
                if other not in found:
                    heapq.heappush(heap, (distance + length, other))
    return found


def _near_terms(graph: Graph, vertex: int, most: int) -> list[Term]:
    near = _distances(graph, vertex, most) | graph[vertex]
    return [(vertex, other, distance, distance**-2) for other, distance in near.items() if other != vertex]


def _place_near(graph: Graph, points: dict[int, complex]) -> None:
    """Grow outwards from the vertices that have a place, and let the new ones settle."""
    queue = deque(points)
    added = []
    while queue:
        vertex = queue.popleft()
        for other, length in graph[vertex].items():
            if other not in points:
                added.append(other)
                points[other] = points[vertex] + cmath.rect(length, len(added) * _GOLDEN_ANGLE)
                queue.append(other)
    _settle(points, [term for vertex in added for term in _near_terms(graph, vertex, _NEAREST)], 20)


def _lay_out_island(graph: Graph) -> list[complex]:
    if len(graph) == 1:
        return [0j]
    vertices = range(len(graph))
    pivots = _pivots(graph)
    # In a star most distances are the same, so all pairs would tell no more than a few do.
    is_star = max(map(len, graph)) > max(_NEAREST, len(graph) // 2)
    has_all_pairs = len(graph) <= _ALL_PAIRS and not is_star
    if has_all_pairs:
        terms = [term for vertex in vertices for term in _near_terms(graph, vertex, len(graph))]
    else:
        terms = [term for vertex in vertices for term in _near_terms(graph, vertex, _NEAREST)]
        terms += _pivot_terms(pivots, vertices)
    # Distances from far-apart pivots are a first sketch, which keeps the layout from folding.
    a, b, c, d = (list(pivots.values()) * 2)[:4]
    points = {one: complex(a[one] - b[one], c[one] - d[one]) / 2 + spiral(one % 7) * 0.01 for one in vertices}
    _settle(points, terms, 40 if has_all_pairs else 14)
    return _levelled(list(points.values()))


def _pivots(graph: Graph) -> dict[int, dict[int, float]]:
    """Vertices as far from one another as can be, each with its distances."""
    pivots: dict[int, dict[int, float]] = {}
    nearest = _distances(graph, 0)
    while len(pivots) < min(_PIVOTS, len(graph)):
        pivot = max(nearest, key=nearest.__getitem__)
        pivots[pivot] = distances = _distances(graph, pivot)
        nearest = {one: min(far, nearest[one]) if len(pivots) > 1 else far for one, far in distances.items()}
    return pivots


def _pivot_terms(pivots: dict[int, dict[int, float]], vertices: range) -> list[Term]:
    """A pivot weighs as much as the vertices that it stands for."""
    shares = Counter(min(pivots, key=lambda pivot: pivots[pivot][vertex]) for vertex in vertices)
    return [
        (vertex, pivot, distance, min(shares[pivot] / 4, distance**2) / distance**2)
        for pivot, distances in pivots.items()
        for vertex, distance in distances.items()
        if vertex != pivot
    ]


def _settle(points: dict[int, complex], terms: list[Term], rounds: int) -> None:
    """Move each vertex towards each distance that it should have, by ever smaller steps."""
    if not terms:
        return
    random = Random(0)
    weights = [term[3] for term in terms]
    first, last = 1 / min(weights), 0.1 / max(weights)
    random.shuffle(terms)
    for number in range(rounds):
        step = first * (last / first) ** (number / (rounds - 1))
        terms.reverse()
        for vertex, other, distance, weight in terms:  # the hot loop
            gap = points[other] - points[vertex] or 1e-9
            pull = weight * step
            points[vertex] += gap * ((1 - distance / abs(gap)) * (pull if pull < 0.7 else 0.7))


def _levelled(points: list[complex]) -> list[complex]:
    """Turned so that the longest extent lies across the page."""
    middle = sum(points) / len(points)
    turn = cmath.rect(1, -cmath.phase(sum((point - middle) ** 2 for point in points)) / 2)
    return [(point - middle) * turn for point in points]


def _pack(islands: list[dict[int, complex]], points: dict[int, complex], gap: float) -> None:
    boxes = [(island, *bounds(list(island.values()))) for island in sorted(islands, key=len, reverse=True)]
    corner, taken = bounds(list(points.values())) if points else (0j, -gap * 1j)
    area = sum((size.real + gap) * (size.imag + gap) for _, _, size in boxes)
    width = max([taken.real, math.sqrt(2 * area), *(size.real for _, _, size in boxes)])
    x, y, height = 0.0, taken.imag + gap, 0.0
    for island, start, size in boxes:
        if x and x + size.real > width:
            x, y, height = 0.0, y + height + gap, 0.0
        points.update({vertex: point - start + corner + complex(x, y) for vertex, point in island.items()})
        x, height = x + size.real + gap, max(height, size.imag)
