"""Makes the transformers of a feeder three-phase ones, with their impedances on their ends as in CGMES.

The single-phase units of a bank become one. In parallel, their unequal taps would drive a current round them.
"""

from statistics import fmean

from cimconv.core.records import Record
from cimconv.rewrites import codes
from cimconv.rewrites.network import ROOT_3, Changes, Network, is_a
from cimconv.rewrites.tanks_as_transformers import ORDERED_PHASES, order_of
from cimconv.rewrites.topology import equipment_at
from cimconv.rewrites.windings import connection_of, is_three_phase, legs_of, meshes, rated_u, transformers

Units = dict[Record, list[Record]]

# Per unit. The IEEE 123 feeder converges in PowSyBl with half of this, and not with a quarter.
_LEAST_REACTANCE = 0.002


def rewrite(network: Network) -> Changes:
    banks: dict[object, Units] = {}
    for transformer, ends in transformers(network):
        place = (network.is_in_service(transformer), *(connection_of(network, end)[1] for end in ends))
        banks.setdefault(transformer if is_three_phase(network, ends) else place, {})[transformer] = ends
    gone: list[Record] = []
    for units in banks.values():
        (transformer, ends), *others = units.items()
        if not all(legs_of(network, own) for own in units.values()):
            continue
        gone += [one for one, _ in others] + [mesh for _, mesh, _ in meshes(network, ends)]
        gone += network.all(ends[0], "CoreAdmittance")
        if not is_three_phase(network, ends):
            gone += _jumpers(network, ends)
            yield "a three-phase transformer, from single-phase units", transformer
        _join(network, ends, list(units.values()))
        yield "the impedances of a transformer, on its ends", transformer
        yield from _soften(network, transformer, ends)
    network.remove(gone)


def _soften(network: Network, transformer: Record, ends: list[Record]) -> Changes:
    """From a flat start, Newton's method does not find its way across a tap with next to no impedance."""
    power, first = network.number(ends[0], "ratedS"), ends[0]
    if len(ends) != 2 or not power or not any(network.all(end, "RatioTapChanger") for end in ends):
        return
    least = _LEAST_REACTANCE * rated_u(network, first) ** 2 / power
    if abs(network.complex(first, "r", "x")) < least:
        network.update(first, x=least)
        message = (
            f"its reactance is raised to {_LEAST_REACTANCE:.1%} of its rating, for a load flow to converge"
        )
        yield transformer.finding(codes.APPROXIMATED, message, topic="regulator")


def _jumpers(network: Network, ends: list[Record]) -> list[Record]:
    """What carries the other phases past a regulator would short it."""
    nodes = {connection_of(network, end)[1] for end in ends}
    beside = [one for one in equipment_at(network, nodes) if is_a(one, "ACLineSegment", "Switch")]
    return [
        one
        for one in beside
        if set(network.nodes(one)) == nodes and network.phases(network.terminals(one)[0]) != "ABC"
    ]


def _join(network: Network, ends: list[Record], units: list[list[Record]]) -> None:
    """A leg is per unit divided by the rated power, so it holds at any rated voltage."""
    all_legs = [legs_of(network, own) or [] for own in units]
    legs = [sum(own[position] for own in all_legs) / len(units) ** 2 for position in range(len(ends))]
    cores = [(core, own[0]) for own in units for core in network.all(own[0], "CoreAdmittance")]
    core = sum(network.complex(one, "g", "b").conjugate() * rated_u(network, end) ** 2 for one, end in cores)
    legs = [sum(legs), 0j] if len(ends) == 2 else legs
    for position, (end, leg) in enumerate(zip(ends, legs, strict=True)):
        alike = [own[position] for own in units]
        order, terminal = order_of(end), connection_of(network, end)[0]
        is_to_earth = len(network.phases(terminal)) == 1
        _mean_tap(network, end, alike, ROOT_3 if is_to_earth else 1)
        voltage = round(rated_u(network, end) * (ROOT_3 if is_to_earth else 1), 3)
        impedance, admittance = leg * voltage**2, (0j if position else core / voltage**2)
        network.update(
            end, ratedU=voltage, ratedS=sum(network.number(one, "ratedS") or 0 for one in alike) or None
        )
        network.update(end, r=impedance.real, x=impedance.imag, g=admittance.real, b=admittance.imag)
        if order:
            network.set(end, ORDERED_PHASES, None)
            network.update(end, connectionKind="Y" if "N" in order else "D", phaseAngleClock=None)
        network.update(terminal, phases="ABC")


def _mean_tap(network: Network, end: Record, alike: list[Record], to_line: float) -> None:
    """Also brings the control's target from the voltage transformer's secondary to the network."""
    changers = [changer for one in alike for changer in network.all(one, "RatioTapChanger")]
    if not changers:
        return
    changer = changers[0]
    steps = [network.number(one, "step") or 0 for one in changers]
    network.update(changer, TransformerEnd=end, neutralU=round(rated_u(network, end) * to_line, 3))
    if len(steps) > 1:
        network.update(changer, step=round(fmean(steps)))
    sheets = [*network.all(changer, "TapChangerRatio"), *network.all(changer, "AssetDatasheet")]
    ratio = next(filter(None, (network.number(one, "ptRatio") for one in (changer, *sheets))), None)
    network.update(changer, ptRatio=None, ctRatio=None, ctRating=None)
    for control in network.all(changer, "TapChangerControl") if ratio else ():
        target = (network.number(control, "targetValue") or 0) * (ratio or 1)
        factor = (ratio or 1) * (ROOT_3 if target < 0.8 * rated_u(network, end) * to_line else 1)
        names = ("targetValue", "targetDeadband")
        network.update(
            control,
            **{name: round(value * factor, 3) for name in names if (value := network.number(control, name))},
        )
        network.update(control, Terminal=connection_of(network, end)[0])
        if network.complex(control, "lineDropR", "lineDropX"):
            # CGMES has no line drop compensation, so the control would move the tap to the wrong place.
            network.update(changer, controlEnabled=False)
