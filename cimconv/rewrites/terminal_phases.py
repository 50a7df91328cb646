"""States the phases of each terminal, by a code that PMD knows. It knows `AB` and not `ABN`."""

from cimconv.core.vocabulary import builtin
from cimconv.rewrites.network import Changes, Network, is_a


def rewrite(network: Network) -> Changes:
    for terminal in network.instances("Terminal"):
        equipment, phases = network.one(terminal, "ConductingEquipment"), network.phases(terminal)
        # A line that was given no phases has too few conductors for the default.
        is_unknown = (
            equipment
            and is_a(equipment, "ACLineSegment")
            and not network.all(equipment, "ACLineSegmentPhases")
        )
        is_right = len(phases) != 2 and network.word(terminal, "phases") == f"{phases}N"
        is_code = phases in builtin().enums["PhaseCode"]
        if is_code and not is_unknown and not is_right and network.update(terminal, phases=phases):
            yield "the phases of a terminal, from its equipment or the CIM's default", terminal
