"""Runs commands beside a baseline, and gives their figures as a table in Markdown."""

import sysconfig
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from benchmarks import inputs
from benchmarks.measure import Command, Cost, measure

CIMCONV = Path(sysconfig.get_path("scripts"), "cimconv")

# The most that a command may take, as a multiple of its baseline: time, then peak memory.
Target = tuple[float | None, float | None]

COLUMNS = (
    "Command",
    "Time (s)",
    "Time ratio",
    "By round",
    "Target",
    "User time ratio",
    "Memory (MB)",
    "Memory ratio",
    "Target",
)


def verdict(ratio: float, limit: float | None) -> str:
    return "" if limit is None else f"{limit} {'met' if ratio <= limit else '**missed**'}"


def row(command: Command, cost: Cost, base: Cost, target: Target | None = None) -> list[str]:
    time, memory = cost.over(base)
    time_limit, memory_limit = target or (None, None)
    return [
        command.label,
        *(
            f"{cost.seconds:.3f}",
            f"{time:.2f}",
            "{:.2f} to {:.2f}".format(*cost.spread(base)),
            verdict(time, time_limit),
            f"{cost.user_seconds / base.user_seconds:.2f}",
        ),
        *(f"{cost.megabytes:.0f}", f"{memory:.2f}", verdict(memory, memory_limit)),
    ]


def table(rows: Iterable[Sequence[str]]) -> str:
    rule = ("---", "--:", "--:", "--:", "---", "--:", "--:", "--:", "---")
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (COLUMNS, rule, *rows))


def compare(base: Command, others: Sequence[tuple[Command, Target | None]], runs: int) -> list[list[str]]:
    """The rows of a baseline and of the commands that are measured in turn with it."""
    entries = [(base, None), *others]
    costs = measure([command for command, _ in entries], runs)
    return [
        row(command, cost, costs[0], target) for (command, target), cost in zip(entries, costs, strict=True)
    ]


@contextmanager
def scratch() -> Iterator[Path]:
    # Beside the inputs, because the system's temporary folder may be in memory.
    inputs.CACHE.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=inputs.CACHE, prefix="outputs-") as folder:
        yield Path(folder)


def conversion(label: str, source: Path, target: Path, *options: str | Path) -> Command:
    return Command(label, [CIMCONV, "convert", source, "-o", target, *options], target)
