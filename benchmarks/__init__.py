"""Whole-process time and peak memory of cimconv. Run `python -m benchmarks --help`."""
