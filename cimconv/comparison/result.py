"""What `diff` gives: the differences, as objects, as text and as JSON."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from cimconv.core.units.scaling import unit_symbol
from cimconv.core.values import Compound, EnumValue, NonFinite, RawResource, RawText, printable, shown
from cimconv.storage.targets import Target

# What stands for the attribute where an object's class changed.
CLASS = "rdf:type"
SIGNS = {"added": "+", "removed": "-", "changed": "~"}


@dataclass(frozen=True, slots=True)
class Linked:
    """The object at the far end of a link. One that the model lacks has no class."""

    mrid: str
    cim_class: str | None = None
    name: str | None = None

    def __str__(self) -> str:
        return _label(self.cim_class, self.name, self.mrid) if self.cim_class else f"absent {self.mrid!r}"


@dataclass(frozen=True, slots=True)
class Difference:
    """An object that was `added` or `removed`, or one attribute or link of an object that `changed`.

    For a whole object, `new` or `old` is a dict of its values. For a link, they are the targets that
    came and went. Several values are a list, and none is None.
    """

    kind: str
    cim_class: str
    name: str | None
    mrid: str
    attribute: str | None = None
    old: Any = None
    new: Any = None
    unit: str | None = None

    def __str__(self) -> str:
        return "\n".join([self.heading, *self.details()])

    @property
    def heading(self) -> str:
        return printable(f"{SIGNS[self.kind]} {_label(self.cim_class, self.name, self.mrid)}")

    def details(self) -> list[str]:
        if self.attribute:
            old, new = _without_noise(self.old), _without_noise(self.new)
            lines = [f"{self.attribute}: {_text(old, self.unit)} -> {_text(new, self.unit)}"]
        else:
            content = self.old or self.new or {}
            lines = [
                f"{key}: {_text(_without_noise(value), unit_symbol(key))}" for key, value in content.items()
            ]
        return [f"    {printable(line)}" for line in lines]

    def as_json(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "class": self.cim_class,
            "name": self.name,
            "mRID": self.mrid,
            "attribute": self.attribute,
            "old": _json(self.old),
            "new": _json(self.new),
            "unit": self.unit,
        }


class Diff:
    """The differences between two models. It is false if there are none."""

    def __init__(self, differences: list[Difference], write: Callable[[Target], None]) -> None:
        self._differences = differences
        self._write = write

    def __len__(self) -> int:
        return len(self._differences)

    def __iter__(self) -> Iterator[Difference]:
        return iter(self._differences)

    def __getitem__(self, index: int) -> Difference:
        return self._differences[index]

    def __repr__(self) -> str:
        return f"<Diff: {self._summary()}>"

    def __str__(self) -> str:
        return self.text()

    def text(self, limit: int | None = None) -> str:
        """The first `limit` differences under their objects, and a count of all."""
        lines, heading = [], None
        for difference in self._differences[:limit]:
            if difference.heading != heading:
                lines.append(heading := difference.heading)
            lines += difference.details()
        if limit is not None and len(self) > limit:
            lines.append(f"... and {len(self) - limit} more")
        return "\n".join([*lines, self._summary()])

    def stat(self) -> str:
        """How many objects of each class were added and removed, and how often each attribute changed."""
        counts = Counter((one.cim_class, one.kind, one.attribute or "") for one in self)
        rows = {
            printable(f"{SIGNS[kind]} {cls}  {attribute}".rstrip()): count
            for (cls, kind, attribute), count in sorted(counts.items())
        }
        width = max(map(len, rows), default=0)
        return "\n".join([*(f"{row:{width}} {count:6}" for row, count in rows.items()), self._summary()])

    def as_json(self) -> dict[str, Any]:
        return {"format": 1, "differences": [difference.as_json() for difference in self]}

    def write(self, target: Target) -> None:
        """Write the IEC 61970-552 difference model that turns the first model into the second."""
        self._write(target)

    def _summary(self) -> str:
        if not self:
            return "no differences"
        counts = Counter(difference.kind for difference in self)
        kinds = ", ".join(f"{counts[kind]} {kind}" for kind in SIGNS if counts[kind])
        return f"{len(self)} difference{'s' * (len(self) > 1)}: {kinds}"


def _label(cls: str, name: str | None, mrid: str) -> str:
    return f"{cls} {name!r} ({mrid})" if name else f"{cls} ({mrid})"


def _without_noise(value: Any) -> Any:
    """Arithmetic leaves noise beyond the fifteenth digit, as in 99000000.00000001. Noise alone is no difference."""
    return float(f"{value:.15g}") if type(value) is float else value


def _text(value: Any, unit: str | None) -> str:
    if isinstance(value, RawText) and value.datatype and "#" in value.datatype:
        return f"{shown(value)} ({printable(value.datatype.rpartition('#')[2])})"
    """Never shortened: two long texts may differ only at their ends."""
    if value is None:
        return "(none)"
    if isinstance(value, list):
        return f"[{', '.join(_text(one, unit) for one in value)}]"
    if isinstance(value, int | float):
        return f"{shown(value)} {unit}" if unit else shown(value)
    return str(value) if isinstance(value, Linked | EnumValue | Compound) else repr(str(value))


def _json(value: Any) -> Any:
    if isinstance(value, list):
        return [_json(one) for one in value]
    if isinstance(value, dict):
        return {key: _json(member) for key, member in value.items()}
    if isinstance(value, Linked):
        return {"class": value.cim_class, "name": value.name, "mRID": value.mrid}
    if isinstance(value, Compound):
        return {"class": value.cls, **_json(value.props)}
    return str(value) if isinstance(value, str | RawText | RawResource | NonFinite) else value
