"""Finds the files in an input: in folders, zips and gzips, however they nest."""

import io
import os
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import IO, Any

from cimconv.core.errors import InputError, LimitError
from cimconv.core.limits import Limits
from cimconv.core.urls import public
from cimconv.storage import activity, locations

CHUNK = 1 << 16
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_GZIP = b"\x1f\x8b"
_BEST_DEFLATE_RATIO = 1032
_BOMB_RATIO, _BOMB_SAMPLE = 200, 1 << 28

Input = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[Any]


@dataclass(frozen=True)
class File:
    """A file that is no archive. It can be read only until the next one is asked for."""

    name: str
    """Its own name, with no folder."""
    label: str
    """What messages call it."""
    stream: IO[bytes]
    is_member: bool = False
    """Whether it was found in a folder or a zip, and not named by the user."""
    head: bytes = b""
    stated_size: int = 0
    """What its archive says that it unpacks to."""
    place: str = field(default="", repr=False)
    """Where it was opened, unless it is in a zip. A URL has its token here."""

    def chunks(self) -> Iterator[bytes]:
        watched = activity.current()
        for chunk in _chunks(self):
            watched.bytes_read += len(chunk)
            yield chunk

    def read(self) -> bytes:
        with reading(self.label):
            if isinstance(self.stream, io.BytesIO | io.BufferedReader):
                self.stream.seek(0)
                content = self.stream.read()
            else:  # asked for everything, zipfile unpacks far more than a member's stated size
                bytes(self.stated_size)  # costs nothing, and fails at once if the memory is not to be had
                whole = io.BytesIO()
                whole.writelines(_chunks(self))
                content = whole.getvalue()
        activity.current().bytes_read += len(content)
        return content


