"""Follows a link or reads a value under whichever name a version of the CIM has for it."""

import math

from cimconv.core import data
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import each

FACTS = data.load("inspection.toml")
ROLES: dict[str, list[str]] = FACTS["roles"]


def follow(model: Model, record: Record | None, *roles: str) -> Record | None:
    """What the first of these roles that leads anywhere leads to."""
    if record is not None:
        for role in roles:
            for id in model.links.ids(record, role):
                if id in model.records:
                    return model.records[id]
    return None


def containers(model: Model, record: Record | None) -> list[Record]:
    """From the innermost to the outermost."""
    chain: list[Record] = []
    while (record := follow(model, record, *ROLES["container"])) and record not in chain:
        chain.append(record)
    return chain


def nominal_voltage(model: Model, record: Record | None) -> float | None:
    voltage = number(follow(model, record, *ROLES["base-voltage"]), "nominalVoltage")
    return voltage if voltage and voltage > 0 else None


def attribute(record: Record | None, *names: str) -> object:
    """The first value of the first of these attributes that it has, whichever class declares that."""
    for name in names:
        suffix = f".{name}"
        for key, value in record.props.items() if record else ():
            if key.endswith(suffix):
                return each(value)[0]
    return None


def number(record: Record | None, *names: str) -> float | None:
    """None for all but a finite number. A position is text in the CIM, so text is parsed."""
    value = attribute(record, *names)
    try:
        parsed = float(value if isinstance(value, int | float) else str(value))
    except (ValueError, OverflowError):
        return None
    return parsed if math.isfinite(parsed) else None


def literal(record: Record | None, *names: str) -> str:
    """`D` for `WindingConnection.D`, or nothing."""
    return str(attribute(record, *names) or "").rpartition(".")[2]


def in_sequence(records: list[Record]) -> list[Record]:
    """By sequence number. Those without one keep their order, after the rest."""

    def position(record: Record) -> float:
        found = number(record, "sequenceNumber")
        return math.inf if found is None else found

    return sorted(records, key=position) if len(records) > 1 else records
