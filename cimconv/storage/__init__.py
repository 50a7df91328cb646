"""Files, folders, zips and URLs: reading their bytes, and writing them whole or not at all."""
