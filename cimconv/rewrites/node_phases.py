"""Gives a node all its phases. PMD takes those of its widest branch, and single-phase branches may bring others."""

from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network, is_a, name_after
from cimconv.rewrites.topology import BRANCHES, INJECTIONS, phases_at


def rewrite(network: Network) -> Changes:
    """A switch that is out of service, from the node to itself, is the widest branch and does nothing else."""
    for node in network.instances("ConnectivityNode"):
        attached = [(set(network.phases(one)) & set("ABC"), owner) for one, owner in network.attached(node)]
        used = set().union(
            *(own for own, owner in attached if is_a(owner, *BRANCHES, *INJECTIONS, "EnergySource"))
        )
        if not used or any(own == used for own, owner in attached if is_a(owner, *BRANCHES)):
            continue
        unfed = used - phases_at(network, node)
        for own, owner in attached:
            if own & unfed and is_a(owner, *INJECTIONS) and network.is_in_service(owner):
                message = f"nothing brings phase {min(own & unfed)} to its node, so PMD's power flow may fail"
                yield owner.finding(codes.UNSUPPORTED, message, topic="unfed phase")
        switch = network.create(
            "Switch", node, "phases", name=name_after(node, "phases"), inService=False, open=True
        )
        for _ in range(2):
            network.add_terminal(switch, node, "".join(sorted(used)))
        yield "an idle switch that gives a node all its phases", node
