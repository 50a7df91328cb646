"""A set of CIM objects with their documents: what a model and a draft both hold."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from operator import attrgetter

from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.links import Links, group_by_keys
from cimconv.core.memory import in_blocks
from cimconv.core.records import Document, Record
from cimconv.core.source_form import SourceForm
from cimconv.core.vocabulary import builtin


@dataclass(eq=False, repr=False)
class Dataset:
    """Its indexes are built on first use, and its records may be shared. So only a `Draft` changes them."""

    records: dict[str, Record] = field(default_factory=dict)
    documents: list[Document] = field(default_factory=list)
    namespaces: dict[str, str] = field(default_factory=dict)
    """The URI of each prefix that its names use."""
    outside: dict[str, str] = field(default_factory=dict)
    """How the source spelled each reference to an object that is not here."""
    diagnostics: list[Finding] = field(default_factory=list)
    """What reading found."""
    inputs: list[str] = field(default_factory=list)
    """The files that it was read from, which are never written over."""
    is_from_cimxml: bool = False
    form: SourceForm = field(default_factory=SourceForm)

    def instances(self, cls: str) -> list[Record]:
        """The records of a class and of its subclasses, in the order of the source."""
        listed, positions = self._by_class
        found = [own for name, own in positions.items() if builtin().is_a(name, cls)]
        return list(map(listed.__getitem__, found[0] if len(found) == 1 else sorted(chain(*found))))

    def shared_mrids(self) -> Iterator[tuple[Record, Record]]:
        """Each record whose mRID an earlier one has, with the first of those. Ids alone never clash."""
        firsts: dict[str, Record] = {}
        for record in self.records.values() if self.links.is_used(MRID) else ():
            if (first := firsts.setdefault(record.mrid, record)) is not record:
                yield record, first

    @cached_property
    def _by_class(self) -> tuple[list[Record], dict[str, list[int]]]:
        """The records, and for each class the positions of its own among them."""
        listed, positions = list(self.records.values()), defaultdict(list)
        for position, cls in enumerate(map(attrgetter("cls"), in_blocks(listed))):
            positions[cls].append(position)
        return listed, positions

    @cached_property
    def groups(self) -> list[list[Record]]:
        """The records with one class and the same properties, together."""
        return group_by_keys(self.records.values())

    @cached_property
    def links(self) -> Links:
        return Links(self.records, self.groups)
