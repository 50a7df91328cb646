"""What the commands say on standard error, and their report files."""

from collections.abc import Collection, Sequence
from contextlib import suppress

import click

from cimconv.core.findings import Finding, grouped
from cimconv.core.values import printable
from cimconv.storage.targets import write_file, writing

# Exit statuses.
FINDINGS = 1
UNUSABLE = 2

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
QUIET = "cimconv.quiet"


def is_quiet() -> bool:
    context = click.get_current_context(silent=True)
    return bool(context and context.meta.get(QUIET))


def show(text: str, *, to_stderr: bool = False) -> None:
    """A line of a command's result. A full disk is a refusal, as it is for a file."""
    with writing("-"):
        click.echo(text, err=to_stderr)


def say(kind: str, text: str) -> None:
    """Text from a model may hold escape sequences, which must not reach the terminal."""
    if kind != "error" and is_quiet():
        return
    lines = "\n  ".join(map(printable, text.split("\n")))
    with suppress(BrokenPipeError):  # the job must still be done, and its status tell
        show(f"{click.style(kind, fg=_COLOURS.get(kind), bold=True)}: {lines}", to_stderr=True)


def show_findings(findings: Sequence[Finding]) -> None:
    """Each group of repeated findings as one line: an example, and a count."""
    for group in grouped(findings):
        count = f", {len(group)} like this" if len(group) > 1 else ""
        say(group[0].severity, f"{printable(str(group[0]))} [{group[0].code}{count}]")


def write_report(path: str | None, findings: Sequence[Finding], inputs: Collection[str] = ()) -> None:
    if path is not None:
        write_json(path, [finding.as_json() for finding in findings], inputs)


def write_json(path: str, content: object, inputs: Collection[str] = ()) -> None:
    """In ASCII, so that no name can hold what UTF-8 cannot, or upset a terminal."""
    import json

    write_file(path, [json.dumps(content, indent=2).encode(), b"\n"], inputs)
