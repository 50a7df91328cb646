"""Stands in for the voltage control of machines, which PMD's power flow lacks.

A few machines can be held at their solved q. Many cannot: PMD's iteration then runs away from the solved state,
and may settle on voltages of several per unit. So in a large island each regulating machine gets a source beside
it, at the solved voltage and behind a reactance. It carries no current in that state, and draws the flow to it.
"""

import math

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import Changes, Network, name_after
from cimconv.rewrites.reference_sources import solved_voltage
from cimconv.rewrites.solved_state import is_controlled
from cimconv.rewrites.topology import equipment_at, islands, stated_voltage

_MANY = 10
# Per unit of the machine's rating, as a transient reactance is.
_REACTANCE = 0.3


def rewrite(network: Network) -> Changes:
    for island in islands(network, network.conducts) if network.conventions.producer != "pmd" else ():
        sourced = {
            node for one in equipment_at(network, island, "EnergySource") for node in network.nodes(one)
        }
        machines = equipment_at(network, island, "SynchronousMachine")
        machines = [
            one for one in machines if _regulates(network, one) and sourced.isdisjoint(network.nodes(one))
        ]
        if not machines or not sourced:
            continue
        held = [one for one in machines if _add_source(network, one)] if len(machines) >= _MANY else []
        yield from (("a source at the solved voltage, beside a regulating machine", one) for one in held)
        if held:
            effect = (
                f"sources named *_support hold {len(held)} of them near their solved voltages and angles; "
                "they take up any change of load, so put them out of service for an optimal power flow"
            )
        else:
            effect = "their q is fixed, so voltages are right only for the solved state, if the model has one"
        message = (
            f"PMD's power flow has no voltage control (machines here that have it: {len(machines)}); {effect}"
        )
        yield machines[0].finding(codes.APPROXIMATED, message, topic="voltage control")


def _regulates(network: Network, machine: Record) -> bool:
    return network.is_in_service(machine) and is_controlled(network, machine)


def _add_source(network: Network, machine: Record) -> bool:
    node = network.nodes(machine)[0]
    solved, nominal = solved_voltage(network, node), stated_voltage(network, node)
    power = network.number(machine, "ratedS") or abs(network.complex(machine, "p", "q"))
    if not (solved and nominal and power):
        return False
    source = network.create(
        "EnergySource", machine, name=name_after(machine, "support"), nominalVoltage=nominal
    )
    network.update(source, voltageMagnitude=solved[0], voltageAngle=math.radians(solved[1]))
    network.update(source, r=0.0, x=_REACTANCE * nominal**2 / power)
    network.add_terminal(source, node, "ABC")
    return True
