"""Makes each tank a transformer of its own, with ends and the impedances of its datasheet.

PMD misreads a tank's impedance and delta voltages, and gives all the tanks of a bank the last one's tap.
A single-phase end keeps its `orderedPhases`, for the rewrites that follow.
"""

from cimconv.core.phases import NEUTRAL, Phases, conductors, spelled
from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.rewrites import codes
from cimconv.rewrites.datasheets import core_admittance, leakage_legs
from cimconv.rewrites.network import Changes, Network, is_a
from cimconv.rewrites.windings import rated_u, set_core, set_legs

ORDERED_PHASES = "TransformerTankEnd.orderedPhases"
_OWN_SHEET = ".TransformerEndInfo"
_BETWEEN = {"A": "AB", "B": "BC", "C": "CA", "AC": "CA"}


def rewrite(network: Network) -> Changes:
    successors: dict[str, str | None] = {}
    for bank in network.instances("PowerTransformer"):
        tanks = network.all(bank, "TransformerTanks")
        if not tanks:
            continue
        if network.all(bank, "PowerTransformerEnd"):
            network.remove(tanks)
            yield "a transformer with ends alone, from one with both ends and tanks", bank
        elif lacking := [tank for tank in tanks if not _is_described(network, tank)]:
            message = (
                "it needs two or three ends at nodes, and a datasheet that rates them and gives an impedance"
            )
            yield lacking[0].finding(
                codes.MISSING, f"{message}; the receiver will fail or misread it", topic="tank"
            )
        else:
            successors |= _split(network, bank, tanks)
            yield from (("a transformer with ends, from a tank and its datasheet", tank) for tank in tanks)
    network.merge(successors)


def _parts(network: Network, tank: Record) -> tuple[list[Record], list[Record]]:
    """Its ends, and their datasheets."""
    sheets = [one for one in network.all(tank, "AssetDatasheet") if is_a(one, "TransformerTankInfo")]
    infos = network.all(sheets[0], "TransformerEndInfos") if sheets else []
    ends = network.in_order(network.all(tank, "TransformerTankEnds"), "endNumber")
    # In CIM15 each end names its own.
    keys = [(end, key) for end in ends for key in end.props if key.endswith(_OWN_SHEET)]
    own = [info for end, key in keys for info in network.links.all(end, key)]
    return ends, network.in_order(infos, "endNumber") or own


def _legs(network: Network, tank: Record, *, gives_reactance: bool = False) -> list[complex] | None:
    """Those of its datasheet, or else those of its ends' star impedances."""
    ends, infos = _parts(network, tank)
    stars = [
        network.complex(star, "r", "x") / rated_u(network, info) ** 2
        for end, info in zip(ends, infos, strict=True)
        for star in network.all(end, "StarImpedance")
    ]
    return leakage_legs(network, infos, gives_reactance=gives_reactance) or (
        stars if len(stars) == len(ends) else None
    )


def _is_described(network: Network, tank: Record) -> bool:
    ends, infos = _parts(network, tank)
    terminals = [network.one(end, "Terminal") for end in ends]
    return (
        len(ends) == len(infos) in (2, 3)
        and all(terminal and network.node(terminal) for terminal in terminals)
        and all(rated_u(network, info) > 0 for info in infos)
        and _legs(network, tank) is not None
    )


