"""CIMXML (IEC 61970-552), and its difference models."""
