"""Reads the coordinates that a model has. A point is a complex number, with y down as on a screen."""

import math
import re
from dataclasses import dataclass

from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.inspection.roles import attribute, follow, in_sequence, literal, number
from cimconv.inspection.wording import name_of

Shape = list[complex]

# The usual names of systems in degrees: WGS 84, ETRS89 and NAD83.
_DEGREES = re.compile(r"\b(4326|4258|4269)\b|(WGS|CRS)\W?84", re.IGNORECASE)
_FARTHEST = 1e15


@dataclass(frozen=True, slots=True)
class Source:
    """Coordinates in one frame."""

    title: str
    description: str
    shapes: dict[str, Shape]
    """By the id of the object that they show."""
    is_diagram: bool = False


def find_sources(model: Model) -> list[Source]:
    return [source for source in (*_locations(model), *_diagrams(model)) if source.shapes]


def _locations(model: Model) -> list[Source]:
    """One source for each coordinate system. The documents of a merged model each declare theirs."""
    systems: dict[str, dict[str, Shape]] = {}
    for location in model.instances("Location"):
        if shape := _shape(model, location, "Location.PositionPoints"):
            system = str(attribute(follow(model, location, "Location.CoordinateSystem"), "crsUrn") or "")
            shapes = systems.setdefault("degrees" if _DEGREES.search(system) else system, {})
            for id in model.links.ids(location, "Location.PowerSystemResources"):
                shapes[id] = shape
    return [_located(shapes, system == "degrees") for system, shapes in systems.items()]


def _located(shapes: dict[str, Shape], claims_degrees: bool) -> Source:
    points = [point for shape in shapes.values() for point in shape]
    if claims_degrees:
        # EPSG:4326 has the latitude first, and most exporters the longitude. Only the range can tell.
        for order in (complex, _swapped):
            if sum(_is_on_earth(order(point)) for point in points) > 0.9 * len(points):
                projected = {
                    id: [_mercator(point) for point in map(order, shape) if _is_on_earth(point)]
                    for id, shape in shapes.items()
                }
                return Source("Map", "the model's geographic positions, north up", projected)
    flipped = {id: [point.conjugate() for point in shape] for id, shape in shapes.items()}
    return Source("Positions", "the model's position points", flipped)


def _swapped(point: complex) -> complex:
    return complex(point.imag, point.real)


def _is_on_earth(point: complex) -> bool:
    return abs(point.real) <= 360 and abs(point.imag) < 90


def _mercator(point: complex) -> complex:
    return complex(point.real, -math.degrees(math.asinh(math.tan(math.radians(point.imag)))))


def _diagrams(model: Model) -> list[Source]:
    diagrams: dict[Record | None, dict[str, Shape]] = {}
    for drawn in model.instances("DiagramObject"):
        if drawn.cls == "TextDiagramObject":
            continue
        diagram = follow(model, drawn, "DiagramObject.Diagram")
        shape = _shape(model, drawn, "DiagramObject.DiagramObjectPoints")
        if literal(diagram, "orientation") == "positive":
            shape = [point.conjugate() for point in shape]
        for id in model.links.ids(drawn, "DiagramObject.IdentifiedObject") if shape else ():
            diagrams.setdefault(diagram, {}).setdefault(id, shape)
    return [
        Source(
            "Diagram", f"the diagram “{name_of(diagram)}”" if diagram else "the model's diagram", shapes, True
        )
        for diagram, shapes in diagrams.items()
    ]


def _shape(model: Model, owner: Record, role: str) -> Shape:
    points = in_sequence(model.links.all(owner, role))
    pairs = ((number(point, "xPosition"), number(point, "yPosition")) for point in points)
    return [
        complex(x, y) for x, y in pairs if x is not None and y is not None and abs(x) + abs(y) < _FARTHEST
    ]
