"""The findings of graphs and tables."""

from cimconv.core.findings import Code, Severity

HEADERS_LEFT_OUT = Code("headers-left-out", Severity.NOTE)
INVALID_TERM = Code("invalid-term", Severity.NOTE)
UNMAPPED_KEY = Code("unmapped-key", Severity.WARNING)
UNMAPPED_TYPE = Code("unmapped-type", Severity.WARNING)
