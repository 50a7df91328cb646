"""Cuts the links to limits and datasheets that PMD would follow and then fail on."""

from cimconv.core.records import Record
from cimconv.rewrites.network import Changes, Network, is_a


def rewrite(network: Network) -> Changes:
    for cls in ("Terminal", "ConnectivityNode"):
        for holder in network.instances(cls):
            sets = network.all(holder, "OperationalLimitSet")
            usable = [one for one in sets if _is_usable(network, one, needs_both=cls != "Terminal")]
            role = f"{'ACDCTerminal' if cls == 'Terminal' else cls}.OperationalLimitSet"
            if len(usable) < len(network.links.ids(holder, role)):
                network.link(holder, role, *usable)
                yield "no link to a limit set that is absent, empty or one-sided", holder
    for switch in network.instances("Switch"):
        sheet = network.one(switch, "AssetDatasheet")
        if not (sheet and is_a(sheet, "SwitchInfo")) and network.update(switch, AssetDatasheet=None):
            yield "no link from a switch to a datasheet that is no SwitchInfo", switch


def _is_usable(network: Network, limit_set: Record, *, needs_both: bool) -> bool:
    """At a node, PMD needs voltage limits alone, and both a high and a low one."""
    limits = network.all(limit_set, "OperationalLimitValue")
    if not needs_both:
        return bool(limits)
    types = [network.one(limit, "OperationalLimitType") for limit in limits]
    directions = {network.word(one, "direction") if one else "" for one in types}
    are_voltages = all(
        is_a(one, "VoltageLimit") and network.number(one, "value") is not None for one in limits
    )
    return are_voltages and "" not in directions and directions >= {"high", "low"}
