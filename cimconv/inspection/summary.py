"""What the terminal and the page both say of a model."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from cimconv.core.findings import Finding, Severity, grouped
from cimconv.core.model import Model
from cimconv.core.records import Document
from cimconv.core.units.evidence import datatype_of
from cimconv.core.units.scaling import Scales, cgmes_scales, exponent_of, unit_symbol


@dataclass(frozen=True, slots=True)
class DocumentSummary:
    name: str
    objects: int
    """How many objects it says something of."""
    parts: list[str]
    profiles: list[str]
    authority: str | None
    units: list[str]
    """Such as `Voltage in kV`, for each of its quantities whose unit differs between producers."""
    units_reason: str


@dataclass(frozen=True, slots=True)
class Summary:
    title: str
    objects: int
    documents: list[DocumentSummary]
    namespaces: list[tuple[str, str]]
    classes: list[tuple[str, int]]
    """The most numerous first."""
    findings: list[list[Finding]]

    def count(self, severity: Severity) -> int:
        return sum(len(group) for group in self.findings if group[0].severity == severity)


def summarise(model: Model, findings: list[Finding]) -> Summary:
    classes: Counter[str] = Counter()
    for group in model.groups:
        classes[group[0].cls] += len(group)
    cim = dict.fromkeys(("cim", document.namespace) for document in model.documents)
    return Summary(
        title=_title(model),
        objects=len(model),
        documents=_documents(model),
        namespaces=[*cim, *sorted(model.namespaces.items())],
        classes=sorted(classes.items(), key=lambda entry: (-entry[1], entry[0])),
        findings=grouped(findings),
    )


def _title(model: Model) -> str:
    """What the names of its documents start with, such as `grid` for `grid_EQ.xml` and `grid_TP.xml`."""
    names = [document.name for document in model.documents if not document.is_boundary] or model.inputs
    stems = [Path(name).stem for name in names]
    if not stems:
        return "Model"
    shared = min(stems)
    while not all(stem.startswith(shared) for stem in stems):
        shared = shared[: max(0, *map(shared.rfind, "_- "))]
    return shared or f"{stems[0]} and {len(stems) - 1} more"


def _documents(model: Model) -> list[DocumentSummary]:
    objects: Counter[Document] = Counter()
    keys: dict[Document, set[str]] = {document: set() for document in model.documents}
    for group in model.groups:
        for origin, count in Counter(record.origin for record in group).items():
            elements = origin.elements if origin else ()
            objects.update({element.document: count for element in elements})
            for element in elements:
                unlisted = [
                    key for key in group[0].props if element.rest and origin and not origin.lists(key)
                ]
                keys.setdefault(element.document, set()).update(element.keys, unlisted)
    return [_document(document, objects[document], keys[document]) for document in model.documents]


def _document(document: Document, objects: int, keys: set[str]) -> DocumentSummary:
    units = _units(keys, document.scales)
    return DocumentSummary(
        name=document.name,
        objects=objects,
        parts=document.parts,
        profiles=document.profiles,
        authority=document.authority,
        units=units,
        # A guess ends by listing the units, which need not stand twice.
        units_reason=document.units_reason.removesuffix(f", {', '.join(units)}"),
    )


def _units(keys: set[str], scales: Scales) -> list[str]:
    """A datatype stands for its attributes, but for one that has a unit of its own."""
    cgmes = cgmes_scales()
    by_datatype: dict[str, dict[str, str]] = {}
    for key in sorted(keys):
        if exponent_of(key, cgmes) or exponent_of(key, scales):
            by_datatype.setdefault(datatype_of(key) or key, {})[key] = unit_symbol(key, scales)
    units = []
    for datatype, symbols in sorted(by_datatype.items()):
        usual = Counter(symbols.values()).most_common(1)[0][0]
        units.append(f"{datatype} in {usual}")
        units += [f"{key} in {symbol}" for key, symbol in symbols.items() if symbol != usual]
    return units
