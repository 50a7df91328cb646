"""`cimconv convert`."""

import sys
from typing import Any

import click

from cimconv import api
from cimconv.cli import delivery, options, progress, wildcards
from cimconv.core.findings import StrictError
from cimconv.core.limits import Limits
from cimconv.core.memory import hold
from cimconv.writing import format_of


@click.command("convert", short_help="Convert one model to another format.")
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, callback=wildcards.expand)
@options.output("The file, zip or folder to write, or - for standard output.")
@options.units
@options.writing
@options.report
@options.quiet
@options.limits
def command(
    inputs: tuple[str, ...],
    output: str,
    to: str | None,
    units: str,
    report: str | None,
    limits: Limits,
    **writing: Any,
) -> None:
    """Convert the model that all the INPUTs form together.

    An INPUT is a file, a folder, a zip, a .gz, or - for standard input. Its content tells its format:
    CIMXML, RAVENS, Turtle, TriG, N-Triples, N-Quads, JSON-LD, or the tables that --to parquet wrote.
    An INPUT and OUT may be URLs, such as s3://grids/a.zip.

    \b
    OUT tells what is written:
      x.json           RAVENS
      x.xml            one CIMXML document
      x.zip, folder/   one CIMXML document for each that the source had, or the profile calls for
      x.ttl, x.jsonld  Turtle, JSON-LD; likewise x.trig, x.nt and x.nq
      folder/          with --to parquet, one table for each class
      -                standard output: RAVENS from CIMXML, else CIMXML, or what --to says

    \b
    Examples:
      cimconv convert feeder.xml -o feeder.json
      cimconv convert grid.zip boundary.zip -o grid.json
      cimconv convert grid.json -o edited.zip --renew-headers
    """
    options.stop_freeing()
    format_of(output, to)  # refuses a name that tells no format, before a long read
    delivery.check_report(report, output)
    try:
        with progress.status() as status:
            model = api.read(inputs, units=units, profile=writing["profile"], limits=limits)
            hold(model)
            delivery.protect_inputs(model, report)
            status.phase = "writing"
            if output == "-" and sys.stdout and sys.stdout.isatty():
                status.end()
            findings = model.diagnostics + api.write(model, output, to=to, **writing)
    except StrictError as refusal:
        delivery.refuse(refusal, model, report)
    delivery.tell(findings, model, report)
