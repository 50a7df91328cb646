"""Converts a model there and back, and compares the files with readers that are not the converter's."""

from cimconv.roundtrip.outcome import Outcome
from cimconv.roundtrip.trip import round_trip

__all__ = ["Outcome", "round_trip"]
