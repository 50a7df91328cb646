"""Turns series reactors, series capacitors and equivalent branches into lines of the same impedance."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import admittance_of, phase_parts
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.topology import BRANCHES


def rewrite(network: Network) -> Changes:
    for shunt in network.instances("ShuntCompensator"):
        # OpenDSS writes a series capacitor as a shunt with two terminals.
        admittances = admittance_of(network, shunt) if len(set(network.nodes(shunt))) == 2 else {}
        if admittance := next(iter(admittances.values()), 0):
            for terminal in network.terminals(shunt):
                network.update(terminal, phases="".join(sorted(admittances)))
            network.remove(phase_parts(network, shunt).values())
            network.convert(shunt, "SeriesCompensator", r=(1 / admittance).real, x=(1 / admittance).imag)
    for branch in (*network.instances("SeriesCompensator"), *network.instances("EquivalentBranch")):
        impedance = network.complex(branch, "r", "x")
        zero_sequence = network.complex(branch, "r0", "x0") or impedance
        if len(network.terminals(branch)) == 1 and impedance:
            _as_shunt(network, branch, 1 / impedance)
            yield "a shunt, from a reactor with one terminal", branch
            continue
        if network.complex(branch, "r21", "x21") not in (0, impedance):
            message = "a line is alike in both directions, so r21 and x21 are left out"
            yield branch.finding(codes.APPROXIMATED, message, topic="r21")
        _take_phases(network, branch)
        yield f"a line, from {branch.cls}", branch
        network.convert(branch, "ACLineSegment", r=impedance.real, x=impedance.imag)
        network.update(branch, r0=zero_sequence.real, x0=zero_sequence.imag)


def _take_phases(network: Network, branch: Record) -> None:
    """One that states no phases has those that the other branches bring to both its sides."""
    terminals, phases = network.terminals(branch), set("ABC")
    if any("Terminal.phases" in terminal.props for terminal in terminals):
        return
    for node in network.nodes(branch):
        feeding = (pair for pair in network.attached(node) if is_a(pair[1], *BRANCHES, "EnergySource"))
        others = [terminal for terminal, other in feeding if other is not branch]
        phases &= set().union(*map(network.phases, others)) or phases
    for terminal in terminals if 0 < len(phases) < 3 else ():
        network.update(terminal, phases="".join(sorted(phases)))


def _as_shunt(network: Network, reactor: Record, admittance: complex) -> None:
    """OpenDSS writes a reactor to earth this way."""
    network.convert(
        reactor, "LinearShuntCompensator", gPerSection=admittance.real, bPerSection=admittance.imag
    )
    network.update(reactor, sections=1, phaseConnection="Y", grounded=True)
