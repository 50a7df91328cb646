"""The summary as lines for a terminal or a pipe."""

from collections.abc import Iterator
from typing import NamedTuple

from cimconv.core.findings import Finding, Severity
from cimconv.core.values import printable
from cimconv.core.wording import counted
from cimconv.inspection.summary import DocumentSummary, Summary


class Section(NamedTuple):
    heading: str
    lines: list[str]


def sections(summary: Summary) -> list[Section]:
    """No control character of the model's is left in them."""
    documents = [line for document in summary.documents for line in _document(document)]
    prefix_width = max((len(prefix) for prefix, _ in summary.namespaces), default=0)
    count_width = max((len(f"{count:,}") for _, count in summary.classes), default=0)
    severities = ", ".join(counted(summary.count(severity), severity.value) for severity in Severity)
    contents = {
        "Documents": documents or ["none in CIMXML; values are in base units (V, W, m)"],
        "Namespaces": [f"{prefix:{prefix_width}}  {uri}" for prefix, uri in summary.namespaces],
        f"Classes: {counted(summary.objects, 'object')} of {counted(len(summary.classes), 'class')}": [
            f"{count:{count_width},}  {cls}" for cls, count in summary.classes
        ],
        f"Findings: {severities}": [_group(group) for group in summary.findings],
    }
    return [Section(heading, list(map(printable, lines or ["none"]))) for heading, lines in contents.items()]


def _document(document: DocumentSummary) -> Iterator[str]:
    yield f"{document.name} ({', '.join([*document.parts, counted(document.objects, 'object')])})"
    fields = [
        *(("profile", profile) for profile in document.profiles),
        ("authority", document.authority),
        ("units", ", ".join(document.units)),
        ("why", document.units_reason),
    ]
    yield from (f"  {label:9}  {value}" for label, value in fields if value)


def _group(group: list[Finding]) -> str:
    count = f", {len(group):,} like this" if len(group) > 1 else ""
    return f"{group[0].severity}: {group[0]} [{group[0].code}{count}]"
