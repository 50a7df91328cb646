"""Lossless conversion of power-grid models between CIMXML and MG-RAVENS JSON."""

TYPE_CHECKING = False  # nothing is imported here, as the command cannot catch Ctrl-C yet
if TYPE_CHECKING:
    from cimconv.api import convert, read, to_ravens, write
    from cimconv.batching.api import batch
    from cimconv.comparison.api import apply, diff
    from cimconv.core.editing.editor import Editor
    from cimconv.core.errors import (
        CimconvError,
        InputError,
        LimitError,
        NotFoundError,
        OutputError,
        UsageError,
    )
    from cimconv.core.findings import Finding, StrictError
    from cimconv.core.limits import Limits
    from cimconv.core.model import Model, new
    from cimconv.core.objects import CimObject
    from cimconv.core.progress import Progress
    from cimconv.exporting import to_rdflib, to_tables
    from cimconv.extracting import extract
    from cimconv.validation.api import validate

    __version__: str

__all__ = [
    "CimObject",
    "CimconvError",
    "Editor",
    "Finding",
    "InputError",
    "LimitError",
    "Limits",
    "Model",
    "NotFoundError",
    "OutputError",
    "Progress",
    "StrictError",
    "UsageError",
    "apply",
    "batch",
    "convert",
    "diff",
    "extract",
    "new",
    "read",
    "to_ravens",
    "to_rdflib",
    "to_tables",
    "validate",
    "write",
]

# Each name is imported on first use, because pytest imports this package at every start for its plugin.
_HOMES = {
    "api": ("convert", "read", "to_ravens", "write"),
    "batching.api": ("batch",),
    "comparison.api": ("apply", "diff"),
    "core.errors": ("CimconvError", "InputError", "LimitError", "NotFoundError", "OutputError", "UsageError"),
    "core.findings": ("Finding", "StrictError"),
    "core.limits": ("Limits",),
    "core.editing.editor": ("Editor",),
    "core.model": ("Model", "new"),
    "core.objects": ("CimObject",),
    "core.progress": ("Progress",),
    "extracting": ("extract",),
    "exporting": ("to_rdflib", "to_tables"),
    "validation.api": ("validate",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        from importlib import import_module

        if name == "__version__":
            return import_module(f"{__name__}.core.version").version()
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
