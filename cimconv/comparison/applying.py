"""Finds the difference models in some inputs, and applies them in order."""

import os
from collections.abc import Iterable, Iterator
from graphlib import CycleError, TopologicalSorter
from typing import Any

from cimconv.comparison import codes
from cimconv.comparison.editing import edited
from cimconv.comparison.plan import Plan
from cimconv.core.codes import SKIPPED_FILE
from cimconv.core.cross_checks import check_references
from cimconv.core.draft import Draft
from cimconv.core.editing.history import without_history
from cimconv.core.errors import InputError, NotAModelError, UsageError
from cimconv.core.findings import Finding
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.core.records import Document
from cimconv.core.urls import public
from cimconv.formats.cimxml.difference import DifferenceModel
from cimconv.formats.cimxml.difference_reader import read_difference
from cimconv.storage.encoding import as_utf8, opening
from cimconv.storage.sources import Input, Unpacker


def apply_all(base: Model, sources: Input | Iterable[Input], limits: Limits) -> Model:
    model = Draft(base).done(Model)
    stale = set(check_references(base))
    model.diagnostics = [finding for finding in base.diagnostics if finding not in stale]
    unpacker = Unpacker(limits)
    differences = [
        one for source in _inputs(sources) for one in read_differences(source, unpacker, model, limits)
    ]
    if not differences:
        raise UsageError("there is no difference model to apply")
    model.inputs += unpacker.paths
    deleted: set[str] = set()
    known = {header.id for document in base.documents for header in document.headers}
    for difference in differences:
        model.diagnostics += _check_base(difference.document, known)
        known.update(header.id for header in difference.document.headers if known)
        plan = Plan(without_history(model), difference, deleted)
        model = edited(model, plan, difference)
        deleted = (deleted | plan.deleted) - model.records.keys()
    model.diagnostics += check_references(model)
    return model


def _check_base(document: Document, known: set[str]) -> list[Finding]:
    """`known` has the ids of the base's documents, if it has any, and of the earlier differences."""
    if not known or not document.superseded or not known.isdisjoint(document.superseded):
        return []
    older = document.superseded[0]
    message = f"it supersedes the model {older!r}, which is not in the base; check that the base is right"
    return [codes.WRONG_BASE.at(document.headers[0].place, message)]


def read_differences(source: Input, unpacker: Unpacker, base: Model, limits: Limits) -> list[DifferenceModel]:
    """Those in one file, folder or zip: by name, but each after those that its header names."""
    found = []
    for file in unpacker.files(source):
        try:
            if not opening(file.head).startswith(b"<"):
                raise NotAModelError(f"{file.label}: it is not XML, so it is not a difference model")
            chunks = as_utf8(file.chunks(), file.label, base.diagnostics.append)
            found.append(read_difference(file.name, file.label, chunks, base, limits))
        except NotAModelError as error:
            if not file.is_member:
                raise
            code = codes.NOT_A_DIFFERENCE if file.name.lower().endswith((".xml", ".rdf")) else SKIPPED_FILE
            base.diagnostics.append(code.at(None, f"{error}; skipped"))
    if not found:
        label = public(source) if isinstance(source, str | os.PathLike) else "the input"
        raise InputError(f"{label}: it holds no difference model")
    return _in_order(found)


def _in_order(differences: list[DifferenceModel]) -> list[DifferenceModel]:
    numbers = {header.id: number for number, one in enumerate(differences) for header in one.document.headers}
    needs = {}
    for number, difference in enumerate(differences):
        named = [*difference.document.dependencies, *difference.document.superseded]
        needs[number] = [numbers[id] for id in named if numbers.get(id, number) != number]
    sorter: TopologicalSorter[int] = TopologicalSorter(dict.fromkeys(needs, ()))
    for number, earlier in needs.items():
        sorter.add(number, *earlier)
    try:
        return [differences[number] for number in sorter.static_order()]
    except CycleError:
        return differences


def _inputs(source: Any) -> Iterator[Input]:
    if isinstance(source, str | os.PathLike | bytes | bytearray | memoryview) or hasattr(source, "read"):
        yield source
    elif isinstance(source, Iterable) and not isinstance(source, dict | set | frozenset | Model):
        for member in source:
            yield from _inputs(member)
    else:
        raise UsageError(
            f"a difference model is a path, bytes, a file object or a list of them, not {type(source).__name__}"
        )
