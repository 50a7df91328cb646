"""Reading, writing and converting: the functions that `cimconv` offers first."""

import os
from collections.abc import Mapping
from io import BytesIO
from typing import Any

import orjson

from cimconv.core.errors import UsageError, check_choice
from cimconv.core.findings import Finding, Severity, StrictError
from cimconv.core.limits import Limits
from cimconv.core.memory import collector_paused
from cimconv.core.model import Model, check_model
from cimconv.core.progress import Listener, report, reporting_to
from cimconv.core.ravens_layout import LAYOUTS
from cimconv.core.units.decision import UNIT_OPTIONS
from cimconv.formats.interface import KEY_OPTIONS, WriteOptions
from cimconv.formats.json_parsing import parse_exactly
from cimconv.formats.registry import FORMATS
from cimconv.reading import Source, read_model
from cimconv.storage.targets import Target
from cimconv.writing import format_of, prepare

ProfileName = str | os.PathLike[str]
Choices = Mapping[str, str | int]


def read(
    source: Source,
    *,
    units: str = "auto",
    profile: ProfileName | None = None,
    limits: Limits | None = None,
    progress: Listener | None = None,
) -> Model:
    """Read a path, several paths, bytes, a file object, a RAVENS dict or models, as one model.

    Files, folders, zips and gzips are told by their content. `units` is `auto`, `si` or `cgmes`, and
    says what CIMXML's numbers are in; a `profile` can say so for single attributes, and has no other
    effect here. What reading found is in the model's `diagnostics`. `progress` is called before each file.
    """
    check_choice("units", units, UNIT_OPTIONS)
    overrides, files = {}, []
    if profile is not None:
        from cimconv.profile.loading import load_profile

        loaded = load_profile(profile)
        overrides, files = dict(loaded.source_scales), list(loaded.files)
    with collector_paused(), reporting_to(progress):
        model = read_model(source, units=units, overrides=overrides, limits=limits or Limits())
    model.inputs += map(os.path.realpath, files)
    return model


def write(
    model: Model,
    target: Target,
    *,
    to: str | None = None,
    profile: ProfileName | None = None,
    key: str | None = None,
    layout: str | int | None = None,
    renew_headers: bool = False,
    conventions: Choices | None = None,
    strict: bool = False,
    progress: Listener | None = None,
) -> list[Finding]:
    """Write a model to a path or a file object, whole or not at all, and give what writing found.

    `to` is the format, where the target's name does not tell it. A `profile` decides what is emitted.
    `key` (`name` or `mrid`) and `layout` are for RAVENS; without them, a RAVENS source keeps its own.
    `renew_headers` is for CIMXML. `conventions`, such as `{"taps": "ratio"}`, tell a profile that rewrites
    the model what the model's numbers mean. With `strict`, any
    warning of reading or writing raises `StrictError`, and nothing is written.
    """
    check_model(model)
    options = write_options(format_of(target, to, model), profile, key, layout, renew_headers, conventions)
    findings: list[Finding] = []
    with collector_paused(), reporting_to(progress):
        result, options = _under_profile(model, profile, options, findings)
        report("write", os.fspath(target) if isinstance(target, str | os.PathLike) else "-")
        commit = prepare(result, target, options, findings, _files_of(profile))
        if strict and any(finding.severity != Severity.NOTE for finding in model.diagnostics + findings):
            raise StrictError(model.diagnostics + findings)
        commit()
    return findings


def convert(
    source: Source,
    target: Target,
    *,
    to: str | None = None,
    profile: ProfileName | None = None,
    units: str = "auto",
    key: str | None = None,
    layout: str | int | None = None,
    renew_headers: bool = False,
    conventions: Choices | None = None,
    strict: bool = False,
    limits: Limits | None = None,
    progress: Listener | None = None,
) -> list[Finding]:
    """`read`, then `write`. Gives the findings of both."""
    form: dict[str, Any] = {
        "key": key,
        "layout": layout,
        "renew_headers": renew_headers,
        "conventions": conventions,
    }
    write_options(format_of(target, to), profile, **form)  # a slip in the options is not worth a long read
    with collector_paused(), reporting_to(progress):
        model = read(source, units=units, profile=profile, limits=limits)
        findings = model.diagnostics + write(model, target, to=to, profile=profile, strict=strict, **form)
        del model  # before the collector wakes, or it would first walk through every object
    return findings


def to_ravens(
    model: Model,
    *,
    profile: ProfileName | None = None,
    key: str | None = None,
    layout: str | int | None = None,
    conventions: Choices | None = None,
) -> dict[str, Any]:
    """The RAVENS document that `write` would write, as plain dicts and lists that share nothing."""
    content = BytesIO()
    write(model, content, to="ravens", profile=profile, key=key, layout=layout, conventions=conventions)
    with collector_paused():
        # Only a RAVENS source can have brought a whole number that orjson would round.
        is_ravens = all(one.is_from_ravens for one in model.documents)
        document: dict[str, Any] = (
            parse_exactly(content.getvalue().decode()) if is_ravens else orjson.loads(content.getbuffer())
        )
    return document


def emitted(model: Model, profile: ProfileName | None, to: str) -> Model:
    """The model that writing it with a profile would emit."""
    check_model(model)
    return _under_profile(model, profile, WriteOptions(to), [])[0]


def _under_profile(
    model: Model, profile: ProfileName | None, options: WriteOptions, findings: list[Finding]
) -> tuple[Model, WriteOptions]:
    if profile is None:
        return model, options
    from cimconv.receivers.preparing import under_profile

    report("profile", os.fspath(profile))
    return under_profile(model, profile, options, findings)


def _files_of(profile: ProfileName | None) -> list[str]:
    """A profile's file and those that it extends are inputs too."""
    if profile is None:
        return []
    from cimconv.profile.loading import load_profile

    return [os.path.realpath(file) for file in load_profile(profile).files]


def write_options(
    to: str,
    profile: ProfileName | None,
    key: str | None,
    layout: str | int | None,
    renew_headers: bool,
    conventions: Choices | None,
) -> WriteOptions:
    options = WriteOptions(
        to, key, None if layout is None else str(layout), renew_headers, _stated(conventions, profile)
    )
    check_choice("to", options.to, FORMATS)
    check_choice("key", KEY_OPTIONS[0] if key is None else key, KEY_OPTIONS)
    check_choice("layout", LAYOUTS[0] if layout is None else str(layout), LAYOUTS)
    return options


def _stated(conventions: Choices | None, profile: ProfileName | None) -> dict[str, str]:
    if conventions is None or conventions == {}:
        return {}
    from cimconv.profile.loading import load_profile
    from cimconv.rewrites.conventions import check_conventions

    stated = check_conventions(conventions)
    if profile is None or not load_profile(profile).rewrites:
        raise UsageError(
            "conventions have an effect only under a profile that rewrites the model, as pmd and those of CGMES do"
        )
    return stated
