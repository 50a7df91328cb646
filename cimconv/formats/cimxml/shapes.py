"""A cache of element shapes: a class with the same properties in the same order is worked out once."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from cimconv.core.records import Origin, Record
from cimconv.formats.cimxml.terms import NO_SLOT, Slot


class Start(NamedTuple):
    """How an element opens."""

    tag: Any
    attribute: str
    """The one that has its id."""
    prefix: str
    """What stands before the bare id."""


@dataclass(slots=True)
class Shape:
    """What the records of like elements share."""

    cls: str
    origin: Origin
    group: list[Record]


@dataclass(eq=False, slots=True)
class Step:
    """A place between two children. It expects the child that came here first, as comparing a tag is quicker
    than looking it up."""

    tag: Any = None
    slot: Slot = NO_SLOT
    after: "Step" = field(init=False)
    others: dict[Any, "Step"] = field(default_factory=dict)
    """The steps that stand in for this one before other tags."""
    shape: Shape | None = None
    """That of an element which ends here."""

    def extend(self, tag: Any, slot: Slot) -> "Step":
        """The step after a child, made if need be."""
        step = self if self.tag in (None, tag) else self.others.setdefault(tag, Step())
        if step.tag is None:
            step.tag, step.slot, step.after = tag, slot, Step()
        return step.after
