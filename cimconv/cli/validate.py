"""`cimconv validate`."""

from collections import Counter
from contextlib import suppress

import click

from cimconv import api
from cimconv.cli import options, wildcards
from cimconv.cli.messages import FINDINGS, show, write_report
from cimconv.core.findings import Finding, Severity, grouped
from cimconv.core.limits import Limits
from cimconv.core.memory import hold
from cimconv.core.values import printable
from cimconv.storage.locations import identities
from cimconv.storage.targets import check_target
from cimconv.validation.api import validate

_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow", Severity.NOTE: "cyan"}


@click.command(
    "validate", cls=options.ListingCommand, short_help="Check one model against the CIM and a profile."
)
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True, callback=wildcards.expand)
@options.profile("Also check what this profile requires and admits.")
@click.option(
    "--shapes",
    metavar="FILE...",
    multiple=True,
    callback=wildcards.expand,
    help="Also run the SHACL shapes in these files.",
)
@options.units
@options.report
@options.quiet
@options.limits
def command(
    inputs: tuple[str, ...],
    profile: str | None,
    shapes: tuple[str, ...],
    units: str,
    report: str | None,
    limits: Limits,
) -> None:
    """Check the model that all the INPUTs form together, in any format.

    It checks types, enum values, multiplicities, the classes at both ends of each link, dangling
    references, repeated ids and mRIDs, values that no network can have, and the CIM's rules for
    transformers, tap changers, controls and terminals. Of repeated findings the worst is listed, with a
    count; --report has them all. The exit status is 1 if there is an error, and 0 if there are only warnings.

    \b
    Examples:
      cimconv validate feeder.json
      cimconv validate grid.zip boundary.zip --profile cgmes-3.0 --report findings.json
      cimconv validate grid.zip --shapes equipment.ttl topology.ttl
    """
    options.stop_freeing()
    model = api.read(inputs, units=units, profile=profile, limits=limits)
    hold(model)
    read = [*model.inputs, *identities(shapes)]
    if report is not None:
        check_target(report, read)
    findings = validate(model, profile=profile, shapes=shapes)
    write_report(report, findings, read)
    counts = Counter(finding.severity for finding in findings)
    tally = ", ".join(_counted(counts[severity], severity) for severity in Severity)
    # A reader that leaves early must not turn an invalid model's status into 0.
    with suppress(BrokenPipeError):
        for line in [*map(_line, grouped(findings)), f"{_counted(len(model), 'object')}: {tally}"]:
            show(line, to_stderr=report == "-")
    if counts[Severity.ERROR]:
        raise SystemExit(FINDINGS)


def _line(group: list[Finding]) -> str:
    first = group[0]
    severity = click.style(first.severity, fg=_COLOURS[first.severity], bold=True)
    mrid = f" (mRID {first.mrid})" if first.mrid and first.mrid not in first.message else ""
    count = f", {len(group)} like this" if len(group) > 1 else ""
    return f"{severity}: {printable(f'{first}{mrid}')} [{first.code}{count}]"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
