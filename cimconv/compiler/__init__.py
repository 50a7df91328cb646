"""Compiles published vocabularies and RAVENS layouts into the JSON files of `profiles/`."""
