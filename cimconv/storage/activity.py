"""Counts the bytes that a conversion reads and lists the files that it writes, for progress and batches."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field


@dataclass
class Activity:
    bytes_read: int = 0
    """As unpacked."""
    documents: list[str] = field(default_factory=list)
    """The names of the files written into a folder."""


_WATCHED: ContextVar[Activity] = ContextVar("activity")


@contextmanager
def watching() -> Iterator[Activity]:
    """The activity of this thread. Another thread may look at it."""
    token = _WATCHED.set(activity := Activity())
    try:
        yield activity
    finally:
        _WATCHED.reset(token)


def current() -> Activity:
    return _WATCHED.get(None) or Activity()
