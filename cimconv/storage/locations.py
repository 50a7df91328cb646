"""Operations that work alike on paths and URLs: listing, opening, sizing and removing files."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from cimconv.storage import remote

# Two letters at least, as `C://` is a drive. fsspec chains file systems with `::`.
_URL = re.compile(r"(\w+::)*[A-Za-z][\w+.-]+://")


def location(target: str | os.PathLike[str]) -> str:
    """A `file://` URL is a path, and gets a path's guarantees."""
    text = os.fspath(target)
    return remote.local_path(text) if text.startswith(("file://", "local://")) else text


def is_url(place: str) -> bool:
    return _URL.match(place) is not None


def absolute(place: str) -> str:
    """A spelling that does not depend on the working directory. Links stay as they are."""
    if is_url(place):
        return place.rstrip("/")
    path = Path(place).absolute()
    return str(path.resolve() if ".." in path.parts else path)


def join(folder: str, name: str) -> str:
    if is_url(folder):
        return folder + name if folder.endswith("/") else f"{folder}/{name}"
    return str(Path(folder, name))


def identity(place: str) -> str:
    """The same for every spelling of a place."""
    place = location(place)
    try:
        return remote.canonical(place) if is_url(place) else os.path.realpath(place)
    except (OSError, ValueError):
        return place  # whoever opens it will say what is wrong


def is_folder(place: str) -> bool:
    return remote.is_folder(place) if is_url(place) else Path(place).is_dir()


def size(place: str) -> int:
    return remote.size(place) if is_url(place) else Path(place).stat().st_size


def open_file(place: str) -> IO[bytes]:
    return remote.download(place) if is_url(place) else Path(place).open("rb")


def remove(place: str) -> None:
    if is_url(place):
        remote.remove(place)
    else:
        Path(place).unlink()


def matches(pattern: str) -> list[str]:
    """What a glob stands for. The name of something that exists is no glob, whatever it holds."""
    import glob

    if not glob.has_magic(pattern) or os.path.lexists(pattern):
        return [pattern]
    found = remote.matches(pattern) if is_url(pattern) else glob.glob(pattern, recursive=True)  # noqa: PTH207
    return sorted(place for place in found if not is_clutter(Path(place).name))


def files_in(folder: str) -> list[str]:
    """The files of a folder and of its subfolders, in an order that is the same everywhere."""
    if not is_url(folder):
        return list(map(str, _walk(Path(folder), ())))
    names = sorted(name.split("/") for name in remote.names_in(folder))
    return [join(folder, "/".join(parts)) for parts in names if not any(map(is_clutter, parts))]


def _walk(folder: Path, above: tuple[Path, ...]) -> Iterator[Path]:
    real = folder.resolve()
    if real in above:
        return
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        if is_clutter(path.name):
            continue
        if path.is_dir():
            yield from _walk(path, (*above, real))
        elif path.is_file() or not path.exists():  # a broken link may be a missing document
            yield path


def is_clutter(name: str) -> bool:
    """What operating systems, editors and version control leave among people's files."""
    return name in ("__MACOSX", ".DS_Store", ".git", ".svn") or name.startswith(("._", ".#", ".cimconv-"))
