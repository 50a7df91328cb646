"""The sections of the benchmark. Each yields blocks of Markdown."""

import filecmp
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from types import MappingProxyType

from benchmarks import inputs
from benchmarks.growth import growth, scaling
from benchmarks.jobs import jobs
from benchmarks.measure import Command, CommandError, run
from benchmarks.report import CIMCONV, Target, compare, conversion, scratch, table, verdict

BATCH_SIZE = 40
STARTUP: Target = (5, None)
TWO_WORKERS: Target = (0.65, None)


def startup(runs: int) -> Iterator[str]:
    base = Command('`python -c "import lxml.etree"`', [sys.executable, "-c", "import lxml.etree"])
    with scratch() as folder:
        sample = conversion("cimconv, the sample feeder to RAVENS", inputs.SAMPLE, folder / "x.json")
        run(sample)  # The first run after a change compiles bytecode.
        yield table(compare(base, [(sample, STARTUP)], runs))


def batch_of(models: Sequence[Path], workers: int, target: Path) -> Command:
    arguments = [CIMCONV, "batch", *models, "-o", target, "--to", "ravens", "--jobs", str(workers)]
    return Command(f"`cimconv batch --jobs {workers}`", arguments, target)


def require_same_outputs(models: Sequence[Path], one: Path, two: Path) -> None:
    for name in (f"{model.stem}.json" for model in models):
        first, second = (next(folder.rglob(name), None) for folder in (one, two))
        if first is None or second is None:
            raise CommandError(f"batch wrote no {name}")
        if not filecmp.cmp(first, second, shallow=False):
            raise CommandError(f"{name} differs between one worker and two")


def batch(runs: int) -> Iterator[str]:
    models = inputs.copies(inputs.feeder(inputs.SMALL), BATCH_SIZE)
    yield f"{BATCH_SIZE} copies of a feeder of {inputs.size(models[0])}. Memory is the largest process's."
    with scratch() as folder:
        one, two = folder / "one", folder / "two"
        yield table(compare(batch_of(models, 1, one), [(batch_of(models, 2, two), TWO_WORKERS)], runs))
        require_same_outputs(models, one, two)
    yield "One worker and two wrote the same bytes."


def editing(runs: int) -> Iterator[str]:
    model = inputs.realgrid() or inputs.feeder(inputs.LARGE)
    yield f"Ratios are to `cimconv.read` of {model.name} in the same process."
    _, printed = run(Command("editing", [*inputs.script("editing.py"), model, str(runs)]))
    one, every = map(float, printed.split())
    yield (
        "| Edit | Time ratio | Target |\n| --- | --: | --- |\n"
        f"| One value, with `done` | {one:.3f} | {verdict(one, 0.1)} |\n"
        f"| `table`, `update` of every load, and `done` | {every:.3f} | {verdict(every, 1)} |"
    )


# `growth` comes last, as making its inputs raises the harness's own memory.
SECTIONS = MappingProxyType(
    {
        "jobs": jobs,
        "scaling": scaling,
        "editing": editing,
        "startup": startup,
        "batch": batch,
        "growth": growth,
    }
)
