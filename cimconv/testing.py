"""Assertions for regression tests, under pytest or any other framework."""

from collections.abc import Iterable

from cimconv.comparison.api import diff
from cimconv.comparison.golden import MOST_SHOWN
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.reading import Source
from cimconv.roundtrip.trip import round_trip

__all__ = ["assert_round_trips", "assert_same_model"]


def assert_same_model(
    a: Model | Source,
    b: Model | Source,
    *,
    tolerance: float = 0,
    ignore: str | Iterable[str] = (),
    match: str = "id",
    units: str = "auto",
    limits: Limits | None = None,
) -> None:
    """Fail, with the differences, unless two models mean the same. The arguments are those of `cimconv.diff`."""
    __tracebackhide__ = True
    if differences := diff(a, b, tolerance=tolerance, ignore=ignore, match=match, units=units, limits=limits):
        raise AssertionError(f"the models differ (first -> second):\n{differences.text(MOST_SHOWN)}")


def assert_round_trips(source: Model | Source, *, units: str = "auto", limits: Limits | None = None) -> None:
    """Fail, with the statements that were lost or added, unless a model comes back from the other format.

    A `Model` has no statements of its own, so it starts from the CIMXML that it is written as.
    """
    __tracebackhide__ = True
    outcome = round_trip(source, units=units, limits=limits)
    if not outcome.passed:
        heading = f"{outcome.label} does not round-trip: {outcome.summary}"
        raise AssertionError("\n".join([heading, *outcome.details(MOST_SHOWN)]))
