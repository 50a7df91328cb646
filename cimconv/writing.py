"""Writes a model to a target, in the format that the options or the target's name call for."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePath
from typing import TypeGuard

from cimconv.core.containers.targets import Output, Target, write_file, write_folder, write_zip
from cimconv.core.errors import UsageError
from cimconv.core.findings import Finding
from cimconv.core.model import Model

FORMATS = ("ravens", "cimxml", "turtle", "jsonld", "parquet")
SUFFIXES = {
    ".json": "ravens",
    ".xml": "cimxml",
    ".rdf": "cimxml",
    ".zip": "cimxml",
    ".ttl": "turtle",
    ".jsonld": "jsonld",
}


@dataclass(frozen=True)
class WriteOptions:
    to: str
    key: str = "name"
    layout: str = "2025"
    renew_headers: bool = False
    pure: bool = False
    """Whether RAVENS is written with no `cimconv` key."""


def suffix_of(target: Target) -> str:
    name = target if isinstance(target, str | os.PathLike) else getattr(target, "name", "")
    return PurePath(name).suffix.lower() if isinstance(name, str | os.PathLike) else ""


def format_of(target: Target, to: str | None, model: Model | None = None) -> str:
    """A stream has no name to tell a format, so it gets RAVENS from CIMXML, and CIMXML from the rest."""
    if to:
        return to
    if suffix_of(target) in SUFFIXES:
        return SUFFIXES[suffix_of(target)]
    if _is_folder(target) and (os.path.isdir(target) or os.fspath(target).endswith(("/", os.sep))):  # noqa: PTH112
        return "cimxml"
    if target == "-" or not isinstance(target, str | os.PathLike):
        return "ravens" if model is not None and model.is_from_cimxml else "cimxml"
    raise UsageError(
        f"{os.fspath(target)}: the name tells no format; end it in .json, .xml or .zip, or give --to"
    )


def prepare(
    model: Model, target: Target, options: WriteOptions, findings: list[Finding]
) -> Callable[[], None]:
    """Do all that can fail or warn, and give the function that then touches the target."""
    is_zip = suffix_of(target) == ".zip"
    is_folder = (
        _is_folder(target) and suffix_of(target) not in SUFFIXES and options.to in ("cimxml", "parquet")
    )
    if options.to == "parquet" and not (is_zip or is_folder):
        raise UsageError("parquet is one file for each class: the target must be a folder or a zip")
    outputs = _render(model, options, findings, as_one=not (is_zip or is_folder))
    if is_zip:
        return partial(write_zip, target, outputs, model.inputs)
    if is_folder and _is_folder(target):
        return partial(write_folder, target, outputs, model.inputs)
    return partial(write_file, target, outputs[0].chunks, model.inputs)


def _render(model: Model, options: WriteOptions, findings: list[Finding], *, as_one: bool) -> list[Output]:
    """Each format is imported only when it is asked for."""
    if options.to == "cimxml":
        from cimconv.cimxml.writer import render

        return render(model, findings, merge=as_one, renew_headers=options.renew_headers)
    if options.to == "ravens":
        from cimconv.ravens.serialising import serialise
        from cimconv.ravens.writer import build

        document = build(model, findings, key=options.key, layout=options.layout, pure=options.pure)
        return [Output("model.json", serialise(document))]
    if options.to == "parquet":
        from cimconv.tables import render_parquet

        return render_parquet(model, findings)
    from cimconv.rdf.writer import render_rdf

    return [render_rdf(model, options.to, findings)]


def _is_folder(target: Target) -> TypeGuard[str | os.PathLike[str]]:
    """Whether the target can be one: it is no stream, and no device or pipe."""
    if target == "-" or not isinstance(target, str | os.PathLike):
        return False
    path = Path(target)
    return not path.exists() or path.is_dir() or path.is_file()
