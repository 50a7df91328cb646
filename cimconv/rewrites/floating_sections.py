"""Earths each section that only deltas feed, as PMD's solver cannot find its voltages to earth.

The earth is a line's shunt matrix whose entries are all equal. Like a grounding bank, it takes only zero-sequence
current, so the voltages between phases stay as they were.
"""

from cimconv.core.records import Record
from cimconv.rewrites.injections import is_delta as is_in_delta
from cimconv.rewrites.injections import phases_of
from cimconv.rewrites.lines import add_line
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.topology import INJECTIONS, branches, equipment_at, nominal_voltages, sections
from cimconv.rewrites.windings import connection_of, is_delta, transformers

# For a fault to earth. A weak earth would let the power of a generator push the solver off.
_AMPERES = 10_000.0


def rewrite(network: Network) -> Changes:
    wires = [one for one in branches(network) if network.conducts(one) and not is_a(one, "PowerTransformer")]
    joins = list(map(network.nodes, wires))
    earthed: set[Record] = set()
    deltas: set[Record] = set()
    for transformer, ends in transformers(network):
        if network.is_in_service(transformer):
            own = [connection_of(network, end)[1] for end in ends if is_delta(network, end)]
            joins.append([connection_of(network, end)[1] for end in ends if not is_delta(network, end)])
            deltas.update(own)
            earthed.update(joins[-1] if own else ())
    nominal = nominal_voltages(network) if deltas else {}
    for section in sections(network, joins):
        fed = [node for node in section if node in deltas and node in nominal]
        if (
            fed
            and earthed.isdisjoint(section)
            and not any(_earths(network, one) for one in equipment_at(network, section))
        ):
            _earth(network, fed[0], nominal[fed[0]])
            yield "an earth for a section that only deltas feed", fed[0]


def _earths(network: Network, equipment: Record) -> bool:
    """A load from one phase to earth moves the neutral of a floating section, which an earth would hinder."""
    if not network.is_in_service(equipment):
        return False
    if is_a(equipment, *INJECTIONS):
        return not is_in_delta(network, equipment) and len(phases_of(network, equipment)) < 3
    matrix = network.one(equipment, "PerLengthImpedance")
    cells = network.all(matrix, "PhaseImpedanceData") if matrix else []
    return is_a(equipment, "EnergySource") or any(network.number(cell, "g") for cell in cells)


def _earth(network: Network, node: Record, voltage: float) -> None:
    series = [[complex(row == column) for column in range(3)] for row in range(3)]
    shunt = [[complex(_AMPERES / voltage / 3)] * 3] * 3
    add_line(network, node, "earthing", (node, network.add_node(node, "earthing_end")), "ABC", series, shunt)
