"""Imports the libraries that are optional, or says how to install them."""

from importlib import import_module
from types import ModuleType

from cimconv.core.errors import UsageError

_LIBRARIES = {"dask": "dask[distributed]", "remote": "fsspec", "shapes": "pyrudof", "tables": "pyarrow"}


def require(module: str, extra: str) -> ModuleType:
    """`extra` is the optional dependency of cimconv that brings the module."""
    try:
        return import_module(module)
    except ImportError as error:
        raise UsageError(
            f"this needs {module}, which cannot be imported ({error}). Install it with "
            f'`pip install ".[{extra}]"` in a clone of cimconv, or with `pip install "{_LIBRARIES[extra]}"`'
        ) from None
