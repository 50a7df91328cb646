"""The findings of rewrites. docs/findings.md explains each."""

from cimconv.core.findings import Code, Severity

DERIVED = Code("pmd-derived", Severity.NOTE)
APPROXIMATED = Code("pmd-approximated", Severity.WARNING)
ASSUMED = Code("pmd-assumed", Severity.WARNING)
MISSING = Code("pmd-missing", Severity.WARNING)
UNSUPPORTED = Code("pmd-unsupported", Severity.WARNING)
