"""The properties that a profile admits on one class."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple


class Multiplicity(NamedTuple):
    min: int
    max: int | None
    """None for no bound."""

    def __str__(self) -> str:
        return f"{self.min}..{'*' if self.max is None else self.max}"


ANY = Multiplicity(0, None)
OPTIONAL = Multiplicity(0, 1)


@dataclass(frozen=True, eq=False)
class Rules(Mapping[str, Multiplicity]):
    """Iteration gives the listed properties. Open rules admit any other too."""

    listed: Mapping[str, Multiplicity]
    """Attributes, and each association under the end that is stated."""
    is_open: bool = False
    excluded: frozenset[str] = frozenset()
    """What the user asked to leave out. For a role, that goes for its other end too."""
    turned: frozenset[str] = frozenset()
    """Roles that the user wants stated from their other end."""

    def __getitem__(self, key: str) -> Multiplicity:
        if self.is_open and key not in self.excluded and key not in self.turned:
            return self.listed.get(key, ANY)
        return self.listed[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.listed)

    def __len__(self) -> int:
        return len(self.listed)

    def __bool__(self) -> bool:
        return True
