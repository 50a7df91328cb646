"""Outcomes as the JUnit XML that CI servers show."""

from lxml import etree

from cimconv.core.values import printable
from cimconv.roundtrip.outcome import Outcome

_MOST_LISTED = 1000


def junit_xml(outcomes: list[Outcome]) -> bytes:
    """It has no times, so that the same inputs give the same bytes."""
    errors = sum(outcome.error is not None for outcome in outcomes)
    failures = sum(not outcome.passed for outcome in outcomes) - errors
    counts = {"tests": str(len(outcomes)), "failures": str(failures), "errors": str(errors)}
    root = etree.Element("testsuites", counts)
    suite = etree.SubElement(root, "testsuite", {"name": "cimconv roundtrip", **counts})
    for outcome in outcomes:
        case = etree.SubElement(
            suite, "testcase", classname="cimconv.roundtrip", name=printable(outcome.label)
        )
        if not outcome.passed:
            problem = etree.SubElement(case, "error" if outcome.error else "failure", message=outcome.summary)
            problem.text = "\n".join(outcome.details(_MOST_LISTED))
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
