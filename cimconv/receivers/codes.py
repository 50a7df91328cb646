"""The findings of checking a model for its receiver. docs/findings.md explains each."""

from cimconv.core.findings import Code, Severity

PMD_MISSING = Code("pmd-missing", Severity.WARNING)
PMD_UNSUPPORTED = Code("pmd-unsupported", Severity.WARNING)
