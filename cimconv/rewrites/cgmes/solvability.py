"""Warns of what keeps a CGMES receiver from loading or solving a model, and that no rewrite could mend."""

from cimconv.core.wording import counted
from cimconv.rewrites import codes
from cimconv.rewrites.cgmes.content import has_part
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.solved_state import is_controlled

_FEEDERS = ("SynchronousMachine", "ExternalNetworkInjection", "EquivalentInjection")


def rewrite(network: Network) -> Changes:
    for transformer in network.instances("PowerTransformer"):
        ends = network.all(transformer, "PowerTransformerEnd")
        if network.terminals(transformer) and len(ends) not in (2, 3):
            has = counted(len(ends), "end")
            message = f"it has {has}, where receivers need two or three; they may refuse the whole set"
            yield transformer.finding(codes.UNSUPPORTED, message, topic="ends")
    for branch in (one for cls in ("ACLineSegment", "PowerTransformer") for one in network.instances(cls)):
        holders = [branch] if is_a(branch, "ACLineSegment") else network.all(branch, "PowerTransformerEnd")
        if network.terminals(branch) and holders and all(network.number(one, "x") is None for one in holders):
            message = (
                "nothing gives its impedance, so receivers will pass it over or take it for a short circuit"
            )
            yield branch.finding(codes.MISSING, message, topic="impedance")
    for shunt in network.instances("NonlinearShuntCompensator"):
        if network.terminals(shunt) and not network.all(shunt, "NonlinearShuntCompensatorPoints"):
            yield shunt.finding(
                codes.MISSING, "it has no points; receivers may refuse the whole set", topic="points"
            )
    feeders = [one for cls in _FEEDERS for one in network.instances(cls)]
    has_load = any(map(network.terminals, network.instances("EnergyConsumer")))
    if has_load and has_part(network, "SSH") and not any(is_controlled(network, one) for one in feeders):
        message = "no machine or external network controls a voltage, so a receiver cannot solve this model"
        yield codes.MISSING.at(None, message, topic="slack")
