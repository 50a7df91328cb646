"""Connects single-phase windings that PMD lacks: between two phases, and in a bank with a floating neutral.

Each becomes a winding to earth, behind stages that give it the same voltage.
"""

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import ROOT_3, Changes, Network
from cimconv.rewrites.stages import LINE_TO_LINE, LineToLine, add_chain
from cimconv.rewrites.tanks_as_transformers import ORDERED_PHASES, order_of
from cimconv.rewrites.windings import connection_of, is_delta, is_floating, rated_u, transformers

_TO_EARTH = {"AN": 1, "BN": 1, "CN": 1, "NA": -1, "NB": -1, "NC": -1}
_BETWEEN = {order for orders in LINE_TO_LINE.values() for order in orders}


def rewrite(network: Network) -> Changes:
    windings = {one: {end: _order(network, end) for end in ends} for one, ends in transformers(network)}
    floating: dict[Record, list[Record]] = {}
    moves = []
    line_to_line = LineToLine(network)
    for transformer, orders in windings.items():
        signs = {_TO_EARTH[order] for order in orders.values() if order in _TO_EARTH}
        # Reversing every winding changes nothing, so the first may have the orientation with fewer stages.
        is_reversed = signs == {-1} or (not signs and next(iter(orders.values())) in LINE_TO_LINE[3])
        polyphase = {
            order.replace("N", "") or "ABC"
            for order in orders.values()
            if order not in {*_TO_EARTH, *_BETWEEN}
        }
        if len(signs) > 1 or len(polyphase) > 1:
            listed = ", ".join(one or "ABC" for one in orders.values())
            message = f"PMD cannot connect windings on {listed}; the angles beyond it will be wrong"
            yield transformer.finding(codes.UNSUPPORTED, message, topic="orderedPhases")
        for end, order in orders.items():
            terminal, node = connection_of(network, end)
            if order in _BETWEEN:
                moves.append(
                    (
                        end,
                        terminal,
                        *line_to_line.of(node, order[::-1] if is_reversed else order, rated_u(network, end)),
                    )
                )
            elif order in _TO_EARTH and is_floating(network, end):
                floating.setdefault(node, []).append(end)
    for end, terminal, node, phase in moves:
        _reconnect(network, end, terminal, node, phase)
        yield "a winding to earth behind a delta-wye stage, from one between two phases", end
    for node, ends in floating.items():
        yield from _float(network, node, ends)
    for end in (end for orders in windings.values() for end in orders if order_of(end)):
        network.set(end, ORDERED_PHASES, None)


def _order(network: Network, end: Record) -> str:
    """An end that was no tank's has only the phases of its terminal."""
    phases = network.phases(connection_of(network, end)[0])
    if order_of(end) or phases == "ABC":
        return order_of(end)
    is_between = len(phases) == 2 and (is_delta(network, end) or network.word(end, "connectionKind") == "I")
    return phases.replace("AC", "CA") if is_between else f"{phases}N"


def _reconnect(network: Network, end: Record, terminal: Record, node: Record, phase: str) -> None:
    network.set(end, ORDERED_PHASES, None)
    network.move(terminal, node, phase)
    network.update(end, connectionKind="Y", grounded=True, rground=None, xground=None, phaseAngleClock=0)


def _float(network: Network, node: Record, ends: list[Record]) -> Changes:
    """Windings on all three phases of a node share their neutral. A delta-delta stage lets it float."""
    phases = [network.phases(connection_of(network, end)[0]) for end in ends]
    if set(phases) != set("ABC"):
        for end in ends:
            message = "its neutral is not earthed, and PMD will earth it"
            yield end.finding(codes.UNSUPPORTED, message, topic="floating neutral")
        return
    inner = add_chain(network, node, "floating", node, ["DD"], rated_u(network, ends[0]) * ROOT_3)
    for end, phase in zip(ends, phases, strict=True):
        _reconnect(network, end, connection_of(network, end)[0], inner, phase)
        yield "an earthed winding behind a delta-delta stage, from one with a floating neutral", end
