"""The findings of applying a profile. docs/findings.md explains each.

What the receiver has no place for is a warning. What the user asked to leave out is a note, so that
`--strict` refuses only the losses that nobody chose.
"""

from cimconv.core.findings import Code, Severity

DEMOTED_CLASS = Code("demoted-class", Severity.WARNING)
DROPPED_CLASS = Code("dropped-class", Severity.WARNING)
DROPPED_PROPERTY = Code("dropped-property", Severity.WARNING)
EXCLUDED_CLASS = Code("excluded-class", Severity.NOTE)
EXCLUDED_PROPERTY = Code("excluded-property", Severity.NOTE)
NEW_ID = Code("new-id", Severity.WARNING)
HEADER_PLACEHOLDER = Code("header-placeholder", Severity.WARNING)
HEADER_REPLACED = Code("header-replaced", Severity.NOTE)
RENAMED = Code("renamed", Severity.NOTE)
UNMET_REQUIREMENT = Code("unmet-requirement", Severity.WARNING)
