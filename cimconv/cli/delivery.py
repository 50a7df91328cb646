"""The steps that `convert`, `apply` and `extract` share in writing a model and its report."""

import os
from typing import Any, NoReturn

import click

from cimconv import api
from cimconv.cli.messages import FINDINGS, say, show_findings, write_report
from cimconv.core.findings import Finding, StrictError
from cimconv.core.memory import hold
from cimconv.core.model import Model
from cimconv.storage.locations import identity
from cimconv.storage.targets import check_target


def check_report(report: str | None, output: str) -> None:
    if report is not None and os.path.normcase(identity(report)) == os.path.normcase(identity(output)):
        raise click.UsageError("--report and --output name the same file")


def protect_inputs(model: Model, report: str | None) -> None:
    """Refuse a report that would replace an input, before the output is written."""
    if report is not None:
        check_target(report, model.inputs)


def deliver(model: Model, output: str, report: str | None, **writing: Any) -> None:
    hold(model)
    protect_inputs(model, report)
    try:
        findings = model.diagnostics + api.write(model, output, **writing)
    except StrictError as refusal:
        refuse(refusal, model, report)
    tell(findings, model, report)


def tell(findings: list[Finding], model: Model, report: str | None) -> None:
    show_findings(findings)
    write_report(report, findings, model.inputs)


def refuse(refusal: StrictError, model: Model, report: str | None) -> NoReturn:
    tell(refusal.findings, model, report)
    say("error", "nothing was written, as --strict allows no warnings")
    raise SystemExit(FINDINGS) from None
