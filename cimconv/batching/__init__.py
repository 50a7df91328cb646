"""Converts many models, each on its own, on all cores or on a cluster."""

from cimconv.batching.api import batch

__all__ = ["batch"]
