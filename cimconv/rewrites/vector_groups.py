"""Gives a three-phase transformer the phase shifts and floating neutrals of its vector group, through stages.

Stages block the zero sequence. So they go to the windings that block it anyway, and earthed ones stay as they are.
"""

import re

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network
from cimconv.rewrites.stages import add_chain
from cimconv.rewrites.windings import (
    connection_of,
    is_delta,
    is_floating,
    is_three_phase,
    rated_u,
    transformers,
)


def rewrite(network: Network) -> Changes:
    for transformer, ends in list(transformers(network)):
        yield from _connection_kinds(network, transformer, ends)
        if not is_three_phase(network, ends):
            continue
        native = [int(not is_delta(network, end)) for end in ends]
        surplus = [
            clock - own
            for clock, own in zip(_clocks(network, transformer, ends, native), native, strict=True)
        ]
        earthed = [end for end in ends if not is_delta(network, end) and not is_floating(network, end)]
        reference = surplus[ends.index(earthed[0]) if earthed else 0]
        lags = {end: (own - reference) % 12 for end, own in zip(ends, surplus, strict=True)}
        if any(lags[end] for end in earthed):
            message = (
                "the stages for the phase shift between its earthed windings block zero-sequence current"
            )
            yield transformer.finding(codes.APPROXIMATED, message, topic="phaseAngleClock")
        for end, own in zip(ends, native, strict=True):
            if lags[end] or is_floating(network, end):
                _add_stages(network, end, lags[end])
                yield (
                    f"stages that give a winding {'its phase shift' if lags[end] else 'a floating neutral'}",
                    end,
                )
            if any(lags.values()):
                network.update(end, phaseAngleClock=(own - native[0]) % 12)
                network.update(transformer, vectorGroup=None)


def _connection_kinds(network: Network, transformer: Record, ends: list[Record]) -> Changes:
    """PMD knows `Y`, `Yn` and `D`. An autotransformer's common winding shares the neutral of the first."""
    letters = re.findall(r"[YDZA]N?", str(network.value(transformer, "vectorGroup") or "").upper())
    for position, end in enumerate(ends):
        stated = network.word(end, "connectionKind")
        kind = stated or (letters[position].capitalize() if len(letters) == len(ends) else "")
        if kind == "" or kind.startswith("Z"):
            why = "PMD has no zigzag" if kind else "it states no connection"
            message = f"{why}, so it is taken as a wye, which may be wrong under unbalanced load"
            yield end.finding(codes.ASSUMED, message, topic="connectionKind")
        if kind == "A":
            for one in (end, ends[0]):
                network.update(one, grounded=True)
        if kind in ("Yn", "Zn") and network.value(end, "grounded") is False:
            network.update(end, grounded=True)
        if stated not in ("Y", "Yn", "D"):
            network.update(end, connectionKind="D" if kind == "D" else "Y")
            yield "the connection of a winding, by one of PMD's three names", end


def _clocks(network: Network, transformer: Record, ends: list[Record], native: list[int]) -> list[int]:
    """The hours that each end lags the first: as the ends state, else the vector group, else as in PMD."""
    digits = [0, *map(int, re.findall(r"\d+", str(network.value(transformer, "vectorGroup") or "")))]
    clocks = digits if len(digits) == len(ends) else [own - native[0] for own in native]
    stated = [network.number(end, "phaseAngleClock") for end in ends]
    return [clock if own is None else round(own) for clock, own in zip(clocks, stated, strict=True)]


def _add_stages(network: Network, end: Record, lag: int) -> None:
    """The end's node is to lag the winding. Seen from the node, each `YD` leads by an hour and each `DY` lags."""
    terminal, node = connection_of(network, end)
    is_earthed = not is_delta(network, end) and not is_floating(network, end)
    kinds = ["DY"] * (12 - lag) if lag > 6 else ["YD"] * lag
    if not is_earthed and kinds[:1] != ["DY"]:
        kinds.insert(0, "DD")
    if is_floating(network, end) and kinds[-1] == "DY":
        kinds.append("DD")
    if is_earthed and kinds[0] == "DY":
        kinds = ["YD", "DY", *kinds]
    network.move(terminal, add_chain(network, end, "winding", node, kinds, rated_u(network, end)), "ABC")
    if not is_delta(network, end):
        network.update(end, grounded=True, rground=None, xground=None)
