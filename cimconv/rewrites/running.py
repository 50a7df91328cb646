"""Runs rewrites by name, each on what the ones before it have left."""

from collections.abc import Callable, Iterable
from importlib import import_module

from cimconv.core.findings import Finding
from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network


def rewrite_named(name: str) -> Callable[..., Changes]:
    """`line-phases` is `rewrite` in the module `line_phases`."""
    rewrite: Callable[..., Changes] = import_module(f"cimconv.rewrites.{name.replace('-', '_')}").rewrite
    return rewrite


def run_rewrites(names: Iterable[str], network: Network) -> list[Finding]:
    """Gives the warnings, and a note with a count for each kind of change. Words after a name are arguments."""
    findings = []
    subjects: dict[str, list[Record]] = {}
    for name, *arguments in map(str.split, names):
        for change in rewrite_named(name)(network, *arguments):
            if isinstance(change, Finding):
                findings.append(change)
            else:
                subjects.setdefault(change[0], []).append(change[1])
    for kind, records in subjects.items():
        message = f"derived {kind}: {len(records)}, such as for {records[0].label}"
        findings.append(codes.DERIVED.at(None, message, topic=kind))
    return findings
