"""Runs the rewrites that a profile names, then its filter, and then its receiver's checks."""

import os
from dataclasses import replace
from importlib import import_module

from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.core.ravens_layout import LAYOUTS
from cimconv.core.source_form import SourceForm
from cimconv.formats.interface import WriteOptions
from cimconv.profile.filtering import apply_filter
from cimconv.profile.loading import load_profile
from cimconv.profile.profile import Profile
from cimconv.rewrites.codes import for_receiver
from cimconv.rewrites.conventions import Conventions
from cimconv.rewrites.network import Network
from cimconv.rewrites.running import run_rewrites


def under_profile(
    model: Model, name: str | os.PathLike[str], options: WriteOptions, findings: list[Finding]
) -> tuple[Model, WriteOptions]:
    """The model as it is to be written, and the options to write it with. The given model stays as it is."""
    profile = load_profile(name)
    findings += profile.findings
    generation = options.layout or model.form.layout or LAYOUTS[0]
    if profile.changes_models:
        profile = profile.for_layout(generation)
        draft = _rewritten(model, profile, options, findings) if profile.rewrites else Draft(model)
        findings += apply_filter(draft, profile, as_ravens=options.to == "ravens")
        draft.form = _form_under(model.form, profile, options.to)
        model = draft.done(Model)
    for receiver in profile.derive:
        check = import_module(f"cimconv.receivers.{receiver}").check
        findings += [for_receiver(receiver, one) for one in check(model, generation)]
    return model, replace(
        options,
        is_strict=profile.schema.is_strict,
        pure=profile.pure,
        keyed_by_name=profile.keyed_by_name,
        sorted_keys=profile.sorted_keys,
    )


def _form_under(form: SourceForm, profile: Profile, to: str) -> SourceForm:
    """A closed profile has no room for the source's own places. A receiver of rewrites needs the usual keys."""
    if profile.schema.is_open and not profile.rewrites:
        return form
    if to != "ravens":
        return SourceForm()
    return SourceForm(form.layout, settings=form.settings) if profile.rewrites else form.keys_alone()


def _rewritten(model: Model, profile: Profile, options: WriteOptions, findings: list[Finding]) -> Draft:
    network = Network(
        model, Conventions(model, options.conventions, profile.receiver), has_parts=bool(profile.parts)
    )
    findings += [
        for_receiver(profile.receiver, one)
        for one in network.conventions.findings + run_rewrites(profile.rewrites, network)
    ]
    return network
