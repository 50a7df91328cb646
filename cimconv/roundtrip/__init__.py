"""Converts a model there and back, and compares the files with readers that are not the converter's."""
