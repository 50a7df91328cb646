"""What a profile adds to a model, because its receiver looks up what the CIM leaves implicit."""

from cimconv.core.errors import UsageError
from cimconv.core.findings import Finding
from cimconv.core.model import Model

__all__ = ["NAMES", "check", "derive"]

NAMES = ("pmd",)


def derive(name: str, model: Model, findings: list[Finding]) -> Model:
    """A copy of the model with all that is implied stated, and a note for each kind of derivation."""
    from cimconv.profile.derivations.pmd import derive_all

    _know(name)
    return derive_all(model, findings)


def check(name: str, model: Model, findings: list[Finding]) -> None:
    """Report what the receiver will still miss in the model as it is emitted."""
    from cimconv.profile.derivations.lookups import check_lookups

    _know(name)
    findings.extend(check_lookups(model))


def _know(name: str) -> None:
    if name not in NAMES:
        raise UsageError(f"there is no derivation {name!r}; there is {', '.join(NAMES)}")
