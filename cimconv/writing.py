"""Writes a model to a target, in the format that the options or the target's name call for."""

import os
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePath
from typing import TypeGuard

from cimconv.core.errors import UsageError
from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.core.urls import is_url, public
from cimconv.formats.interface import WriteOptions
from cimconv.formats.registry import FORMATS, SUFFIXES
from cimconv.storage.locations import file_name, location
from cimconv.storage.targets import Target, write_file, write_folder, write_zip


def suffix_of(target: Target) -> str:
    name = target if isinstance(target, str | os.PathLike) else getattr(target, "name", "")
    return PurePath(file_name(location(name))).suffix.lower() if isinstance(name, str | os.PathLike) else ""


def format_of(target: Target, to: str | None, model: Model | None = None) -> str:
    """A stream has no name to tell a format, so it gets RAVENS from CIMXML, and CIMXML from the rest."""
    if to:
        return to
    if suffix_of(target) in SUFFIXES:
        return SUFFIXES[suffix_of(target)]
    if _is_folder(target) and (os.path.isdir(location(target)) or os.fspath(target).endswith(("/", os.sep))):  # noqa: PTH112
        return "cimxml"
    if target == "-" or not isinstance(target, str | os.PathLike):
        return "ravens" if model is not None and model.is_from_cimxml else "cimxml"
    raise UsageError(
        f"{public(target)}: the name tells no format; end it in .json, .xml or .zip, or give --to"
    )


def prepare(
    model: Model, target: Target, options: WriteOptions, findings: list[Finding], others: Iterable[str] = ()
) -> Callable[[], None]:
    """Do all that can fail or warn, and give the function that then touches the target.

    `others` are inputs beside the model's, such as a profile's files.
    """
    inputs = [*model.inputs, *others]
    row, is_zip = FORMATS[options.to], suffix_of(target) == ".zip"
    is_folder = _is_folder(target) and suffix_of(target) not in SUFFIXES and row.fills_folder
    if not (row.suffixes or is_zip or is_folder):
        raise UsageError(f"{options.to} is one file for each class: the target must be a folder or a zip")
    outputs = row.write(model, replace(options, single_file=not (is_zip or is_folder)), findings)
    if is_zip:
        return partial(write_zip, target, outputs, inputs)
    if is_folder and _is_folder(target):
        return partial(write_folder, target, outputs, inputs)
    return partial(write_file, target, outputs[0].chunks, inputs)


def _is_folder(target: Target) -> TypeGuard[str | os.PathLike[str]]:
    """Whether the target can be one: it is no stream, and no device or pipe."""
    if target == "-" or not isinstance(target, str | os.PathLike):
        return False
    place = location(target)
    return is_url(place) or not os.path.exists(place) or Path(place).is_dir() or Path(place).is_file()  # noqa: PTH110
