"""Reads and writes URLs through fsspec, which is imported on first use.

Every failure is an OSError that holds no password and no token.
"""

import errno
import os
import posixpath
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from io import BytesIO
from typing import IO, Any

from cimconv.core.errors import CimconvError
from cimconv.core.extras import require
from cimconv.core.urls import first_link, is_http, public, without_secrets

Produce = Callable[[IO[bytes]], None]

# These have buckets and no folders. Asked for a folder, they make its bucket.
_OBJECT_STORES = {"s3", "s3a", "gs", "gcs", "az", "abfs", "abfss", "oss"}
_DEFAULT_PORTS = {"http": ":80", "https": ":443", "ftp": ":21", "sftp": ":22"}
_FETCHED: ContextVar[dict[str, bytes]] = ContextVar("fetched")


@contextmanager
def fetching_once() -> Iterator[None]:
    """Keeps what this thread downloads and uploads, for a job that looks at a file several times."""
    token = _FETCHED.set({})
    try:
        yield
    finally:
        _FETCHED.reset(token)


def is_per_process(url: str) -> bool:
    return "memory://" in url


def canonical(url: str) -> str:
    """One spelling of a URL that is no chain. It holds no secret."""
    from urllib.parse import unquote

    scheme, _, rest = public(url).partition("://")
    host, _, path = rest.partition("/")
    if is_http(url):
        path = unquote(path)
    else:
        with _file_system(url) as (system, whole):
            scheme = _protocol(system)
            # All the versions of an object have one place, and writing to any of them replaces the latest.
            path, mark, query = whole.partition("?versionId=")[0].strip("/").partition("?")
            path = public(f"{scheme}://{path}").partition("://")[2]
        # What follows a `?` may be a token, or a part of the name.
        path += mark and mark + "/".join(f"{zlib.crc32(os.fsencode(one)):08x}" for one in query.split("/"))
        host = "" if path.startswith(host) else host  # fsspec takes the host out of `sftp://host/path`
    host = host.lower().removesuffix(_DEFAULT_PORTS.get(scheme, ""))
    return f"{scheme}://{host}{posixpath.normpath('/' + path.strip('/'))}"


def is_folder(url: str) -> bool:
    if is_http(url):
        return False  # fsspec would fetch the page, and take it for a folder of those that it links to
    # A key may allow reading or writing an object, and no listing.
    with suppress(PermissionError), _file_system(url) as (system, path):
        if not system.isfile(path):
            return bool(system.isdir(path))
        # Some tools mark a folder with an empty object of its name.
        return _has_buckets(system) and not system.size(path) and bool(_names_in(system, path))
    return False


def size(url: str) -> int:
    if is_http(url):
        return 0  # a signed URL refuses HEAD, and fsspec would then fetch it
    with _file_system(url) as (system, path):
        return system.size(path) or 0


def names_in(url: str) -> list[str]:
    """The files below a folder, relative to it."""
    with _file_system(url) as (system, path):
        return _names_in(system, path)


def _names_in(system: Any, path: str) -> list[str]:
    folder = f"{path.strip('/')}/".lstrip("/")
    sizes = {
        name.lstrip("/")[len(folder) :]: entry.get("size")
        for name, entry in system.find(path, detail=True).items()
        if name.lstrip("/").startswith(folder)
    }
    folders = {name[:end] for name in sizes for end, char in enumerate(name) if char == "/"}
    # An empty object named `a/`, or `a` beside `a/b`, only marks a folder.
    return [name for name, size in sizes.items() if size or not (name[-1:] in "/" or name in folders)]


def matches(pattern: str) -> list[str]:
    with _file_system(pattern) as (system, path):
        with suppress(PermissionError):
            if system.exists(path):
                return [pattern]
        link, others = first_link(pattern)
        start, _, end = link.rpartition(path.strip("/"))
        return [
            start + found.strip("/") + end + others
            for found, entry in system.glob(path, detail=True).items()
            if not (found.endswith("/") and _has_buckets(system) and entry["type"] == "file")
        ]


