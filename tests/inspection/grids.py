"""Small networks written in place, and what the page holds of them."""

import cimconv
from cimconv.inspection.page import page_content
from cimconv.inspection.summary import summarise
from tests.support import cimxml, element

WGS84 = "urn:ogc:def:crs:EPSG::4326"


def content_of(source, findings=()):
    model = cimconv.read(source)
    return page_content(model, summarise(model, list(findings)))


def drawing_of(*elements):
    return content_of(cimxml(*elements))["drawing"]


def points_of(drawing, view=0):
    """By the name of a node, where it is drawn."""
    flat = drawing["views"][view]["points"]
    return {row[0]: complex(*flat[2 * at : 2 * at + 2]) for at, row in enumerate(drawing["nodes"])}


def voltages_of(drawing):
    return {row[0]: drawing["levels"][row[1]]["label"] for row in drawing["nodes"]}


def nodes(*names):
    return [element("ConnectivityNode", name, name=name) for name in names]


def equipment(cls, name, at, properties=(), role="Terminal.ConnectivityNode"):
    """Equipment with a terminal, `NAME.1` and so on, at each of some nodes."""
    terminals = [
        element(
            "Terminal",
            f"{name}.{number}",
            {
                "Terminal.ConductingEquipment": f"#_{name}",
                "ACDCTerminal.sequenceNumber": number,
                role: f"#_{node}",
            },
        )
        for number, node in enumerate(at, 1)
    ]
    return [element(cls, name, properties, name=name), *terminals]


def line(name, *at):
    return equipment("ACLineSegment", name, at)


def chain(names):
    """Nodes in a row. The line from `a` to `b` is `ab`."""
    names = list(names)
    lines = [line(names[at] + names[at + 1], *names[at : at + 2]) for at in range(len(names) - 1)]
    return nodes(*names) + [part for one in lines for part in one]


def located(id, *points):
    """A location for an object, in the coordinate system `crs`."""
    links = {"Location.PowerSystemResources": f"#_{id}", "Location.CoordinateSystem": "#_crs"}
    return [element("Location", f"at-{id}", links), *_points("PositionPoint", "Location", f"at-{id}", points)]


def system(urn):
    return element("CoordinateSystem", "crs", {"CoordinateSystem.crsUrn": urn})


def drawn(id, *points):
    """A diagram object for an object, in the diagram `diagram`."""
    links = {"DiagramObject.IdentifiedObject": f"#_{id}", "DiagramObject.Diagram": "#_diagram"}
    own = _points("DiagramObjectPoint", "DiagramObject", f"of-{id}", points)
    return [element("DiagramObject", f"of-{id}", links), *own]


def diagram(orientation):
    kind = f"http://iec.ch/TC57/CIM100#OrientationKind.{orientation}"
    return element("Diagram", "diagram", {"Diagram.orientation": kind}, name="Overview")


def _points(cls, role, owner, points):
    """Last first, as only their numbers give their order."""
    return [
        element(
            cls,
            f"{owner}-{number}",
            {
                f"{cls}.{role}": f"#_{owner}",
                f"{cls}.sequenceNumber": number,
                f"{cls}.xPosition": x,
                f"{cls}.yPosition": y,
            },
        )
        for number, (x, y) in reversed(list(enumerate(points, 1)))
    ]
