"""Mends, or warns of, the capacitors and reactors that OpenDSS's export misstates."""

import cmath
import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import branch_between, phase_parts
from cimconv.rewrites.network import Changes, Network

# In ohms: what the export writes for a reactor that is given by sequence values or a matrix.
_DEFAULT_REACTANCE = 1555.009
# In var. The export writes next to nothing for a capacitor that is given in microfarads.
_LEAST_POWER = 10


def rewrite(network: Network) -> Changes:
    if network.conventions.producer != "opendss":
        return
    for reactor in network.instances("SeriesCompensator"):
        if math.isclose(network.number(reactor, "x") or 0, _DEFAULT_REACTANCE, rel_tol=1e-6):
            message = (
                "its reactance is OpenDSS's default, which the export writes for z1, z0 or a matrix; check it"
            )
            yield reactor.finding(codes.ASSUMED, message, topic="default reactance")
    for shunt in network.instances("ShuntCompensator"):
        nodes = network.nodes(shunt)
        power = (network.number(shunt, "bPerSection") or 0) * (network.number(shunt, "nomU") or 0) ** 2
        if 0 < power < _LEAST_POWER:
            message = (
                "it has next to no susceptance, as the export writes for one that is given by cuf; check it"
            )
            yield shunt.finding(codes.ASSUMED, message, topic="cuf")
        if len(nodes) == 2 and nodes[0] is nodes[1]:
            message = (
                "both its terminals are at one node, and the export does not tell the phase of the second"
            )
            yield shunt.finding(codes.ASSUMED, f"{message}; it is taken as earthed", topic="bus2")
        elif len(nodes) == 1 and network.word(shunt, "phaseConnection") != "D":
            yield from _on_two_phases(network, shunt)


def _on_two_phases(network: Network, shunt: Record) -> Changes:
    parts = phase_parts(network, shunt)
    if len(parts) != 2:
        return
    whole = network.complex(shunt, "gPerSection", "bPerSection")
    own = {part: network.complex(part, "gPerSection", "bPerSection") for part in parts.values()}
    if all(cmath.isclose(admittance, whole) for admittance in own.values()):
        # One element, whose bus names two conductors. OpenDSS connects it from the first to earth.
        first = branch_between("".join(parts)) if parts.keys() <= set("ABC") else min(parts)
        network.remove(part for phase, part in parts.items() if phase != first)
        message = f"it has one phase and lists two, so it is put from {first} to earth"
        yield shunt.finding(codes.ASSUMED, message, topic="two phases")
        return
    # OpenDSS divides each phase's power by the square of the voltage between the two.
    for part, admittance in own.items():
        network.update(part, gPerSection=admittance.real * 3, bPerSection=admittance.imag * 3)
    yield "the admittance to earth of a shunt on two phases", shunt
