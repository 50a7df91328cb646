"""A model as Arrow tables or Parquet files, one for each class."""
