"""Puts the loads, shunts and generators that lie between phases behind a delta-wye stage.

PMD has a delta only for a load on all three phases, and connects all else to earth.
"""

from cimconv.rewrites.injections import admittance_of, is_delta, phases_of, place, set_admittance
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.stages import LINE_TO_LINE, LineToLine
from cimconv.rewrites.topology import INJECTIONS, base_voltage, nominal_voltages

# The branch from each phase to the next, in the orientation that takes one stage.
_BRANCHES = {order[1]: order for order in LINE_TO_LINE[1]}


def rewrite(network: Network) -> Changes:
    line_to_line, nominal = LineToLine(network), nominal_voltages(network)
    moves = []
    for record in (one for cls in INJECTIONS for one in network.instances(cls)):
        phases, is_shunt = phases_of(network, record), is_a(record, "ShuntCompensator")
        floats = is_shunt and len(phases) == 3 and network.value(record, "grounded") is False
        if network.is_positive_sequence or not (is_delta(network, record) or floats):
            continue
        if len(phases) == 3 and is_a(record, "EnergyConsumer"):
            continue
        for node in network.nodes(record)[:1] if phases and set(phases) <= _BRANCHES.keys() else ():
            if voltage := nominal.get(node) or base_voltage(network, record):
                moves.append((record, [line_to_line.of(node, _BRANCHES[phase], voltage) for phase in phases]))
    for record, places in moves:
        if is_a(record, "ShuntCompensator"):
            # A floating wye acts as a delta of a third of its admittance.
            admittance = next(iter(admittance_of(network, record).values()))
            set_admittance(network, record, admittance / (1 if is_delta(network, record) else 3))
        place(network, record, places[0][0], "".join(sorted(phase for _, phase in places)), is_delta=False)
        yield "a wye behind a delta-wye stage, from a load, shunt or generator between phases", record
