"""Reads any number of inputs, in any format, into one model."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from io import BytesIO
from typing import Any, cast

from cimconv.assembling import assemble
from cimconv.core import codes
from cimconv.core.draft import Draft
from cimconv.core.editing.editor import Editor
from cimconv.core.errors import InputError, LimitError, NotAModelError, UsageError
from cimconv.core.limits import Limits
from cimconv.core.model import Model, check_model
from cimconv.core.progress import report
from cimconv.core.units.scaling import Scales
from cimconv.core.urls import public
from cimconv.core.values import shown
from cimconv.formats.interface import FileObjects, InputFile
from cimconv.formats.registry import FORMATS, Format, formats_opening
from cimconv.storage.encoding import opening
from cimconv.storage.sources import File, Input, Unpacker

Source = Input | Mapping[str, Any] | Model | Iterable[Input | Model]

# These are of a whole model, so merging may settle them.
_FOUND_AGAIN = {
    code.name
    for code in (
        codes.DANGLING_REFERENCE,
        codes.MISSING_DOCUMENT,
        codes.SNAPSHOTS,
        codes.SUPERSEDED,
        codes.UNDEFINED_OBJECT,
    )
}


def read_model(source: Source, *, units: str, overrides: Scales, limits: Limits) -> Model:
    reading = _Reading(limits, units, overrides)
    inputs = list(_inputs(source))
    if not inputs:
        raise UsageError("there is no input")
    for one in inputs:
        if isinstance(one, Model):
            reading.add_model(one)
        else:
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


def _inputs(source: Any) -> Iterator[Input | Model]:
    if isinstance(source, Model | Editor):
        check_model(source)
        yield cast(Model, source)
    elif isinstance(source, Mapping):
        yield dict_as_json(source)
    elif isinstance(source, str | os.PathLike | bytes | bytearray | memoryview) or hasattr(source, "read"):
        yield source
    elif isinstance(source, Iterable):
        for member in in_order(source):
            yield from _inputs(member)
    else:
        raise UsageError(
            f"a source is a path, paths, bytes, a file object, a RAVENS dict or a model, not {type(source).__name__}"
        )


class _Reading:
    def __init__(self, limits: Limits, units: str, overrides: Scales) -> None:
        self._limits = limits
        self._units, self._overrides = units, overrides
        self._unpacker = Unpacker(limits)
        self._model = Model()
        self._read: list[FileObjects] = []
        self._files = 0
        self._together: list[tuple[Format, InputFile]] = []
        """Files that wait for the others of their folder."""

    def add_model(self, model: Model) -> None:
        """Merging changes records and documents, so it gets copies."""
        draft, own = Draft(model), self._model
        draft.copy_documents(model.documents)
        if clashes := [
            one for one, uri in model.namespaces.items() if own.namespaces.setdefault(one, uri) != uri
        ]:
            raise InputError(f"the prefix {shown(clashes[0])} means another namespace in an earlier input")
        own.documents += draft.documents
        own.diagnostics += [one for one in model.diagnostics if one.code not in _FOUND_AGAIN]
        own.outside |= model.outside
        own.form |= model.form
        own.inputs += model.inputs
        self._read.append(FileObjects(draft.records, is_from_cimxml=model.is_from_cimxml))

    def add(self, source: Input) -> None:
        """In a folder or a zip, other formats count only if there is no CIMXML, as they are often made from it."""
        before = len(self._read)
        others = []
        for file in self._unpacker.files(source):
            report("read", file.label, self._files)
            self._files += 1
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
        is_one_table = bool(self._together) and not self._together[-1][1].file.is_member
        if not is_one_table:
            self._read_together()
        if len(self._read) == before and not is_one_table:
            label = public(source) if isinstance(source, str | os.PathLike) else "the input"
            raise InputError(f"{label}: it holds no CIMXML and no RAVENS JSON")

    def _attempt(self, candidates: list[Format], file: File) -> None:
        source = InputFile(file, self._model, self._limits, self._units)
        if candidates[0].read_together:
            source.file = replace(file, stream=BytesIO(file.read()))
            self._together.append((candidates[0], source))
            return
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

    def _read_together(self) -> None:
        if self._together and (read := self._together[0][0].read_together):
            self._read.append(read([source for _, source in self._together]))
        self._together = []

    def _skip(self, file: File, why: str) -> None:
        if not file.is_member:
            raise InputError(f"{file.label}:1: {why}")
        is_named_so = file.name.lower().endswith((".xml", ".rdf", ".zip", ".gz"))
        code = codes.UNREADABLE_FILE if is_named_so else codes.SKIPPED_FILE
        self._model.diagnostics.append(code.at((file.label,), f"{why}; skipped"))
        self._unpacker.release(file)

    def finish(self) -> Model:
        self._read_together()
        self._model.inputs += self._unpacker.paths
        assemble(self._model, self._read, self._units, self._overrides, self._limits)
        return self._model


def _what_it_is(start: bytes) -> str:
    text = shown(start[:16].decode(errors="replace"))
    return f"it is neither CIMXML nor RAVENS JSON: it starts with {text}" if start else "it is empty"
