"""Tells a caller's function, and the logger `cimconv`, what the library is doing."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from cimconv.core.errors import UsageError
from cimconv.core.urls import public


class Progress(NamedTuple):
    """One step of a job, as it starts."""

    stage: str
    """`read`, `profile` or `write`. In a batch, it is the status of an item that has ended."""
    name: str
    """The file, the profile or the item."""
    done: int = 0
    """How many steps of this stage have ended."""
    total: int | None = None


Listener = Callable[[Progress], object]
_LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def reporting_to(listener: Listener | None) -> Iterator[None]:
    if listener is not None and not callable(listener):
        raise UsageError(f"progress is a function that takes one step, not {type(listener).__name__}")
    token = _LISTENER.set(listener or _LISTENER.get())
    try:
        yield
    finally:
        _LISTENER.reset(token)


def report(stage: str, name: str, done: int = 0, total: int | None = None) -> None:
    name = public(name)
    # Nobody listens to a logger in a process that has not imported logging, and the import takes time.
    if logging := sys.modules.get("logging"):
        logging.getLogger("cimconv").info("%s %s", stage, name)
    if listener := _LISTENER.get():
        listener(Progress(stage, name, done, total))
