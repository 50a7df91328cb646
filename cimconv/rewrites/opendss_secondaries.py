"""Mends the phases `s1` and `s2`, which OpenDSS's export gives to conductors 1 and 2 of any bus near 120 V."""

from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.rewrites.injections import phase_parts
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.tanks_as_transformers import order_of
from cimconv.rewrites.topology import equipment_at, islands

_AS_THREE_PHASE = {"s1": "A", "s2": "B", "s12": "AB", "s1N": "AN", "s2N": "BN", "Ns2": "BN", "s12N": "ABN"}
_PARTS = ("ACLineSegmentPhases", "SwitchPhase")


def rewrite(network: Network) -> Changes:
    if network.conventions.producer != "opendss":
        return
    for shunt in network.instances("ShuntCompensator"):
        parts = phase_parts(network, shunt)
        if "s" in parts:
            network.remove([parts.pop("s")])
            for digit in parts.keys() & {"1", "2"}:
                network.update(parts[digit], phase=f"s{digit}")
            yield "the phases of a secondary's shunt, which OpenDSS wrote letter by letter", shunt
    for nodes in islands(network, lambda branch: not is_a(branch, "PowerTransformer")):
        terminals = [terminal for node in nodes for terminal in network.all(node, "Terminals")]
        ends = [end for terminal in terminals for end in network.all(terminal, "TransformerEnd")]
        if _is_three_phase(network, ends):
            for equipment in equipment_at(network, nodes):
                parts = phase_parts(network, equipment)
                listed = [one for role in _PARTS for one in network.all(equipment, role)]
                renamed = [_rename(network, one) for one in (*parts.values(), *listed)]
                if any(renamed):
                    yield "the phases A and B, from s1 and s2 in a three-phase network", equipment
            for record in (*terminals, *ends):
                _rename(network, record)


def _is_three_phase(network: Network, ends: list[Record]) -> bool:
    """Whether these windings bring a third phase, and none has a centre tap."""
    tanks = [tank for end in ends for tank in network.all(end, "TransformerTank")]
    has_third = any(is_a(end, "PowerTransformerEnd") or "C" in order_of(end) for end in ends)
    return has_third and len(set(tanks)) == len(tanks)


def _rename(network: Network, record: Record) -> bool:
    enums = {key: value.rpartition(".") for key, value in record.props.items() if type(value) is EnumValue}
    keys = [key for key, (_, _, word) in enums.items() if word in _AS_THREE_PHASE]
    for key in keys:
        enum, _, word = enums[key]
        network.set(record, key, EnumValue(f"{enum}.{_AS_THREE_PHASE[word]}"))
    return bool(keys)
