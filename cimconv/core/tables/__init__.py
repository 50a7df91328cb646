"""A model as Arrow tables, one for each class."""