class Unpacker:
    """Opens the inputs of one model, and holds them together to the limits."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._used = {"unpacked_size": 0, "members": 0}
        self._opened: dict[str, str] = {}

    @property
    def paths(self) -> list[str]:
        """The real path or URL of every file opened so far, and not released."""
        return list(self._opened.values())

    def release(self, file: File) -> None:
        """A skipped file of a folder is no input. It is often the last run's output, and may be replaced."""
        self._opened.pop(file.place, None)

    def files(self, source: Input) -> Iterator[File]:
        if isinstance(source, bytes | bytearray | memoryview):
            yield from self._checked(File("model.xml", "<bytes>", io.BytesIO(source)))
        elif source == "-":
            if sys.stdin is None:
                raise InputError("<stdin>: it is closed")
            yield from self._stream(getattr(sys.stdin, "buffer", sys.stdin))
        elif isinstance(source, str | os.PathLike):
            place = locations.location(source)
            with reading(place):
                is_folder = bool(place) and locations.is_folder(place)
                members = locations.files_in(place) if is_folder else [place]
            for member in members:
                yield from self._file(member, is_folder)
        else:
            yield from self._stream(source)

    def _stream(self, stream: IO[Any]) -> Iterator[File]:
        path = getattr(stream, "name", None)
        label = public(path) if path and isinstance(path, str) else "<stream>"
        if identity := locations.identity_of_stream(stream):
            self._opened[identity] = identity
        with reading(label):
            content = stream.read()
            if isinstance(content, str):
                content = _without_declaration(content).encode(errors="surrogateescape")
        name = "model.xml" if label.startswith("<") else _without_suffix(_name(label), ".gz")
        return self._checked(File(name, label, io.BytesIO(content)))

    def _file(self, place: str, is_member: bool) -> Iterator[File]:
        with reading(place):
            stream = locations.open_file(place)
        with stream:
            with reading(place):
                self._opened[place] = locations.identity(place)
                seekable = stream if stream.seekable() else io.BytesIO(stream.read())
            yield from self._checked(File(_name(place), public(place), seekable, is_member, place=place))

    def _checked(self, file: File) -> Iterator[File]:
        """An archive is measured to its depths first, so that no time goes into one that is refused."""
        for _ in self._unpack(file, 0, measure=True):
            pass
        return self._unpack(file, 0, measure=False)

    def _unpack(self, file: File, depth: int, *, measure: bool) -> Iterator[File]:
        with reading(file.label):
            file.stream.seek(0)
            head = file.stream.read(len(_ZIP[0]) if measure else CHUNK)
        if not head.startswith((*_ZIP, _GZIP)):
            yield replace(file, head=head)
            return
        self._limits.check("archive_depth", depth + 1, file.label)
        with _random_access(file, depth) as stream:
            unpack = self._gzip if head.startswith(_GZIP) else self._zip
            yield from unpack(replace(file, stream=stream), depth + 1, measure)

    def _gzip(self, file: File, depth: int, measure: bool) -> Iterator[File]:
        import gzip

        packed = file.stream.seek(0, os.SEEK_END)
        file.stream.seek(max(packed - 4, 0))
        stated = min(int.from_bytes(file.stream.read(), "little"), packed * _BEST_DEFLATE_RATIO)
        file.stream.seek(0)
        # A gzip does not say truly how much it holds. A lone one too small to pass the limit is counted later.
        is_harmless = depth == 1 and packed * _BEST_DEFLATE_RATIO <= self._limits.unpacked_size
        with gzip.GzipFile(fileobj=file.stream, mode="rb") as unzipped:
            stream: Any = unzipped
            inner = replace(file, stream=stream, name=_without_suffix(file.name, ".gz"), stated_size=stated)
            if measure and not is_harmless:
                self._measure_gzip(inner, file.stream, packed)
            yield from self._unpack(inner, depth, measure=measure)
            if is_harmless and not measure:
                self._use("unpacked_size", stream.tell(), file.label)

    def _measure_gzip(self, inner: File, outer: IO[bytes], packed: int) -> None:
        """Unpacking gibibytes of one repeated byte takes long, so what packs like no model is judged early."""
        before, unpacked = self._used["unpacked_size"], 0
        for chunk in _chunks(inner):
            self._use("unpacked_size", len(chunk), inner.label)
            unpacked += len(chunk)
            if unpacked > max(_BOMB_SAMPLE, outer.tell() * _BOMB_RATIO):
                self._limits.check("unpacked_size", before + unpacked * packed // outer.tell(), inner.label)

    def _zip(self, file: File, depth: int, measure: bool) -> Iterator[File]:
        from cimconv.storage import zips

        with reading(file.label):
            self._limits.check("members", zips.stated_members(file.stream), file.label)
            archive = zips.open_archive(file.stream)
        with archive:
            if zips.is_office_file(archive, file.name):
                yield replace(file, head=_ZIP[0])
                return
            if measure:
                self._use("members", len(archive.infolist()), file.label)
                self._use("unpacked_size", sum(member.file_size for member in archive.infolist()), file.label)
            for path, member in zips.content(archive):
                label = f"{file.label}/{path}"
                with reading(label):
                    stream = zips.open_member(archive, member)
                with stream:
                    inner = File(path.name, label, stream, True, stated_size=member.file_size)
                    yield from self._unpack(inner, depth, measure=measure)

    def _use(self, limit: str, amount: int, label: str) -> None:
        self._used[limit] += amount
        self._limits.check(limit, self._used[limit], label)


def _chunks(file: File) -> Iterator[bytes]:
    with reading(file.label):
        file.stream.seek(0)
        while chunk := file.stream.read(CHUNK):
            yield chunk


def _name(place: str) -> str:
    """As text that JSON can hold, also where the file was named in a code page."""
    name = os.fsencode(locations.file_name(place))
    try:
        return name.decode()
    except UnicodeError:
        return name.decode("cp1252", "replace")


def _without_suffix(name: str, suffix: str) -> str:
    return name[: -len(suffix)] if name.lower().endswith(suffix) and len(name) > len(suffix) else name


def _without_declaration(text: str) -> str:
    """Text that is decoded already no longer has the encoding that it declares."""
    text = text.removeprefix("\ufeff")
    if not text.lstrip().startswith("<?xml "):
        return text
    declaration, _, rest = text.partition("?>")
    return "\n" * declaration.count("\n") + rest


@contextmanager
def _random_access(file: File, depth: int) -> Iterator[IO[bytes]]:
    """An archive inside an archive is copied out, since seeking in a packed stream unpacks it again."""
    if not depth:
        yield file.stream
        return
    import tempfile

    with tempfile.SpooledTemporaryFile(max_size=1 << 26) as copy:
        with reading(file.label):
            for chunk in _chunks(file):
                copy.write(chunk)
        yield copy


@contextmanager
def reading(label: str) -> Iterator[None]:
    """Turns whatever reading a file raises into a refusal that names it."""
    label = public(label)
    try:
        yield
    except OSError as error:
        where = (
            error.filename if isinstance(error.filename, str) and error.filename.startswith(label) else label
        )
        raise InputError(f"{public(where)}: {error.strerror or error}") from None
    except MemoryError:
        raise LimitError(f"{label}: there is not enough memory to read it") from None
    except Exception as error:
        if not isinstance(error, _unpacking_errors()):
            raise
        raise InputError(
            f"{label}: it cannot be unpacked or read: {str(error) or 'it is cut short'}"
        ) from None


def _unpacking_errors() -> tuple[type[Exception], ...]:
    import lzma
    import struct
    import zipfile

    damage = zipfile.BadZipFile, zlib.error, lzma.LZMAError, struct.error, EOFError, OverflowError, ValueError
    return *damage, RuntimeError  # zipfile raises this one for an unknown method
