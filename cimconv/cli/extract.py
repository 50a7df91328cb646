"""`cimconv extract`."""

from typing import Any

import click

from cimconv import api
from cimconv.cli import delivery, options, wildcards
from cimconv.core.limits import Limits
from cimconv.extracting import extract
from cimconv.writing import format_of


@click.command("extract", cls=options.ListingCommand, short_help="Cut a part out of a model.")
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, callback=wildcards.expand)
@click.option(
    "--container",
    "containers",
    metavar="NAME_OR_MRID...",
    multiple=True,
    required=True,
    help="The substations, voltage levels, bays, lines, feeders or regions to keep.",
)
@options.output("The file, zip or folder to write, as for convert, or - for standard output.")
@options.units
@options.writing
@options.report
@options.quiet
@options.limits
def command(
    inputs: tuple[str, ...],
    containers: tuple[str, ...],
    output: str,
    to: str | None,
    units: str,
    report: str | None,
    limits: Limits,
    **writing: Any,
) -> None:
    """Write what is in some containers of the model that all the INPUTs form, with all that it needs.

    Base voltages, datasheets, limits and state come along. Each link that is cut gets a warning.

    \b
    Examples:
      cimconv extract grid.zip --container North South -o part.zip
      cimconv extract grid.zip --container North -o north.json --report cuts.json
    """
    options.stop_freeing()
    to = format_of(output, to)
    delivery.check_report(report, output)
    whole = api.read(inputs, units=units, profile=writing["profile"], limits=limits)
    delivery.deliver(extract(whole, containers=containers), output, report, to=to, **writing)
