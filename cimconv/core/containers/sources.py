"""Finds the files in an input: in folders, zips and gzips, however they nest."""

import io
import os
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import IO, TYPE_CHECKING, Any

from cimconv.core.errors import InputError
from cimconv.core.limits import Limits

if TYPE_CHECKING:
    import zipfile

CHUNK = 1 << 16
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_GZIP = b"\x1f\x8b"
_BEST_DEFLATE_RATIO = 1032
_OFFICE_MEMBERS = {"[Content_Types].xml", "mimetype"}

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

    def chunks(self) -> Iterator[bytes]:
        with _reading(self.label):
            self.stream.seek(0)
            while chunk := self.stream.read(CHUNK):
                yield chunk

    def read(self) -> bytes:
        with _reading(self.label):
            self.stream.seek(0)
            return self.stream.read()


class Unpacker:
    """Opens the inputs of one model, and holds them together to the limits."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._unpacked = 0
        self._members = 0
        self.paths: list[str] = []
        """The real path of every file opened so far."""

    def files(self, source: Input) -> Iterator[File]:
        if isinstance(source, bytes | bytearray | memoryview):
            return self._unpack(File("model.xml", "<bytes>", io.BytesIO(source)), 0)
        if source == "-":
            return self._stream(sys.stdin.buffer)
        if isinstance(source, str | os.PathLike):
            return (
                self._folder(Path(source), ()) if os.path.isdir(source) else self._file(Path(source), False)
            )
        return self._stream(source)

    def _stream(self, stream: IO[Any]) -> Iterator[File]:
        path = getattr(stream, "name", None)
        label = path if isinstance(path, str) else "<stream>"
        with _reading(label):
            content = stream.read()
        if isinstance(content, str):
            content = _without_declaration(content).encode(errors="surrogateescape")
        name = "model.xml" if label.startswith("<") else Path(label).name
        return self._unpack(File(name, label, io.BytesIO(content)), 0)

    def _folder(self, folder: Path, above: tuple[Path, ...]) -> Iterator[File]:
        with _reading(str(folder)):
            real, entries = folder.resolve(), sorted(folder.iterdir())
        for path in entries if real not in above else ():
            if _is_clutter(path.name):
                continue
            if path.is_dir():
                yield from self._folder(path, (*above, real))
            elif path.is_file() or not path.exists():
                yield from self._file(path, True)

    def _file(self, path: Path, is_member: bool) -> Iterator[File]:
        with _reading(str(path)):
            stream = path.open("rb")
        with stream:
            self.paths.append(os.path.realpath(path))
            with _reading(str(path)):
                seekable = stream if stream.seekable() else io.BytesIO(stream.read())
            yield from self._unpack(File(path.name, str(path), seekable, is_member), 0)

    def _unpack(self, file: File, depth: int) -> Iterator[File]:
        with _reading(file.label):
            head = file.stream.read(CHUNK)
        if not head.startswith((*_ZIP, _GZIP)):
            yield replace(file, head=head)
            return
        self._limits.check("archive_depth", depth + 1, file.label)
        with _random_access(file, depth) as stream:
            archive = replace(file, stream=stream)
            yield from self._gzip(archive, depth) if head.startswith(_GZIP) else self._zip(archive, depth)

    def _gzip(self, file: File, depth: int) -> Iterator[File]:
        import gzip

        packed = file.stream.seek(0, os.SEEK_END)
        file.stream.seek(0)
        with gzip.GzipFile(fileobj=file.stream) as unzipped:
            stream: Any = unzipped
            inner = replace(file, stream=stream, name=_without_suffix(file.name, ".gz"))
            # A gzip does not say truly how much it holds. One that could pass the limit is measured first.
            if self._unpacked + packed * _BEST_DEFLATE_RATIO > self._limits.unpacked_size:
                for chunk in inner.chunks():
                    self._count(len(chunk), file.label)
                stream.seek(0)
                yield from self._unpack(inner, depth + 1)
            else:
                yield from self._unpack(inner, depth + 1)
                self._count(stream.tell(), file.label)

    def _zip(self, file: File, depth: int) -> Iterator[File]:
        import zipfile

        with _reading(file.label):
            archive = zipfile.ZipFile(file.stream)
        with archive:
            if _OFFICE_MEMBERS.intersection(archive.namelist()):
                yield replace(file, head=_ZIP[0])
                return
            members = archive.infolist()
            self._members += len(members)
            self._limits.check("members", self._members, file.label)
            # zipfile never gives more of a member than its stated size.
            self._count(sum(member.file_size for member in members), file.label)
            for path, member in sorted(_content(members), key=lambda entry: entry[0]):
                label = f"{file.label}/{path}"
                with _reading(label):
                    stream = archive.open(member)
                with stream:
                    yield from self._unpack(File(path.name, label, stream, True), depth + 1)

    def _count(self, size: int, label: str) -> None:
        self._unpacked += size
        self._limits.check("unpacked_size", self._unpacked, label)


def _content(members: "Iterable[zipfile.ZipInfo]") -> "Iterator[tuple[PurePosixPath, zipfile.ZipInfo]]":
    for member in members:
        name = member.filename.replace("\\", "/")
        if not member.flag_bits & 0x800:  # macOS writes names in UTF-8 without saying so
            with suppress(UnicodeError):
                name = name.encode("cp437").decode()
        path = PurePosixPath(name)
        if path.name not in ("", "..") and not name.endswith("/") and not any(map(_is_clutter, path.parts)):
            yield path, member


def _is_clutter(name: str) -> bool:
    """What operating systems and version control leave among people's files."""
    return name in ("__MACOSX", ".DS_Store", ".git", ".svn") or name.startswith(("._", ".cimconv-"))


def _without_suffix(name: str, suffix: str) -> str:
    return name[: -len(suffix)] if name.lower().endswith(suffix) and len(name) > len(suffix) else name


def _without_declaration(text: str) -> str:
    """Text that is decoded already no longer has the encoding that it declares."""
    text = text.removeprefix("\ufeff")
    return text.partition("?>")[2] if text.startswith("<?xml ") else text


@contextmanager
def _random_access(file: File, depth: int) -> Iterator[IO[bytes]]:
    """An archive inside an archive is copied out, since seeking in a packed stream unpacks it again."""
    if not depth:
        yield file.stream
        return
    import tempfile

    with tempfile.SpooledTemporaryFile(max_size=1 << 26) as copy:
        with _reading(file.label):
            for chunk in file.chunks():
                copy.write(chunk)
        yield copy


@contextmanager
def _reading(label: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{label}: {error.strerror or error}") from None
    except _unpacking_errors() as error:
        raise InputError(f"{label}: it cannot be unpacked or read: {error}") from None


def _unpacking_errors() -> tuple[type[Exception], ...]:
    import lzma
    import struct
    import zipfile

    damage = zipfile.BadZipFile, zlib.error, lzma.LZMAError, struct.error, EOFError, OverflowError, ValueError
    return *damage, RuntimeError  # zipfile raises this one for a password or an unknown method
