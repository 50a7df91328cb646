"""What is measured, against which target. Each section yields blocks of Markdown."""

import filecmp
import sys
import sysconfig
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from types import MappingProxyType

from benchmarks import inputs
from benchmarks.measure import Command, CommandError, Cost, measure, run

CIMCONV = Path(sysconfig.get_path("scripts"), "cimconv")
PEERS = ("triplets", "cimoxide")
SMALL, LARGE = 1_000, 10_000
BATCH_SIZE = 40

# The most that each may take, as a multiple of its baseline: time, then peak memory.
Target = tuple[float, float | None]
TO_RAVENS: Target = (2.5, 1.0)
TO_CIMXML: Target = (2.0, 1.0)
TEN_TIMES_THE_INPUT: Target = (12, 12)
STARTUP: Target = (5, None)
TWO_WORKERS: Target = (0.65, None)

COLUMNS = ("Command", "Time (s)", "Time ratio", "By round", "Target", "Memory (MB)", "Memory ratio", "Target")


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
        ),
        *(f"{cost.megabytes:.0f}", f"{memory:.2f}", verdict(memory, memory_limit)),
    ]


def table(rows: Iterable[Sequence[str]]) -> str:
    rule = ("---", "--:", "--:", "--:", "---", "--:", "--:", "---")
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


def conversion(label: str, source: Path, target: Path, *options: str) -> Command:
    return Command(label, [CIMCONV, "convert", source, "-o", target, *options], target)


def reading(reader: str, model: Path, action: str = "read") -> Command:
    label = "`lxml.etree.parse`" if reader == "lxml" else f"{reader}, reading only"
    return Command(label, [*inputs.script("readers.py"), action, reader, *inputs.documents(model)])


def working_peers(model: Path) -> tuple[list[str], list[str]]:
    """The peers that find as many line segments as lxml does, and a note on each of the others."""
    _, expected = run(reading("lxml", model, "count"))
    peers, notes = [], []
    for peer in PEERS:
        if find_spec(peer) is None:
            notes.append(f"Not measured: {peer} is not installed.")
            continue
        try:
            _, found = run(reading(peer, model, "count"))
        except CommandError as error:
            notes.append(f"Not measured: {error}")
            continue
        if found == expected:
            peers.append(peer)
        else:
            notes.append(f"Not measured: {peer} read {found} of {expected} line segments.")
    return peers, notes


def convert_model(title: str, model: Path, runs: int, *, judged: bool = True) -> Iterator[str]:
    yield f"### {title}, {inputs.size(model)}"
    peers, notes = working_peers(model)
    with scratch() as folder:
        ravens, back = folder / "x.json", folder / ("documents" if model.is_dir() else "x.xml")
        there = conversion("cimconv, CIMXML to RAVENS", model, ravens)
        again = conversion("cimconv, RAVENS to CIMXML", ravens, back, "--to", "cimxml")
        others = [(there, TO_RAVENS if judged else None), (again, TO_CIMXML if judged else None)]
        others += [(reading(peer, model), None) for peer in peers]
        yield table(compare(reading("lxml", model), others, runs))
    yield from notes


def convert(runs: int) -> Iterator[str]:
    yield "Ratios are to a bare `lxml.etree.parse` of the CIMXML, with all trees kept."
    if realgrid := inputs.realgrid():
        yield from convert_model("RealGrid", realgrid, runs)
    else:
        yield "RealGrid is skipped, because the corpus is absent: set `CIMCONV_CORPUS`."
    yield from convert_model(f"Feeder of {LARGE} segments", inputs.feeder(LARGE), runs)
    # The targets are for large models: on a small one, starting Python weighs too much.
    yield from convert_model(f"Feeder of {SMALL} segments", inputs.feeder(SMALL), runs, judged=False)


def jobs_on(model: Path, folder: Path) -> list[Command]:
    ravens, size = folder / f"{model.stem}.json", inputs.size(model)
    return [
        conversion(f"convert, {size}", model, ravens),
        Command(f"validate, {size}", [CIMCONV, "validate", model], statuses=(0, 1)),
        Command(f"diff, {size}", [CIMCONV, "diff", model, ravens]),
    ]


def scaling(runs: int) -> Iterator[str]:
    yield "Ratios are to the same command on a tenth of the input. `diff` compares CIMXML with its RAVENS."
    rows = []
    with scratch() as folder:
        small_jobs, large_jobs = (jobs_on(inputs.feeder(segments), folder) for segments in (SMALL, LARGE))
        for small, large in zip(small_jobs, large_jobs, strict=True):
            rows += compare(small, [(large, TEN_TIMES_THE_INPUT)], runs)
    yield table(rows)


def startup(runs: int) -> Iterator[str]:
    base = Command('`python -c "import lxml.etree"`', [sys.executable, "-c", "import lxml.etree"])
    with scratch() as folder:
        sample = conversion("cimconv, the sample feeder to RAVENS", inputs.SAMPLE, folder / "x.json")
        run(sample)  # The first run after a change compiles bytecode.
        yield table(compare(base, [(sample, STARTUP)], runs))


def batch_of(models: Sequence[Path], jobs: int, target: Path) -> Command:
    arguments = [CIMCONV, "batch", *models, "-o", target, "--to", "ravens", "--jobs", str(jobs)]
    return Command(f"`cimconv batch --jobs {jobs}`", arguments, target)


def require_same_outputs(models: Sequence[Path], one: Path, two: Path) -> None:
    for name in (f"{model.stem}.json" for model in models):
        first, second = (next(folder.rglob(name), None) for folder in (one, two))
        if first is None or second is None:
            raise CommandError(f"batch wrote no {name}")
        if not filecmp.cmp(first, second, shallow=False):
            raise CommandError(f"{name} differs between one worker and two")


def batch(runs: int) -> Iterator[str]:
    models = inputs.copies(inputs.feeder(SMALL), BATCH_SIZE)
    yield f"{BATCH_SIZE} copies of a feeder of {inputs.size(models[0])}. Memory is the largest process's."
    with scratch() as folder:
        one, two = folder / "one", folder / "two"
        yield table(compare(batch_of(models, 1, one), [(batch_of(models, 2, two), TWO_WORKERS)], runs))
        require_same_outputs(models, one, two)
    yield "One worker and two wrote the same bytes."


def editing(runs: int) -> Iterator[str]:
    model = inputs.realgrid() or inputs.feeder(LARGE)
    yield f"Ratios are to `cimconv.read` of {model.name} in the same process."
    _, printed = run(Command("editing", [*inputs.script("editing.py"), model, str(runs)]))
    one, every = map(float, printed.split())
    yield (
        "| Edit | Time ratio | Target |\n| --- | --: | --- |\n"
        f"| One value, with `done` | {one:.3f} | {verdict(one, 0.1)} |\n"
        f"| `table`, `update` of every load, and `done` | {every:.3f} | {verdict(every, 1)} |"
    )


SECTIONS = MappingProxyType(
    {"convert": convert, "editing": editing, "scaling": scaling, "startup": startup, "batch": batch}
)
