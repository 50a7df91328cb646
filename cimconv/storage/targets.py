"""Writes a file, a zip or a folder so that it is either whole or as it was."""

import errno
import io
import os
import stat
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import IO, Any, NamedTuple

from cimconv.core.errors import OutputError
from cimconv.core.urls import public
from cimconv.storage import activity, locations, remote, staging, windows
from cimconv.storage.remote import Produce

Target = str | os.PathLike[str] | IO[Any]

_DESCRIPTORS = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/self/fd/")


class Output(NamedTuple):
    """One file to be written. Each chunk of a text is whole characters in UTF-8."""

    name: str
    chunks: Iterable[bytes]


def write_file(target: Target, chunks: Iterable[bytes], inputs: Collection[str] = ()) -> None:
    """`inputs` are real paths that must not be written over."""
    _write(target, _producer(chunks), inputs)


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

    check_names(target, [output.name for output in outputs])
    _write(target, pack, inputs)


def write_folder(target: str | os.PathLike[str], outputs: list[Output], inputs: Collection[str] = ()) -> None:
    """Other files in the folder stay. Nothing in it changes until every new file is complete."""
    check_names(target, [output.name for output in outputs])
    place = locations.location(target)
    with writing(target):
        if locations.is_url(place):
            files = {locations.join(place, name): _producer(chunks) for name, chunks in outputs}
            for url in files:
                check_target(url, inputs)
            remote.upload(files)
        else:
            _write_local_folder(place, outputs, inputs)
    activity.current().documents += [output.name for output in outputs]


def _write_local_folder(place: str, outputs: list[Output], inputs: Collection[str]) -> None:
    windows.check_names((output.name for output in outputs), "write a zip instead")
    folder = Path(os.path.realpath(place))
    if folder.exists() and not folder.is_dir():
        raise OutputError(f"{place}: it is a file, and a folder is needed for the documents")
    for output in outputs:
        if not Path(os.path.realpath((folder / output.name).parent)).is_relative_to(folder):
            raise OutputError(f"{Path(place, output.name)}: a link in the folder leads outside it")
        check_target(Path(place, output.name), inputs)
    with staging.stage_for(folder) as stage:
        (stage / "new").mkdir()
        for output in outputs:
            (stage / "new" / output.name).parent.mkdir(parents=True, exist_ok=True)
            with (stage / "new" / output.name).open("xb") as stream:
                stream.writelines(output.chunks)
        staging.update_folder(folder, stage, [output.name for output in outputs])


def _producer(chunks: Iterable[bytes]) -> Produce:
    return lambda stream: stream.writelines(chunks)


def _write(target: Target, produce: Produce, inputs: Collection[str]) -> None:
    with writing(target):
        if target == "-":
            if sys.stdout is None:
                raise OSError("standard output is closed")
            _write_stream(getattr(sys.stdout, "buffer", sys.stdout), produce, inputs)
        elif isinstance(target, str | os.PathLike):
            place = locations.location(target)
            check_target(place, inputs)
            if locations.is_url(place):
                remote.upload({place: produce})
            else:
                _write_path(Path(place), produce)
        else:
            _write_stream(target, produce, inputs)


def _write_path(path: Path, produce: Produce) -> None:
    # A pipe, a device or a file that the shell holds open cannot be replaced.
    if str(path).startswith(_DESCRIPTORS) or (path.exists() and not path.is_file()):
        with path.open("ab") as stream:
            produce(stream)
        return
    path = Path(os.path.realpath(path))
    with staging.stage_for(path) as stage:
        with (stage / "new").open("xb") as stream:
            produce(stream)
        staging.replace_file(stage / "new", path)


def _write_stream(stream: IO[Any], produce: Produce, inputs: Collection[str]) -> None:
    if (behind := locations.identity_of_stream(stream)) and locations.is_among(behind, inputs):
        raise OSError("the file behind it is an input, and is not written over; choose another target")
    if isinstance(stream, io.TextIOBase):
        produce(buffer := io.BytesIO())
        stream.write(buffer.getvalue().decode())
    elif isinstance(stream, io.RawIOBase):  # on a disk that fills up, it takes a part and raises nothing
        produce(buffer := io.BytesIO())
        rest = buffer.getbuffer()
        while rest:
            rest = rest[stream.write(rest) or 0 :]
    else:
        produce(stream)
    stream.flush()


def check_target(target: str | Path, inputs: Collection[str]) -> None:
    """Refuse a file that must not or cannot be written."""
    place = locations.location(target)
    if place == "-":
        return
    with writing(target):
        if place.endswith(("/", os.sep)) or locations.is_folder(place):
            raise OutputError(f"{public(place)}: it is a folder, and a file is needed")
        if locations.is_among(locations.identity(place), inputs):
            raise OutputError(
                f"{public(place)}: it is an input, and is not written over; choose another target"
            )


def check_names(target: object, names: Collection[str]) -> None:
    """Names come from archives and from RAVENS files, so they are anybody's."""
    seen = set()
    folders = {str(parent) for name in names for parent in PurePosixPath(name).parents}
    for name in names:
        path = PurePosixPath(name)
        leaves = path.is_absolute() or PureWindowsPath(name).drive or ".." in path.parts or "\\" in name
        if leaves or str(path) != name or not path.name or "\0" in name or "::" in name:
            raise OutputError(f"{_label(target)}: the document name {name!r} would lead outside the target")
        if name in seen or name in folders:
            raise OutputError(f"{_label(target)}: two documents are named {name!r}")
        seen.add(name)


def _label(target: object) -> str:
    return public(target) if isinstance(target, str | os.PathLike) else "<stream>"


@contextmanager
def writing(target: object) -> Iterator[None]:
    """Turns whatever writing raises into a refusal that names the target."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        if windows.IS_WINDOWS and target == "-" and error.errno == errno.EINVAL:  # its word for a closed pipe
            raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from None
        raise OutputError(f"{_label(target)}: it cannot be written: {error.strerror or error}") from None
    except ValueError as error:
        raise OutputError(f"{_label(target)}: it cannot be written: {error}") from None
