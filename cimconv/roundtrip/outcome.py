"""What a round trip showed."""

from dataclasses import dataclass, field
from typing import NamedTuple

from cimconv.core.findings import Finding
from cimconv.core.values import printable


class Change(NamedTuple):
    """One statement that was `lost` or `added` on the way."""

    kind: str
    subject: str
    statement: str

    def __str__(self) -> str:
        return printable(f"{self.kind}: {self.subject}: {self.statement}")


@dataclass
class Outcome:
    label: str
    route: str = ""
    statements: int = 0
    """How many the source makes."""
    changes: list[Change] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    """Those of the way there."""
    failure: str | None = None
    """Why a model that could be read did not get there or back."""
    error: str | None = None
    """Why the input could not be read."""

    @property
    def passed(self) -> bool:
        return not (self.changes or self.failure or self.error)

    @property
    def summary(self) -> str:
        if problem := self.error or self.failure:
            return printable(problem)
        lost = sum(change.kind == "lost" for change in self.changes)
        return f"{self.route}: {self.statements} statements, {lost} lost, {len(self.changes) - lost} added"

    def details(self, limit: int) -> list[str]:
        more = len(self.changes) - limit
        return [*map(str, self.changes[:limit]), *([f"... and {more} more"] if more > 0 else [])]
