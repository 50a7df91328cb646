"""Gives a model the regions, substations and voltage levels by which a CGMES receiver finds its buses."""

from itertools import chain

from cimconv.core.records import Record
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.topology import equipment_at, islands, stated_voltage
from cimconv.rewrites.windings import rated_u

# PowSyBl passes over a substation that is in no region.
_REGIONS = {"Substation": "SubGeographicalRegion", "SubGeographicalRegion": "GeographicalRegion"}


def rewrite(network: Network) -> Changes:
    """A voltage level holds the nodes that switches join, and a substation those that transformers join too."""
    loose = {
        one
        for one in network.instances("ConnectivityNode")
        if network.all(one, "Terminals") and not _is_placed(network, one)
    }
    if loose:
        yield from _place(network, loose)
    if not network.instances("Terminal"):
        return
    for level in network.instances("VoltageLevel"):
        if not network.links.ids(level, "VoltageLevel.Substation"):
            network.update(level, Substation=network.create("Substation", level, name=level.name))
            yield "a substation, for a voltage level that is in none", level
    for cls, outer in _REGIONS.items():
        lacking = [one for one in network.instances(cls) if not network.links.ids(one, f"{cls}.Region")]
        region = next(iter(network.instances(outer)), None)
        for record in lacking:
            region = region or network.create(outer, record, name="region")
            network.update(record, Region=region)
            yield f"the region of a {cls}", record


def _place(network: Network, loose: set[Record]) -> Changes:
    nominal = _nominal_voltages(network)
    sites = islands(network, lambda branch: is_a(branch, "Switch", "PowerTransformer"))
    site_of = {node: site for site in sites for node in site}
    substations: dict[int, Record] = {}
    for nodes in islands(network, lambda branch: is_a(branch, "Switch")):
        voltages = (stated_voltage(network, node) or nominal.get(node) for node in nodes)
        if loose.isdisjoint(nodes) or not (voltage := next(filter(None, voltages), None)):
            continue
        site = site_of[nodes[0]]
        if id(site) not in substations:
            holders = (one for node in site for one in network.all(node, "ConnectivityNodeContainer"))
            own = next((one for one in holders if is_a(one, "Substation")), None)
            substations[id(site)] = own or network.create("Substation", site[0], name=site[0].name)
        holders = (one for node in nodes for one in network.all(node, "ConnectivityNodeContainer"))
        level = next(
            (one for one in holders if is_a(one, "VoltageLevel") and not _is_whole(network, one)), None
        )
        level = level or network.create("VoltageLevel", nodes[0], name=nodes[0].name)
        network.update(level, Substation=substations[id(site)], BaseVoltage=network.base_voltage_of(voltage))
        for node in nodes:
            _put_in(network, node, level, substations[id(site)])
        yield "a voltage level and its substation, for nodes that are in none", nodes[0]
    containers = [one for cls in ("Bay", "VoltageLevel") for one in network.instances(cls)]
    emptied = [
        one for one in containers if not _is_whole(network, one) and not network.all(one, "ConnectivityNodes")
    ]
    yield from (("no container, from one that has neither a voltage nor nodes", one) for one in emptied)
    network.remove(emptied)


def _nominal_voltages(network: Network) -> dict[Record, float]:
    """For each node, one that is stated on its side of the transformers, or else the rating of a winding there."""
    found: dict[Record, float] = {}
    for nodes in islands(network, lambda branch: not is_a(branch, "PowerTransformer")):
        terminals = (terminal for node in nodes for terminal in network.all(node, "Terminals"))
        rated = (rated_u(network, end) for one in terminals for end in network.all(one, "TransformerEnd"))
        if voltage := next(
            filter(None, chain((stated_voltage(network, node) for node in nodes), rated)), None
        ):
            found |= dict.fromkeys(nodes, voltage)
    return found


def _is_placed(network: Network, node: Record) -> bool:
    """A container that is not in the model is taken to be a right one."""
    container = network.one(node, "ConnectivityNodeContainer")
    is_linked = bool(network.links.ids(node, "ConnectivityNode.ConnectivityNodeContainer"))
    return _is_whole(network, container) if container else is_linked


def _is_whole(network: Network, container: Record) -> bool:
    """Plain RAVENS has containers, but not what they are in, nor their voltage."""
    if is_a(container, "Bay"):
        level = network.one(container, "VoltageLevel")
        return _is_whole(network, level) if level else bool(network.links.ids(container, "Bay.VoltageLevel"))
    has_voltage = bool(network.links.ids(container, "VoltageLevel.BaseVoltage"))
    return is_a(container, "Line") or (is_a(container, "VoltageLevel") and has_voltage)


def _put_in(network: Network, node: Record, level: Record, substation: Record) -> None:
    base = network.one(level, "BaseVoltage")
    network.update(node, ConnectivityNodeContainer=level)
    for bus in network.all(node, "TopologicalNode"):
        network.update(bus, ConnectivityNodeContainer=level, BaseVoltage=base)
    for equipment in equipment_at(network, [node]):
        if is_a(equipment, "Conductor", "SeriesCompensator"):
            network.update(equipment, BaseVoltage=network.one(equipment, "BaseVoltage") or base)
            if not any(is_a(one, "Line") for one in network.all(equipment, "EquipmentContainer")):
                network.update(equipment, EquipmentContainer=None)
        else:
            network.update(
                equipment, EquipmentContainer=substation if is_a(equipment, "PowerTransformer") else level
            )
            network.update(equipment, BaseVoltage=None)
        for unit in network.all(equipment, "GeneratingUnit") + network.all(equipment, "PowerElectronicsUnit"):
            network.update(unit, EquipmentContainer=substation)
    for end in (
        one for terminal in network.all(node, "Terminals") for one in network.all(terminal, "TransformerEnd")
    ):
        network.update(end, BaseVoltage=base)
