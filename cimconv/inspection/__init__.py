"""Shows what a model holds: as text, and as one page with a drawing of its network."""
