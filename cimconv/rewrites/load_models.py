"""Gives each load one of the three models that PMD knows by name, and splits a load that mixes them."""

import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.conventions import SHARES
from cimconv.rewrites.injection_phases import check_schedule
from cimconv.rewrites.injections import is_delta, phases_of, place, set_power
from cimconv.rewrites.network import NOBODY, Changes, Network

MODELS = ("Constant Z", "Constant I", "Constant kVA")
Shares = tuple[float, ...]
"""Of constant impedance, current and power, in per unit."""

_ALONE: list[Shares] = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]


def rewrite(network: Network) -> Changes:
    responses = network.instances("LoadResponseCharacteristic")
    shares = {one: (_shares(network, one, "p"), _shares(network, one, "q")) for one in responses}
    known = {one.name: one for one in responses if one.name in MODELS and set(shares[one]) == {_by_name(one)}}
    used = set()
    for load in network.instances("EnergyConsumer"):
        response = network.one(load, "LoadResponse")
        yield from _doubts(network, load, response)
        active, reactive = shares[response] if response else (_ALONE[2], _ALONE[2])
        power = network.complex(load, "p", "q")
        parts = {
            name: complex(power.real * p, power.imag * q)
            for name, p, q in zip(MODELS, active, reactive, strict=True)
        }
        parts = {name: part for name, part in parts.items() if part} or {
            MODELS[active.index(max(active))]: power
        }
        if len(parts) > 1 and network.nodes(load) and set(phases_of(network, load)) <= set("ABC"):
            records = _split(network, load, parts)
            yield "a load for each part of a load of mixed models", load
            yield from check_schedule(network, load)
        else:
            records = {next(iter(parts)): load}
        for name, record in records.items():
            known[name] = known.get(name) or network.create(
                "LoadResponseCharacteristic", NOBODY, name, name=name
            )
            used.add(known[name])
            if network.update(record, LoadResponse=known[name]) and len(records) == 1:
                yield "the model of a load, by one of PMD's three names", load
    for response in used:
        _state(network, response)
    network.remove(one for one in responses if one not in used)


def _by_name(response: Record) -> Shares:
    return _ALONE[MODELS.index(response.name)] if response.name in MODELS else _ALONE[2]


def _stated(network: Network, response: Record, kind: str) -> list[float]:
    scale = 100 if network.conventions["shares"] == "percent" else 1
    return [(network.number(response, kind + share) or 0) / scale for share in SHARES]


def _shares(network: Network, response: Record, kind: str) -> Shares:
    if network.value(response, "exponentModel") is True:
        # The parabola that touches V^n at 1 pu. It is exact for the exponents 0, 1 and 2.
        n = network.number(response, f"{kind}VoltageExponent") or 0
        return n * (n - 1) / 2, n * (2 - n), (n - 1) * (n - 2) / 2
    stated = _stated(network, response, kind)
    return tuple(share / sum(stated) for share in stated) if sum(stated) else _by_name(response)


def _doubts(network: Network, load: Record, response: Record | None) -> Changes:
    if response is None:
        if network.conventions.producer == "opendss":
            message = (
                "OpenDSS left out its model, as it does for a ZIP load, so it is taken as constant power"
            )
            yield load.finding(codes.ASSUMED, message, topic="LoadResponse")
    elif network.value(response, "exponentModel") is not True:
        totals = [sum(_stated(network, response, kind)) for kind in "pq"]
        if any(total and not math.isclose(total, 1, rel_tol=0.01) for total in totals):
            message = f"the shares of {response.label} do not add up to a whole, so they are scaled to one"
            yield load.finding(codes.ASSUMED, message, topic="shares")


def _split(network: Network, load: Record, parts: dict[str, complex]) -> dict[str, Record]:
    first, *others = parts
    records = {first: load}
    phases = "".join(phases_of(network, load))
    for name in others:
        records[name] = network.duplicate(load, name.split()[1], "ABC")
        place(network, records[name], network.nodes(load)[0], phases, is_delta=is_delta(network, load))
    for name, record in records.items():
        set_power(network, record, parts[name])
    return records


def _state(network: Network, response: Record) -> None:
    shares = {
        kind + name: 100.0 * share
        for kind in "pq"
        for name, share in zip(SHARES, _by_name(response), strict=True)
    }
    network.update(response, exponentModel=False, **shares)
