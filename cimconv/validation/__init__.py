"""Checks a model against the CIM's vocabulary and rules, and against a profile."""
