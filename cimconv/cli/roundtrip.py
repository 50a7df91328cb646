"""`cimconv roundtrip`."""

from contextlib import suppress

import click

from cimconv.cli import options, wildcards
from cimconv.cli.messages import FINDINGS, UNUSABLE, say, show, show_findings
from cimconv.core.errors import CimconvError
from cimconv.core.findings import Severity
from cimconv.core.limits import Limits
from cimconv.core.urls import public
from cimconv.core.values import printable
from cimconv.roundtrip.junit import junit_xml
from cimconv.roundtrip.outcome import Outcome
from cimconv.roundtrip.trip import round_trip
from cimconv.storage import locations
from cimconv.storage.targets import check_target, write_file

_MOST_SHOWN = 20


@click.command("roundtrip", short_help="Check that models come back unchanged from the other format.")
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, callback=wildcards.expand)
@click.option(
    "--junit", metavar="FILE", help="Write the results to FILE as JUnit XML, one test for each INPUT."
)
@options.units
@options.quiet
@options.limits
def command(inputs: tuple[str, ...], junit: str | None, units: str, limits: Limits) -> None:
    """Convert each INPUT to the other format and back, and show the statements that were lost or added.

    Each INPUT is a model of its own: a file, a folder or a zip, of CIMXML or RAVENS. The files are compared
    by a reader that is not the converter's. Exits with 1 if a model changed, and with 2 if an INPUT cannot
    be read; the others are checked all the same.

    \b
    Examples:
      cimconv roundtrip feeder.xml grid.zip
      cimconv roundtrip models/* --junit roundtrip.xml
    """
    protected = [] if junit is None else _protected(junit, inputs)
    if junit is not None:
        check_target(junit, protected)
    if len(inputs) == 1:
        options.stop_freeing()
    outcomes = []
    for source in inputs:
        try:
            outcome = round_trip(source, units=units, limits=limits)
        except CimconvError as error:
            outcome = Outcome(public(source), error=str(error))
        _show(outcome, to_stderr=junit == "-")
        outcomes.append(outcome)
    if junit is not None:
        write_file(junit, [junit_xml(outcomes)], protected)
    if not all(outcome.passed for outcome in outcomes):
        raise SystemExit(UNUSABLE if any(outcome.error for outcome in outcomes) else FINDINGS)


def _protected(junit: str, inputs: tuple[str, ...]) -> list[str]:
    """A file in an input folder may be replaced only if it is an earlier report."""
    files, own = locations.identities(inputs), locations.identity(junit)
    if own in files and own not in map(locations.identity, inputs):
        with suppress(OSError), locations.open_file(locations.location(junit)) as stream:
            if b"<testsuite" in stream.read(1024):
                return [file for file in files if file != own]
    return files


def _show(outcome: Outcome, *, to_stderr: bool) -> None:
    show_findings([finding for finding in outcome.findings if finding.severity != Severity.NOTE])
    if outcome.error:
        say("error", outcome.error)
    word = "ok" if outcome.passed else "ERROR" if outcome.error else "FAILED"
    verdict = click.style(word, fg="green" if outcome.passed else "red", bold=True)
    heading = (
        f"{verdict} {printable(outcome.label)}: {'it cannot be read' if outcome.error else outcome.summary}"
    )
    with suppress(BrokenPipeError):  # the exit status and the JUnit file must still tell
        show("\n  ".join([heading, *outcome.details(_MOST_SHOWN)]), to_stderr=to_stderr)
