"""What every format's reader and writer is given, and what a reader gives back."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from cimconv.core.limits import Limits
from cimconv.core.memory import large_dict
from cimconv.core.model import Model
from cimconv.core.records import Document, Record
from cimconv.core.values import Ref
from cimconv.formats.json_parsing import parse_json
from cimconv.storage.encoding import as_utf8
from cimconv.storage.sources import File

KEY_OPTIONS = ("name", "mrid")


@dataclass
class InputFile:
    """A file to read, with the options of reading. Its reader adds findings and namespaces to `model`."""

    file: File
    model: Model
    limits: Limits
    units: str

    def chunks(self) -> Iterable[bytes]:
        """The content as UTF-8, in pieces."""
        return as_utf8(self.file.chunks(), self.file.label, self.model.diagnostics.append)

    def content(self) -> bytes:
        """The whole content as UTF-8."""
        return b"".join(as_utf8([self.file.read()], self.file.label, self.model.diagnostics.append))

    @cached_property
    def json(self) -> Any:
        return parse_json(self.content(), self.file.label, self.limits)


@dataclass
class FileObjects:
    """The objects of one file, before they are merged into the model."""

    records: dict[str, Record] = field(default_factory=large_dict)
    groups: list[list[Record]] = field(default_factory=list)
    """The records and the repeats, those with one class and the same properties together."""
    document: Document | None = None
    """Set while the numbers are still in this document's units, which are decided for all files together."""
    is_from_cimxml: bool = False
    """For a model that was read earlier."""
    is_graph: bool = False
    """Whether it is in Turtle or another syntax for graphs."""
    repeats: list[Record] = field(default_factory=list)
    """Further elements about the same ids."""
    references: dict[str, Ref] = field(default_factory=dict)
    """As spelled, the references that may lead out of the document, each with the id that it means."""
    measured: list[tuple[Record, str]] = field(default_factory=list)
    """The properties that have a `Measured` among their values."""
    bases: set[str] = field(default_factory=set)
    """The `xml:base` of single elements."""
    blank_nodes: set[str] = field(default_factory=set)
    """The ids that hold only within the file."""
    maps: list[tuple[list[str | None], list[str]]] = field(default_factory=list)
    """For each map of a RAVENS document, its keys and their objects' ids."""

    def add(self, record: Record) -> None:
        if self.records.setdefault(record.id, record) is not record:
            self.repeats.append(record)

    def map_keys(self) -> Iterator[tuple[str, str]]:
        """Each id with its key."""
        return (
            (id, key) for keys, ids in self.maps for key, id in zip(keys, ids, strict=True) if key is not None
        )


@dataclass(frozen=True)
class WriteOptions:
    to: str
    key: str | None = None
    layout: str | None = None
    """With None, a RAVENS source keeps its keys and its layout."""
    renew_headers: bool = False
    conventions: dict[str, str] = field(default_factory=dict)
    """The user's choices, for a profile's rewrites."""
    keyed_by_name: Sequence[str] = ()
    """The classes whose RAVENS keys are their names, whatever `key` is."""
    sorted_keys: bool = False
    """Whether RAVENS has each object's keys and pointers in order."""
    pure: bool = False
    """Whether RAVENS is written with no `cimconv` key."""
    is_strict: bool = False
    """Whether RAVENS has a link only where the layout lists it."""
    single_file: bool = False
    """Whether the target is one file, and not a folder or a zip."""
