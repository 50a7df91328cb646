"""Compares two models by meaning, and applies difference models."""
