"""The findings of the formats that hold objects alone."""

from cimconv.core.findings import Code, Severity

HEADERS_LEFT_OUT = Code("headers-left-out", Severity.NOTE)
