"""Runs the derivations for PowerModelsDistribution, each on what the ones before it have left."""

from collections import Counter
from collections.abc import Callable
from functools import partial

from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.profile.derivations import codes, lines, terminals, transformers
from cimconv.profile.derivations.paths import implied_links
from cimconv.profile.derivations.steps import Step

_STEPS: tuple[Callable[[Model], Step], ...] = (
    terminals.connectivity_nodes,
    partial(implied_links, "base-voltages"),
    partial(implied_links, "tank-datasheets"),
    transformers.tank_datasheets_alone,
    transformers.bank_terminals,
    transformers.mesh_impedances,
    partial(implied_links, "wire-spacings"),
    lines.line_phases,
    partial(implied_links, "wire-datasheets"),
    lines.phase_matrices,
    terminals.terminal_phases,
)
# The links that the steps replace or remove, each by the end at which they do so.
_CHANGED_ROLES = frozenset(
    (
        "ACLineSegment.PerLengthImpedance",
        "PowerSystemResource.AssetDatasheet",
        "TransformerTankInfo.PowerTransformerInfo",
    )
)


def derive_all(model: Model, findings: list[Finding]) -> Model:
    model = model.turned(_CHANGED_ROLES.__contains__)
    counts: Counter[str] = Counter()
    examples: dict[str, Record] = {}
    for step in _STEPS:
        changes = list(step(model))
        for derived in changes:
            counts[derived.kind] += 1
            examples.setdefault(derived.kind, derived.subject)
            for record, key, value in derived.values:
                record.set(key, value)
            model.records.update((record.id, record) for record in derived.added)
            for record in derived.removed:
                del model.records[record.id]
        if changes:
            model = model.copy(model.records.values())
    for kind, count in counts.items():
        message = f"derived {kind}: {count}, such as for {examples[kind].label}"
        findings.append(codes.PMD_DERIVED.at(None, message, topic=kind))
    return model
