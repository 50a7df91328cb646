"""Every daily job on RealGrid, beside a bare parse and the other libraries that do the same job."""

from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from benchmarks import inputs
from benchmarks.measure import Command, CommandError, run
from benchmarks.report import CIMCONV, Target, compare, conversion, scratch, table

PEAK_MEMORY = 1.3
PEERS = {"triplets": ("read", "write", "validate", "tables"), "cimoxide": ("read", "write", "validate")}
PEER_JOBS = {"read": "read", "write": "read and write CIMXML", "validate": "validate", "tables": "to Parquet"}


def jobs(runs: int) -> Iterator[str]:
    realgrid = inputs.realgrid()
    if realgrid is None:
        yield "The corpus is absent, so a feeder stands in for RealGrid, with no peers: set `CIMCONV_CORPUS`."
    model = realgrid or inputs.feeder(inputs.LARGE)
    yield f"{model.name}, {inputs.size(model)}. Ratios are to a bare `lxml.etree.parse`, with all trees kept."
    with scratch() as folder:
        notes: list[str] = []
        peers = [(command, None) for command in peer_jobs(model, folder, notes)] if realgrid else []
        bare = of_library("lxml", "read", model)._replace(label="`lxml.etree.parse`")
        yield table(compare(bare, [*own_jobs(model, folder), *peers], runs))
    yield from notes


def own_jobs(model: Path, folder: Path) -> Iterator[tuple[Command, Target]]:
    """Each with its target. Those that read RAVENS or Turtle come after those that write it."""
    ravens, turtle, xml = folder / "x.json", folder / "x.ttl", ("--to", "cimxml")
    to_ravens = conversion("to RAVENS", model, ravens)
    in_python = ["env", "CIMCONV_READER=python", *to_ravens.arguments]
    for command, time in (
        (of_library("cimconv", "read", model)._replace(label="`cimconv.read`"), None),
        (to_ravens, 1.5),
        (Command("to RAVENS, with the Python reader", in_python, ravens), None),
        (conversion("back to CIMXML", ravens, folder / "back", *xml), 1.3),
        (conversion("CIMXML to CIMXML", model, folder / "again", *xml), None),
        (conversion("`--profile ravens`", model, folder / "r.json", "--profile", "ravens"), 2.5),
        (conversion("`--profile pmd`", model, folder / "p.json", "--profile", "pmd"), 4),
        (conversion("`--profile cgmes-3.0`", model, folder / "c", *xml, "--profile", "cgmes-3.0"), 3),
        (Command("`validate`", [CIMCONV, "validate", model], statuses=(0, 1)), 2),
        (Command("`diff` against its own RAVENS", [CIMCONV, "diff", model, ravens]), 2.5),
        (Command("`roundtrip`", [CIMCONV, "roundtrip", model]), 6),
        (conversion("to Parquet", model, folder / "tables", "--to", "parquet"), 2),
        (conversion("to Turtle", model, turtle), 2.5),
        (conversion("from Turtle", turtle, folder / "t.json"), 5),
    ):
        yield command, (time, PEAK_MEMORY)


def of_library(library: str, job: str, model: Path, output: Path | None = None) -> Command:
    arguments = [*inputs.script("peers.py"), job, library, *filter(None, [output]), *inputs.documents(model)]
    return Command(f"{library}, {PEER_JOBS.get(job, job)}", arguments, output)


def peer_jobs(model: Path, folder: Path, notes: list[str]) -> Iterator[Command]:
    """Those that work, of the peers that find as many line segments as lxml does. The others get a note."""
    _, expected = run(of_library("lxml", "count", model))
    for peer, names in PEERS.items():
        if find_spec(peer) is None:
            notes.append(f"Not measured: {peer} is not installed.")
            continue
        for job in ("count", *names):
            command = of_library(
                peer, job, model, folder / f"{peer}-{job}" if job in ("write", "tables") else None
            )
            try:
                _, printed = run(command)
            except CommandError as error:
                notes.append(f"Not measured: {error}")
                continue
            if job != "count":
                yield command
            elif printed != expected:
                notes.append(f"Not measured: {peer} read {printed} of {expected} line segments.")
                break
