"""Reads the files of a compilation, and checks the shape of what they hold."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import orjson

from cimconv.core.errors import InputError
from cimconv.core.findings import Finding
from cimconv.core.limits import Limits
from cimconv.storage.encoding import as_utf8, decode_text
from cimconv.storage.sources import Unpacker


@dataclass(frozen=True)
class SourceFile:
    """A file that is no archive. Messages call it by its label."""

    name: str
    label: str
    content: bytes
    """In the file's own encoding."""
    is_member: bool
    """Whether it was found in a folder or a zip, and not named by the user."""
    findings: list[Finding] = field(compare=False)
    """Those of the whole compilation."""

    def __str__(self) -> str:
        return self.label

    def utf8(self) -> bytes:
        return b"".join(as_utf8([self.content], self.label, self.findings.append))

    def text(self) -> str:
        return decode_text(self.content, self.label, self.findings.append)


def files_at(path: Path, findings: list[Finding]) -> Iterator[SourceFile]:
    """Folders, zips and gzips are opened as they are for a model."""
    try:
        path.stat()
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from error
    for file in Unpacker(Limits()).files(path):
        yield SourceFile(file.name, file.label, file.read(), file.is_member, findings)


def read_json(file: SourceFile) -> "Node":
    try:
        return Node(orjson.loads(file.text()), file)
    except orjson.JSONDecodeError as error:
        raise InputError(f"{file}:{error.lineno}:{error.colno}: not JSON: {error.msg}") from error


class Node:
    """A value of a JSON, YAML or TOML file that knows its place. An absent one reads as empty."""

    def __init__(self, value: object, file: SourceFile, keys: tuple[str, ...] = ()) -> None:
        self.value = value
        self._file = file
        self._keys = keys

    @property
    def place(self) -> str:
        return f"{self._file}: /{'/'.join(self._keys)}"

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.place}: {problem}")

    def __getitem__(self, key: str) -> "Node":
        return Node(self._table().get(key), self._file, (*self._keys, key))

    def entries(self) -> list[tuple[str, "Node"]]:
        return [(key, self[key]) for key in self._table()]

    def elements(self) -> list["Node"]:
        if self.value is not None and not isinstance(self.value, list):
            raise self.error("expected a list")
        values = enumerate(self.value or [])
        return [Node(value, self._file, (*self._keys, str(index))) for index, value in values]

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.error("is missing" if self.value is None else "expected text")
        return self.value

    def optional_text(self) -> str | None:
        return None if self.value is None else self.text()

    def texts(self) -> list[str]:
        return [element.text() for element in self.elements()]

    def flag(self) -> bool | None:
        if self.value is not None and not isinstance(self.value, bool):
            raise self.error("expected true or false")
        return self.value

    def admit_only(self, *keys: str) -> None:
        for key, entry in self.entries():
            if key not in keys:
                raise entry.error(f"unknown key; the keys here are {', '.join(keys)}")

    def _table(self) -> dict[str, Any]:
        if self.value is not None and not isinstance(self.value, dict):
            raise self.error("expected a table of names and values")
        return self.value or {}
