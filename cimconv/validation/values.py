"""Finds values that no network can have, by the rules in `profiles/value-rules.toml`."""

import operator
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from cimconv.core import data
from cimconv.core.findings import Finding, Severity
from cimconv.core.model import Model
from cimconv.core.numbers import number, numbered
from cimconv.core.values import shown
from cimconv.core.vocabulary import builtin
from cimconv.validation import codes

_BOUNDS = {
    "above": operator.gt,
    "at-least": operator.ge,
    "below": operator.lt,
    "at-most": operator.le,
    "other-than": operator.ne,
}


def check_values(model: Model) -> Iterator[Finding]:
    rules = data.load("value-rules.toml")
    for rule in rules["ranges"]:
        for key in rule["attributes"]:
            yield from _range(model, key, rule)
    for rule in rules["orders"]:
        for low, high in rule["pairs"]:
            yield from _order(model, low, high, rule)
    for rule in rules["sequences"]:
        yield from _sequence(model, rule)


def _range(model: Model, key: str, rule: dict[str, Any]) -> Iterator[Finding]:
    cls, _, name = key.partition(".")
    bounds = [(word.replace("-", " "), holds, rule[word]) for word, holds in _BOUNDS.items() if word in rule]
    severity = Severity.WARNING if rule.get("warn") else Severity.ERROR
    for record in model.instances(cls):
        value = number(record, key)
        if value is None or record.props.get(rule.get("unless", "")) is True:
            continue
        for words, bound in ((words, bound) for words, holds, bound in bounds if not holds(value, bound)):
            message = f"{name} is {_with_unit(key, value)}; it must be {words} {bound}"
            finding = record.finding(codes.IMPOSSIBLE_VALUE, message, topic=key)
            yield replace(finding, severity=severity, weight=abs(value - bound))


def _order(model: Model, low: str, high: str, rule: dict[str, Any]) -> Iterator[Finding]:
    cls, role = rule.get("under", (low.partition(".")[0], None))
    names = [key.partition(".")[2] for key in (low, high)]
    for owner in model.instances(cls):
        for record in model.links.all(owner, role) if role else [owner]:
            least, most = number(record, low), number(record, high)
            if least is not None and most is not None and least > most:
                message = f"{names[0]} is {_with_unit(low, least)}, above the {names[1]} of {_with_unit(high, most)}"
                finding = record.finding(codes.MINIMUM_ABOVE_MAXIMUM, message, topic=f"{low} {high}")
                yield replace(finding, weight=least - most)


def _sequence(model: Model, rule: dict[str, Any]) -> Iterator[Finding]:
    name = rule["number"].partition(".")[2]
    for owner in model.instances(rule["role"].partition(".")[0]):
        parts = model.links.all(owner, rule["role"])
        numbers = [value for value, _ in numbered(parts, rule["number"])]
        distinct = list(dict.fromkeys(numbers))
        has_gap = bool(numbers) and distinct[-1] - distinct[0] + 1 != len(distinct)
        if len(numbers) == len(parts) and (has_gap or (distinct != numbers and not rule.get("may-repeat"))):
            message = f"the {name}s of its {parts[0].cls}s are {shown(numbers)}; they should rise by 1"
            yield owner.finding(codes.SEQUENCE_GAP, message, topic=rule["role"])


def _with_unit(key: str, value: float) -> str:
    known = builtin().property(key)
    return f"{shown(value)} {known.unit}" if known and known.unit not in (None, "", "none") else shown(value)
