"""Makes each generator one that a CGMES receiver reads: a machine with a generating unit.

2.4.15 has no inverters, and PowSyBl passes over those of 3.0. So an inverter stays only in a set that is 3.0 already.
"""

from cimconv.core import data
from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network, name_after


def rewrite(network: Network, version: str) -> Changes:
    is_own = version == network.conventions.version == "3.0"
    for inverter in () if is_own else network.instances("PowerElectronicsConnection"):
        yield from _as_machine(network, inverter)
    for machine in network.instances("SynchronousMachine") if network.conventions.producer != "cgmes" else ():
        unit = network.one(machine, "GeneratingUnit")
        initial = network.number(unit, "initialP") if unit else None
        if network.number(machine, "p") is None and initial is not None:
            network.update(machine, p=-initial, q=network.number(machine, "q") or 0.0)
            yield "the power of a machine, from the initial power of its unit", machine
        if network.number(machine, "p") is not None and not network.links.ids(
            machine, "RotatingMachine.GeneratingUnit"
        ):
            _add_unit(network, machine, "GeneratingUnit")
            yield "a generating unit for a machine, from its rating", machine


def _as_machine(network: Network, inverter: Record) -> Changes:
    message = "receivers of this version read no inverters, so it is written as a machine of the same power"
    yield inverter.finding(codes.APPROXIMATED, message, topic="inverter")
    units = network.all(inverter, "PowerElectronicsUnit")
    kinds = {data.load("rewrites/cgmes-classes.toml")["units"].get(unit.cls) for unit in units}
    values = {name: network.number(inverter, name) for name in ("p", "q", "ratedS", "ratedU", "minQ", "maxQ")}
    limits = [sum(network.number(unit, name) or 0.0 for unit in units) for name in ("minP", "maxP")]
    network.remove(units)
    network.convert(inverter, "SynchronousMachine", type="generator", **values)
    if values["p"] is not None:
        network.update(inverter, operatingMode="generator", referencePriority=0)
    _add_unit(network, inverter, (kinds.pop() if len(kinds) == 1 else None) or "GeneratingUnit", *limits)


def _add_unit(network: Network, machine: Record, cls: str, least: float = 0.0, most: float = 0.0) -> None:
    """Its range takes in the present power."""
    p = network.number(machine, "p")
    rated = (network.number(machine, "ratedS") or 0) * (network.number(machine, "ratedPowerFactor") or 1)
    unit = network.create(cls, machine, name=name_after(machine, "unit"), normalPF=None if p is None else 0.0)
    network.update(
        unit, minOperatingP=float(min(least, -(p or 0))), maxOperatingP=float(max(most or rated, -(p or 0)))
    )
    network.update(unit, EquipmentContainer=network.one(machine, "EquipmentContainer"))
    network.update(machine, GeneratingUnit=unit)
