"""Checks each statement against the vocabulary: its subject's class, its value, and how many there are."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from operator import attrgetter

from cimconv.core import codes as reading_codes
from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.findings import Code, Finding, Severity
from cimconv.core.links import column
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, NonFinite, Ref, each, shown
from cimconv.core.vocabulary import Kind, Property, Vocabulary, builtin, suggestion
from cimconv.validation import codes

_NOT_WHOLE = reading_codes.INVALID_VALUE._replace(severity=Severity.ERROR)
# A class and the role that it is wrongly in, where a rule for transformers has more to say.
_RULED = {("PowerTransformerEnd", "Equipment.EquipmentContainer")}


def check_statements(model: Model) -> Iterator[Finding]:
    """Records of one group share their class and properties, so most questions are asked once a group."""
    for group in model.groups:
        for key in group[0].props:
            if known := builtin().property(key):
                yield from _domain(group, known)
                yield from _values(model, group, known)
    for role in dict.fromkeys(key for group in model.groups for key in group[0].props):
        yield from _far_end(model, role)


def _domain(group: list[Record], known: Property) -> Iterator[Finding]:
    cls = group[0].cls
    if (cls, known.name) in _RULED:
        return
    if cls not in builtin().classes or _in_any_version(
        known.name, lambda vocabulary, its: vocabulary.is_a(cls, its.domain)
    ):
        return
    # Many producers give every object a name and an mRID, which harms no reader.
    code = codes.NOT_IDENTIFIED if known.domain == "IdentifiedObject" else codes.WRONG_DOMAIN
    for record in group:
        if not _may_be(record, known.domain):
            message = f"it has {known.name}, but {cls} is no kind of {known.domain}"
            yield _finding(record, code, known.name, message)


def _values(model: Model, group: list[Record], known: Property) -> Iterator[Finding]:
    if known.kind is Kind.LINK:
        yield from _targets(model, group, known)
    elif known.kind is Kind.ENUM:
        yield from _enums(group, known)
    elif known.kind in (Kind.FLOAT, Kind.INTEGER):
        yield from _numbers(group, known)


def _numbers(group: list[Record], known: Property) -> Iterator[Finding]:
    key = known.name
    for record in group:
        value = record.props[key]
        if type(value) is NonFinite:
            yield record.finding(codes.NOT_FINITE, f"{key} is {value}", topic=key)
        elif known.kind is Kind.INTEGER and type(value) is float and not _allows(key, value):
            yield _finding(record, _NOT_WHOLE, key, f"{key} is {shown(value)}, not a whole number")


def _allows(key: str, number: float) -> bool:
    return number.is_integer() or _in_any_version(key, lambda _, its: its.kind is Kind.FLOAT)


def _enums(group: list[Record], known: Property) -> Iterator[Finding]:
    complaints = Cache(partial(enum_complaint, known))
    for record in group:
        for value in each(record.props[known.name]):
            if type(value) is EnumValue and (complaint := complaints[value]):
                is_renamed = _is_renamed(value, known.type)
                code = codes.ENUM_OF_OTHER_VERSION if is_renamed else codes.INVALID_ENUM
                yield _finding(record, code, known.name, complaint)


def _is_renamed(value: str, enum: str) -> bool:
    """Earlier versions have `SynchronousMachineType` and `BatteryState` for today's `...Kind`."""
    owner, _, word = value.partition(".")
    is_related = owner != enum and owner.removesuffix("Type") == enum.removesuffix("Kind")
    return is_related and word.lower() in map(str.lower, builtin().enums[enum])


def _is_among(value: str, enum: str, values: list[str]) -> bool:
    """Whether a value such as `WindingConnection.D` is one of an enum's. An extension's prefix is not in it."""
    owner, _, word = value.partition(".")
    return owner.rpartition(":")[2] == enum.rpartition(":")[2] and word in values


def enum_complaint(known: Property, value: str) -> str:
    """Empty for a value that some version of the CIM has."""
    if _in_any_version(
        known.name, lambda vocabulary, its: _is_among(value, its.type, vocabulary.enums.get(its.type, []))
    ):
        return ""
    meant = suggestion(value, (f"{known.type}.{word}" for word in builtin().enums.get(known.type, ())))
    return f"{known.name} is {shown(value)}, not a value of {known.type}{meant}"


def _targets(model: Model, group: list[Record], known: Property) -> Iterator[Finding]:
    fits, refs = Cache(partial(_fits, known.name)), column(group, known.name)
    if list not in map(type, refs):
        targets = filter(None, map(model.records.get, refs))
        if all(map(fits.__getitem__, set(map(attrgetter("cls"), targets)))):
            return
    for record in group:
        for ref in each(record.props[known.name]):
            target = model.records.get(ref) if type(ref) is Ref else None
            if target and not fits[target.cls] and not _may_be(target, known.type):
                message = f"{known.name} refers to {target.label}, which is no {known.type}"
                yield _finding(record, codes.WRONG_TARGET, known.name, message)


def _fits(role: str, cls: str) -> bool:
    if (cls, builtin().inverse(role)) in _RULED:
        return True
    return cls not in builtin().classes or _in_any_version(
        role, lambda vocabulary, its: vocabulary.is_a(cls, its.type)
    )


def _far_end(model: Model, role: str) -> Iterator[Finding]:
    """Links that are each in order where they are stated, and too many for the object that they lead to."""
    inverse = builtin().inverse(role)
    if not inverse or _in_any_version(inverse, lambda _, its: its.many):
        return
    for id in model.links.holders(role):
        record = model.records.get(id)
        if record and len(ids := model.links.ids(record, inverse)) > 1:
            message = f"{inverse} can be one object, but is {_listed(model, ids)}"
            yield _finding(record, codes.TOO_MANY_VALUES, inverse, message)


def _listed(model: Model, ids: list[str]) -> str:
    labels = [model.records[id].label if id in model.records else shown(id) for id in ids[:3]]
    return " and ".join(labels) + (f" and {len(ids) - 3} more" if len(ids) > 3 else "")


def _in_any_version(key: str, holds: Callable[[Vocabulary, Property], bool]) -> bool:
    """The union has one answer where the versions of the CIM differ, so each of them has a say."""
    for name in ("all", *data.load("rules.toml")["versions"]):
        known = builtin(name).property(key)
        if known and holds(builtin(name), known):
            return True
    return False


def _may_be(record: Record, cls: str) -> bool:
    """A document that only adds to an object may call it by an ancestor of its class."""
    elements = record.origin.elements if record.origin else ()
    is_defined = not elements or any(
        element.attribute != "about" or not element.document.dependencies for element in elements
    )
    return not is_defined and builtin().is_a(cls, record.cls)


def _finding(record: Record, code: Code, key: str, message: str) -> Finding:
    namespace = record.origin.elements[0].document.namespace if record.origin else None
    covered = data.load("rules.toml")["covered-namespaces"]
    if code.severity is Severity.ERROR and namespace and not re.fullmatch(covered, namespace):
        code = code._replace(severity=Severity.WARNING)
        message += f" (as far as cimconv knows {namespace})"
    return record.finding(code, message, topic=key)