def _split(network: Network, bank: Record, tanks: list[Record]) -> dict[str, str | None]:
    """Gives the objects that go, each with its successor. A lone tank gives way to its transformer."""
    orders = {end: _order(network, end, tanks) for tank in tanks for end in _parts(network, tank)[0]}
    spare = dict.fromkeys(network.terminals(bank))
    terminals = {end: network.all(end, "Terminal")[0] for end in orders}
    for tank in tanks:
        ends, infos = _parts(network, tank)
        # RAVENS with no documents may have lost orderedPhases to a profile.
        is_export = network.conventions.producer == "opendss" and bool(network.documents)
        is_older = is_export and ORDERED_PHASES not in ends[0].props
        legs = _legs(network, tank, gives_reactance=is_older) or []
        transformer = bank if len(tanks) == 1 else tank
        network.update(tank, PowerTransformer=None, AssetDatasheet=None)
        if transformer is tank:
            network.convert(tank, "PowerTransformer")
            inherited = [
                key for key in bank.props if key.startswith(("Equipment.", "PowerSystemResource.Loc"))
            ]
            for key in (key for key in inherited if key not in tank.props):
                network.set(tank, key, bank.props[key])
        if not (network.is_in_service(bank) and network.is_in_service(tank)):
            network.update(transformer, inService=False)
        for position, (end, info) in enumerate(zip(ends, infos, strict=True), 1):
            terminal = terminals[end] if terminals[end] in spare else network.copy_of(terminals[end], end.id)
            spare.pop(terminal, None)
            network.update(terminal, ConductingEquipment=transformer, sequenceNumber=position)
            network.update(terminal, ConnectivityNode=network.node(terminals[end]))
            network.update(end, TransformerTank=None)
            network.convert(end, "PowerTransformerEnd", PowerTransformer=transformer, Terminal=terminal)
            network.update(end, endNumber=position)
            _rate(network, end, info, terminal, orders[end])
        # A rating is between phases and for all of them. Of three phases, each has a third of the power.
        scale = 2 / 3 if orders[ends[0]] in ("ABN", "ACN", "BCN", "BAN", "CAN", "CBN") else 1
        set_legs(network, ends, [leg * scale for leg in legs])
        if admittance := core_admittance(network, infos):
            set_core(network, ends[0], admittance / scale)
    gone = {tanks[0].id: bank.id} if len(tanks) == 1 else {bank.id: tanks[0].id}
    return {**dict.fromkeys(terminal.id for terminal in spare), **gone}


def _order(network: Network, end: Record, tanks: list[Record]) -> str:
    """Its conductors, such as `AN`, `CB`, `Ns2` or `ABCN`."""
    if conductors(end.props.get(ORDERED_PHASES)):
        # OpenDSS adds an N to a wye winding whose neutral is on a second phase.
        order = order_of(end)
        is_between = len(order) == 3 and "s" not in order and network.value(end, "grounded") is False
        return order.removesuffix("N") if is_between else order
    tank, terminal = network.all(end, "TransformerTank")[0], network.all(end, "Terminal")[0]
    phases = Phases(network.links)
    own = spelled((phases.of_tank_end(end) or phases.of(terminal)) - NEUTRAL)
    if not phases.of_tank_end(end) and len(own) == len(tanks) > 1:
        own = own[tanks.index(tank)]  # RAVENS may state only the phases of the whole bank
    ends, infos = _parts(network, tank)
    info = infos[ends.index(end)]
    if network.word(info, "connectionKind") == "D" or own == "AC":
        return _BETWEEN.get(own, own)
    if own in ("A", "B", "C", "s1", "s2"):
        return f"N{own}" if network.number(info, "phaseAngleClock") == 6 else f"{own}N"
    return own


def _rate(network: Network, end: Record, info: Record, terminal: Record, order: str) -> None:
    phases = spelled(conductors(EnumValue(order)) - NEUTRAL)
    is_three_phase = phases == "ABC"
    network.update(terminal, phases=phases or None)
    network.update(end, ratedU=rated_u(network, info), ratedS=network.number(info, "ratedS"))
    kind = network.word(info, "connectionKind") if is_three_phase else "Y"
    clock = network.number(info, "phaseAngleClock") if is_three_phase else 0
    network.update(end, connectionKind=kind.replace("I", "Y") or None, phaseAngleClock=clock)
    if order.removesuffix("N") != "ABC":
        network.set(end, ORDERED_PHASES, EnumValue(f"OrderedPhaseCodeKind.{order}"))


def order_of(end: Record) -> str:
    """The conductors of an end that was a tank's, and is not on ABC; or nothing."""
    return str(end.props.get(ORDERED_PHASES, "")).rpartition(".")[2]
