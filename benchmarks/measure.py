"""Time whole processes and take their peak memory.

A child's `ru_maxrss` starts at its parent's, so this package imports nothing large and holds no model:
whatever needs memory runs in a process of its own.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class CommandError(Exception):
    """A command did not do its job, so its figures would mean nothing."""


class Command(NamedTuple):
    label: str
    arguments: Sequence[str | Path]
    output: Path | None = None
    statuses: tuple[int, ...] = (0,)


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    user_seconds: float
    """Without the system's share. A virtual machine can take several times as long to hand out fresh memory."""
    rounds: Sequence[float] = ()
    """The seconds of each run, of which `seconds` is the median."""

    def over(self, base: "Cost") -> tuple[float, float]:
        return self.seconds / base.seconds, self.megabytes / base.megabytes

    def spread(self, base: "Cost") -> tuple[float, float]:
        """The lowest and the highest time ratio within one round."""
        ratios = [ours / theirs for ours, theirs in zip(self.rounds, base.rounds, strict=True)]
        return min(ratios), max(ratios)


def remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def run(command: Command) -> tuple[Cost, str]:
    """The cost of one run, and the last line that it printed."""
    # An output left in place would let `cimconv batch` resume, and hide a run that wrote nothing.
    if command.output:
        remove(command.output)
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(command.arguments, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        except OSError as error:
            raise CommandError(f"{command.label}: {error}") from error
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(max(0, log.seek(0, os.SEEK_END) - 4096))
        tail = log.read().decode(errors="replace").strip()
    last_line = tail.rpartition("\n")[2]
    # Python ends with status 1 on a traceback, as `cimconv validate` does on findings.
    if process.returncode not in command.statuses or (process.returncode and '  File "' in tail):
        raise CommandError(f"{command.label}: exit status {process.returncode}: {last_line}")
    if command.output and not command.output.exists():
        raise CommandError(f"{command.label}: wrote no {command.output.name}")
    return Cost(seconds, usage.ru_maxrss * BYTES_PER_RSS_UNIT / 1e6, usage.ru_utime), last_line


def measure(commands: Sequence[Command], runs: int) -> list[Cost]:
    """Each command's median cost. They take turns, so a change in the machine's load touches all alike."""
    rounds = [[run(command)[0] for command in commands] for _ in range(runs)]
    return [_median_of(costs) for costs in zip(*rounds, strict=True)]


def _median_of(costs: Sequence[Cost]) -> Cost:
    seconds = [cost.seconds for cost in costs]
    megabytes, user_seconds = (
        median(one.megabytes for one in costs),
        median(one.user_seconds for one in costs),
    )
    return Cost(median(seconds), megabytes, user_seconds, seconds)
