"""Merges what several elements, documents or inputs say about one id into one record."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.model import Model
from cimconv.core.records import UNTYPED, Origin, Record, Statement
from cimconv.core.values import RawResource, RawText, Single, collect, each, same, shown
from cimconv.core.vocabulary import builtin


@dataclass(frozen=True, slots=True)
class _Join:
    """What follows from two origins and two classes, whichever objects have them."""

    origin: Origin | None
    cls: str
    second_leads: bool
    classes_clash: bool
    defined_twice: bool


def merge(model: Model, records: dict[str, Record], repeats: Iterable[Record] = ()) -> None:
    """Add records to a model. The defining element's values come first, then the order of arrival."""
    arrivals = chain(records.values(), repeats) if model.records else repeats
    model.records = model.records or records
    joins = Cache(_join)
    known = model.records.setdefault
    for second in arrivals:
        first = known(second.id, second)
        if first is second:
            continue
        join = joins[first.origin, first.cls, second.origin, second.cls]
        if join.second_leads:
            first, second = second, first
            model.records[first.id] = first
        if join.classes_clash:
            message = f"{locate(second.place)} calls it a {second.cls}; it is taken as a {join.cls}"
            model.diagnostics.append(first.finding(codes.CLASS_CONFLICT, message))
        if join.defined_twice:
            message = f"its id is defined again at {locate(second.place)}; the two are taken as one object"
            model.diagnostics.append(first.finding(codes.DUPLICATE_ID, message))
        if second.verbatim or not first.props.keys().isdisjoint(second.props):
            model.diagnostics += merge_properties(first, second)
        else:
            first.props.update(second.props)
        first.origin, first.cls = join.origin, join.cls


def merge_properties(first: Record, second: Record) -> list[Finding]:
    findings = []
    for key, value in second.props.items():
        held = first.props.get(key)
        if held is None:
            first.props[key] = value
            if second.verbatim and key in second.verbatim:
                first.remember(key, second.verbatim[key])
            continue
        agree = same(held, value)
        if not agree or key in (first.verbatim or ()) or key in (second.verbatim or ()):
            first.remember(key, first.statements(key) + second.statements(key))
        if not agree:
            findings += settle(first, key, [*each(held), *each(value)], second.place)
    return findings


def settle(record: Record, key: str, values: list[Single], other_place: Place | None) -> list[Finding]:
    """Give a property its values: all where it may have many, or else the first that can be read."""
    value = record.props[key] = collect(values)
    if not isinstance(value, list) or builtin().is_many(key):
        return []
    chosen = record.props[key] = min(value, key=lambda one: isinstance(one, RawText | RawResource))
    if key not in (record.verbatim or ()):
        record.remember(key, [Statement(record.statements(key)[0].document, one) for one in value])
    message = (
        f"{key} is {shown(value[0])}, but {shown(value[-1])} at {locate(other_place)}; "
        f"{shown(chosen)} is used, and CIMXML gets both"
    )
    return [record.finding(codes.CONTRADICTION, message)]


def _join(pair: tuple[Origin | None, str, Origin | None, str]) -> _Join:
    first, first_cls, second, second_cls = pair
    second_leads = _defines(second) and not _defines(first)
    if second_leads:
        second, second_cls, first, first_cls = pair
    vocabulary = builtin()
    cls = second_cls if first_cls == UNTYPED or vocabulary.is_a(second_cls, first_cls) else first_cls
    both_known = first_cls in vocabulary.classes and second_cls in vocabulary.classes
    elements = tuple(
        element._replace(cls=None if (element.cls or own) == cls else element.cls or own)
        for origin, own in ((first, first_cls), (second, second_cls))
        for element in (origin.elements if origin else ())
    )
    defining = [element.document for element in elements if element.attribute == "ID"]
    return _Join(
        origin=Origin(elements) if elements else None,
        cls=cls,
        second_leads=second_leads,
        classes_clash=both_known and not vocabulary.is_a(cls, second_cls),
        defined_twice=_defines(second) and defining.count(defining[-1]) > 1,
    )


def _defines(origin: Origin | None) -> bool:
    return origin is not None and origin.elements[0].attribute == "ID"
