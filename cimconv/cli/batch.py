"""`cimconv batch`."""

import logging
from collections import Counter
from contextlib import ExitStack
from typing import Any

import click

from cimconv.batching.cluster import dask_executor
from cimconv.batching.plan import make_plan
from cimconv.batching.running import run
from cimconv.batching.settings import Settings
from cimconv.batching.tasks import Result
from cimconv.cli import options, progress
from cimconv.cli.messages import FINDINGS, say, show_findings, write_json
from cimconv.formats.registry import FORMATS

_REPORT_FORMAT = 1


@click.command("batch", short_help="Convert many models, on all cores or on a cluster.")
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True)
@click.option("-o", "--output", metavar="DIR", required=True, help="The folder to write into.")
@click.option("--to", type=click.Choice(FORMATS), required=True, help="The format to write.")
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="How many models to convert at a time.  [default: one for each core, or all that the cluster takes]",
)
@click.option(
    "--scheduler",
    metavar="ADDRESS",
    help="Run on this Dask scheduler, whose workers have cimconv and see the same paths.",
)
@click.option("--resume", is_flag=True, help="Skip outputs that are up to date for their input and options.")
@options.units
@options.writing
@click.option("--report", metavar="FILE", help="Write each model's status and findings to FILE as JSON.")
@options.quiet
@options.limits
def command(
    inputs: tuple[str, ...],
    output: str,
    jobs: int | None,
    scheduler: str | None,
    resume: bool,
    report: str | None,
    **settings: Any,
) -> None:
    """Convert each INPUT as a model of its own. One that fails costs only itself, and makes the exit status 1.

    An INPUT is a file, a folder, a zip, a .gz, a URL, or a quoted glob of them. A folder or a zip is one model.

    Outputs keep their inputs' paths below the common parent: a.xml becomes DIR/a.json. With --to cimxml, a
    model of one document becomes DIR/a.xml, and one of many the folder DIR/a.

    \b
    Examples:
      cimconv batch feeders/*.xml -o json --to ravens
      cimconv batch 'grids/**/*.zip' -o json --to ravens --resume --report report.json
      cimconv batch 's3://grids/*.zip' -o s3://grids/json --to ravens --scheduler tcp://127.0.0.1:8786
    """
    plan = make_plan(inputs, output, Settings(**settings))
    if report is not None:
        plan.check_report(report)
    with ExitStack() as stack:
        executor = None
        if scheduler is not None:
            # Dask logs tracebacks on Ctrl-C and on losing its scheduler. The failed items say what matters.
            logging.disable()
            stack.callback(logging.disable, logging.NOTSET)
            executor = stack.enter_context(dask_executor(scheduler))
        advance = stack.enter_context(progress.bar([item.size for item in plan.items]))
        results = run(plan, jobs=jobs, executor=executor, resume=resume, on_done=advance)
    _summarise(results)
    if report is not None:
        items = [result.as_json() for result in results]
        write_json(report, {"format": _REPORT_FORMAT, "items": items}, plan.inputs)
    if any(result.status == "failed" for result in results):
        raise SystemExit(FINDINGS)


def _summarise(results: list[Result]) -> None:
    show_findings([finding for result in results for finding in result.findings])
    for result in results:
        if result.error:
            say("error", result.error)
    counts = Counter(result.status for result in results)
    say("done", f"{counts['converted']} converted, {counts['skipped']} skipped, {counts['failed']} failed")
