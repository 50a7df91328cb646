"""Marks a model as being in PMD's form, so that its signs, taps and meshes are not converted a second time."""

from cimconv.rewrites.conventions import facts
from cimconv.rewrites.network import NOBODY, Changes, Network

_DESCRIPTION = (
    "Format 1. Generation is negative, a battery's discharge is positive, a tap's step is a ratio, "
    "and mesh impedances are referred to the first end."
)


def rewrite(network: Network) -> Changes:
    if network.conventions.producer != "pmd":
        name = facts()["producers"]["pmd"]["application"]
        mark = network.create("Application", NOBODY, name, name=name, description=_DESCRIPTION)
        yield "an Application that marks the model as being in PMD's form", mark
