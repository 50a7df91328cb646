"""The public way to change a model. It checks each edit, and makes it through a `Draft`."""
