"""`cimconv diff`."""

import click

from cimconv import api
from cimconv.cli import options, wildcards
from cimconv.cli.messages import FINDINGS, show, show_findings, write_json
from cimconv.comparison.api import MATCH_OPTIONS, diff
from cimconv.core.findings import Severity
from cimconv.core.limits import Limits
from cimconv.core.memory import hold

_COLOURS = {"+": "green", "-": "red", "~": "yellow"}


@click.command("diff", short_help="Show how two models differ in meaning.")
@click.argument("a", callback=wildcards.expand)
@click.argument("b", callback=wildcards.expand)
@click.option(
    "-o",
    "--output",
    metavar="CHANGES.xml",
    help="Also write the IEC 61970-552 difference model that turns A into B. With -, write only that.",
)
@click.option(
    "--tolerance",
    type=click.FloatRange(0, 1, max_open=True),
    default=0,
    metavar="FRACTION",
    help="Let numbers differ by this much of their size, such as 1e-6.",
)
@click.option(
    "--ignore",
    metavar="ATTRIBUTE",
    multiple=True,
    help="Leave out Class.attribute, or an attribute of any class; * stands for any text. Repeatable.",
)
@click.option(
    "--match",
    type=click.Choice(MATCH_OPTIONS),
    default="id",
    show_default=True,
    help="Pair objects by id, or by class and name where each export has new ids.",
)
@click.option("--json", "as_json", is_flag=True, help="Give the differences as JSON.")
@click.option("--stat", is_flag=True, help="Give only the counts, by class and attribute.")
@options.units
@options.quiet
@options.limits
def command(
    a: str,
    b: str,
    output: str | None,
    tolerance: float,
    ignore: tuple[str, ...],
    match: str,
    as_json: bool,
    stat: bool,
    units: str,
    limits: Limits,
) -> None:
    """Show the objects that were added (+), removed (-) and changed (~) from model A to model B.

    A and B are each a file, a folder or a zip, in any format. Order, headers, units, the spelling of ids and
    numbers, and which end states a link do not count. Exits with 1 if there are differences.

    \b
    Examples:
      cimconv diff feeder.xml feeder.json
      cimconv diff monday.xml tuesday.xml --match name --tolerance 1e-6
      cimconv diff old.zip new.zip -o changes.xml
    """
    if a == b == "-":
        raise click.UsageError("only one of A and B can be standard input")
    if as_json and output == "-":
        raise click.UsageError("--json and -o - would both write to standard output")
    if stat and (as_json or output == "-"):
        raise click.UsageError(
            f"--stat and {'--json' if as_json else '-o -'} would both write to standard output"
        )
    options.stop_freeing()
    models = [api.read(source, units=units, limits=limits) for source in (a, b)]
    differences = diff(*models, tolerance=tolerance, ignore=ignore, match=match)
    hold(models, differences)
    # Apart, or the units assumed for B would be counted as one more like A's, however they differ.
    for model in models:
        show_findings([one for one in model.diagnostics if one.severity != Severity.NOTE])
    if output is not None:
        differences.write(output)
    try:
        if as_json:
            write_json("-", differences.as_json())
        elif output != "-":
            text = differences.stat() if stat else str(differences)
            show("\n".join(map(_coloured, text.split("\n"))))
    except BrokenPipeError:
        pass  # the reader has had enough, but the exit status must still tell
    if differences:
        raise SystemExit(FINDINGS)


def _coloured(line: str) -> str:
    return click.style(line, fg=_COLOURS[line[0]]) if line[0] in _COLOURS else line
