"""Tells whether the compiled reader is in use."""

import os
from importlib.util import find_spec

from cimconv.core.errors import UsageError

VARIABLE = "CIMCONV_READER"


def reader_in_use() -> str:
    """`compiled` if that was built at installation and the environment does not ask for `python`."""
    wanted = os.environ.get(VARIABLE, "").strip().lower()
    if wanted not in ("", "compiled", "python"):
        raise UsageError(f"{VARIABLE} is {wanted!r}; it can be python or compiled")
    is_built = wanted != "python" and find_spec(f"{__package__}._scanner") is not None
    if wanted == "compiled" and not is_built:
        raise UsageError(f"{VARIABLE} asks for the compiled reader, but cimconv was installed without it")
    return "compiled" if is_built else "python"
