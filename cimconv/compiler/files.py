"""Reads the files of a compilation, and checks the shape of what they hold."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from pathlib import Path
from typing import Any

import orjson

from cimconv.core.errors import InputError


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from error


def read_text(path: Path) -> str:
    """No code page is guessed, as a wrong guess would pass unnoticed into the compiled names."""
    content = read_bytes(path)
    encoding = encoding_of(content)
    try:
        return content.decode(encoding).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}:{line}: not {encoding} text; save it as UTF-8") from error


def encoding_of(content: bytes) -> str:
    return "UTF-16" if content.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "UTF-8"


def read_json(path: Path) -> "Node":
    try:
        return Node(orjson.loads(read_text(path)), path)
    except orjson.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}:{error.colno}: not JSON: {error.msg}") from error


class Node:
    """A value of a JSON, YAML or TOML file that knows its place. An absent one reads as empty."""

    def __init__(self, value: object, file: Path, keys: tuple[str, ...] = ()) -> None:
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
