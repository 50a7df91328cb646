"""Gives each phase of an unbalanced load or generator an object of its own. PMD shares power equally.

It also lists the phases of each load that is not on all three, as PMD does not read a load's terminal.
"""

import cmath

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.injections import conductors_of, is_delta, phase_parts, phases_of, place, set_power
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.topology import phases_at

_RATINGS = ("ratedS", "minQ", "maxQ")


def rewrite(network: Network) -> Changes:
    for cls in ("EnergyConsumer", "RotatingMachine", "PowerElectronicsConnection"):
        for injection in network.instances(cls):
            phases = phases_of(network, injection)
            if network.nodes(injection) and phases and set(phases) <= set("ABC"):
                yield from _power(network, injection)
                yield from _spread(network, injection, phases)


def _power(network: Network, injection: Record) -> Changes:
    parts = list(phase_parts(network, injection).values())
    changed = False
    for name in "pq":
        for record in (*parts, injection):
            shares = [network.number(part, name) or 0 for part in parts if record is injection]
            value = sum(shares) or network.number(record, f"{name}fixed")
            if value and network.number(record, name) is None:
                changed = network.update(record, **{name: value})
    if changed:
        yield "the power of an injection, from its phases or its fixed part", injection
    elif any(network.number(injection, name) is not None for name in "pq"):
        return
    elif network.is_in_service(injection):
        yield injection.finding(codes.MISSING, "it states no power, so PMD will take 0", topic="power")


def _spread(network: Network, injection: Record, phases: list[str]) -> Changes:
    node, parts, in_delta = (
        network.nodes(injection)[0],
        phase_parts(network, injection),
        is_delta(network, injection),
    )
    shares = {phase: network.complex(part, "p", "q") for phase, part in parts.items()}
    total = network.complex(injection, "p", "q")
    if any(shares.values()) and not cmath.isclose(sum(shares.values()), total, rel_tol=1e-3):
        message = "the power of its phases does not add up to its own, and PMD is given that of the phases"
        yield injection.finding(codes.ASSUMED, message, topic="phase powers")
        total = sum(shares.values())
        network.update(injection, p=total.real, q=total.imag)
    is_uneven = any(shares.values()) and not all(
        cmath.isclose(one * len(shares), total, rel_tol=1e-5) for one in shares.values()
    )
    if is_uneven or (in_delta and len(phases) == 2):
        yield from _split(network, injection, shares if is_uneven else dict.fromkeys(phases, total / 2))
    elif not parts and not network.is_positive_sequence:
        present = "".join(sorted(phases_at(network, node)))
        if len(phases) == 3 and 0 < len(present) < 3 and not (in_delta and len(present) == 1):
            message = f"it lists no phases and its node has only {present}, so all its power is put there"
            yield injection.finding(codes.ASSUMED, message, topic="phases")
            network.update(network.terminals(injection)[0], phases=present)
            phases = phases_of(network, injection)
        if len(phases) < 3 and is_a(injection, "EnergyConsumer"):
            place(network, injection, node, "".join(phases), is_delta=in_delta)
            yield "the phases of a load, from its terminal or its node", injection


def _split(network: Network, injection: Record, shares: dict[str, complex]) -> Changes:
    if is_a(injection, "PowerElectronicsConnection"):
        message = "its phases carry unequal power, and PMD will share the total equally"
        yield injection.finding(codes.APPROXIMATED, message, topic="unequal phases")
        return
    node, in_delta = network.nodes(injection)[0], is_delta(network, injection)
    first, *others = sorted(shares)
    network.update(
        injection,
        **{name: value / len(shares) for name in _RATINGS if (value := network.number(injection, name))},
    )
    copies = {
        phase: network.duplicate(injection, phase, conductors_of(phase, is_delta=in_delta))
        for phase in others
    }
    for phase, record in {first: injection, **copies}.items():
        place(network, record, node, phase, is_delta=in_delta)
        set_power(network, record, shares[phase])
    yield "an object for each phase of an unbalanced injection", injection
    yield from check_schedule(network, injection)


def check_schedule(network: Network, load: Record) -> Changes:
    """For a load that was split. A schedule of multipliers holds for each part, and one in watts does not."""
    if any(network.value(schedule, "value1Unit") for schedule in network.all(load, "LoadProfile")):
        message = "it is split into several loads, and PMD's time series will give each all of its schedule"
        yield load.finding(codes.UNSUPPORTED, message, topic="LoadProfile")
