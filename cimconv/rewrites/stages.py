"""Near-ideal transformers, which rewrites put in as stages for the connections that PMD lacks.

In PMD a delta always leads a wye by 30 degrees, a wye is always earthed, and a delta always has three phases.
"""

from cimconv.core.records import Record
from cimconv.rewrites.network import ROOT_3, Network, is_a, name_after
from cimconv.rewrites.topology import phases_at
from cimconv.rewrites.windings import set_legs

# In ohms for each volt. At 1000 A a stage drops 2e-5 pu, at any voltage; with less, the solver loses digits.
NEAR_IDEAL = 1e-8
_RATED_AMPERES = 10_000

Winding = tuple[Record, str, float, str]
"""Its node, `Y` or `D`, its rated voltage, and its phases."""

LINE_TO_LINE = {1: {"AC": "A", "BA": "B", "CB": "C"}, 3: {"AB": "C", "BC": "A", "CA": "B"}}
"""By the hours that a wye lags a node, the wye's phase that has each of the node's voltages between phases."""


def add_transformer(
    network: Network, source: Record, part: str, windings: list[Winding], leg: complex = 0
) -> Record:
    """A transformer of two windings. With no `leg` for its impedance, it is near-ideal."""
    transformer = network.create("PowerTransformer", source, part, name=name_after(source, part))
    ends = []
    for position, (node, kind, voltage, phases) in enumerate(windings, 1):
        end = network.create(
            "PowerTransformerEnd", transformer, str(position), name=name_after(transformer, str(position))
        )
        clock = {"DY": 1, "YD": 11}.get(windings[0][1] + kind, 0)
        network.update(
            end, endNumber=position, connectionKind=kind, phaseAngleClock=clock, grounded=kind == "Y"
        )
        network.update(end, ratedU=voltage, ratedS=float(round(ROOT_3 * windings[0][2] * _RATED_AMPERES)))
        network.update(
            end, PowerTransformer=transformer, Terminal=network.add_terminal(transformer, node, phases)
        )
        ends.append(end)
    set_legs(network, ends, [(leg or 1j * NEAR_IDEAL / windings[0][2]) / 2] * 2)
    return transformer


def add_chain(
    network: Network,
    source: Record,
    part: str,
    start: Record,
    kinds: list[str],
    voltage: float,
    gain: float = 1,
) -> Record:
    """Stages such as `DY` in a row from a node, and the new node at their end, whose voltage is `gain` times."""
    for position, (near, far) in enumerate(map(tuple, kinds), 1):
        is_last = position == len(kinds)
        node = network.add_node(source, part if is_last else f"{part}{position}")
        windings = [(start, near, voltage, "ABC"), (node, far, voltage * (gain if is_last else 1), "ABC")]
        add_transformer(network, source, f"{part}_stage{position}", windings)
        start = node
    return start


class LineToLine:
    """Gives nodes whose voltages to earth are another node's voltages between phases, one for all who ask."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._nodes: dict[tuple[Record, int], Record] = {}
        self._three_phase: dict[Record, Record] = {}

    def of(self, node: Record, order: str, voltage: float) -> tuple[Record, str]:
        """The node and the phase that have the voltage from one phase to another, such as `CB`."""
        lag = 1 if order in LINE_TO_LINE[1] else 3
        if node not in self._three_phase:
            self._three_phase[node] = self._completed(node, voltage)
        if (node, lag) not in self._nodes:
            part = "delta" if lag == 1 else "reversed_delta"
            self._nodes[node, lag] = add_chain(
                self._network, node, part, self._three_phase[node], ["DY"] * lag, voltage, ROOT_3
            )
        return self._nodes[node, lag], LINE_TO_LINE[lag][order]

    def _completed(self, node: Record, voltage: float) -> Record:
        """A delta needs three phases. Behind a node with two, the third repeats one of them, and carries no current."""
        network = self._network
        users = [one for one, equipment in network.attached(node) if not is_a(equipment, "Connector")]
        present = phases_at(network, node)
        present = present if len(present) > 1 else present.union(*map(network.phases, users)) & set("ABC")
        if len(present) != 2:
            return node
        pair, (absent,) = "".join(sorted(present)), set("ABC") - present
        complete = network.add_node(node, "three_phase")
        add_transformer(
            network, node, "two_phase_stage", [(node, "Y", voltage, pair), (complete, "Y", voltage, pair)]
        )
        add_transformer(
            network,
            node,
            "third_phase_stage",
            [(node, "Y", voltage, pair[0]), (complete, "Y", voltage, absent)],
        )
        return complete
