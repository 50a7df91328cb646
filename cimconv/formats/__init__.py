"""The file formats, a folder each. `registry` has the table of them."""
