"""States the phases of each terminal that has none of its own."""

from cimconv.core.draft import Draft
from cimconv.core.phases import Phases
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.rewrites.network import Changes, phase_code


def rewrite(draft: Draft) -> Changes:
    links = draft.links
    phases = Phases(links)
    for terminal in draft.instances("Terminal"):
        if "Terminal.phases" in terminal.props:
            continue
        if own := phases.implied(terminal):
            is_tank = bool(links.ids(terminal, "Terminal.TransformerEnd"))
            kind = f"the phases of a terminal, from {'its tank ends' if is_tank else 'its equipment'}"
        elif _is_unknown(draft, terminal):
            continue
        else:
            own, kind = phases.default(terminal), "the phases of a terminal, by the CIM's default"
        if code := phase_code(own):
            draft.set(terminal, "Terminal.phases", code)
            yield kind, terminal


def _is_unknown(draft: Draft, terminal: Record) -> bool:
    """A line that was given no phases has too few conductors for the default."""
    equipment = draft.links.one(terminal, "Terminal.ConductingEquipment")
    return equipment is not None and builtin().is_a(equipment.cls, "ACLineSegment")
