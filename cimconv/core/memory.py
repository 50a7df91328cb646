"""Keeps down what millions of objects cost in waiting for memory, in collecting and in freeing."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import chain
from operator import itemgetter
from typing import Any, TypeVar

V = TypeVar("V")

_BLOCK = 256

HELD: ContextVar[list[object] | None] = ContextVar("held", default=None)
"""Set only by a process that ends after one job. See `hold`."""


def hold(*spent: object) -> None:
    """If the process is about to end, keep these until then: freeing them one by one would only take time."""
    if (held := HELD.get()) is not None:
        held += spent


@contextmanager
def freeing() -> Iterator[None]:
    """Hold nothing meanwhile, as a later step needs the memory."""
    token = HELD.set(None)
    try:
        yield
    finally:
        HELD.reset(token)


def large_dict() -> dict[str, Any]:
    """An empty dict for a model's worth of ids.

    While all its keys are text, CPython leaves their hashes with the keys, and fetches one from memory for each
    collision and each time that the dict grows. A dict that has once had another key keeps them at hand.
    """
    table: dict[Any, Any] = {None: None}
    del table[None]
    return table


def _blocks(items: list[V]) -> Iterator[list[V]]:
    """A list in slices. Slicing touches the items in a tight loop, so that the processor fetches many at once,
    where a loop in Python would wait for each."""
    return (items[start : start + _BLOCK] for start in range(0, len(items), _BLOCK))


def in_blocks(items: list[V]) -> Iterator[V]:
    return chain.from_iterable(_blocks(items))


def look_up(table: dict[str, V], keys: list[str]) -> list[V]:
    """The value of each key. An `itemgetter` has many look-ups wait for memory at once."""
    found: list[V] = []
    for block in _blocks(keys):
        found += itemgetter(*block)(table) if len(block) > 1 else [table[block[0]]]
    return found


class _Collector:
    """Counts the threads that want the garbage collector paused, so that the last one restores it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._pauses = 0
        self._was_enabled = False

    @contextmanager
    def paused(self) -> Iterator[None]:
        """A model is millions of objects and no garbage; looking for some takes a third of the time."""
        with self._lock:
            if not self._pauses:
                self._was_enabled = gc.isenabled()
                gc.disable()
            self._pauses += 1
        try:
            yield
        finally:
            with self._lock:
                self._pauses -= 1
                if not self._pauses and self._was_enabled:
                    gc.enable()


collector_paused = _Collector().paused
