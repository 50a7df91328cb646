"""Checks that span documents: mixed snapshots, dangling references and misspelt names."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from cimconv.core import codes, data
from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.core.records import UNTYPED, Document, Record
from cimconv.core.succession import merge_order, successors
from cimconv.core.values import Ref, each, shown
from cimconv.core.vocabulary import builtin, suggestion

# The start of the id that stands for a RAVENS pointer to nothing. Reading has reported it already.
UNRESOLVED = "urn:ravens:"


def check_documents(model: Model) -> Iterator[Finding]:
    present = {header.id.lower() for document in model.documents for header in document.headers}
    present.update(id.lower() for document in model.documents for id in document.superseded)
    needed_by: dict[str, Document] = {}
    for document in model.documents:
        needed_by.update(
            (id, document)
            for id in document.dependencies
            if id.lower() not in present and id not in needed_by
        )
    for id, document in needed_by.items():
        message = (
            f"{document.name} depends on the document {shown(id)}, which was not given (a boundary set?)"
        )
        yield codes.MISSING_DOCUMENT.at(document.headers[0].place, message, topic=id)
    older = merge_order(model.documents)
    for old, new in successors(model.documents).items():
        if old in older:
            yield codes.SUPERSEDED.at(
                old.headers[0].place, f"{new.name} supersedes {old.name}, so its values are shown"
            )
    yield from _snapshots(
        [one for one in model.documents if one not in older],
        any(one.code == codes.CONTRADICTION.name for one in model.diagnostics),
    )


def _snapshots(documents: list[Document], are_at_odds: bool) -> Iterator[Finding]:
    alike: dict[tuple[str | None, ...], list[Document]] = {}
    for document in documents:
        if document.profiles and not document.is_boundary:
            alike.setdefault((document.authority, *sorted(document.profiles)), []).append(document)
    for group in alike.values():
        times = {
            _instant(time) for document in group for time in document.header_values("Model.scenarioTime")
        }
        if len(times) > 1 or (len(group) > 1 and are_at_odds):
            message = (
                f"{group[0].name} and {len(group) - 1} more have one profile and authority, but other times or "
                "values: these look like snapshots of one grid, and one model can show only one of them; "
                "convert each on its own, or with `cimconv batch`"
            )
            yield codes.SNAPSHOTS.at(group[0].headers[0].place, message)


def _instant(time: str) -> object:
    """A time with no zone is in UTC, as CGMES has it."""
    from datetime import UTC, datetime

    try:
        instant = datetime.fromisoformat(time)
    except ValueError:
        return time
    return instant if instant.tzinfo else instant.replace(tzinfo=UTC)


def dangling_references(model: Model) -> Iterator[tuple[Record, str, Ref, str]]:
    """Each link to an object that is not in the model: its holder, role and target, and a message."""
    for record in model.records.values() if model.outside else ():
        for key, value in record.props.items():
            for ref in each(value):
                if type(ref) is Ref and ref in model.outside:
                    message = f"{key} refers to {shown(model.outside[ref])}, which is not in the model"
                    yield record, key, ref, message


def check_references(model: Model) -> Iterator[Finding]:
    for record, _, ref, message in dangling_references(model):
        if not ref.startswith(UNRESOLVED):
            yield record.finding(codes.DANGLING_REFERENCE, message)


def check_names(groups: Iterable[list[Record]]) -> Iterator[Finding]:
    """One finding for each class and property that the vocabulary lacks, or that RAVENS has outgrown."""
    vocabulary = builtin()
    legacy = data.load("dialects.toml")["legacy-classes"]
    counts: Counter[str] = Counter()
    examples: dict[str, Record] = {}
    for group in groups:
        record = group[0]
        names = [key for key in record.props if not vocabulary.property(key)]
        if record.cls in legacy or (record.cls not in vocabulary.classes and record.cls != UNTYPED):
            names = [record.cls, *(key for key in names if not key.startswith(f"{record.cls}."))]
        for name in names:
            counts[name] += len(group)
            examples.setdefault(name, record)
    for name, record in examples.items():
        uses = f" ({counts[name]} objects)" if counts[name] > 1 else ""
        if name in legacy:
            message = f"it is carried as it is{uses}, but RAVENS readers know only {legacy[name]}, not {name}"
            yield record.finding(codes.LEGACY_CLASS, message)
        elif ":" not in name:
            message = f"{name} is not in the CIM, and is carried as it is, with no change of unit{uses}"
            yield record.finding(codes.UNKNOWN_NAME, message + _meant(name, record))
        elif not name.startswith("cimconv:"):
            message = f"the extension {name} is carried as it is, with no change of unit{uses}"
            yield record.finding(codes.UNKNOWN_EXTENSION, message)


def check_network_codes(groups: Iterable[list[Record]], namespaces: Mapping[str, str]) -> Iterator[Finding]:
    """For a document in kV and MW. No vocabulary here tells which numbers of the network codes are in those."""
    pattern = data.load("dialects.toml")["network-code-namespaces"]
    prefixes = tuple(f"{prefix}:" for prefix, uri in namespaces.items() if re.fullmatch(pattern, uri))
    examples: dict[str, Record] = {}
    for group in groups if prefixes else ():
        for key in (key for key in group[0].props if key.startswith(prefixes)):
            if numeric := next((one for one in group if _is_number(one.props[key])), None):
                examples.setdefault(key, numeric)
    for key, record in examples.items():
        message = f"{key} was not scaled: if it is a power or a voltage, it is still in MW, MVAr or kV"
        yield record.finding(codes.UNSCALED_EXTENSION, message)


def _is_number(value: object) -> bool:
    return type(value) in (int, float) or (
        type(value) is str and bool(re.fullmatch(r"\s*[-+]?\.?\d[\d.eE+-]*\s*", value))
    )


def _meant(name: str, record: Record) -> str:
    vocabulary = builtin()
    if name == record.cls:
        return suggestion(name, vocabulary.classes)
    owners = tuple(f"{cls}." for cls in vocabulary.lineage(record.cls))
    return suggestion(name, (key for key in vocabulary.properties if key.startswith(owners)))
