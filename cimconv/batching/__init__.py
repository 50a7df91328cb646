"""Converts many models, each on its own, on all cores or on a cluster."""
