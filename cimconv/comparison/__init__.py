"""Compares two models by meaning, and applies difference models."""

from cimconv.comparison.api import apply, diff

__all__ = ["apply", "diff"]
