"""Operations that work alike on paths and URLs: listing, opening, sizing and removing files."""

import os
import re
import stat
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from cimconv.core.urls import first_link, is_http, public
from cimconv.core.urls import is_url as is_url
from cimconv.storage import remote, windows

# Stands for an open file whose path the system does not tell. Its end is what a model without documents is called.
_INODE = "inode://{0.st_dev}/{0.st_ino}/Model"


def location(target: str | os.PathLike[str]) -> str:
    """A `file://` URL is a path, and gets a path's guarantees."""
    text = os.fspath(target)
    if text[:7].lower() == "file://":
        return _local_path(text)
    if text[:6].lower() == "file:/":  # as Java writes them
        return _local_path("file://" + text[5:])
    return text.removeprefix("local://")


def _local_path(url: str) -> str:
    """Decoded, unless it names a file only as it stands, as fsspec's own URLs do."""
    from urllib.parse import unquote

    literal = url[len("file://") :]
    has_secret = "@" in literal.partition("/")[0] or re.search(r"\?.*=", literal)
    rest = public(url)[len("file://") :] if has_secret else literal
    path = unquote(re.sub(r"(?i)^localhost(?=/)", "", rest), errors="surrogateescape")
    if windows.IS_WINDOWS:
        if re.match(r"/?[A-Za-z][:|]", path):
            path = path.lstrip("/").replace("|", ":", 1)
        elif not path.startswith(("/", ".")):
            path = f"//{path}"  # a share
    return literal if not os.path.lexists(path) and os.path.lexists(literal) else path


def absolute(place: str) -> str:
    """A spelling that does not depend on the working directory. Links stay as they are."""
    if is_url(place):
        return place if "?" in place or is_http(place) else place.rstrip("/")
    path = Path(place).absolute()
    return str(path.resolve() if ".." in path.parts else path)


def join(folder: str, name: str) -> str:
    if is_url(folder):
        link, others = first_link(folder)
        return f"{link}{'' if link.endswith('/') else '/'}{name}{others}"
    return str(Path(folder, name))


def file_name(place: str) -> str:
    return Path(first_link(public(place))[0] if is_url(place) else place).name


def identity(place: str) -> str:
    """The same for every spelling of a place, and fit to be shown. A chain stands for the file at its end."""
    place = location(place)
    try:
        if not is_url(place):
            return os.path.realpath(place)
        link, _, rest = public(place).partition("::")
        if rest:
            return identity(join(rest, link.removeprefix("dir://")) if link.startswith("dir://") else rest)
        return remote.canonical(place)
    except (OSError, ValueError):
        return public(place)  # whoever opens it will say what is wrong


def identities(sources: Iterable[str]) -> list[str]:
    """Those of some inputs and of all the files in them, for a command that must know before it reads."""
    found: list[str] = []
    for source in map(location, sources):
        if source == "-":
            found += filter(None, [identity_of_stream(sys.stdin)])
            continue
        found.append(identity(source))
        with suppress(OSError, ValueError):  # whoever reads it will say what is wrong
            found += map(identity, files_in(source) if is_folder(source) else ())
    return found


def identity_of_stream(stream: IO[Any] | None) -> str | None:
    """That of the file behind it, if there is one."""
    with suppress(AttributeError, OSError, ValueError):
        status = os.fstat(descriptor := stream.fileno()) if stream else None
        if status and stat.S_ISREG(status.st_mode):
            for path in (getattr(stream, "name", None), f"/dev/fd/{descriptor}"):
                if isinstance(path, str) and _is_file(path, status):
                    return os.path.realpath(path)
            return _INODE.format(status)
    return None


def is_among(one: str, identities: Collection[str]) -> bool:
    """Whether a file is one of some others, also under another name, as a hard link is."""
    if is_url(one):
        return one in identities
    try:
        status = Path(one).stat()
    except OSError:
        return False
    return stat.S_ISREG(status.st_mode) and (
        _INODE.format(status) in identities or any(_is_file(other, status) for other in identities)
    )


def _is_file(path: str, status: os.stat_result) -> bool:
    try:
        return os.path.samestat(Path(path).stat(), status)
    except (OSError, ValueError):
        return False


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

    has_query = is_http(pattern) or (is_url(pattern) and re.search(r"\?.*=", pattern))
    if not glob.has_magic(public(pattern) if has_query else pattern) or os.path.lexists(pattern):
        return [pattern]
    found = remote.matches(pattern) if is_url(pattern) else glob.glob(pattern, recursive=True)  # noqa: PTH207
    return sorted(place for place in found if not is_clutter(file_name(place)))


def files_of(source: str) -> list[str]:
    """The files of a folder, or else the file itself."""
    return files_in(source) if is_folder(source) else [source]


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
    """What operating systems, editors, version control and Hadoop leave among people's files."""
    return (
        name in ("__MACOSX", ".DS_Store", ".git", ".svn")
        or name.startswith(("._", ".#", ".cimconv-"))
        or name.endswith("_$folder$")
    )
