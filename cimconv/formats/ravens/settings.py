"""A setting's value is text in the CIM, and any JSON in RAVENS."""

from typing import Any

import orjson

from cimconv.formats.json_parsing import parse_exactly
from cimconv.formats.ravens.values import json_text

SETTING = "GenericApplicationSetting"
VALUE, TYPE = f"{SETTING}.value", f"{SETTING}.type"


def is_usually_text(text: str, stated_type: object) -> bool:
    """Whether a value is written as a string, unless its source had it otherwise."""
    return "str" in str(stated_type).lower() or isinstance(as_json(text), str)


def as_json(text: str) -> Any:
    """The number, boolean, array or object that a text spells exactly, or else the text itself."""
    try:
        value = parse_exactly(text)
        is_exact = text == json_text(value) or text == orjson.dumps(value).decode()
    except (orjson.JSONEncodeError, RecursionError, ValueError):
        return text
    return value if is_exact and value is not None and type(value) is not str else text
