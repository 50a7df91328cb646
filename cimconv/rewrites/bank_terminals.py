"""Gives a bank of tanks one terminal for each end number.

OpenDSS gives each tank its own terminals. PMD takes the n-th for end n of every tank.
"""

from cimconv.core.draft import Draft
from cimconv.core.links import Links
from cimconv.core.numbers import number
from cimconv.core.phases import Phases
from cimconv.core.records import Record
from cimconv.rewrites.network import END_NUMBER, TANK_ENDS, TANKS, TERMINAL, Changes, phase_code


def rewrite(draft: Draft) -> Changes:
    phases = Phases(draft.links)
    successors: dict[str, str] = {}
    for transformer in draft.instances("PowerTransformer"):
        for first, *others in _alike_terminals(draft.links, transformer):
            code = phase_code(frozenset().union(*map(phases.of, (first, *others))))
            if others and code:
                successors.update((other.id, first.id) for other in others)
                draft.set(first, "Terminal.phases", code)
                yield "one terminal for the like ends of a bank's tanks, in place of several", transformer
    for record in draft.merge(successors):
        yield "a link to such a terminal, from a link to one that it replaces", record


def _alike_terminals(links: Links, transformer: Record) -> list[list[Record]]:
    """The terminals of tank ends with one number, at one node and in one state."""
    alike: dict[tuple[object, ...], dict[Record, None]] = {}
    for tank in links.all(transformer, TANKS):
        for end in links.all(tank, TANK_ENDS):
            for terminal in links.all(end, TERMINAL):
                numbers = {number(one, END_NUMBER) for one in links.all(terminal, "Terminal.TransformerEnd")}
                nodes = links.ids(terminal, "Terminal.ConnectivityNode")
                if nodes and len(numbers) == 1 and None not in numbers:
                    is_open = terminal.props.get("ACDCTerminal.connected") is False
                    alike.setdefault((*numbers, *nodes, is_open), {})[terminal] = None
    return [list(terminals) for terminals in alike.values()]
