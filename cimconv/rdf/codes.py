"""The findings of JSON-LD."""

from cimconv.core.findings import Code, Severity

UNMAPPED_KEY = Code("unmapped-key", Severity.WARNING)
