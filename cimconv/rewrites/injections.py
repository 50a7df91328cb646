"""What the rewrites of loads, shunts and generators share: their phases, and the parts that list them."""

from typing import Any

from cimconv.core import data
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.rewrites.network import Network, is_a, name_after

_NEXT = {"A": "B", "B": "C", "C": "A"}


def _entry(injection: Record) -> dict[str, Any]:
    table = data.load("rules.toml")["phases"]
    return next((table[cls] for cls in builtin().lineage(injection.cls) if cls in table), {})


def phase_parts(network: Network, injection: Record) -> dict[str, Record]:
    """By phase, such as its `EnergyConsumerPhase` objects. A neutral is left out."""
    role = _entry(injection).get("role")
    parts = {
        network.word(part, "phase"): part for part in (network.links.all(injection, role) if role else [])
    }
    return {phase: part for phase, part in parts.items() if phase not in ("N", "")}


def is_delta(network: Network, injection: Record) -> bool:
    return network.word(injection, "phaseConnection") == "D" or BETWEEN_PHASES in injection.props


BETWEEN_PHASES = "cimconv:betweenPhases"
"""Marks a generator in delta, which the CIM cannot say, until `delta-injections` has connected it."""


def phases_of(network: Network, injection: Record) -> list[str]:
    """In a delta, a phase stands for the branch from it to the next."""
    if parts := phase_parts(network, injection):
        return list(parts)
    stated = "".join(network.phases(one) for one in network.terminals(injection)[:1])
    if is_delta(network, injection) and len(stated) == 2:
        return [branch_between(stated)]
    return [phase for phase in stated if phase in _NEXT]


def branch_between(phases: str) -> str:
    """The phase that stands for the branch of a delta between two phases, which may be in either order."""
    return phases[0] if _NEXT.get(phases[0]) == phases[1] else phases[1]


def conductors_of(phases: str, *, is_delta: bool) -> str:
    return "".join(sorted({*phases, *(_NEXT[phase] for phase in phases if is_delta)}))


def place(network: Network, injection: Record, node: Record, phases: str, *, is_delta: bool) -> None:
    """Connect it to these phases of a node, with an equal share on each."""
    if old := [*phase_parts(network, injection).values()]:
        network.remove(old)
    network.move(network.terminals(injection)[0], node, conductors_of(phases, is_delta=is_delta))
    if is_a(injection, "EnergyConsumer", "ShuntCompensator"):
        network.update(injection, phaseConnection="D" if is_delta else "Y", grounded=not is_delta)
    else:
        network.set(injection, BETWEEN_PHASES, is_delta or None)
    if is_a(injection, "EnergyConsumer") and len(phases) < 3:
        share = network.complex(injection, "p", "q") / len(phases)
        for phase in phases:
            part = network.create("EnergyConsumerPhase", injection, phase, name=name_after(injection, phase))
            network.update(part, phase=phase, p=share.real, q=share.imag, EnergyConsumer=injection)


def set_power(network: Network, injection: Record, power: complex) -> bool:
    """Give it a power, in equal shares on the phases that it lists."""
    parts = phase_parts(network, injection).values()
    for part in parts:
        network.update(part, p=power.real / len(parts), q=power.imag / len(parts))
    return network.update(injection, p=power.real, q=power.imag)


def admittance_of(network: Network, shunt: Record) -> dict[str, complex]:
    """By phase, the admittance of the sections in service. In a delta it is that of the branch."""
    if parts := phase_parts(network, shunt):
        return {phase: _in_service(network, part, shunt) for phase, part in parts.items()}
    phases = phases_of(network, shunt)
    # The CIM gives the positive-sequence admittance, which is three times that of a delta's branch.
    share = 3 if is_delta(network, shunt) and len(phases) == 3 else 1
    return dict.fromkeys(phases, _in_service(network, shunt, shunt) / share)


def _in_service(network: Network, holder: Record, shunt: Record) -> complex:
    counts = (network.number(one, name) for name in ("sections", "normalSections") for one in (holder, shunt))
    sections = next((count for count in counts if count is not None), 1)
    roles = ("NonlinearShuntCompensatorPoints", "NonlinearShuntCompensatorPhasePoints")
    if points := [point for role in roles for point in network.all(holder, role)]:
        points = [point for point in points if (network.number(point, "sectionNumber") or 0) <= sections]
        return sum(network.complex(point, "g", "b") for point in points)
    rated = holder if network.number(holder, "bPerSection") is not None else shunt
    return network.complex(rated, "gPerSection", "bPerSection") * sections


def set_admittance(network: Network, shunt: Record, admittance: complex) -> bool:
    """Make it one section of this admittance on each phase."""
    if points := network.all(shunt, "NonlinearShuntCompensatorPoints"):
        network.remove(points)
    if shunt.cls != "LinearShuntCompensator":
        network.convert(shunt, "LinearShuntCompensator")
    changed = network.update(shunt, gPerSection=admittance.real, bPerSection=admittance.imag, sections=1)
    if changed:
        network.update(shunt, normalSections=1, maximumSections=1, g0PerSection=None, b0PerSection=None)
    return changed
