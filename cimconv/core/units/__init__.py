"""A model is in RAVENS's units. These modules get it there, and back."""
