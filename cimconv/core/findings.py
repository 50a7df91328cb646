"""What cimconv has to say about a model, other than that it cannot be used."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple, TypeAlias

from cimconv.core.errors import CimconvError

# Where an object stood, in a form that is cheap to keep for every object: `(file, line)` in XML.
# In JSON it is `(file,)` for the root and `(parent's place, key or index)` below it.
Place: TypeAlias = tuple[Any, ...]


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


class Location(NamedTuple):
    file: str | None = None
    line: int | None = None
    path: str | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)


def locate(place: Place | None) -> Location:
    if place is None:
        return Location()
    steps = []
    while isinstance(place[0], tuple):
        steps.append(str(place[1]).replace("~", "~0").replace("/", "~1"))
        place = place[0]
    if len(place) == 2:
        return Location(*place)
    return Location(place[0], path="".join(f"/{step}" for step in reversed(steps)) or None)


@dataclass(frozen=True, slots=True)
class Finding:
    """One message. `path` is a JSON Pointer; findings of one `code` and `topic` are shown as a group."""

    code: str
    severity: Severity
    message: str
    mrid: str | None = None
    name: str | None = None
    file: str | None = None
    line: int | None = None
    path: str | None = None
    topic: str = field(default="", repr=False)
    weight: float = field(default=0.0, repr=False, compare=False)
    """How bad it is among those of its group."""

    def __str__(self) -> str:
        where = str(Location(self.file, self.line, self.path))
        return f"{where}: {self.message}" if where else self.message

    def as_json(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "severity": self.severity.value,
            "message": self.message,
            "mRID": self.mrid,
            "name": self.name,
            "file": self.file,
            "line": self.line,
            "path": self.path,
        }


class Code(NamedTuple):
    """A kind of finding. Its name is stable: scripts filter on it."""

    name: str
    severity: Severity

    def at(self, place: Place | None, message: str, *, topic: str = "") -> Finding:
        """A finding about no object in particular. For the others there is `Record.finding`."""
        return Finding(self.name, self.severity, message, None, None, *locate(place), topic)


def grouped(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Findings that repeat one another, together: the gravest groups first, and the worst first in each."""
    groups: dict[tuple[Severity, str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.severity, finding.code, finding.topic), []).append(finding)
    for group in groups.values():
        group.sort(key=lambda finding: -finding.weight)
    return sorted(groups.values(), key=lambda group: list(Severity).index(group[0].severity))


class StrictError(CimconvError):
    """A strict conversion had warnings, so it wrote nothing."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__(findings)
        self.findings = findings

    def __str__(self) -> str:
        grave = [finding for finding in self.findings if finding.severity != Severity.NOTE]
        return f"nothing was written: strict mode allows no warnings, and found {len(grave)}: {grave[0]}"
