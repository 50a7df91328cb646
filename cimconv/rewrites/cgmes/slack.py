"""Turns a feeder's source into an external network that holds the voltage, behind a line with its impedance."""

from cimconv.core.records import Record
from cimconv.rewrites.network import Changes, Network, name_after
from cimconv.rewrites.reference_sources import is_reference
from cimconv.rewrites.topology import INJECTIONS, equipment_at, islands

# In W and VAr: more than any feeder draws, and less than receivers take for a mistake.
_LIMIT = 1e9


def rewrite(network: Network) -> Changes:
    for island in islands(network, network.conducts):
        sources = [one for one in equipment_at(network, island, "EnergySource") if is_reference(network, one)]
        injections = filter(network.is_in_service, equipment_at(network, island, *INJECTIONS))
        # Receivers leave a generator at no power out when they share the losses.
        demand = (
            sum(network.number(one, "p") or network.number(one, "pfixed") or 0 for one in injections) or 1e3
        )
        for priority, source in enumerate(sources, 1):
            _as_slack(network, source, demand / len(sources), priority)
            yield "an external network that holds the voltage, from a source", source


def _as_slack(network: Network, source: Record, demand: float, priority: int) -> None:
    terminal, voltage = network.terminals(source)[0], network.number(source, "voltageMagnitude")
    impedance, zero_sequence = network.complex(source, "r", "x"), network.complex(source, "r0", "x0")
    nominal = network.number(source, "nominalVoltage") or voltage or 0.0
    base = network.one(source, "BaseVoltage") or network.base_voltage_of(nominal)
    network.update(source, BaseVoltage=base)
    if impedance:
        line = network.create("ACLineSegment", source, name=name_after(source, "impedance"), bch=0.0)
        network.update(line, r=impedance.real, x=impedance.imag, r0=zero_sequence.real, x0=zero_sequence.imag)
        network.update(line, BaseVoltage=base)
        inner = network.add_node(source, "internal")
        for node in (inner, *network.nodes(source)):
            network.add_terminal(line, node, "ABC")
        network.move(terminal, inner, "ABC")
    control = network.create(
        "RegulatingControl", source, name=name_after(source, "voltage"), Terminal=terminal
    )
    network.update(control, mode="voltage", targetValue=voltage, enabled=True, discrete=False)
    network.convert(source, "ExternalNetworkInjection", RegulatingControl=control, controlEnabled=True)
    network.update(source, p=-float(demand), q=0.0, referencePriority=priority, governorSCD=0.0)
    network.update(source, minP=-_LIMIT, maxP=_LIMIT, minQ=-_LIMIT, maxQ=_LIMIT)
