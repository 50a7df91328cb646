"""States limits as the version does. 3.0 has a normal value in EQ and a present one in SSH; 2.4.15 has one in EQ."""

from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network

_KINDS = {"3.0": "eu:OperationalLimitType.kind", "2.4.15": "entsoe:OperationalLimitType.limitType"}
_DIRECTIONS = {"highVoltage": "high", "lowVoltage": "low"}
# In seconds. Some producers write a duration of years for a limit that always holds.
_FOR_EVER = 1e7


def rewrite(network: Network, version: str) -> Changes:
    for limit in network.instances("OperationalLimit"):
        value, normal = network.number(limit, "value"), network.number(limit, "normalValue")
        if version == "3.0" and normal is None and value is not None:
            network.update(limit, normalValue=value)
            yield "the normal value of a limit, from its value", limit
        elif version != "3.0" and normal is not None and value in (None, normal):
            network.update(limit, value=normal, normalValue=None)
            yield "the one value of a limit, from its normal value", limit
    for limit_type in network.instances("OperationalLimitType"):
        yield from _type(network, limit_type, version)
    for limit_set in network.instances("OperationalLimitSet") if version == "3.0" else ():
        yield from _terminals(network, limit_set)


def _type(network: Network, limit_type: Record, version: str) -> Changes:
    stated = next((str(limit_type.props[key]) for key in _KINDS.values() if key in limit_type.props), "")
    kind, duration = stated.rpartition(".")[2], network.number(limit_type, "acceptableDuration")
    is_infinite = network.value(limit_type, "isInfiniteDuration")
    if not kind:
        is_for_ever = is_infinite or duration is None or duration > _FOR_EVER or limit_type.name == "PATL"
        classes = {limit.cls for limit in network.all(limit_type, "OperationalLimit")}
        direction = network.word(limit_type, "direction")
        kind = f"{direction}Voltage" if classes == {"VoltageLimit"} else "patl" if is_for_ever else "tatl"
        if kind in ("patl", "tatl", *_DIRECTIONS):
            enum = "LimitKind" if version == "3.0" else "LimitTypeKind"
            network.set(limit_type, _KINDS[version], EnumValue(f"{enum}.{kind}"))
            yield "the kind of a limit type, from its duration and direction", limit_type
    if version != "3.0":
        network.update(limit_type, isInfiniteDuration=None)
        return
    if is_infinite is None:
        is_infinite = kind != "tatl" and (kind == "patl" or not duration)
        network.update(
            limit_type, isInfiniteDuration=is_infinite, acceptableDuration=None if is_infinite else duration
        )
        yield "whether a limit type is of infinite duration, from its kind", limit_type
    if not network.word(limit_type, "direction"):
        network.update(limit_type, direction=_DIRECTIONS.get(kind, "absoluteValue"))
        yield "the direction of a limit type, from its kind", limit_type


def _terminals(network: Network, limit_set: Record) -> Changes:
    """In 3.0 a set names a terminal. One for a whole piece of equipment holds at each of its terminals."""
    equipment = network.one(limit_set, "Equipment")
    if not equipment or network.links.ids(limit_set, "OperationalLimitSet.Terminal"):
        return
    terminals = network.terminals(equipment)
    if not terminals:
        yield limit_set.finding(
            codes.MISSING, "3.0 needs its terminal, and its equipment has none", topic="Terminal"
        )
        return
    if len(terminals) > 1:
        network.update(limit_set, Equipment=None)
    for terminal in terminals[1:]:
        copy_set(network, limit_set, terminal)
    network.update(limit_set, Terminal=terminals[0])
    yield "a limit set at each terminal, from one for the equipment", limit_set


def copy_set(network: Network, limit_set: Record, terminal: Record) -> list[Record]:
    """Gives a terminal a set of its own with the same limits, and gives those."""
    copy = network.create(
        "OperationalLimitSet", terminal, limit_set.id, name=limit_set.name, Terminal=terminal
    )
    limits = [
        network.copy_of(limit, terminal.id) for limit in network.all(limit_set, "OperationalLimitValue")
    ]
    for limit, old in zip(limits, network.all(limit_set, "OperationalLimitValue"), strict=False):
        network.update(limit, OperationalLimitSet=copy, name=old.name)
    return limits
