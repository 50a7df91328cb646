"""Gives the JSON objects the spellings that RAVENS has of its own: money, bare members and some keys."""

from typing import Any

from cimconv.core.currencies import PARTS, label_key, labelled_key
from cimconv.core.dataset import Dataset
from cimconv.core.ravens_layout import is_class_key, keys
from cimconv.core.records import Record
from cimconv.core.source_form import SourceForm
from cimconv.core.units.multiplied import axes, is_multiplied
from cimconv.core.units.scaling import multipliers, shift
from cimconv.core.vocabulary import Kind, builtin
from cimconv.formats.ravens.object_writer import JsonObject, ObjectWriter
from cimconv.formats.ravens.settings import SETTING, TYPE, VALUE, as_json, is_usually_text


def respell(objects: ObjectWriter, form: SourceForm, model: Dataset) -> None:
    """The objects must be linked. Members become bare, but for those that the source had with a prefix."""
    facts = keys()
    exponents: dict[tuple[Record, str], int] = {}
    for cls, labelled in objects.keys_by_class():
        money = list(dict.fromkeys(filter(None, map(labelled_key, labelled))))
        if not exponents and any(map(is_multiplied, money)):
            exponents = {value: axis.exponent for axis in axes(model) for value in axis.values}
        renamed = facts["nested-keys"].get(cls, {})
        bare = {f"{cls}.{name}": name for name in facts["bare-members"].get(cls, ())}
        for obj in objects.of_class(cls) if money or renamed or bare else ():
            for key in money:
                _fold_currency(obj, key, exponents.get((obj.record, key), 0))
            for old, new in renamed.items() if obj.owners else ():
                _rename(obj, old, new)
            if cls == SETTING:
                _type_setting(obj, form.settings.get(obj.record.id))
            for old, new in bare.items():
                if old not in form.prefixed and old not in form.members.get(obj.record.id, ()):
                    _rename(obj, old, new)
    for id, members in form.members.items():
        for name, prefixed in members.items() if id in objects.of else ():
            known = builtin().property(name)
            if name in objects.of[id] and known and known.kind is Kind.COMPOUND:
                objects.of[id][name] = _with_prefixes(objects.of[id][name], name, prefixed, objects.class_key)


def _with_prefixes(value: Any, name: str, prefixed: list[str], class_key: str) -> Any:
    """A compound that has bare members, with its class in front of those that are listed."""
    known = builtin().property(name)
    if isinstance(value, list):
        return [_with_prefixes(one, name, prefixed, class_key) for one in value]
    if not known or not isinstance(value, dict) or class_key in value:
        return value
    spelled: dict[str, Any] = {class_key: known.type} if any(map(is_class_key, prefixed)) else {}
    for key, member in value.items():
        full = f"{known.type}.{key}"
        spelled[full if full in prefixed else key] = _with_prefixes(member, full, prefixed, class_key)
    return spelled


def _rename(obj: JsonObject, old: str, new: str) -> None:
    if old in obj and new not in obj:
        obj[new] = obj.pop(old)


def _fold_currency(obj: JsonObject, key: str, exponent: int) -> None:
    """A point's number is in its curve's multiplier, `exponent`, unless the amount names its own."""
    number, (unit, multiplier) = obj.get(key), (obj.get(label_key(key, part)) for part in PARTS)
    power = multipliers().get(str(multiplier).rpartition(".")[2])
    if (
        type(number) not in (int, float)
        or type(unit) is not str
        or (multiplier is not None and power is None)
    ):
        return
    steps = 0 if power is None else exponent - power
    quantity: dict[str, Any] = {"value": shift(obj[key], steps) if steps else number}
    obj[key] = quantity | {
        part: obj.pop(label_key(key, part)) for part in PARTS if label_key(key, part) in obj
    }


def _type_setting(obj: JsonObject, is_text: bool | None) -> None:
    text = obj.get(VALUE)
    if type(text) is str and not (is_usually_text(text, obj.get(TYPE)) if is_text is None else is_text):
        obj[VALUE] = as_json(text)
