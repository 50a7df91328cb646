"""Counts what a profile changes, to report it once for each class and attribute."""

from dataclasses import dataclass

from cimconv.core import data
from cimconv.core.findings import Code, Finding, locate
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.profile import codes


@dataclass(slots=True)
class _Entry:
    example: Record
    count: int = 0


class Tally:
    def __init__(self, profile_name: str) -> None:
        self.profile = f"the profile {profile_name}"
        self._entries: dict[tuple[Code, str, str, str], _Entry] = {}

    def add(self, code: Code, subject: str, noun: str, outcome: str, example: Record, count: int = 1) -> None:
        key = (code, subject, noun, outcome)
        (self._entries.get(key) or self._entries.setdefault(key, _Entry(example))).count += count

    def drop_object(self, record: Record, why: str, *, asked: bool, count: int = 1) -> None:
        code = codes.EXCLUDED_CLASS if asked else codes.DROPPED_CLASS
        self.add(code, record.cls, "object", f"dropped, as {why}", record, count)

    def drop_values(self, record: Record, key: str, why: str, *, asked: bool, count: int = 1) -> None:
        code = codes.EXCLUDED_PROPERTY if asked else codes.DROPPED_PROPERTY
        self.add(code, f"{key} of {record.cls}", "value", f"dropped, as {why}", record, count)

    def findings(self) -> list[Finding]:
        """The largest count first."""
        entries = sorted(self._entries.items(), key=lambda item: (-item[1].count, item[0]))
        return [
            Finding(
                code.name,
                code.severity,
                f"{subject}: {entry.count} {noun}{'s' * (entry.count != 1)} {outcome}",
                entry.example.mrid,
                entry.example.name,
                *locate(entry.example.place),
                weight=_weight(subject.partition(" of ")[0], entry.example),
            )
            for (code, subject, noun, outcome), entry in entries
        ]


def _weight(name: str, example: Record) -> float:
    """Of a class or a property. A quantity that is not 0 comes before the flags and texts of its rank."""
    order: list[str] = data.load("rules.toml")["worst-losses"]
    own = (name, *builtin().lineage(name.partition(".")[0]))
    rank = next((len(order) - place for place, entry in enumerate(order) if entry in own), 0)
    return rank + 0.5 * (type(example.props.get(name)) is float and example.props[name] != 0)
