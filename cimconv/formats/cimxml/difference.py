"""An IEC 61970-552 difference model: its preconditions, and its reverse and forward statements."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from cimconv.core import data
from cimconv.core.findings import Place
from cimconv.core.model import Model
from cimconv.core.records import Document, Statement
from cimconv.core.units.scaling import Scales, cgmes_scales
from cimconv.core.values import Single

RDFS = "http://www.w3.org/2000/01/rdf-schema#"
# A header property of our own, for units that no profile implies: `{"format": 1, "scales": {...}}`.
SCALES = "cimconv:DifferenceModel.scales"


class Claim(NamedTuple):
    """One value of one property, in the model's units."""

    key: str
    value: Single
    place: Place | None = None
    spelled: Statement | None = None
    """What must be written to state it again, if the value does not tell."""


@dataclass
class Subject:
    """One element of a section."""

    id: str
    cls: str | None = None
    """None where it only edits an object. `UNTYPED` adds or deletes an object that has no class."""
    claims: list[Claim] = field(default_factory=list)
    defines: bool = False
    """Whether it is typed and has an `rdf:ID`."""
    place: Place | None = None


@dataclass
class DifferenceModel:
    document: Document
    preconditions: list[Subject] = field(default_factory=list)
    reverse: list[Subject] = field(default_factory=list)
    forward: list[Subject] = field(default_factory=list)
    references: dict[str, str] = field(default_factory=dict)
    """How it spelled each id that it refers to."""


def main_document(model: Model) -> Document:
    """The document that defines most objects. It stands for the model's namespace and units."""
    homes: Counter[Document] = Counter()
    for origin, count in Counter(record.origin for record in model.records.values()).items():
        if origin:
            homes[origin.elements[0].document] += count
    return max(model.documents or [Document("model.xml")], key=lambda one: (not one.is_boundary, homes[one]))


def scales_by_profile(document: Document) -> Scales | None:
    """The units that a header's profiles imply, if any."""
    if document.cgmes:
        return cgmes_scales()
    return {} if data.load("dialects.toml")["base-units-profile"] in document.profiles else None