def download(url: str) -> IO[bytes]:
    """Whole, since not every server lets a reader seek."""
    fetched = _FETCHED.get({})
    if url not in fetched:
        with _file_system(url) as (system, path):
            fetched[url] = system.cat_file(path)
    return BytesIO(fetched[url])


def remove(url: str) -> None:
    _FETCHED.get({}).pop(url, None)
    with _file_system(url) as (system, path):
        system.rm_file(path)


def check_writable(url: str) -> None:
    """Refuse HTTP, and a bucket that is not there. One that may not be looked at may still take files."""
    if is_http(url):
        raise OSError("an HTTP URL can only be read")
    with _file_system(url) as (system, path):
        try:
            if _has_buckets(system):
                system.info(path.lstrip("/").partition("/")[0])
        except FileNotFoundError:
            raise OSError("there is no such bucket, and cimconv makes none") from None
        except PermissionError:
            pass


def upload(files: Mapping[str, Produce]) -> None:
    """Each file goes up under a hidden name, and takes its own only when all are there."""
    if files:
        check_writable(next(iter(files)))
    with ExitStack() as cleanup:
        staged = [_stage(url, produce, cleanup, len(files) == 1) for url, produce in files.items()]
        for url, hidden in zip(files, staged, strict=True):
            with _file_system(url) as (system, path):
                # fsspec's stand-in for a rename would take brackets in a name for a glob.
                renames = type(system).mv is not require("fsspec", "remote").AbstractFileSystem.mv
                if hidden != path:
                    (system.mv if renames else system.cp_file)(hidden, path)


def _stage(url: str, produce: Produce, cleanup: ExitStack, is_alone: bool) -> str:
    produce(buffer := BytesIO())
    content = _FETCHED.get({})[url] = buffer.getvalue()
    with _file_system(url) as (system, path):
        folder = posixpath.dirname(path)
        if not _has_buckets(system) and folder.strip("/") and not system.isdir(folder):
            system.makedirs(folder, exist_ok=True)
        if not (is_alone and _has_buckets(system)):  # an object appears whole or not at all
            path = posixpath.join(folder, f".cimconv-{os.urandom(6).hex()}")
            cleanup.callback(_discard, system, path)
        system.pipe_file(path, content)
        return str(path)


def _discard(system: Any, path: str) -> None:
    with suppress(Exception):
        system.rm_file(path)


def _protocol(system: Any) -> str:
    return str(system.protocol if isinstance(system.protocol, str) else system.protocol[0])


def _has_buckets(system: Any) -> bool:
    """Also behind a cache."""
    protocol = _protocol(system)
    return _has_buckets(system.fs) if protocol.endswith("cache") else protocol in _OBJECT_STORES


@contextmanager
def _file_system(url: str) -> Iterator[tuple[Any, str]]:
    """With no listing remembered: fsspec keeps them for the life of the process, whoever else writes."""
    url_to_fs = require("fsspec.core", "remote").url_to_fs
    uncached = {name: {"use_listings_cache": False} for name in ("s3", "s3a") if f"::{name}://" in f"::{url}"}
    try:
        system, path = url_to_fs(url, **uncached)
        if not uncached:
            system.invalidate_cache()
        yield system, path
    except FileNotFoundError:
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT)) from None
    except (CimconvError, MemoryError):
        raise
    except Exception as error:  # each file system has exceptions of its own
        kind = PermissionError if isinstance(error, PermissionError) else OSError
        raise kind(without_secrets(_reason(error), url)) from None


def _reason(error: Exception) -> str:
    status = getattr(error, "status", None)
    if isinstance(status, int) and status >= 400:
        return f"the server answered {status} {getattr(error, 'message', '')}".rstrip()
    return getattr(error, "strerror", None) or str(error) or type(error).__name__
