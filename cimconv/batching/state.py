"""What the output folder remembers of its outputs, so that a batch can resume. It names no machine or time."""

import hashlib
import json
import time
from contextlib import suppress
from typing import NamedTuple

from cimconv.core.errors import OutputError
from cimconv.storage import locations
from cimconv.storage.targets import check_names, write_file

FILE_NAME = ".cimconv-batch.json"
FORMAT = 1
_SHARE_OF_TIME = 0.05


class Entry(NamedTuple):
    source: str
    """A digest of the input and of the settings."""
    files: dict[str, str]
    """The digest of each file written, by what follows the item's stem in its path."""


class State:
    def __init__(self, folder: str, to: str) -> None:
        self._place = locations.join(folder, FILE_NAME)
        self._formats = _load(self._place)
        self._entries = self._formats.setdefault(to, {})
        self._is_saved = True
        self._next_save = 0.0

    def get(self, stem: str) -> Entry | None:
        return self._entries.get(stem)

    def record(self, stem: str, entry: Entry) -> None:
        """Saves at once, unless the batch is so large that saving would slow it."""
        if self._entries.get(stem) != entry:
            self._entries[stem], self._is_saved = entry, False
        if time.monotonic() >= self._next_save:
            with suppress(OutputError):  # the last save reports it
                self.save()

    def save(self) -> None:
        if self._is_saved:
            return
        start = time.monotonic()
        outputs = {
            to: {stem: entry._asdict() for stem, entry in entries.items()}
            for to, entries in self._formats.items()
        }
        write_file(self._place, [json.dumps({"format": FORMAT, "outputs": outputs}, sort_keys=True).encode()])
        self._is_saved = True
        self._next_save = start + (time.monotonic() - start) / _SHARE_OF_TIME


def _load(place: str) -> dict[str, dict[str, Entry]]:
    """A state that is missing, damaged or of another format vouches for nothing."""
    try:
        with locations.open_file(place) as stream:
            state = json.load(stream)
        if state["format"] != FORMAT:
            return {}
        return {
            to: {stem: _entry(**entry) for stem, entry in entries.items()}
            for to, entries in state["outputs"].items()
        }
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError, OutputError):
        return {}


def _entry(source: str, files: dict[str, str]) -> Entry:
    check_names(FILE_NAME, ["stem" + ending for ending in files])
    return Entry(source, dict(files))


def digest_of_file(place: str) -> str:
    digest = hashlib.sha256()
    with locations.open_file(place) as stream:
        while chunk := stream.read(1 << 20):
            digest.update(chunk)
    return digest.hexdigest()


def digest_of_source(source: str, settings_digest: str) -> str:
    """The files' names count too, as documents are named after them."""
    contents = [
        (locations.file_name(file).partition("?")[0], digest_of_file(file))
        for file in locations.files_of(source)
    ]
    return hashlib.sha256(ascii((settings_digest, contents)).encode()).hexdigest()
