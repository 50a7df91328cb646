"""Reports what PMD will still look up in vain, or find and not understand, after the rewrites and the filter."""

from collections.abc import Iterator
from typing import Any

from cimconv.core import data
from cimconv.core.findings import Finding
from cimconv.core.links import Links
from cimconv.core.model import Model
from cimconv.core.numbers import number
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, NonFinite, RawResource, RawText, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.core.wording import counted
from cimconv.rewrites import codes
from cimconv.rewrites.network import is_a

_TERMINALS = "ConductingEquipment.Terminals"
_IMPEDANCE = "ACLineSegment.PerLengthImpedance"
_PHASES = "ACLineSegment.ACLineSegmentPhases"
_RATED_U = "PowerTransformerEnd.ratedU"
_ENDS = "PowerTransformer.PowerTransformerEnd"


def facts() -> dict[str, Any]:
    return data.load("receivers/pmd.toml")


def check(model: Model, layout: str) -> Iterator[Finding]:
    if layout not in facts()["layouts"]:
        message = f"PMD fails on the layout {layout}; write it with --layout {facts()['layouts'][0]}"
        yield codes.UNSUPPORTED.at(None, message, topic="layout")
    links = model.links
    for cls, keys in facts()["lookups"].items():
        for record in model.instances(cls):
            yield from _look_up(links, record, *keys)
    for cls, needed in facts()["terminals"].items():
        for equipment in model.instances(cls):
            yield from _terminals(links, equipment, needed)
    for line in model.instances("ACLineSegment"):
        yield from _line(links, line)
    for matrix in model.instances("PerLengthPhaseImpedance"):
        cells = links.all(matrix, "PerLengthPhaseImpedance.PhaseImpedanceData")
        for key in ("PhaseImpedanceData.row", "PhaseImpedanceData.column"):
            if any(number(cell, key) is None for cell in cells):
                yield _missing(matrix, key)
    for transformer in model.instances("PowerTransformer"):
        yield from _transformer(links, transformer)
    if not model.instances("EnergySource"):
        message = "PMD takes its voltage bases from an EnergySource, and the model has no source or reference"
        yield codes.MISSING.at(None, message)


def _missing(record: Record, key: str, why: str = "") -> Finding:
    message = f"PMD looks up {facts()['keys'].get(key, key)}, which it lacks{why and ': '}{why}"
    return record.finding(codes.MISSING, message, topic=key)


def _unsupported(record: Record, key: str, why: str) -> Finding:
    return record.finding(codes.UNSUPPORTED, f"{key}: {why}", topic=key)


def _look_up(links: Links, record: Record, *keys: str) -> Iterator[Finding]:
    for key in keys:
        known, value = builtin().property(key), record.props.get(key)
        if known and known.kind is Kind.LINK:
            value = links.one(record, key)
        if value is None or isinstance(value, RawText | RawResource | NonFinite):
            yield _missing(record, key)
        elif type(value) is EnumValue and value.partition(".")[2] not in facts()["values"][key]:
            yield _unsupported(record, key, f"PMD does not know {shown(value)}")


def _terminals(links: Links, equipment: Record, needed: int) -> Iterator[Finding]:
    terminals = links.all(equipment, _TERMINALS)
    if len(terminals) < needed:
        yield _missing(equipment, _TERMINALS, f"it has {len(terminals)} of {needed}")
    for terminal in terminals:
        yield from _look_up(links, terminal, "Terminal.ConnectivityNode")
        if is_a(equipment, *facts()["equipment"]["phased"]):
            yield from _look_up(links, terminal, "Terminal.phases")
    phases = {str(terminal.props.get("Terminal.phases")).removesuffix("N") for terminal in terminals}
    if is_a(equipment, "Switch") and len(phases) > 1:
        yield _unsupported(
            equipment, "Terminal.phases", "PMD fails unless a switch has the same on both sides"
        )


def _line(links: Links, line: Record) -> Iterator[Finding]:
    phases, matrix = links.all(line, _PHASES), links.one(line, _IMPEDANCE)
    if matrix is None or not is_a(matrix, "PerLengthPhaseImpedance"):
        why = "it has no reactance, nor a spacing and complete wire datasheets to work one out from"
        yield _missing(line, _IMPEDANCE, why)
        return
    count = number(matrix, "PerLengthPhaseImpedance.conductorCount")
    if phases and count and count != len(phases):
        conductors = f"{shown(count)} conductor{'s' * (count != 1)}"
        why = f"PMD fails, as it has {counted(len(phases), 'phase')} and its impedance is for {conductors}"
        yield _unsupported(line, facts()["keys"][_PHASES], why)
    if number(line, "Conductor.length") is None and number(line, "ACLineSegment.x") is None:
        yield _missing(line, "Conductor.length", "PMD will take it as 1 m")


def _transformer(links: Links, transformer: Record) -> Iterator[Finding]:
    ends = links.all(transformer, _ENDS)
    if not ends:
        if not links.ids(transformer, "PowerTransformer.TransformerTanks"):
            yield _missing(transformer, _ENDS, "it has neither ends nor tanks")
    elif len(ends) not in (2, 3):
        yield _unsupported(
            transformer,
            _ENDS,
            f"it has {counted(len(ends), 'winding')}, and PMD fails unless there are 2 or 3",
        )
    elif any(voltage is not None and voltage <= 0 for voltage in (number(end, _RATED_U) for end in ends)):
        yield _unsupported(transformer, _RATED_U, "PMD fails unless it is above 0")
    elif (count := len(links.all(transformer, _TERMINALS))) < len(ends):
        yield _missing(transformer, _TERMINALS, f"it has {count} of {len(ends)}")
    elif sum(len(links.ids(end, "TransformerEnd.FromMeshImpedance")) for end in ends) < 2 * len(ends) - 3:
        yield _missing(transformer, "TransformerEnd.MeshImpedance", "PMD will take the reactance as 0")
