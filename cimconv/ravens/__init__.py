"""MG-RAVENS JSON: `reader.read_ravens` and `writer.build`."""
