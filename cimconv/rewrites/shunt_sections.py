"""Makes each shunt one section with the admittance that is in service. PMD takes one section, always."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import (
    admittance_of,
    conductors_of,
    is_delta,
    phase_parts,
    set_admittance,
)
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    for shunt in network.instances("EquivalentShunt"):
        set_admittance(network, shunt, network.complex(shunt, "g", "b"))
        yield "a shunt compensator, from EquivalentShunt", shunt
    for shunt in network.instances("ShuntCompensator"):
        admittances = admittance_of(network, shunt)
        if not network.nodes(shunt) or not admittances.keys() <= set("ABC"):
            continue
        if any(admittances.values()):
            if _restate(network, shunt, admittances):
                yield "one section for a shunt, with the admittance in service", shunt
        elif network.number(shunt, "sections") == 0 or network.number(shunt, "bPerSection") is not None:
            if network.number(shunt, "bPerSection") is None:
                set_admittance(network, shunt, 0j)
            if network.update(shunt, inService=False):
                yield "that a shunt with no section in service is out of service", shunt
        else:
            yield shunt.finding(
                codes.MISSING, "it states no admittance, so it is left out", topic="admittance"
            )
            network.remove([shunt])


def _restate(network: Network, shunt: Record, admittances: dict[str, complex]) -> bool:
    """Phases that are not alike become a shunt each."""
    in_delta, parts = is_delta(network, shunt), phase_parts(network, shunt)
    alike = len(set(admittances.values())) == 1 and not (in_delta and len(admittances) == 2)
    groups = ["".join(sorted(admittances))] if alike else sorted(admittances)
    scale = 3 if in_delta and len(groups[0]) == 3 else 1
    if parts:
        network.remove(parts.values())
    for phases in groups[1:]:
        copy = network.duplicate(shunt, phases, conductors_of(phases, is_delta=in_delta))
        set_admittance(network, copy, admittances[phases] * scale)
    if parts:
        network.update(network.terminals(shunt)[0], phases=conductors_of(groups[0], is_delta=in_delta))
    return set_admittance(network, shunt, admittances[groups[0][0]] * scale) or bool(parts)
