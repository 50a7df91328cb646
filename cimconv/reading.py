"""Reads any number of inputs, in any format, into one model."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from io import BytesIO
from typing import Any

from cimconv.core import codes
from cimconv.core.cross_checks import check_documents, check_names, check_network_codes, check_references
from cimconv.core.errors import InputError, LimitError, NotAModelError, UsageError
from cimconv.core.limits import Limits
from cimconv.core.merge import merge
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.units.decision import decide_units
from cimconv.core.units.multiplied import implied_multipliers
from cimconv.core.units.scaling import Scales, scale_groups
from cimconv.core.values import shown
from cimconv.formats.interface import FileObjects, InputFile
from cimconv.formats.registry import FORMATS, Format, formats_opening
from cimconv.storage.encoding import opening
from cimconv.storage.sources import File, Input, Unpacker

Source = Input | Mapping[str, Any] | Iterable[Input]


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
        self._read: list[FileObjects] = []

    def add(self, source: Input) -> None:
        """In a folder or a zip, other formats count only if there is no CIMXML, as they are often made from it."""
        before = len(self._read)
        others = []
        for file in self._unpacker.files(source):
            start = opening(file.head)
            candidates = formats_opening(start)
            if not candidates:
                self._skip(file, _what_it_is(start))
            elif file.is_member and FORMATS["cimxml"] not in candidates:
                others.append((candidates, replace(file, stream=BytesIO(file.read()))))
            else:
                self._attempt(candidates, file)
        has_xml = len(self._read) > before
        for candidates, file in others:
            if has_xml:
                self._skip(file, "it is not CIMXML")
            else:
                self._attempt(candidates, file)
        if len(self._read) == before:
            label = os.fspath(source) if isinstance(source, str | os.PathLike) else "the input"
            raise InputError(f"{label}: it holds no CIMXML and no RAVENS JSON")

    def _attempt(self, candidates: list[Format], file: File) -> None:
        source = InputFile(file, self._model, self._limits, *self._units)
        try:
            read = next(row.read for row in candidates if row.read and row.confirms(source))
            self._read.append(read(source))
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
        is_named_so = file.name.lower().endswith((".xml", ".rdf", ".zip", ".gz"))
        code = codes.UNREADABLE_FILE if is_named_so else codes.SKIPPED_FILE
        self._model.diagnostics.append(code.at((file.label,), f"{why}; skipped"))
        self._unpacker.release(file)

    def finish(self) -> Model:
        model = self._model
        scaled = [part for part in self._read if not part.document]
        unscaled = [(part.document, part) for part in self._read if part.document]
        unscaled.sort(key=lambda pair: pair[0].name)
        parts = scaled + [part for _, part in unscaled]
        model.inputs, model.is_from_cimxml = self._unpacker.paths, not scaled
        model.diagnostics += decide_units({one: part.groups for one, part in unscaled}, *self._units)
        for document, part in unscaled:
            model.diagnostics += scale_groups(part.groups, document.scales)
            model.documents.append(document)
        model.diagnostics += check_names(group for part in parts for group in part.groups)
        for document, part in unscaled:
            model.diagnostics += check_network_codes(part.groups, model.namespaces) if document.scales else ()
        for part in parts:
            merge(model, part.records, part.repeats)
        for part in parts:
            model.outside |= {
                ref: spelled for spelled, ref in part.references.items() if ref not in model.records
            }
        model.outside = {id: spelled for id, spelled in model.outside.items() if id not in model.records}
        _state_multipliers(model, parts)
        _make_names_unique(model)
        model.diagnostics += [*check_documents(model), *check_references(model)]
        return model


def _state_multipliers(model: Model, parts: list[FileObjects]) -> None:
    """Those that the units of CIMXML documents imply. RAVENS has its own already."""
    scaled = {part.document for part in parts if part.document and part.document.scales}

    def units(holder: Record) -> Scales:
        document = holder.origin and holder.origin.elements[0].document
        return document.scales if document and document in scaled else {}

    if scaled:
        for holder, key, multiplier in implied_multipliers(model, units):
            holder.props[key] = multiplier


def _what_it_is(start: bytes) -> str:
    text = shown(start[:16].decode(errors="replace"))
    return f"it is neither CIMXML nor RAVENS JSON: it starts with {text}" if start else "it is empty"


def _make_names_unique(model: Model) -> None:
    """Documents from different folders may share a name. The later ones go to numbered folders."""
    taken = set()
    for document in model.documents:
        name, number = document.name, 1
        while document.name.casefold() in taken:
            number += 1
            document.name = f"{number}/{name}"
        taken.add(document.name.casefold())
