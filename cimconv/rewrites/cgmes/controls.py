"""States controls as the version does. 2.4.15 repeats a control's mode and target on what it controls."""

from cimconv.core.records import Record
from cimconv.rewrites.cgmes.content import has_part
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.reference_sources import target_of


def rewrite(network: Network, version: str) -> Changes:
    if version == "3.0":
        yield from _to_3(network)
        return
    if not has_part(network, "EQ"):
        return
    for changer in network.instances("RatioTapChanger"):
        if not network.word(changer, "tculControlMode"):
            network.update(
                changer, tculControlMode="reactive" if _mode(network, changer) == "reactivePower" else "volt"
            )
            yield "the control mode of a tap changer, from its control", changer
    for compensator in network.instances("StaticVarCompensator"):
        mode, control = _mode(network, compensator), network.one(compensator, "RegulatingControl")
        changed = not network.word(compensator, "sVCControlMode") and network.update(
            compensator, sVCControlMode="reactivePower" if mode == "reactivePower" else "voltage"
        )
        if network.number(compensator, "voltageSetPoint") is None:
            target = target_of(network, control) if control and mode == "voltage" else 0.0
            changed = network.update(compensator, voltageSetPoint=target)
        if changed:
            yield "the mode and set point of a static VAr compensator, from its control", compensator
    for unit in network.instances("GeneratingUnit"):
        if network.number(unit, "initialP") is None:
            network.update(
                unit,
                initialP=-sum(
                    (network.number(one, "p") or 0.0 for one in network.all(unit, "RotatingMachine")), 0.0
                ),
            )
            yield "the initial power of a generating unit, from its machines", unit


def _mode(network: Network, record: Record) -> str:
    control = network.one(record, "TapChangerControl") or network.one(record, "RegulatingControl")
    return network.word(control, "mode") if control else ""


def _to_3(network: Network) -> Changes:
    if network.conventions.version == "3.0":
        return
    for control in network.instances("RegulatingControl"):
        if network.value(control, "discrete") is False and network.update(control, targetDeadband=None):
            yield "no deadband for a control that is not discrete", control
    for injection in network.instances("EquivalentInjection"):
        is_unused = network.value(injection, "regulationCapability") is False
        if is_unused and network.update(injection, regulationStatus=None, regulationTarget=None):
            yield "no regulation target for an injection that cannot regulate", injection
