"""Gives each switch one state. PMD knows no normal state, and takes the first phase's state for all."""

from cimconv.core.records import Record
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network) -> Changes:
    for switch in network.instances("Switch"):
        is_open = _first_flag(network.value(switch, "open"), network.value(switch, "normalOpen"))
        parts: dict[bool, list[Record]] = {}
        for part in network.all(switch, "SwitchPhase"):
            parts.setdefault(_is_open(network, part, switch), []).append(part)
        if len(parts) == 2:
            _split_off(network, switch, parts.pop(True))
            yield "a switch of their own for the open phases of a switch", switch
        is_open = next(iter(parts), is_open)
        changes = [network.update(part, closed=not is_open) for part in parts.get(is_open, ())]
        if is_open != (network.value(switch, "open") is True):
            changes.append(network.update(switch, open=is_open))
        if any(changes):
            yield "the state of a switch, from its normal state or its phases", switch
        for position, terminal in enumerate(network.terminals(switch), 1):
            if network.update(terminal, sequenceNumber=position):
                yield "the sequence number of a switch's terminal", terminal


def _first_flag(*flags: object) -> bool:
    return next((flag for flag in flags if type(flag) is bool), False)


def _is_open(network: Network, part: Record, switch: Record) -> bool:
    closed = network.value(part, "closed")
    if type(closed) is bool:
        return not closed
    normal = (network.value(one, "normalOpen") for one in (part, switch))
    return _first_flag(network.value(switch, "open"), *normal)


def _split_off(network: Network, switch: Record, parts: list[Record]) -> None:
    other = network.duplicate(switch, "open", "ABC")
    network.update(other, open=True)
    for part in parts:
        network.update(part, Switch=other, closed=False)
