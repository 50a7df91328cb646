"""The findings of rewrites. docs/findings.md explains each."""

from cimconv.core.findings import Code, Severity

PMD_DERIVED = Code("pmd-derived", Severity.NOTE)
