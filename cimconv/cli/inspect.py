"""`cimconv inspect`."""

import click

from cimconv import api
from cimconv.cli import options, wildcards
from cimconv.cli.messages import show
from cimconv.core.limits import Limits
from cimconv.core.memory import collector_paused, hold
from cimconv.inspection.summary import Summary, summarise
from cimconv.inspection.text import sections
from cimconv.storage.targets import check_target, write_file


@click.command("inspect", short_help="Show what a model holds, as text or as a page with a drawing.")
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, callback=wildcards.expand)
@click.option(
    "--html",
    metavar="FILE",
    help="Also write a page that works offline. With -, it goes to standard output in place of the text.",
)
@options.units
@options.limits
def command(inputs: tuple[str, ...], html: str | None, units: str, limits: Limits) -> None:
    """Show the documents, profiles, namespaces, units, classes and findings of the model that the INPUTs form.

    An INPUT is a file, a folder, a zip, a .gz, or - for standard input. The page adds a drawing of the
    network, a table of transformers, and filters for the findings. The exit status is 0 whatever is
    found; `cimconv validate` is the command that fails on errors.

    The documents are those that writing CIMXML would give. For RAVENS, which is always in base units, they
    and their units are those of the CIMXML that it was made from.

    \b
    Examples:
      cimconv inspect feeder.xml
      cimconv inspect grid.zip boundary.zip --html grid.html
    """
    from cimconv.inspection.page import render_page
    from cimconv.validation.api import validate

    options.stop_freeing()
    model = api.read(inputs, units=units, limits=limits)
    hold(model)
    if html not in (None, "-"):
        check_target(str(html), model.inputs)
    with collector_paused():
        summary = summarise(model, validate(model))
        if html is not None:
            write_file(html, [render_page(model, summary)], model.inputs)
    if html != "-":
        _show(summary)


def _show(summary: Summary) -> None:
    blocks = ["\n  ".join([click.style(heading, bold=True), *lines]) for heading, lines in sections(summary)]
    show("\n\n".join(blocks))
