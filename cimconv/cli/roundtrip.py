"""`cimconv roundtrip`."""

from contextlib import suppress
from pathlib import Path

import click

from cimconv.cli import options
from cimconv.cli.messages import FINDINGS, UNUSABLE, say, show_findings
from cimconv.core.errors import CimconvError, OutputError
from cimconv.core.findings import Severity
from cimconv.core.limits import Limits
from cimconv.core.values import printable
from cimconv.roundtrip.junit import junit_xml
from cimconv.roundtrip.outcome import Outcome
from cimconv.roundtrip.trip import round_trip
from cimconv.storage.targets import check_target, write_file

_MOST_SHOWN = 20


@click.command("roundtrip", short_help="Check that models come back unchanged from the other format.")
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True)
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
    if junit is not None:
        check_target(junit, inputs)
        _check_not_a_document(junit, inputs)
    outcomes = []
    for source in inputs:
        try:
            outcome = round_trip(source, units=units, limits=limits)
        except CimconvError as error:
            outcome = Outcome(source, error=str(error))
        _show(outcome, to_stderr=junit == "-")
        outcomes.append(outcome)
    if junit is not None:
        write_file(junit, [junit_xml(outcomes)])
    if not all(outcome.passed for outcome in outcomes):
        raise SystemExit(UNUSABLE if any(outcome.error for outcome in outcomes) else FINDINGS)


def _check_not_a_document(junit: str, inputs: tuple[str, ...]) -> None:
    """A file in an input folder may be replaced only if it is an earlier report."""
    path = Path(junit).resolve()
    if path.is_file() and any(path.is_relative_to(Path(source).resolve()) for source in inputs):
        with suppress(OSError), path.open("rb") as stream:
            if b"<testsuite" not in stream.read(1024):
                raise OutputError(
                    f"{junit}: it is in an input, and is not written over; choose another target"
                )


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
        click.echo("\n  ".join([heading, *outcome.details(_MOST_SHOWN)]), err=to_stderr)
