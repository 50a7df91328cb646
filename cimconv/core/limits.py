"""Bounds on an input, set well above real use."""

from dataclasses import dataclass

from cimconv.core.errors import LimitError

_MEANINGS = {
    "unpacked_size": "it unpacks to more than {} bytes",
    "members": "it has more than {} archive members",
    "archive_depth": "archives nest more than {} deep",
    "nesting": "it nests more than {} levels deep",
}


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Past any of these, reading stops with a `LimitError`."""

    unpacked_size: int = 4 * 2**30
    """Bytes unpacked from all the zips and gzips of one model."""
    members: int = 10_000
    """Members of all the zips of one model."""
    archive_depth: int = 8
    """Zips and gzips inside one another."""
    nesting: int = 64
    """Levels of XML elements or of JSON values."""

    def check(self, limit: str, amount: int, where: object) -> None:
        allowed = getattr(self, limit)
        if amount > allowed:
            raise LimitError(
                f"{where}: {_MEANINGS[limit].format(allowed)}; if that is intended, raise the limit with "
                f"--max-{limit.replace('_', '-')} or Limits({limit}=...)"
            )
