"""Makes the phases of equipment follow a value that was changed in its table, as they do in a draft."""

from collections.abc import Mapping
from typing import Any

from cimconv.core import codes
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.phase_values import Held, other_total, pass_to_phases, phase_values
from cimconv.core.records import Record
from cimconv.core.values import shown


def written_values(model: Dataset) -> dict[str, Any]:
    """By id and key, the equipment's own value and those of its phases."""
    return {f"{record.id} {key}": _values(record, key, held) for record, key, held in phase_values(model)}


def _values(record: Record, key: str, held: Held) -> tuple[Any, dict[str, Any]]:
    own = record.props.get(key)
    return own if type(own) in (int, float, bool) else None, {
        part.id: part.props[name] for part, name in held
    }


def with_phases_following(
    records: dict[str, Record], written: Mapping[str, Any], findings: list[Finding]
) -> dict[str, Record]:
    """Where the phases were changed too, both stay as they are, with a warning if they do not add up."""
    model = Dataset(records)
    draft = Draft(model)
    for record, key, held in phase_values(model):
        own, parts = _values(record, key, held)
        old, old_parts = written.get(f"{record.id} {key}", (None, None))
        if parts == old_parts:
            if own != old:
                pass_to_phases(draft, record, key, old)
        elif (total := other_total(record, key, held)) is not None:
            message = (
                f"{key} is {shown(own)}, but its phases add up to {shown(total)}, and receivers read those"
            )
            findings.append(record.finding(codes.INEFFECTIVE_EDIT, message, topic=key))
    return draft.records
