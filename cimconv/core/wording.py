"""Counts as a sentence has them."""


def counted(count: int, noun: str) -> str:
    """Such as `1 node` or `2,000 branches`."""
    plural = "es" if noun.endswith(("s", "ch")) else "s"
    return f"{count:,} {noun}{'' if count == 1 else plural}"
