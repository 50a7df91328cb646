"""The findings of applying a difference model. docs/findings.md explains each."""

from cimconv.core.findings import Code, Severity

NOT_A_DIFFERENCE = Code("not-a-difference", Severity.WARNING)
REMOVED_WITH_OBJECT = Code("removed-with-object", Severity.NOTE)
REPLACED_VALUE = Code("replaced-value", Severity.WARNING)
REPLACED_DOCUMENT = Code("replaced-document", Severity.NOTE)
STALE_RESULTS = Code("stale-results", Severity.WARNING)
WRONG_BASE = Code("wrong-base", Severity.WARNING)
