"""Turns the injections that PMD does not read into loads of the same power, which may be negative."""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network, is_a, name_after
from cimconv.rewrites.reference_sources import is_reference

_CLASSES = (
    "EquivalentInjection",
    "ExternalNetworkInjection",
    "StaticVarCompensator",
    "ACDCConverter",
    "EnergySource",
)


def rewrite(network: Network) -> Changes:
    for record in (one for cls in _CLASSES for one in network.instances(cls)):
        names = ("activePower", "reactivePower") if is_a(record, "EnergySource") else ("p", "q")
        if is_reference(network, record) or not network.terminals(record):
            continue
        if all(network.number(record, name) is None for name in names) and network.is_in_service(record):
            yield record.finding(codes.MISSING, "it states no power, so PMD will take 0", topic="power")
        yield (
            f"a load of constant power, from {'a converter' if is_a(record, 'ACDCConverter') else record.cls}",
            record,
        )
        _as_load(network, record, network.complex(record, *names))
    for mismatch in network.instances("SvInjection"):
        bus, power = (
            network.one(mismatch, "TopologicalNode"),
            network.complex(mismatch, "pInjection", "qInjection"),
        )
        if power and (node := bus and network.one(bus, "ConnectivityNodes")):
            load = network.create("EnergyConsumer", mismatch, name=name_after(node, "injection"))
            network.add_terminal(load, node, "ABC")
            _as_load(network, load, -power)
            network.remove([mismatch])
            yield "a load of constant power, from SvInjection", node


def _as_load(network: Network, record: Record, power: complex) -> None:
    network.convert(record, "EnergyConsumer", p=power.real, q=power.imag)
