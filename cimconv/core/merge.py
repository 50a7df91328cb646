"""Merges what several elements, documents or inputs say about one id into one record."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from cimconv.core import codes, data
from cimconv.core.caching import Cache
from cimconv.core.findings import Finding, Place, locate
from cimconv.core.model import Model
from cimconv.core.records import UNTYPED, Element, Origin, Record, Statement
from cimconv.core.values import RawResource, RawText, Single, collect, each, same, shown
from cimconv.core.vocabulary import Kind, builtin

# Merging one by one is quickest for a few elements, but its cost grows with the square of their number.
_FEW_ELEMENTS = 8


@dataclass(frozen=True, slots=True)
class _Join:
    """What follows from two origins and two classes, whichever objects have them."""

    origin: Origin | None
    cls: str
    second_leads: bool
    is_faulty: bool
    """Whether the classes clash, or one document defines the object twice."""
    is_crowded: bool


class Merger:
    """Adds records to a model. The defining element's values come first, then the order of arrival."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._joins = Cache(_join)
        self._crowds: dict[str, list[Record]] = {}
        """By id, the records that wait to be merged all at once."""
        self._superseded: set[Record] = set()

    def add(self, records: dict[str, Record], repeats: Iterable[Record], *, is_superseded: bool) -> None:
        model, joins, crowds = self._model, self._joins, self._crowds
        arrivals = chain(records.values(), repeats) if model.records else repeats
        model.records = model.records or records
        known = model.records.setdefault
        for second in arrivals:
            first = known(second.id, second)
            if first is second:
                continue
            join = joins[first.origin, first.cls, second.origin, second.cls]
            if join.is_crowded or (crowds and first.id in crowds):
                crowds.setdefault(first.id, [first]).append(second)
                self._superseded.update([second] * is_superseded)
                continue
            if join.second_leads:
                first, second = second, first
                model.records[first.id] = first
            if join.is_faulty:
                model.diagnostics += _faults(first, [second], join.cls)
            if second.verbatim or not first.props.keys().isdisjoint(second.props):
                contradictions = merge_properties(first, second)
                model.diagnostics += () if is_superseded else contradictions
            else:
                first.props.update(second.props)
            first.origin, first.cls = join.origin, join.cls

    def close(self) -> None:
        for id, crowd in self._crowds.items():
            crowd.sort(key=lambda record: not defines(record.origin))
            self._model.records[id] = crowd[0]
            self._model.diagnostics += self._merge_crowd(crowd)

    def _merge_crowd(self, crowd: list[Record]) -> Iterator[Finding]:
        first, cls = crowd[0], crowd[0].cls
        stating: dict[str, list[Record]] = {}
        elements: dict[Element, dict[str, None]] = {}
        for record in crowd:
            cls = likelier_class(cls, record.cls, is_settled=defines(first.origin))
            for key in record.props:
                stating.setdefault(key, []).append(record)
        yield from _faults(first, crowd[1:], cls)
        for element in (one for record in crowd for one in _elements(record.origin, record.cls, cls)):
            elements.setdefault(element._replace(keys=()), {}).update(dict.fromkeys(element.keys))
        for key, records in stating.items():
            value = records[0].props[key]
            agree = all(same(value, record.props[key]) for record in records[1:])
            if not agree or any(key in (record.verbatim or ()) for record in records):
                first.remember(key, [one for record in records for one in record.statements(key)])
            current = [one.props[key] for one in records if one not in self._superseded]
            is_at_odds = not all(same(value, one) for one in current)
            found = settle(
                first, key, [one for record in records for one in each(record.props[key])], records[-1].place
            )
            yield from found if is_at_odds else ()
        first.origin = Origin(tuple(one._replace(keys=tuple(keys)) for one, keys in elements.items()))
        first.cls = cls


def _faults(first: Record, others: Sequence[Record], cls: str) -> Iterator[Finding]:
    vocabulary = builtin()
    defined = Counter(first.origin.defining if first.origin and defines(first.origin) else ())
    for other in others:
        if (
            cls in vocabulary.classes
            and other.cls in vocabulary.classes
            and not vocabulary.is_a(cls, other.cls)
        ):
            message = f"{locate(other.place)} calls it a {other.cls}; it is taken as a {cls}"
            yield first.finding(codes.CLASS_CONFLICT, message)
        if other.origin and defines(other.origin):
            defined.update(other.origin.defining)
            if defined[other.origin.defining[-1]] > 1:
                message = f"its id is defined again at {locate(other.place)}; the two are taken as one object"
                yield first.finding(codes.DUPLICATE_ID, message)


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
        document = record.statements(key)[0].document
        record.remember(key, [Statement(document, one) for one in value])
    if are_translations(key, record.statements(key)):
        return []
    message = (
        f"{key} is {shown(value[0])}, but {shown(value[-1])} at {locate(other_place)}; "
        f"{shown(chosen)} is used, and CIMXML gets both"
    )
    return [record.finding(codes.CONTRADICTION, message)]


def are_translations(key: str, statements: list[Statement]) -> bool:
    """Whether these are texts, and no two in one language differ."""
    known, texts = builtin().property(key), {(one.language, str(one.value)) for one in statements}
    return bool(known and known.kind is Kind.TEXT) and len(texts) == len(dict(texts))


def likelier_class(first: str, second: str, *, is_settled: bool = False) -> str:
    """The more specific of an object's two classes. An extension is more specific than a class as general as
    `Equipment`. Any other class of the CIM beats it, unless the first `is_settled` by defining the object."""
    vocabulary, general = builtin(), data.load("dialects.toml")["general-classes"]
    if _says_nothing(second):
        return second if first == UNTYPED else first
    if _says_nothing(first) or vocabulary.is_a(second, first):
        return second
    if (first in vocabulary.classes) == (second in vocabulary.classes):
        return first
    if first in vocabulary.classes:
        return second if first in general else first
    return first if second in general or is_settled else second


def _says_nothing(cls: str) -> bool:
    return cls == UNTYPED or cls.partition(":")[2] in data.load("dialects.toml")["universal-classes"]


def _join(pair: tuple[Origin | None, str, Origin | None, str]) -> _Join:
    first, first_cls, second, second_cls = pair
    if first and len(first.elements) >= _FEW_ELEMENTS:
        return _Join(None, first_cls, second_leads=False, is_faulty=False, is_crowded=True)
    second_leads = defines(second) and not defines(first)
    if second_leads:
        second, second_cls, first, first_cls = pair
    cls = likelier_class(first_cls, second_cls, is_settled=defines(first) and not defines(second))
    elements = (*_elements(first, first_cls, cls), *_elements(second, second_cls, cls))
    faults = _faults(Record("", first_cls, {}, first), [Record("", second_cls, {}, second)], cls)
    return _Join(Origin(elements) if elements else None, cls, second_leads, any(faults), is_crowded=False)


def _elements(origin: Origin | None, own: str, cls: str) -> Iterator[Element]:
    """Those of a record of the class `own`, for an object of the class `cls`."""
    for element in origin.elements if origin else ():
        yield element._replace(cls=None if (element.cls or own) == cls else element.cls or own)


def defines(origin: Origin | None) -> bool:
    """Whether its first element has an `rdf:ID`."""
    return origin is not None and origin.elements[0].attribute == "ID"
