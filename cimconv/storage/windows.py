"""What Windows does otherwise: names that no file can have, and files that cannot be replaced while open."""

import errno
import os
import re
import time
import unicodedata
from collections.abc import Iterable
from pathlib import Path, PurePosixPath

IS_WINDOWS = os.name == "nt"

_UNFIT = re.compile(
    r'[<>:"|?*\x00-\x1f]|[. ]$|^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *(\.|$)', re.IGNORECASE
)
_SECONDS_BETWEEN_TRIES = (0.02, 0.1, 0.3, 0.6)


def check_names(names: Iterable[str], advice: str) -> None:
    """Raises ValueError for paths in a folder that would reach a device, a hidden stream or one another."""
    seen: dict[str, str] = {}
    for name in names if IS_WINDOWS else ():
        if any(map(_UNFIT.search, PurePosixPath(name).parts)):
            raise ValueError(f"Windows allows no file named {name!r}; {advice}")
        if (other := seen.setdefault(folded(name), name)) != name:
            raise ValueError(f"Windows takes {other!r} and {name!r} for one file; {advice}")


def folded(name: str) -> str:
    """The same for names that Windows or macOS takes for one."""
    return unicodedata.normalize("NFC", name).casefold()


def move(source: Path, target: Path) -> None:
    """Rename, over any file that is there. A virus scanner holds a new file for a moment, so it tries again."""
    for pause in (*_SECONDS_BETWEEN_TRIES, None):
        try:
            source.replace(target)
            return
        except PermissionError:
            if not IS_WINDOWS:
                raise
            if pause is None:
                name = source.name if target.parent.name.startswith(".cimconv-") else target.name
                why = f"{name} is open in another program, or read-only; close it and try again"
                raise PermissionError(errno.EACCES, why) from None
            time.sleep(pause)
