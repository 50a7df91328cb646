"""`cimconv apply`."""

from typing import Any

import click

from cimconv import api
from cimconv.cli import delivery, options
from cimconv.comparison.api import apply
from cimconv.core.findings import StrictError
from cimconv.core.limits import Limits
from cimconv.core.memory import hold
from cimconv.writing import format_of


@click.command("apply", short_help="Apply a difference model to a model.")
@click.argument("bases", metavar="BASE...", nargs=-1, required=True)
@click.option(
    "--diff",
    "differences",
    metavar="CHANGES.xml",
    multiple=True,
    required=True,
    help="A difference model, or a zip or folder of them. Repeat it to apply several in order.",
)
@options.output("The file, zip or folder to write, as for convert, or - for standard output.")
@options.units
@options.writing
@options.report
@options.limits
def command(
    bases: tuple[str, ...],
    differences: tuple[str, ...],
    output: str,
    to: str | None,
    units: str,
    report: str | None,
    limits: Limits,
    **writing: Any,
) -> None:
    """Apply an IEC 61970-552 difference model to the model that all the BASEs form, in either format.

    The difference's numbers are in the units that its header tells, or else in the base's. If a precondition
    fails or the base lacks a reverse statement, the statements are listed, nothing is written, and the exit
    status is 2. A forward value that replaces another with no reverse statement is a warning.

    \b
    Examples:
      cimconv apply grid.zip --diff changes.xml -o changed.zip --renew-headers
      cimconv apply feeder.json --diff changes.xml -o changed.json
    """
    options.stop_freeing()
    to = format_of(output, to)
    delivery.check_report(report, output)
    base = api.read(bases, units=units, profile=writing["profile"], limits=limits)
    model = apply(base, differences, limits=limits)
    hold(base, model)
    delivery.protect_inputs(model, writing["profile"], report)
    try:
        findings = model.diagnostics + api.write(model, output, to=to, **writing)
    except StrictError as refusal:
        delivery.refuse(refusal, model, report)
    delivery.tell(findings, model, report)
