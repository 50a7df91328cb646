"""Runs rewrites by name, each on what the ones before it have left."""

from collections.abc import Iterable
from importlib import import_module

from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.records import Record
from cimconv.rewrites import codes


def run_rewrites(names: Iterable[str], draft: Draft) -> list[Finding]:
    """Gives a note for each kind of change, with a count.

    `line-phases` is `rewrite` in the module `line_phases`. Any words after a name are its arguments.
    """
    subjects: dict[str, list[Record]] = {}
    for name, *arguments in map(str.split, names):
        module = import_module(f"cimconv.rewrites.{name.replace('-', '_')}")
        for kind, subject in module.rewrite(draft, *arguments):
            subjects.setdefault(kind, []).append(subject)
    notes = {kind: f"derived {kind}: {len(of)}, such as for {of[0].label}" for kind, of in subjects.items()}
    return [codes.PMD_DERIVED.at(None, message, topic=kind) for kind, message in notes.items()]
