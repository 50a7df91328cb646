"""The CIM's rules for terminals: their numbers and their phases."""

from collections.abc import Iterator

from cimconv.core import data
from cimconv.core.findings import Finding
from cimconv.core.links import Links
from cimconv.core.model import Model
from cimconv.core.numbers import numbered
from cimconv.core.phases import NEUTRAL, Conductors, Phases, spelled
from cimconv.core.records import Record
from cimconv.core.values import shown
from cimconv.core.vocabulary import builtin
from cimconv.validation import codes


def check_terminals(model: Model) -> Iterator[Finding]:
    links = model.links
    phases = Phases(links)
    windings = data.load("rules.toml")["windings"]
    for equipment in model.instances("ConductingEquipment"):
        terminals = links.all(equipment, "ConductingEquipment.Terminals")
        if equipment.cls not in windings:
            yield from _sequence(links, equipment, terminals)
        yield from _across_equipment(phases, equipment, terminals)
    for equipment in model.instances("DCConductingEquipment"):
        yield from _sequence(links, equipment, links.all(equipment, "DCConductingEquipment.DCTerminals"))
    for node in model.instances("ConnectivityNode"):
        yield from _across_node(phases, node, links.all(node, "ConnectivityNode.Terminals"))
    for node in model.instances("TopologicalNode"):
        terminals = links.all(node, "TopologicalNode.Terminal")
        if not any(links.ids(terminal, "Terminal.ConnectivityNode") for terminal in terminals):
            yield from _across_node(phases, node, terminals)


def _sequence(links: Links, equipment: Record, terminals: list[Record]) -> Iterator[Finding]:
    ordered = numbered(terminals, "ACDCTerminal.sequenceNumber")
    numbers = [own for own, _ in ordered]
    starts_wrong = bool(numbers) and (numbers[0] != 1 if len(numbers) == len(terminals) else numbers[0] < 1)
    repeats = len(set(numbers)) < len(numbers) and _repeats_in_a_tank(links, ordered)
    if starts_wrong or repeats:
        message = f"its terminals are numbered {shown(numbers)}; sequenceNumber should start at 1 and rise"
        yield equipment.finding(codes.TERMINAL_SEQUENCE, message)


def _repeats_in_a_tank(links: Links, ordered: list[tuple[float, Record]]) -> bool:
    """Where each tank of a bank has its own terminals, each may number them from 1."""
    places = set()
    for own, terminal in ordered:
        end = links.one(terminal, "Terminal.TransformerEnd")
        places.add((own, end and links.one(end, "TransformerTankEnd.TransformerTank")))
    return len(places) < len(ordered)


def _across_equipment(phases: Phases, equipment: Record, terminals: list[Record]) -> Iterator[Finding]:
    for terminal in terminals:
        stated = phases.stated(terminal) - NEUTRAL
        if stated and not (implied := phases.implied(terminal) - NEUTRAL) <= stated:
            message = f"{terminal.label} has the phases {spelled(stated)}, but its equipment uses {spelled(implied)}"
            yield equipment.finding(codes.EQUIPMENT_PHASES, message)
            return
    # A transformer's windings may differ in phases, and a switch that lists its phases may cross them.
    if len(terminals) < 2 or builtin().is_a(equipment.cls, "PowerTransformer"):
        return
    sides = dict.fromkeys(_live(phases.of(terminal)) for terminal in terminals)
    sides.pop(frozenset(), None)
    if len(sides) > 1 and len({phases.implied(terminal) for terminal in terminals}) == 1:
        message = f"its terminals have different phases: {' and '.join(map(spelled, sides))}"
        yield equipment.finding(codes.EQUIPMENT_PHASES, message)


def _across_node(phases: Phases, node: Record, terminals: list[Record]) -> Iterator[Finding]:
    """A lateral takes some of a node's phases. A terminal that shares none with any other is cut off."""
    users: dict[Conductors, list[Record]] = {}
    for terminal in terminals:
        if own := phases.of(terminal):
            users.setdefault(own, []).append(terminal)
    for own, alike in users.items() if len(users) > 1 else ():
        others = frozenset().union(*(other for other in users if other != own))
        if len(alike) == 1 and _live(own).isdisjoint(others) and not _is_earthing(own, others):
            message = (
                f"{alike[0].label} has the phases {spelled(own)}, but the others here have {spelled(others)}"
            )
            yield node.finding(codes.NODE_PHASES, message)
            return


def _live(phases: Conductors) -> Conductors:
    """Producers name the neutral or not as they please, so it counts only where it is alone."""
    return phases - NEUTRAL or phases


def _is_earthing(own: Conductors, others: Conductors) -> bool:
    return NEUTRAL in (own, others)
