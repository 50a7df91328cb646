"""Runs the rewrites that a profile names, then its filter, and then its receiver's checks."""

import os
from dataclasses import replace
from importlib import import_module

from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.model import Model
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
    if profile.changes_models:
        profile = profile.with_schema(profile.schema.for_layout(options.layout))
        draft = _rewritten(model, profile, options, findings) if profile.rewrites else Draft(model)
        findings += apply_filter(draft, profile, as_ravens=options.to == "ravens")
        model = draft.done(Model)
    for receiver in profile.derive:
        check = import_module(f"cimconv.receivers.{receiver}").check
        findings += [for_receiver(receiver, one) for one in check(model, options.layout)]
    return model, replace(
        options, pure=profile.pure, keyed_by_name=profile.keyed_by_name, sorted_keys=profile.sorted_keys
    )


def _rewritten(model: Model, profile: Profile, options: WriteOptions, findings: list[Finding]) -> Draft:
    network = Network(
        model, Conventions(model, options.conventions, profile.receiver), has_parts=bool(profile.parts)
    )
    findings += [
        for_receiver(profile.receiver, one)
        for one in network.conventions.findings + run_rewrites(profile.rewrites, network)
    ]
    return network
