"""A model as Arrow tables or Parquet files, one for each class."""

from cimconv.tables.parquet import render_parquet
from cimconv.tables.writer import build_tables

__all__ = ["build_tables", "render_parquet"]
