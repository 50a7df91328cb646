"""Reports what PMD will look up in vain, and what it will find and not understand."""

from collections.abc import Iterator
from typing import Any

from cimconv.core import data
from cimconv.core.findings import Finding
from cimconv.core.links import Links
from cimconv.core.model import Model
from cimconv.core.numbers import number, numbered
from cimconv.core.phases import THREE_PHASE, conductors
from cimconv.core.records import Record
from cimconv.core.values import EnumValue, NonFinite, RawResource, RawText, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.receivers import codes
from cimconv.rewrites.network import (
    DATASHEET,
    END_NUMBER,
    ENDS,
    IMPEDANCE,
    IMPEDANCES,
    PHASES,
    SPACING,
    TANK_ENDS,
    TANKS,
    TERMINAL,
    conductor_count,
)

_TERMINALS = "ConductingEquipment.Terminals"
_LOAD_PHASES = "EnergyConsumer.EnergyConsumerPhase"
_END_INFOS = "TransformerTankInfo.TransformerEndInfos"


def facts() -> dict[str, Any]:
    return data.load("receivers/pmd.toml")


def check(model: Model) -> Iterator[Finding]:
    links = model.links
    for cls, keys in facts()["lookups"].items():
        for record in model.instances(cls):
            yield from _look_up(links, record, *keys)
    for equipment in model.instances("ConductingEquipment"):
        yield from _equipment(links, equipment)
    for line in model.instances("ACLineSegment"):
        yield from _line(links, line)
    for matrix in model.instances("PerLengthPhaseImpedance"):
        cells = links.all(matrix, "PerLengthPhaseImpedance.PhaseImpedanceData")
        for key in ("PhaseImpedanceData.row", "PhaseImpedanceData.column"):
            if any(number(cell, key) is None for cell in cells):
                yield _missing(matrix, key)
    for transformer in model.instances("PowerTransformer"):
        yield from _transformer(links, transformer)
    if not model.instances("EnergyConnection"):
        message = "PMD looks up EnergyConnection, and the model has no source, load or machine"
        yield codes.PMD_MISSING.at(None, message)


def _missing(record: Record, key: str, why: str = "") -> Finding:
    message = f"PMD looks up {facts()['keys'].get(key, key)}, which it lacks{why and ': '}{why}"
    return record.finding(codes.PMD_MISSING, message, topic=key)


def _unsupported(record: Record, key: str, why: str) -> Finding:
    return record.finding(codes.PMD_UNSUPPORTED, f"{key}: {why}", topic=key)


def _look_up(links: Links, record: Record, *keys: str) -> Iterator[Finding]:
    for key in keys:
        known, value = builtin().property(key), record.props.get(key)
        if known and known.kind is Kind.LINK:
            value = links.one(record, key)
        if value is None or isinstance(value, RawText | RawResource | NonFinite):
            yield _missing(record, key)
        elif type(value) is EnumValue and value.partition(".")[2] not in facts()["values"][key]:
            yield _unsupported(record, key, f"PMD does not know {shown(value)}")


def _equipment(links: Links, equipment: Record) -> Iterator[Finding]:
    lineage = set(builtin().lineage(equipment.cls))
    needed = next((count for cls, count in facts()["terminals"].items() if cls in lineage), None)
    if needed is None:
        if lineage.isdisjoint(facts()["equipment"]["passive"]):
            yield _unsupported(equipment, equipment.cls, "PMD does not read this class")
        return
    terminals = links.all(equipment, _TERMINALS)
    if len(terminals) < needed:
        yield _missing(equipment, _TERMINALS, f"it has {len(terminals)} of {needed}")
    is_phased = not lineage.isdisjoint(facts()["equipment"]["phased"])
    for terminal in terminals:
        yield from _look_up(links, terminal, "Terminal.ConnectivityNode")
        if is_phased:
            yield from _look_up(links, terminal, "Terminal.phases")
        if terminal.props.get("ACDCTerminal.connected") is False:
            yield _unsupported(terminal, "ACDCTerminal.connected", "PMD takes every terminal as connected")
    if "Switch" in lineage:
        yield from _switch(links, equipment, terminals)
    elif "EnergyConsumer" in lineage and not links.ids(equipment, _LOAD_PHASES):
        stated = (conductors(terminal.props.get("Terminal.phases")) for terminal in terminals)
        if any(own and not own >= THREE_PHASE for own in stated):
            yield _missing(equipment, _LOAD_PHASES, "PMD will spread it over all the phases of its node")


def _switch(links: Links, switch: Record, terminals: list[Record]) -> Iterator[Finding]:
    for terminal in terminals:
        yield from _look_up(links, terminal, "ACDCTerminal.sequenceNumber")
    if len({str(terminal.props.get("Terminal.phases")).removesuffix("N") for terminal in terminals}) > 1:
        yield _unsupported(switch, "Terminal.phases", "PMD needs the same phases on both sides of a switch")
    if switch.props.get("Switch.normalOpen") is True and "Switch.open" not in switch.props:
        yield _missing(switch, "Switch.open", "it is normally open, and PMD will take it as closed")


