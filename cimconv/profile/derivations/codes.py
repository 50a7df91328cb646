"""The findings of the `pmd` profile. docs/findings.md explains each."""

from cimconv.core.findings import Code, Severity

PMD_DERIVED = Code("pmd-derived", Severity.NOTE)
PMD_MISSING = Code("pmd-missing", Severity.WARNING)
PMD_UNSUPPORTED = Code("pmd-unsupported", Severity.WARNING)
