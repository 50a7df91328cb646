"""Puts the keys of objects in a fixed order, for a receiver that is to get the same file from the same network."""

from collections.abc import Iterable
from typing import Any

from cimconv.formats.ravens.object_writer import JsonObject

_LEADING = {"Ravens": 0, "IdentifiedObject": 1}


def sort_keys(objects: Iterable[JsonObject]) -> None:
    """In each, its class and identity first, then its values and pointers, and then its parts."""
    orders: dict[tuple[Any, ...], list[str]] = {}
    for obj in objects:
        values = dict(obj)
        shape = [*obj, *map(type, obj.values())]
        for key, value in values.items() if list in shape else ():
            if type(value) is list:
                shape.append(_is_part(value))
                values[key] = sorted(value) if all(type(one) is str for one in value) else value
        if (order := orders.get(tuple(shape))) is None:
            ranks = {key: _LEADING.get(key.partition(".")[0], 2 + _is_part(obj[key])) for key in obj}
            order = orders[tuple(shape)] = sorted(obj, key=lambda key: (ranks[key], key))
        obj.clear()
        for key in order:
            obj[key] = values[key]


def _is_part(value: object) -> bool:
    return isinstance(value[0] if type(value) is list and value else value, dict)
