"""Expands `~` and the wildcards of inputs on Windows, whose shells leave that to each program."""

import os
from typing import Any

import click

from cimconv.storage import locations, windows


def with_home(word: str) -> str:
    is_home = windows.IS_WINDOWS and word.startswith(("~/", "~\\"))
    return os.path.expanduser(word) if is_home else word  # noqa: PTH111


def expand(context: click.Context, parameter: click.Parameter, given: Any) -> Any:
    """The callback of a parameter that names one input or several."""
    if not windows.IS_WINDOWS:
        return given
    if isinstance(given, tuple):
        return tuple(type(word)(found) for word in given for found in _matches(os.fspath(word)))
    first, *others = _matches(given)
    if others:
        raise click.BadParameter(f"{given} matches {len(others) + 1} files, and one is needed")
    return first


def _matches(word: str) -> list[str]:
    """What matches nothing stays, and its reading says so."""
    return [word] if locations.is_url(word) else locations.matches(word) or [word]
