"""How cost grows with size: ten times an input may cost twelve times as much."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks import inputs
from benchmarks.jobs import of_library
from benchmarks.measure import Command
from benchmarks.odd_inputs import ODD_INPUTS, write_input
from benchmarks.report import CIMCONV, Target, compare, conversion, scratch, table

TEN_TIMES_THE_INPUT: Target = (12, 12)
_MOST_RUNS = 3  # a round on the largest model takes minutes


def scaling(runs: int) -> Iterator[str]:
    runs = min(runs, _MOST_RUNS)
    yield f"Ratios are to the same command on a tenth of the input, in {runs} runs."
    pairs = [(inputs.feeder(inputs.SMALL), inputs.feeder(inputs.LARGE))]
    if realgrid := inputs.realgrid():
        pairs.append((realgrid, inputs.tenfold(realgrid)))
    rows = []
    with scratch() as folder:
        for small, large in pairs:
            for base, command in zip(jobs_on(small, folder), jobs_on(large, folder), strict=True):
                rows += compare(base, [(command, TEN_TIMES_THE_INPUT)], runs)
    yield table(rows)


def jobs_on(model: Path, folder: Path) -> list[Command]:
    ravens, title = folder / f"{model.stem}.json", f"{model.stem}, {inputs.size(model)}"
    return [
        of_library("lxml", "read", model)._replace(label=f"`lxml.etree.parse`, {title}"),
        conversion(f"to RAVENS, {title}", model, ravens),
        conversion(f"back to CIMXML, {title}", ravens, folder / "back", "--to", "cimxml"),
        Command(f"validate, {title}", [CIMCONV, "validate", model], statuses=(0, 1)),
        Command(f"diff, {title}", [CIMCONV, "diff", model, ravens]),
    ]


def growth(runs: int) -> Iterator[str]:
    runs = min(runs, _MOST_RUNS)
    yield f"Inputs of odd shapes. Ratios are to the same command on a tenth of the input, in {runs} runs."
    rows = []
    with scratch() as folder:
        for title, (_, size, job) in ODD_INPUTS.items():
            small, large = (_job(job, title, count, folder) for count in (size // 10, size))
            rows += compare(small, [(large, TEN_TIMES_THE_INPUT)], runs)[1:]
    yield table(rows)


def _job(job: str, title: str, count: int, folder: Path) -> Command:
    label, model = f"`{job}`, {title}: {count:,}", write_input(title, count, folder)
    if job == "inspect":
        return Command(label, [CIMCONV, job, model, "--html", folder / "x.html"], folder / "x.html")
    return Command(label, [CIMCONV, job, model], statuses=(0, 1))
