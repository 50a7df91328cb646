"""Profiles: what a receiver admits and requires, and how its documents are laid out."""
