"""A transformer as PMD takes it: one terminal for each end number, and its reactances between pairs of ends."""

from collections.abc import Mapping
from itertools import combinations

from cimconv.core.links import Links
from cimconv.core.model import Model
from cimconv.core.numbers import number, numbered
from cimconv.core.phases import Phases
from cimconv.core.records import Record
from cimconv.core.values import Ref, Value, collect, each
from cimconv.profile.derivations.steps import Derived, Step, new_record
from cimconv.profile.derivations.terminals import phase_code

ENDS = "PowerTransformer.PowerTransformerEnd"
TANKS = "PowerTransformer.TransformerTanks"
TANK_ENDS = "TransformerTank.TransformerTankEnds"
END_NUMBER = "TransformerEnd.endNumber"
TERMINAL = "TransformerEnd.Terminal"
IMPEDANCES = (
    "TransformerEnd.FromMeshImpedance",
    "TransformerEnd.ToMeshImpedance",
    "TransformerEnd.StarImpedance",
)

_OWNER = "TransformerTankInfo.PowerTransformerInfo"


def tank_datasheets_alone(model: Model) -> Step:
    """PMD looks for a tank's datasheet under an owner with the datasheet's own key.

    The RAVENS writer gives just such an owner to a datasheet that has none, whatever the keys are.
    """
    for sheet in model.links.having(_OWNER):
        kind = "a PowerTransformerInfo entry of its own for a tank datasheet"
        yield Derived(kind, sheet, ((sheet, _OWNER, None),))


def bank_terminals(model: Model) -> Step:
    """OpenDSS gives each tank of a bank its own terminals. PMD takes the n-th for end n of every tank."""
    links = model.links
    phases = Phases(links)
    survivors: dict[str, Ref] = {}
    for transformer in model.instances("PowerTransformer"):
        for first, *others in _alike_terminals(links, transformer):
            code = phase_code(frozenset().union(*map(phases.of, (first, *others))))
            if others and code:
                survivors.update((other.id, Ref(first.id)) for other in others)
                kind = "one terminal for the like ends of a bank's tanks, in place of several"
                yield Derived(kind, transformer, ((first, "Terminal.phases", code),), removed=tuple(others))
    for record in model.records.values() if survivors else ():
        if values := _redirected(record, survivors):
            yield Derived("a link to such a terminal, from a link to one that it replaces", record, values)


def _alike_terminals(links: Links, transformer: Record) -> list[list[Record]]:
    """The terminals of tank ends with one number, at one node and in one state."""
    alike: dict[tuple[object, ...], dict[Record, None]] = {}
    for tank in links.all(transformer, TANKS):
        for end in links.all(tank, TANK_ENDS):
            for terminal in links.all(end, TERMINAL):
                numbers = {
                    number(user, END_NUMBER) for user in links.all(terminal, "Terminal.TransformerEnd")
                }
                nodes = links.ids(terminal, "Terminal.ConnectivityNode")
                if nodes and len(numbers) == 1 and None not in numbers:
                    is_open = terminal.props.get("ACDCTerminal.connected") is False
                    alike.setdefault((*numbers, *nodes, is_open), {})[terminal] = None
    return [list(terminals) for terminals in alike.values()]


def _redirected(record: Record, survivors: Mapping[str, Ref]) -> tuple[tuple[Record, str, Value], ...]:
    return tuple(
        (record, key, collect(survivors.get(one, one) if type(one) is Ref else one for one in each(value)))
        for key, value in record.props.items()
        if any(type(one) is Ref and one in survivors for one in each(value))
    )


def mesh_impedances(model: Model) -> Step:
    """PMD does not read an end's own `x`. Between two ends lie their two legs of the star."""
    links = model.links
    for transformer in model.instances("PowerTransformer"):
        own = links.all(transformer, ENDS)
        ends = [end for _, end in numbered(own, END_NUMBER)]
        if len(own) != len(ends) or len(ends) not in (2, 3):
            continue
        if any(links.ids(end, role) for end in ends for role in IMPEDANCES):
            continue
        meshes = [_mesh(*pair, is_whole=len(ends) == 2) for pair in combinations(ends, 2)]
        if all(meshes):
            kind = "the mesh impedances of a transformer, from those of its ends"
            yield Derived(kind, transformer, added=tuple(filter(None, meshes)))


def _mesh(start: Record, end: Record, *, is_whole: bool) -> Record | None:
    """As seen from the first end. Of two windings, one may carry the whole impedance and the other none."""
    voltages = [number(one, "PowerTransformerEnd.ratedU") or 0 for one in (start, end)]
    if min(voltages) <= 0:
        return None
    ratio = voltages[0] / voltages[1]
    props: dict[str, Value] = {}
    for name in ("r", "x", "r0", "x0"):
        near, far = (number(one, f"PowerTransformerEnd.{name}") for one in (start, end))
        if (near, far).count(None) <= is_whole:
            props[f"TransformerMeshImpedance.{name}"] = (near or 0.0) + (far or 0.0) * ratio * ratio
    if "TransformerMeshImpedance.x" not in props:
        return None
    props["TransformerMeshImpedance.FromTransformerEnd"] = Ref(start.id)
    props["TransformerMeshImpedance.ToTransformerEnd"] = Ref(end.id)
    return new_record("TransformerMeshImpedance", start, end.id, props)
