"""`cimconv apply`."""

from typing import Any

import click

from cimconv import api
from cimconv.cli import delivery, options, wildcards
from cimconv.comparison.api import apply
from cimconv.core.limits import Limits
from cimconv.core.memory import hold
from cimconv.writing import format_of


@click.command("apply", cls=options.ListingCommand, short_help="Apply a difference model, or a newer SSH.")
@click.argument("bases", metavar="BASE...", nargs=-1, required=True, callback=wildcards.expand)
@click.option(
    "--diff",
    "differences",
    metavar="CHANGES.xml",
    multiple=True,
    callback=wildcards.expand,
    help="A difference model, or a zip or folder of them. Repeat it to apply several in order.",
)
@click.option(
    "--update",
    "updates",
    metavar="NEWER.xml...",
    multiple=True,
    callback=wildcards.expand,
    help="Newer documents, such as an SSH, a TP or an SV. Each replaces its like in the base.",
)
@options.output("The file, zip or folder to write, as for convert, or - for standard output.")
@options.units
@options.writing
@options.report
@options.quiet
@options.limits
def command(
    bases: tuple[str, ...],
    differences: tuple[str, ...],
    updates: tuple[str, ...],
    output: str,
    to: str | None,
    units: str,
    report: str | None,
    limits: Limits,
    **writing: Any,
) -> None:
    """Apply an IEC 61970-552 difference model, or newer documents, to the model that all the BASEs form.

    The difference's numbers are in the units that its header tells, or else in the base's. If a precondition
    fails or the base lacks a reverse statement, the statements are listed, nothing is written, and the exit
    status is 2. A forward value that replaces another with no reverse statement is a warning.

    \b
    Examples:
      cimconv apply grid.zip --diff changes.xml -o changed.zip --renew-headers
      cimconv apply feeder.json --diff changes.xml -o changed.json
      cimconv apply grid.zip --update 1030_SSH.xml 1030_SV.xml -o 1030.zip
    """
    if not differences and not updates:
        raise click.UsageError("give --diff with a difference model, or --update with a newer document")
    options.stop_freeing()
    to = format_of(output, to)
    delivery.check_report(report, output)
    base = api.read(bases, units=units, profile=writing["profile"], limits=limits)
    hold(base)
    newer = api.read(updates, units=units, profile=writing["profile"], limits=limits) if updates else None
    model = apply(base, differences or None, update=newer, limits=limits)
    delivery.deliver(model, output, report, to=to, **writing)
