"""The findings of rewrites. Each is reported with its receiver's name in front, as docs/findings.md lists it."""

from dataclasses import replace

from cimconv.core.findings import Code, Finding, Severity

RECEIVERS = ("cgmes", "pmd")

APPROXIMATED = Code("approximated", Severity.WARNING)
ASSUMED = Code("assumed", Severity.WARNING)
CONVENTION_ASSUMED = Code("convention", Severity.NOTE)
CONVENTION_DOUBTFUL = Code("convention-doubtful", Severity.WARNING)
DERIVED = Code("derived", Severity.NOTE)
MISSING = Code("missing", Severity.WARNING)
UNSUPPORTED = Code("unsupported", Severity.WARNING)


def for_receiver(receiver: str, finding: Finding) -> Finding:
    return replace(finding, code=f"{receiver}-{finding.code}")
