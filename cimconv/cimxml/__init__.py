"""CIMXML (IEC 61970-552): `reader.read_document` and `writer.render`."""
