"""A model as Arrow tables or Parquet files, one for each class."""

from cimconv.tables.parquet import render_parquet
from cimconv.tables.writer import to_tables

__all__ = ["render_parquet", "to_tables"]
