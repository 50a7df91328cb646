"""Reads and writes URLs through fsspec, which is imported on first use. Every failure is an OSError."""

import errno
import os
import posixpath
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from io import BytesIO
from typing import IO, Any

from cimconv.core.errors import CimconvError
from cimconv.core.extras import require

Produce = Callable[[IO[bytes]], None]


def local_path(url: str) -> str:
    path = url.partition("://")[2]
    return path[1:] if os.name == "nt" and path[2:3] == ":" else path


def is_per_process(url: str) -> bool:
    return "memory://" in url


def canonical(url: str) -> str:
    with _file_system(url) as (system, path):
        protocol = system.protocol if isinstance(system.protocol, str) else system.protocol[0]
        return f"{protocol}://{_host(url, path)}{posixpath.normpath('/' + path.strip('/'))}"


def is_folder(url: str) -> bool:
    # Over HTTP, fsspec takes any page for a folder of the pages that it links to.
    with _file_system(url) as (system, path):
        return bool(not system.isfile(path) and system.isdir(path))


def size(url: str) -> int:
    with _file_system(url) as (system, path):
        return system.size(path) or 0


def names_in(url: str) -> list[str]:
    """The files below a folder, relative to it."""
    with _file_system(url) as (system, path):
        return [found.lstrip("/")[len(path.strip("/")) :].lstrip("/") for found in system.find(path)]


def matches(pattern: str) -> list[str]:
    with _file_system(pattern) as (system, path):
        if system.exists(path):
            return [pattern]
        start, _, end = pattern.rpartition(path.strip("/"))
        return [start + found.strip("/") + end for found in system.glob(path)]


def download(url: str) -> IO[bytes]:
    """In one request, since not every server lets a reader seek."""
    with _file_system(url) as (system, path):
        return BytesIO(system.cat_file(path))


def remove(url: str) -> None:
    with _file_system(url) as (system, path):
        system.rm_file(path)


def upload(files: Mapping[str, Produce]) -> None:
    """Each file goes up under a hidden name, and takes its own only when all are there."""
    with ExitStack() as cleanup:
        staged = [_stage(url, produce, cleanup) for url, produce in files.items()]
        for url, hidden in zip(files, staged, strict=True):
            with _file_system(url) as (system, path):
                # fsspec's stand-in for a rename would take brackets in a name for a glob.
                renames = type(system).mv is not require("fsspec", "remote").AbstractFileSystem.mv
                (system.mv if renames else system.cp_file)(hidden, path)


def _stage(url: str, produce: Produce, cleanup: ExitStack) -> str:
    produce(content := BytesIO())
    with _file_system(url) as (system, path):
        folder = posixpath.dirname(path)
        hidden = posixpath.join(folder, f".cimconv-{os.urandom(6).hex()}")
        if folder.strip("/") and not system.isdir(folder):
            system.makedirs(folder, exist_ok=True)
        cleanup.callback(_discard, system, hidden)
        system.pipe_file(hidden, content.getvalue())
    return hidden


def _discard(system: Any, path: str) -> None:
    with suppress(Exception):
        system.rm_file(path)


def _host(url: str, path: str) -> str:
    """The part of a URL that fsspec takes out of the path, as it does for `sftp://host/path`."""
    first = url.rpartition("://")[2].partition("/")[0]
    return "" if first in path else first


@contextmanager
def _file_system(url: str) -> Iterator[tuple[Any, str]]:
    url_to_fs = require("fsspec.core", "remote").url_to_fs
    try:
        yield url_to_fs(url)
    except FileNotFoundError:
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT)) from None
    except (OSError, CimconvError, MemoryError):
        raise
    except Exception as error:  # each file system has exceptions of its own
        raise OSError(str(error) or type(error).__name__) from error
