"""Lets a caller see what a conversion reads and writes, with no argument passed through the formats."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field


@dataclass
class Traffic:
    bytes_read: int = 0
    """As unpacked."""
    documents: list[str] = field(default_factory=list)
    """The names of the files written into a folder."""


_WATCHED: ContextVar[Traffic] = ContextVar("traffic")


@contextmanager
def watching() -> Iterator[Traffic]:
    """The traffic of this thread. Another thread may look at it."""
    token = _WATCHED.set(traffic := Traffic())
    try:
        yield traffic
    finally:
        _WATCHED.reset(token)


def current() -> Traffic:
    return _WATCHED.get(None) or Traffic()
