"""Reads any number of inputs, in any format, into one model."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from io import BytesIO
from typing import Any

from cimconv.cimxml.reader import Part, read_document
from cimconv.core import codes
from cimconv.core.coherence import check_documents, check_names, check_references
from cimconv.core.containers.encoding import as_utf8, opening
from cimconv.core.containers.sources import File, Input, Unpacker
from cimconv.core.errors import InputError, LimitError, NotAModelError, UsageError
from cimconv.core.limits import Limits
from cimconv.core.links import group_by_keys
from cimconv.core.merge import merge
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.units.decision import decide_units
from cimconv.core.units.scaling import Scales, scale_groups
from cimconv.core.values import shown

Source = Input | Mapping[str, Any] | Iterable[Input]

# Comments, and then a directive or a first triple.
_TURTLE = re.compile(
    rb"(#[^\n]*\n\s*+)*+(@prefix|@base|prefix\s|base\s|<[a-z]+:[^\s>]*>\s+(a\s|<[a-z]+:))", re.I
)


def read_model(source: Source, *, units: str, overrides: Scales, limits: Limits) -> Model:
    reading = _Reading(limits, units, overrides)
    inputs = list(_inputs(source))
    if not inputs:
        raise UsageError("there is no input")
    for one in inputs:
        reading.add(one)
    return reading.finish()


def dict_as_json(document: Mapping[str, Any]) -> bytes:
    import json

    try:
        return json.dumps(dict(document)).encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(f"the RAVENS dict is not JSON: {error}") from None


def in_order(sources: Iterable[Any]) -> Iterable[Any]:
    """A set has no order of its own, and the order must not depend on the hash seed."""
    return sorted(sources, key=str) if isinstance(sources, set | frozenset) else sources


def _inputs(source: Any) -> Iterator[Input]:
    if isinstance(source, Mapping):
        yield dict_as_json(source)
    elif isinstance(source, str | os.PathLike | bytes | bytearray | memoryview) or hasattr(source, "read"):
        yield source
    elif isinstance(source, Iterable):
        for member in in_order(source):
            yield from _inputs(member)
    else:
        raise UsageError(
            f"a source is a path, paths, bytes, a file object or a RAVENS dict, not {type(source).__name__}"
        )


class _Reading:
    def __init__(self, limits: Limits, units: str, overrides: Scales) -> None:
        self._limits = limits
        self._units = units, overrides
        self._unpacker = Unpacker(limits)
        self._model = Model()
        self._parts: list[Part] = []
        self._records: list[dict[str, Record]] = []
        """From inputs that are in the model's units already."""
        self._groups: list[list[Record]] = []

    def add(self, source: Input) -> None:
        """In a folder or a zip, JSON counts only if there is no CIMXML: it is often that CIMXML converted."""
        before = len(self._parts), len(self._records)
        others = []
        for file in self._unpacker.files(source):
            start = opening(file.head)
            if _TURTLE.match(start):
                read = self._read_turtle
            elif start.startswith(b"<"):
                self._attempt(self._read_xml, file)
                continue
            elif start.startswith((b"{", b"[")):
                read = self._read_json
            else:
                self._skip(file, _what_it_is(start))
                continue
            if file.is_member:
                others.append((read, replace(file, stream=BytesIO(file.read()))))
            else:
                self._attempt(read, file)
        has_xml = len(self._parts) > before[0]
        for read, file in others:
            if has_xml:
                self._skip(file, "it is not CIMXML")
            else:
                self._attempt(read, file)
        if (len(self._parts), len(self._records)) == before:
            label = os.fspath(source) if isinstance(source, str | os.PathLike) else "the input"
            raise InputError(f"{label}: it holds no CIMXML and no RAVENS JSON")

    def _attempt(self, read: Callable[[File], None], file: File) -> None:
        try:
            read(file)
        except NotAModelError as error:
            if not file.is_member:
                raise
            self._model.diagnostics.append(codes.SKIPPED_FILE.at(None, f"{error}; skipped"))
            self._unpacker.release(file)
        except RecursionError:
            raise LimitError(f"{file.label}: it nests too deep to be read") from None
        except MemoryError:
            raise LimitError(f"{file.label}: there is not enough memory to read it") from None

    def _skip(self, file: File, why: str) -> None:
        if not file.is_member:
            raise InputError(f"{file.label}:1: {why}")
        code = (
            codes.UNREADABLE_FILE
            if file.name.lower().endswith((".xml", ".rdf", ".zip", ".gz"))
            else codes.SKIPPED_FILE
        )
        self._model.diagnostics.append(code.at((file.label,), f"{why}; skipped"))
        self._unpacker.release(file)

    def _read_xml(self, file: File) -> None:
        if (
            file.is_member
            and not file.name.lower().endswith((".xml", ".rdf"))
            and b"rdf-syntax-ns" not in opening(file.head)
        ):
            raise NotAModelError(f"{file.label}: it is not CIMXML")
        chunks = as_utf8(file.chunks(), file.label, self._model.diagnostics.append)
        self._parts.append(read_document(file.name, file.label, chunks, self._model, self._limits))

    def _read_json(self, file: File) -> None:
        from cimconv.ravens.parsing import parse_json
        from cimconv.ravens.reader import read_ravens

        document = parse_json(self._content(file), file.label, self._limits)
        if _is_jsonld(document):
            from cimconv.rdf.reader import read_jsonld

            self._keep(read_jsonld(document, file.label, self._model, self._limits, *self._units))
        else:
            records, groups = read_ravens(document, file.label, self._model, self._limits)
            self._records.append(records)
            self._groups += groups

    def _read_turtle(self, file: File) -> None:
        from cimconv.rdf.reader import read_turtle

        self._keep(read_turtle(self._content(file), file.label, self._model, self._limits, *self._units))

    def _content(self, file: File) -> bytes:
        return b"".join(as_utf8([file.read()], file.label, self._model.diagnostics.append))

    def _keep(self, records: list[Record]) -> None:
        self._records.append({record.id: record for record in records})
        self._groups += group_by_keys(records)

    def finish(self) -> Model:
        model = self._model
        model.inputs, model.is_from_cimxml = self._unpacker.paths, not self._records
        parts = sorted(self._parts, key=lambda part: part.document.name)
        model.diagnostics += decide_units({part.document: part.groups for part in parts}, *self._units)
        for part in parts:
            model.diagnostics += scale_groups(part.groups, part.document.scales)
            model.documents.append(part.document)
        model.diagnostics += check_names(self._groups + [group for part in parts for group in part.groups])
        for records in self._records:
            merge(model, records)
        for part in parts:
            merge(model, part.records, part.repeats)
        for part in parts:
            model.outside |= {
                ref: spelled for spelled, ref in part.references.items() if ref not in model.records
            }
        model.outside = {id: spelled for id, spelled in model.outside.items() if id not in model.records}
        _make_names_unique(model)
        model.diagnostics += [*check_documents(model), *check_references(model)]
        return model


def _what_it_is(start: bytes) -> str:
    if not start:
        return "it is empty"
    return (
        f"it is neither CIMXML nor RAVENS JSON: it starts with {shown(start[:16].decode(errors='replace'))}"
    )


def _is_jsonld(document: Any) -> bool:
    first = document[0] if isinstance(document, list) and document else document
    return isinstance(first, dict) and not first.keys().isdisjoint(("@context", "@graph", "@id"))


def _make_names_unique(model: Model) -> None:
    """Documents from different folders may share a name. The later ones go to numbered folders."""
    taken = set()
    for document in model.documents:
        name, number = document.name, 1
        while document.name.casefold() in taken:
            number += 1
            document.name = f"{number}/{name}"
        taken.add(document.name.casefold())
