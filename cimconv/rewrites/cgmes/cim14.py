"""Brings a model of CIM14 up to today's classes and names."""

import math

from cimconv.core import data
from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.core.vocabulary import Kind, builtin
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network

_ORDER = ("primary", "secondary", "tertiary", "quaternary")


def rewrite(network: Network) -> Changes:
    facts = data.load("rewrites/cim14.toml")
    for old, new in facts["classes"].items():
        for record in [one for one in network.instances(old) if one.cls == old]:
            network.reclass(record, new)
            yield f"{new}, from {old}", record
    for key in list(network.links.properties()):
        owner, _, name = key.partition(".")
        known = builtin().property(key)
        is_old_role = known and known.kind is Kind.LINK and key not in builtin("cim100").properties
        if name in facts["names"] or owner in facts["classes"] or is_old_role:
            for record in network.links.having(key):
                if _rename(network, record, key, facts["names"].get(name, name)):
                    yield f"the later name of {key}", record
    for transformer in network.instances("PowerTransformer"):
        yield from _ends(network, transformer)
    for changer in [one for one in network.instances("PhaseTapChanger") if one.cls == "PhaseTapChanger"]:
        yield from _phase_tap_changer(network, changer)


def _rename(network: Network, record: Record, key: str, name: str) -> bool:
    """To the attribute of that name that the newest CIM has on the record's class."""
    newest = builtin("cim100")
    new = next(
        (one for cls in builtin().lineage(record.cls) if (one := f"{cls}.{name}") in newest.properties), key
    )
    if new == key or new in record.props:
        return False
    value = record.props[key]
    if type(value) is EnumValue:
        value = EnumValue(f"{newest.properties[new]['type']}.{value.rpartition('.')[2]}")
    network.set(record, new, value)
    network.set(record, key, None)
    return True


def _ends(network: Network, transformer: Record) -> Changes:
    """A winding was equipment with a terminal of its own."""
    for end in network.all(transformer, "PowerTransformerEnd"):
        kinds = [key for key in end.props if key.endswith(".windingType")]
        kind = str(end.props[kinds[0]]).rpartition(".")[2] if kinds else ""
        if kind in _ORDER and network.number(end, "endNumber") is None:
            network.update(end, endNumber=_ORDER.index(kind) + 1, windingType=None)
        for terminal in network.links.all(end, "ConductingEquipment.Terminals"):
            network.update(
                terminal, ConductingEquipment=transformer, sequenceNumber=network.number(end, "endNumber")
            )
            network.update(end, Terminal=terminal)
            yield "the terminal of a transformer, from that of its winding", end


def _phase_tap_changer(network: Network, changer: Record) -> Changes:
    """A symmetrical one that gives only the angle of its first step gets the boost that has this angle."""
    kind = network.word(changer, "phaseTapChangerType")
    degrees = network.number(changer, "stepPhaseShiftIncrement")
    volts = network.number(changer, "voltageStepIncrementOutOfPhase")
    neutral = network.number(changer, "neutralU")
    percent = volts and neutral and 100 * volts / neutral
    angle = network.number(changer, "windingConnectionAngle")
    if kind == "asymmetrical" and percent and angle is not None:
        cls = "PhaseTapChangerAsymmetrical"
        values = {"voltageStepIncrement": percent, "windingConnectionAngle": angle}
    elif kind == "symmetrical" and (percent or degrees):
        boost = percent or 200 * math.tan(math.radians(degrees or 0) / 2)
        cls, values = "PhaseTapChangerSymmetrical", {"voltageStepIncrement": round(boost, 9)}
    elif degrees is not None:
        cls, values = "PhaseTapChangerLinear", {"stepPhaseShiftIncrement": degrees}
    else:
        message = "nothing gives the angle of its steps, so it has no class in CGMES"
        yield changer.finding(codes.MISSING, message, topic="kind")
        return
    for new, old in (("xMin", "xStepMin"), ("xMax", "xStepMax")):
        values[new] = network.number(changer, old) or _reactance(network, changer)
    network.update(changer, **dict.fromkeys(data.load("rewrites/cim14.toml")["phase-tap-changer"]))
    network.convert(changer, cls, **values)
    yield f"{cls}, from the kind of a PhaseTapChanger", changer


def _reactance(network: Network, changer: Record) -> float:
    """That of its own end, or else of its transformer's other one."""
    own = network.all(changer, "TransformerEnd")
    owners = [owner for end in own for owner in network.all(end, "PowerTransformer")]
    ends = own + [end for owner in owners for end in network.all(owner, "PowerTransformerEnd")]
    return next(filter(None, (network.number(end, "x") for end in ends)), 0.0)
