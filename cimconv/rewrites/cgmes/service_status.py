"""Says what is in service as the version does: by `inService` in 3.0, and by disconnected terminals in 2.4.15."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.cgmes.content import has_part
from cimconv.rewrites.network import Changes, Network, is_a


def rewrite(network: Network, version: str) -> Changes:
    if version != "3.0":
        yield from _disconnect(network)
    elif network.conventions.version != version and has_part(network, "SSH"):
        yield from _state(network)


def _disconnect(network: Network) -> Changes:
    """A machine is out of service with its generating unit, and a switch that is out of service conducts nothing."""
    for equipment in network.instances("ConductingEquipment"):
        if not all(map(network.is_in_service, (equipment, *network.all(equipment, "GeneratingUnit")))):
            changes = [network.update(terminal, connected=False) for terminal in network.terminals(equipment)]
            if any(changes):
                message = "2.4.15 cannot say that it is out of service, so its terminals are disconnected"
                yield equipment.finding(codes.APPROXIMATED, message, topic="inService")
    for equipment in network.instances("Equipment"):
        # What has no terminals cannot say it, so the filter is to report the loss.
        if (
            network.is_in_service(equipment)
            or network.terminals(equipment)
            or is_a(equipment, "GeneratingUnit")
        ):
            network.update(equipment, inService=None)


def _state(network: Network) -> Changes:
    has_state = has_part(network, "SV")
    for equipment in network.instances("Equipment"):
        if network.is_in_boundary(equipment):
            continue
        statuses = network.all(equipment, "SvStatus")
        if network.value(equipment, "inService") is None:
            network.update(equipment, inService=_is_in_service(network, equipment))
            yield "whether equipment is in service", equipment
        if has_state and is_a(equipment, "ConductingEquipment") and not statuses:
            network.create(
                "SvStatus",
                equipment,
                ConductingEquipment=equipment,
                inService=network.is_in_service(equipment),
            )
            yield "the SvStatus of equipment", equipment
        is_open = network.value(equipment, "open")
        if (
            has_state
            and is_open is not None
            and is_a(equipment, "Switch")
            and not network.all(equipment, "SvSwitch")
        ):
            network.create("SvSwitch", equipment, Switch=equipment, open=is_open)
            yield "the SvSwitch of a switch", equipment


def _is_in_service(network: Network, equipment: Record) -> bool:
    """In 2.4.15 the terminals tell what is connected, and they stay as they are."""
    return (
        network.conventions.producer == "cgmes" or network.value(equipment, "normallyInService") is not False
    )
