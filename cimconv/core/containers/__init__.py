"""Gets bytes out of files, folders and archives, and into them, without understanding them."""
