"""Finds and loads the class knowledge in `profiles/`."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

import orjson

_PACKAGE = Path(__file__).parent.parent

# A wheel has the folder inside the package, a checkout beside it.
PROFILES = _PACKAGE / "profiles" if (_PACKAGE / "profiles").is_dir() else _PACKAGE.parent / "profiles"


@cache
def load(name: str) -> dict[str, Any]:
    """A JSON or TOML file of `profiles/`. The result is shared: do not change it."""
    content = (PROFILES / name).read_bytes()
    table: dict[str, Any] = (
        tomllib.loads(content.decode()) if name.endswith(".toml") else orjson.loads(content)
    )
    return table
