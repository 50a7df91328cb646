"""Tells a folder of unrelated models from one model of several files."""

from cimconv.core import codes
from cimconv.core.findings import Finding, locate
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import Ref, each
from cimconv.core.vocabulary import builtin


def check_related(model: Model, source: str) -> list[Finding]:
    """Files are related if they describe one piece of equipment, or refer to one another's nodes or equipment."""
    homes = {id: _file(record) for id, record in model.records.items() if _is_grid(record.cls)}
    groups = {file: {file} for file in homes.values()}
    if len(groups) < 2:
        return []
    pairs = set()
    for record in model.records.values():
        ids = [
            record.id,
            *(one for value in record.props.values() for one in each(value) if type(one) is Ref),
        ]
        pairs |= {(_file(record), homes[id]) for id in ids if id in homes}
    for one, other in pairs:
        joined = groups.get(one, {one}) | groups[other]
        groups |= dict.fromkeys(joined, joined)
    # Nodes alone are no network: a boundary set has some that this model does not reach.
    equipped = {homes[record.id] for record in model.instances("ConductingEquipment")}
    firsts = sorted({min(groups[file]) for file in equipped})
    if len(firsts) < 2:
        return []
    message = (
        f"it holds {len(firsts)} networks that share nothing, such as those of {firsts[0]} and {firsts[1]}, "
        "and they became one model; to convert each by itself, give the files, as in 'folder/*.xml'"
    )
    return [codes.UNRELATED_MODELS.at((source,), message)]


def _is_grid(cls: str) -> bool:
    return cls in ("ConnectivityNode", "TopologicalNode") or builtin().is_a(cls, "ConductingEquipment")


def _file(record: Record) -> str:
    return locate(record.place).file or ""
