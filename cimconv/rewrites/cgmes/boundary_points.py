"""States boundary points as the version does: as objects in 3.0, and as attributes of the nodes in 2.4.15."""

from cimconv.core.ids import NAME
from cimconv.core.records import Record
from cimconv.core.values import Ref
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.topology import stated_voltage

_POINT = "eu:BoundaryPoint"
_NODE = f"{_POINT}.ConnectivityNode"
_ENDS = tuple(f"{end}End{name}" for end in ("from", "to") for name in ("IsoCode", "Name", "NameTso"))
_DESCRIPTION = "IdentifiedObject.description"


def rewrite(network: Network, version: str) -> Changes:
    return _as_objects(network) if version == "3.0" else _as_attributes(network)


def _take(network: Network, node: Record) -> dict[str, object]:
    """Removes a node's attributes of 2.4.15, and gives them by their short names."""
    keys = {name: f"entsoe:{node.cls}.{name}" for name in (*_ENDS, "boundaryPoint")}
    values = {name: node.props[key] for name, key in keys.items() if key in node.props}
    for name in values:
        network.set(node, keys[name], None)
    return values


def _as_objects(network: Network) -> Changes:
    of_bus = {bus: _take(network, bus) for bus in network.instances("TopologicalNode")}
    for bus in (bus for bus, values in of_bus.items() if values.get("boundaryPoint") is True):
        if not network.all(bus, "ConnectivityNodes"):
            node = network.create("ConnectivityNode", bus, name=bus.name, TopologicalNode=bus)
            network.update(node, ConnectivityNodeContainer=network.one(bus, "ConnectivityNodeContainer"))
    for node in network.instances("ConnectivityNode"):
        buses = network.all(node, "TopologicalNode")
        values = (of_bus[buses[0]] if buses else {}) | _take(network, node)
        if values.pop("boundaryPoint", None) is True:
            point = network.create(_POINT, node, name=node.name)
            network.set(point, _NODE, Ref(node.id))
            for name, value in values.items():
                network.set(point, f"{_POINT}.{name}", str(value))
            yield "a BoundaryPoint, from the attributes of a boundary node", node


def _as_attributes(network: Network) -> Changes:
    points = network.instances(_POINT)
    for point in points:
        for node in network.links.all(point, _NODE):
            for one in (node, _bus_of(network, node)):
                network.set(one, f"entsoe:{one.cls}.boundaryPoint", True)
                for name in _ENDS:
                    network.set(one, f"entsoe:{one.cls}.{name}", point.props.get(f"{_POINT}.{name}"))
                for key in (_DESCRIPTION, "eu:IdentifiedObject.shortName"):
                    network.set(one, key, one.props.get(key) or point.props.get(key) or _short(one, key))
            yield "the attributes of a boundary node, from its BoundaryPoint", node
    network.remove(points)


def _short(node: Record, key: str) -> str | None:
    """2.4.15 requires a description and a short name there, of at most 12 characters."""
    name = node.name
    return name and (name if key == _DESCRIPTION else name[:12])


def _bus_of(network: Network, node: Record) -> Record:
    """3.0 has no topological node for a boundary point that the model does not use."""
    bus = network.one(node, "TopologicalNode")
    if bus is None:
        bus = network.create("TopologicalNode", node, name=node.props.get(NAME))
        network.update(bus, ConnectivityNodeContainer=network.one(node, "ConnectivityNodeContainer"))
        voltage = stated_voltage(network, node)
        network.update(bus, BaseVoltage=network.base_voltage_of(voltage) if voltage else None)
        network.update(node, TopologicalNode=bus)
    return bus
