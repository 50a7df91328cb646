"""Changes that keep a network's meaning and alter its form. Each module is one rewrite, and a profile names it."""
