"""Money has no base unit, so its currency is an attribute of its own beside the number."""

_PREFIX = "cimconv:"
PARTS = ("unit", "multiplier")


def label_key(key: str, part: str = "unit") -> str:
    """Such as `cimconv:ProposedAssetOption.fixedPrice.unit`. The multiplier only tells how RAVENS wrote the number."""
    return f"{_PREFIX}{key}.{part}"


def labelled_key(key: str) -> str | None:
    """The attribute that a key from `label_key` belongs to."""
    own, _, part = key.removeprefix(_PREFIX).rpartition(".")
    return own if key.startswith(_PREFIX) and part in PARTS and "." in own else None
