"""What the steps of a derivation share."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.ids import MRID, NAME, name_based
from cimconv.core.records import Record
from cimconv.core.values import Value
from cimconv.core.vocabulary import builtin


class Derived(NamedTuple):
    """One use of a derivation. A step only describes its changes, as the model's indexes must stay true."""

    kind: str
    subject: Record
    values: tuple[tuple[Record, str, Value | None], ...] = ()
    added: tuple[Record, ...] = ()
    removed: tuple[Record, ...] = ()


Step = Iterator[Derived]


def facts() -> dict[str, Any]:
    return data.load("derivations/pmd.toml")


def new_record(cls: str, source: Record, part: str, props: dict[str, Any], name: str | None = None) -> Record:
    """An object that `source` implies. `part` tells it from others of its class with that source."""
    id = name_based("derived", cls, source.id, part)
    if builtin().is_a(cls, "IdentifiedObject"):
        props = {MRID: id, **({NAME: name} if name else {}), **props}
    return Record(id, cls, props, place=source.place)
