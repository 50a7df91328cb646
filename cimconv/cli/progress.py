"""Shows on a terminal how far a long run is. In a pipe it shows nothing, and imports nothing."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from threading import Event, Thread

from cimconv.cli.messages import is_quiet
from cimconv.storage import activity

_PATIENCE = 1.0
_INTERVAL = 0.2


def _on_terminal() -> bool:
    return sys.stderr is not None and sys.stderr.isatty() and not is_quiet()


class Status:
    """One line on a conversion, which is wiped when that ends.

    It does without rich, which a thread would take seconds to import beside a busy conversion.
    """

    def __init__(self, seen: activity.Activity) -> None:
        self.phase = "reading"
        self._seen = seen
        self._start = time.monotonic()
        self._over = Event()
        self._thread = Thread(target=self._show, daemon=True)
        if _on_terminal():
            self._thread.start()

    def end(self) -> None:
        self._over.set()
        if self._thread.is_alive():
            self._thread.join()

    def _show(self) -> None:
        line = ""
        with suppress(OSError):
            while not self._over.wait(_INTERVAL if line else _PATIENCE):
                seconds = time.monotonic() - self._start
                text = f"{self.phase}: {self._seen.bytes_read / 1e6:.1f} MB read, {seconds:.0f} s"
                line = text.ljust(len(line))
                print(f"\r{line}", end="", file=sys.stderr, flush=True)
            if line:
                print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)


@contextmanager
def status() -> Iterator[Status]:
    with activity.watching() as seen:
        line = Status(seen)
        try:
            yield line
        finally:
            line.end()


@contextmanager
def bar(sizes: list[int]) -> Iterator[Callable[[int], None]]:
    """For a batch. Gives the function to call with each finished item's size."""
    if not _on_terminal():
        yield lambda size: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn, TimeRemainingColumn

    count = TextColumn(f"{{task.fields[done]}}/{len(sizes)} models")
    columns = BarColumn(), count, TimeElapsedColumn(), TextColumn("left:"), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as progress:
        task = progress.add_task("", total=sum(sizes) + len(sizes), done=0)

        def advance(size: int) -> None:
            progress.update(task, advance=size + 1, done=progress.tasks[0].fields["done"] + 1)

        yield advance