def _line(links: Links, line: Record) -> Iterator[Finding]:
    phases = links.all(line, PHASES)
    impedance, spacing = links.one(line, IMPEDANCE), links.one(line, SPACING)
    if impedance is None and spacing:
        yield from _look_up(links, spacing, "WireSpacingInfo.WirePositions")
        for phase in phases:
            if not _linked(links, phase, DATASHEET, "WireInfo"):
                yield _missing(phase, DATASHEET, "a WireInfo is needed")
    elif not _linked(links, line, IMPEDANCE, "PerLengthPhaseImpedance"):
        why = "a phase matrix follows only from the values of both sequences, and a length that is not 0"
        yield _missing(line, IMPEDANCE, why)
        return
    if phases and (count := conductor_count(links, line)) and count != len(phases):
        why = f"it has {len(phases)} phases, and its impedance is for {count} conductors"
        yield _unsupported(line, facts()["keys"][PHASES], why)
    if number(line, "Conductor.length") is None and number(line, "ACLineSegment.x") is None:
        yield _missing(line, "Conductor.length", "PMD will take it as 1 m")


def _linked(links: Links, record: Record, role: str, cls: str) -> Record | None:
    target = links.one(record, role)
    return target if target and builtin().is_a(target.cls, cls) else None


def _transformer(links: Links, transformer: Record) -> Iterator[Finding]:
    if ends := links.all(transformer, ENDS):
        yield from _positions(links, transformer, [ends])
        yield from _own_impedances(links, ends)
    elif tanks := links.all(transformer, TANKS):
        windings = [links.all(tank, TANK_ENDS) for tank in tanks]
        yield from _positions(links, transformer, windings)
        yield from _datasheets(links, transformer, dict(zip(tanks, windings, strict=True)))
    else:
        yield _missing(transformer, ENDS, "it has neither ends nor tanks")


def _positions(links: Links, transformer: Record, windings: list[list[Record]]) -> Iterator[Finding]:
    """PMD takes the transformer's n-th terminal as that of end n, in every tank."""
    count = max(map(len, windings))
    own = links.all(transformer, _TERMINALS)
    orders = [numbered(ends, END_NUMBER) for ends in windings]
    used = {tuple(links.one(end, TERMINAL) for _, end in order) for order in orders}
    if len(own) < count:
        yield _missing(transformer, _TERMINALS, f"it has {len(own)} of {count}")
    elif any([position for position, _ in order] != list(range(1, count + 1)) for order in orders):
        yield _unsupported(transformer, END_NUMBER, f"PMD needs the ends 1 to {count}, in every tank")
    elif len(used) > 1 or len(set(own).intersection(*used)) < count:
        why = "PMD needs one terminal of the transformer for each end number, the same in every tank"
        yield _unsupported(transformer, _TERMINALS, why)


def _own_impedances(links: Links, ends: list[Record]) -> Iterator[Finding]:
    if not any(links.ids(end, role) for end in ends for role in IMPEDANCES):
        yield _missing(ends[0], "TransformerEnd.MeshImpedance", "PMD will take the reactance as 0")
    for end in ends:
        has_own = number(end, "PowerTransformerEnd.g") or number(end, "PowerTransformerEnd.b")
        if has_own and not links.ids(end, "TransformerEnd.CoreAdmittance"):
            yield _missing(end, "TransformerEnd.CoreAdmittance", "PMD does not read the end's own g and b")
        if links.ids(end, "TransformerEnd.PhaseTapChanger"):
            yield _unsupported(end, "TransformerEnd.PhaseTapChanger", "PMD does not read phase shifts")


def _datasheets(links: Links, transformer: Record, tanks: dict[Record, list[Record]]) -> Iterator[Finding]:
    ratings = set()
    for tank, ends in tanks.items():
        sheet = _linked(links, tank, DATASHEET, "TransformerTankInfo")
        if sheet is None:
            yield _missing(tank, DATASHEET, "a TransformerTankInfo is needed")
            continue
        infos = [info for _, info in numbered(links.all(sheet, _END_INFOS), "TransformerEndInfo.endNumber")]
        if len(infos) < len(ends):
            yield _missing(
                sheet, _END_INFOS, f"{tank.label} has {len(ends)} ends, and it numbers {len(infos)}"
            )
        ratings.add(tuple(map(_rating, infos)))
    if len(ratings) > 1:
        why = "PMD needs the same rated voltages and connections in every tank"
        yield _unsupported(transformer, "PowerTransformer.TransformerTank", why)


def _rating(info: Record) -> tuple[float | None, bool]:
    is_delta = info.props.get("TransformerEndInfo.connectionKind") == "WindingConnection.D"
    return number(info, "TransformerEndInfo.ratedU"), is_delta
