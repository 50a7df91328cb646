"""The values that equipment states for itself and again for each phase. Receivers read those of the phases."""

import math
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.keys import full_key, short
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin

# Exporters round each phase's share.
_TOLERANCE = 1e-3

Held = list[tuple[Record, str]]
"""Phase objects, each with the key under which it has a value."""


class _Rule(NamedTuple):
    role: str
    name: str
    """That of the phases' attribute."""
    way: str
    connection: str


@cache
def _rules(cls: str) -> dict[str, _Rule]:
    """By the short name of the equipment's attribute."""
    facts = data.load("rules.toml")
    return {
        name: _Rule(
            facts["phases"][kind]["role"],
            entry.get("as", name),
            entry["way"],
            facts["phases"][kind].get("connection", ""),
        )
        for kind in builtin().lineage(cls)
        for name, entry in facts["phase-values"].get(kind, {}).items()
    }


def _held(model: Dataset, record: Record, rule: _Rule) -> Held:
    parts = model.links.all(record, rule.role)
    keys = ((part, full_key(part.cls, rule.name, part.props) or "") for part in parts)
    types = (int, float) if rule.way in ("shared", "scaled") else (int, float, bool)
    return [(part, key) for part, key in keys if type(part.props.get(key)) in types]


def phase_values(model: Dataset) -> Iterator[tuple[Record, str, Held]]:
    """Each object and key whose value its phases state too, with those phases."""
    for kind in data.load("rules.toml")["phase-values"]:
        role = data.load("rules.toml")["phases"][kind]["role"]
        if model.links.is_linked(role):
            for record in model.instances(kind):
                for name, rule in _rules(record.cls).items():
                    key = full_key(record.cls, name, record.props)
                    if key and (held := _held(model, record, rule)):
                        yield record, key, held


def pass_to_phases(draft: Draft, record: Record, key: str, old: Any) -> None:
    """Make the phases follow a value that the equipment has now, in place of `old`."""
    rule, new = _rules(record.cls).get(short(key)), record.props.get(key)
    if not rule or ":" in key or (new is not None and type(new) not in (int, float, bool)):
        return
    if new == old and (new is None or rule.way in ("shared", "scaled")):
        return
    held = _held(draft, record, rule)
    values = [part.props[own] for part, own in held]
    followers = [None] * len(held) if new is None else _following(record, rule, values, old, new)
    for (part, own), value in zip(held, followers, strict=True):
        if value != part.props[own]:
            draft.set(part, own, value)


def _following(record: Record, rule: _Rule, values: list[Any], old: Any, new: Any) -> list[Any]:
    if rule.way in ("same", "opposite"):
        return [new if rule.way == "same" else not new] * len(values)
    whole = sum(values) if rule.way == "shared" else old
    if type(whole) in (int, float) and whole and any(values):
        return [float(f"{value * new / whole:.15g}") for value in values]
    # The CIM gives the positive-sequence admittance, which is three times that of a delta's branch.
    is_delta = str(record.props.get(rule.connection)).endswith(".D") and len(values) == 3
    return [new / (len(values) if rule.way == "shared" or is_delta else 1) for _ in values]


def other_total(record: Record, key: str, held: Held) -> float | None:
    """The sum over the phases, if that should be the equipment's own value and is not."""
    own = record.props.get(key)
    if _rules(record.cls)[short(key)].way != "shared" or not isinstance(own, int | float):
        return None
    total: float = sum(part.props[name] for part, name in held)
    return None if math.isclose(total, own, rel_tol=_TOLERANCE) else total
