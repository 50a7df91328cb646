"""Swaps finished files into place in one step, so that a killed run leaves the target whole."""

import errno
import os
import stat
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from cimconv.storage import windows

_MOST_ENTRIES_TO_LINK = 10_000
_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


@contextmanager
def stage_for(target: Path) -> Iterator[Path]:
    """A hidden folder on the target's file system: beside it if that can be, so that a kill leaves it clean."""
    home = next((parent for parent in (*target.parents, target) if parent.exists()), target.parent)
    if target.is_dir() and (os.path.ismount(target) or not os.access(home, os.W_OK) or _is_foreign(target)):
        home = target
    stage = home / f"{_stage_prefix(target)}-{os.urandom(6).hex()}"
    try:
        stage.mkdir()
        yield stage
    finally:
        with suppress(OSError):
            stage.rmdir()
        if os.path.lexists(stage):
            _remove(stage)


def _is_foreign(folder: Path) -> bool:
    """Whether its files take a group that the user could not give them."""
    group = _setgid_group(folder)
    return group is not None and os.geteuid() != 0 and group not in (os.getegid(), *os.getgroups())


def _setgid_group(folder: Path) -> int | None:
    status = folder.stat()
    return status.st_gid if status.st_mode & stat.S_ISGID else None


def clear_stages(targets: Iterable[Path], root: Path) -> None:
    """Remove what killed writers of these targets left in `root` or below."""
    prefixes: dict[Path, set[str]] = {}
    for target in targets:
        for home in target.parents:
            if home.is_relative_to(root):
                prefixes.setdefault(home, set()).add(_stage_prefix(target))
    for home, wanted in prefixes.items():
        with suppress(OSError):
            for stage in list(home.glob(".cimconv-*-*")):
                if stage.name.rpartition("-")[0] in wanted:
                    _remove(stage)


def _stage_prefix(target: Path) -> str:
    return f".cimconv-{zlib.crc32(os.fsencode(target.name)):08x}"


def _remove(stage: Path) -> None:
    import shutil

    shutil.rmtree(stage, ignore_errors=True)


def replace_file(new: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    _keep_rights(target, new)
    with suppress(OSError):
        if (group := _setgid_group(target.parent)) is not None:  # it was made elsewhere, and has not got it
            os.chown(new, -1, group)
    windows.move(new, target)


def _keep_rights(old: Path, new: Path) -> None:
    """On Windows the mode is only the read-only flag, with which the stage could not be cleared away."""
    if not windows.IS_WINDOWS:
        with suppress(OSError):
            os.chown(new, -1, old.stat().st_gid)
        with suppress(OSError):
            new.chmod(stat.S_IMODE(old.stat().st_mode))


def update_folder(folder: Path, stage: Path, names: list[str]) -> None:
    """Bring these files from `stage/new` into the folder, whose other files stay."""
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        windows.move(stage / "new", folder)
    elif len(names) == 1:
        replace_file(stage / "new" / names[0], folder / names[0])
    elif sys.platform != "linux" or stage.parent == folder or not _update_at_once(folder, stage, names):
        _update_one_by_one(folder, stage, names)


def _update_at_once(folder: Path, stage: Path, names: list[str]) -> bool:
    """A twin of hard links, with the new files, stands in for the folder while that is updated out of sight.

    The folder then comes back, since it may be somebody's working directory, and has its owner and rights.
    Gives False, with nothing changed, where the file system cannot do this.
    """
    aside = stage / "aside"
    with _locked(folder.parent):
        original = folder.stat()
        try:
            _link_tree(folder, aside)
            _link_files(stage, names, aside)
            known = {entry.inode() for entry in _entries(aside)}
            _exchange(aside, folder)
        except OSError:
            return False
        finally:
            # Also after an interrupt. If this fails, the twin stays, and is whole.
            with suppress(OSError):
                if os.path.samestat(aside.stat(), original):
                    _link_files(stage, names, aside)
                    _exchange(aside, folder)
                    _rescue(aside, folder, known)
    return True


def _entries(folder: Path) -> Iterator[os.DirEntry[str]]:
    with os.scandir(folder) as listing:
        entries = list(listing)
    for entry in entries:
        yield entry
        if entry.is_dir(follow_symlinks=False):
            yield from _entries(Path(entry))


def _link_tree(folder: Path, twin: Path) -> None:
    twin.mkdir()
    folders = [(folder, twin)]
    for count, entry in enumerate(_entries(folder)):
        copy = twin / Path(entry).relative_to(folder)
        if count >= _MOST_ENTRIES_TO_LINK:
            raise OSError(errno.EMLINK, "too many files")
        if entry.is_dir(follow_symlinks=False):
            if os.path.ismount(entry):
                raise OSError(errno.EXDEV, "a mount point")
            copy.mkdir()
            folders.append((Path(entry), copy))
        else:
            os.link(entry, copy, follow_symlinks=False)
    for source, copy in folders:
        _keep_rights(source, copy)


def _link_files(stage: Path, names: list[str], folder: Path) -> None:
    for name in names:
        if not (folder / name).parent.resolve().is_relative_to(folder):
            raise OSError(errno.EXDEV, "a link would lead out of the twin")
        os.link(stage / "new" / name, stage / "link")
        replace_file(stage / "link", folder / name)


def _rescue(twin: Path, folder: Path, known: set[int]) -> None:
    """Move over what another program saved in the twin while it stood in."""
    for entry in list(_entries(twin)):
        if entry.inode() not in known:
            with suppress(OSError):
                Path(entry).replace(folder / Path(entry).relative_to(twin))


def _exchange(one: Path, other: Path) -> None:
    import ctypes

    rename = getattr(ctypes.CDLL(None), "renameat2", None)
    if not rename or rename(_AT_FDCWD, bytes(one), _AT_FDCWD, bytes(other), _RENAME_EXCHANGE):
        raise OSError(errno.ENOTSUP, "folders cannot be exchanged here")


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Two conversions into one folder take turns, or each would exchange the other's twin."""
    import fcntl

    with ExitStack() as held:
        with suppress(OSError):
            descriptor = os.open(folder, os.O_RDONLY)
            held.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def _update_one_by_one(folder: Path, stage: Path, names: list[str]) -> None:
    """Swap each file for its new version, and on any failure swap them all back."""
    try:
        for number, name in enumerate(names):
            if os.path.lexists(folder / name):
                _keep_rights(folder / name, stage / "new" / name)
                windows.move(folder / name, stage / f"old{number}")
            replace_file(stage / "new" / name, folder / name)
    except BaseException:
        for number, name in enumerate(names):
            if os.path.lexists(stage / f"old{number}"):
                _put_back(stage / f"old{number}", folder / name)
            elif not (stage / "new" / name).exists():
                with suppress(OSError):
                    (folder / name).unlink()
        raise


def _put_back(old: Path, target: Path) -> None:
    """If a program has opened the new file meanwhile, the old one must still not go with the stage."""
    try:
        windows.move(old, target)
    except OSError:
        with suppress(OSError):
            old.replace(target.with_name(f".cimconv-old-{target.name}"))
