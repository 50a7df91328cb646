"""Writes a file, a zip or a folder so that it is either whole or as it was."""

import os
import stat
import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import IO, Any, NamedTuple

from cimconv.core.errors import OutputError

Target = str | os.PathLike[str] | IO[Any]


class Output(NamedTuple):
    """One file to be written. Each chunk of a text is whole characters in UTF-8."""

    name: str
    chunks: Iterable[bytes]


def write_file(target: Target, chunks: Iterable[bytes], inputs: Collection[str] = ()) -> None:
    """`inputs` are real paths that must not be written over."""
    _write(target, lambda stream: stream.writelines(chunks), inputs)


def write_zip(target: Target, outputs: list[Output], inputs: Collection[str] = ()) -> None:
    import zipfile

    def pack(stream: IO[bytes]) -> None:
        with zipfile.ZipFile(stream, "w") as archive:
            for output in outputs:
                member = zipfile.ZipInfo(output.name)  # dated 1980, so that the clock does not show
                member.compress_type, member.create_system = zipfile.ZIP_DEFLATED, 3
                member.external_attr = (stat.S_IFREG | 0o644) << 16
                chunks = list(output.chunks)
                member.file_size = sum(map(len, chunks))  # tells zipfile whether it needs 64 bits
                with archive.open(member, "w") as entry:
                    entry.writelines(chunks)

    _check_names(target, outputs)
    _write(target, pack, inputs)


def write_folder(target: str | os.PathLike[str], outputs: list[Output], inputs: Collection[str] = ()) -> None:
    """Other files in the folder stay. Nothing in it changes until every new file is complete."""
    _check_names(target, outputs)
    with _writing(target):
        folder = Path(os.path.realpath(target))
        if folder.exists() and not folder.is_dir():
            raise OutputError(f"{target}: it is a file, and a folder is needed for the documents")
        for output in outputs:
            check_target(folder / output.name, inputs, within=folder)
        with _staging(folder) as stage:
            for output in outputs:
                (stage / "new" / output.name).parent.mkdir(parents=True, exist_ok=True)
                with (stage / "new" / output.name).open("xb") as stream:
                    stream.writelines(output.chunks)
            if folder.exists():
                _move_into(folder, stage, [output.name for output in outputs])
            else:
                folder.parent.mkdir(parents=True, exist_ok=True)
                (stage / "new").rename(folder)


def _write(target: Target, produce: Callable[[IO[bytes]], None], inputs: Collection[str]) -> None:
    with _writing(target):
        if target == "-":
            _write_stream(getattr(sys.stdout, "buffer", sys.stdout), produce)
        elif isinstance(target, str | os.PathLike):
            check_target(Path(target), inputs)
            _write_path(Path(target), produce)
        else:
            _write_stream(target, produce)


def _write_path(path: Path, produce: Callable[[IO[bytes]], None]) -> None:
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        with path.open("wb") as stream:
            produce(stream)
        return
    path = Path(os.path.realpath(path))
    with _staging(path) as stage:
        with (stage / "new").open("xb") as stream:
            produce(stream)
        path.parent.mkdir(parents=True, exist_ok=True)
        _keep_mode(path, stage / "new")
        (stage / "new").replace(path)


def _write_stream(stream: IO[Any], produce: Callable[[IO[bytes]], None]) -> None:
    import io

    if isinstance(stream, io.TextIOBase):
        produce(buffer := io.BytesIO())
        stream.write(buffer.getvalue().decode())
    else:
        produce(stream)
    stream.flush()


def _move_into(folder: Path, stage: Path, names: list[str]) -> None:
    """Swap each file for its new version, and on any failure swap them all back."""
    try:
        for number, name in enumerate(names):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            if os.path.lexists(folder / name):
                _keep_mode(folder / name, stage / "new" / name)
                (folder / name).rename(stage / f"old{number}")
            (stage / "new" / name).rename(folder / name)
    except BaseException:
        for number, name in enumerate(names):
            if os.path.lexists(stage / f"old{number}"):
                (stage / f"old{number}").replace(folder / name)
            elif not (stage / "new" / name).exists():
                (folder / name).unlink()
        raise


@contextmanager
def _staging(target: Path) -> Iterator[Path]:
    """A hidden folder on the target's file system: beside it if that can be, so that a kill leaves it clean."""
    home = next(parent for parent in (*target.parents, target) if parent.exists())
    if target.is_dir() and (os.path.ismount(target) or not os.access(home, os.W_OK)):
        home = target
    stage = home / f".cimconv-{os.urandom(6).hex()}"
    try:
        stage.mkdir()
        yield stage
    finally:
        with suppress(OSError):
            stage.rmdir()
        if os.path.lexists(stage):
            import shutil

            shutil.rmtree(stage, ignore_errors=True)


def _keep_mode(old: Path, new: Path) -> None:
    with suppress(OSError):
        new.chmod(stat.S_IMODE(old.stat().st_mode))


def check_target(target: str | Path, inputs: Collection[str], within: Path | None = None) -> None:
    """Refuse a file that must not or cannot be written."""
    path = Path(target)
    if within and not Path(os.path.realpath(path.parent)).is_relative_to(within):
        raise OutputError(f"{path}: a link in the folder leads outside it")
    if path.is_dir():
        raise OutputError(f"{path}: it is a folder, and a file is needed")
    if path.is_file() and any(Path(other).exists() and path.samefile(other) for other in inputs):
        raise OutputError(f"{path}: it is an input, and is not written over; choose another target")


def _check_names(target: object, outputs: list[Output]) -> None:
    """Names come from archives and from RAVENS files, so they are anybody's."""
    seen = set()
    for name, _ in outputs:
        path = PurePosixPath(name)
        leaves = path.is_absolute() or PureWindowsPath(name).drive or ".." in path.parts or "\\" in name
        if leaves or str(path) != name or not path.name or "\0" in name:
            raise OutputError(f"{_label(target)}: the document name {name!r} would lead outside the target")
        if name in seen:
            raise OutputError(f"{_label(target)}: two documents are named {name!r}")
        seen.add(name)


def _label(target: object) -> str:
    return os.fspath(target) if isinstance(target, str | os.PathLike) else "<stream>"


@contextmanager
def _writing(target: object) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"{_label(target)}: it cannot be written: {error.strerror or error}") from None
    except UnicodeError as error:
        raise OutputError(f"{_label(target)}: it cannot be written: {error}") from None
