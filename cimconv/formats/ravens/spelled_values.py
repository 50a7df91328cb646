"""Gives the JSON objects the spellings that RAVENS has of its own: money, bare members and some keys."""

from contextlib import suppress
from typing import Any

import orjson

from cimconv.core.currencies import PARTS, label_key, labelled_key
from cimconv.core.ravens_layout import keys
from cimconv.core.units.scaling import multipliers, shift
from cimconv.formats.ravens.object_writer import JsonObject, ObjectWriter


def respell(objects: ObjectWriter, prefixed: set[str]) -> None:
    """The objects must be linked. The members in `prefixed` do not become bare."""
    facts = keys()
    for cls, labelled in objects.keys_by_class():
        money = list(dict.fromkeys(filter(None, map(labelled_key, labelled))))
        renamed = facts["nested-keys"].get(cls, {})
        bare = [name for name in facts["bare-members"].get(cls, ()) if f"{cls}.{name}" not in prefixed]
        for obj in objects.of_class(cls) if money or renamed or bare else ():
            for key in money:
                _fold_currency(obj, key)
            for old, new in renamed.items() if obj.owners else ():
                _rename(obj, old, new)
            for name in bare:
                _rename(obj, f"{cls}.{name}", name)
            if "value" in bare:
                _type_setting(obj)


def _rename(obj: JsonObject, old: str, new: str) -> None:
    if old in obj and new not in obj:
        obj[new] = obj.pop(old)


def _fold_currency(obj: JsonObject, key: str) -> None:
    number, (unit, multiplier) = obj.get(key), (obj.get(label_key(key, part)) for part in PARTS)
    power = multipliers().get(str(multiplier).rpartition(".")[2])
    if (
        type(number) not in (int, float)
        or type(unit) is not str
        or (multiplier is not None and power is None)
    ):
        return
    quantity: dict[str, Any] = {"value": shift(obj[key], -power) if power else number}
    obj[key] = quantity | {
        part: obj.pop(label_key(key, part)) for part in PARTS if label_key(key, part) in obj
    }


def _type_setting(obj: JsonObject) -> None:
    """A setting's value is text in the CIM, and any JSON in RAVENS."""
    text = obj.get("value")
    if type(text) is str and "str" not in str(obj.get("type")).lower():
        with suppress(orjson.JSONDecodeError):
            value = orjson.loads(text)
            if value is not None and type(value) is not str and orjson.dumps(value).decode() == text:
                obj["value"] = value
