"""Tells from magnitudes whether quantities are in base units (V, W, m) or in CGMES's (kV, MW, km)."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from cimconv.core import data
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin

_LENGTH = "Conductor.length"


class Evidence:
    """What the attributes of some records say. A verdict is True for CGMES's unit, False for the base unit."""

    def __init__(self, groups: Iterable[list[Record]]) -> None:
        self._facts = data.load("units.toml")
        self._groups = list(groups)
        self.keys = list(dict.fromkeys(key for group in self._groups for key in group[0].props))
        self.verdicts: dict[str, bool] = {}
        """By attribute, for those that tell."""
        undecided_voltages = {}
        for key in self.keys:
            if (witness := self._witness(key)) and (magnitudes := self._magnitudes(key)):
                if (verdict := _judge(magnitudes, witness)) is not None:
                    self.verdicts[key] = verdict
                elif datatype_of(key) == "Voltage":
                    undecided_voltages[key] = magnitudes
        self._judge_by_neighbours(undecided_voltages)
        self._judge_length()

    def verdict(self, datatype: str) -> bool | None:
        """What most witnesses of a datatype say, or else those of a related datatype."""
        for kind in (datatype, *self._facts["follows"].get(datatype, ())):
            votes = [verdict for key, verdict in self.verdicts.items() if datatype_of(key) == kind]
            if votes:
                return 2 * sum(votes) > len(votes)
        return None

    def _witness(self, key: str) -> dict[str, Any] | None:
        for witness in self._facts["witnesses"]:
            if key.rpartition(".")[2] in witness["names"] and datatype_of(key) in witness["datatypes"]:
                return dict(witness)
        return None

    def _magnitudes(self, key: str) -> list[float]:
        values = (record.props[key] for group in self._groups if key in group[0].props for record in group)
        return sorted(abs(value) for value in values if type(value) is float and value)

    def _judge_by_neighbours(self, undecided: dict[str, list[float]]) -> None:
        """A `ratedU` of 400 is in V where the nominal voltages are 0.4 and 20 kV, and in kV beside 380 kV."""
        if not undecided:
            return
        volts = {
            magnitude * (1000 if verdict else 1)
            for key, verdict in self.verdicts.items()
            if datatype_of(key) == "Voltage"
            for magnitude in self._magnitudes(key)
        }
        for key, magnitudes in undecided.items():
            as_kv, as_v = (_distance(_median(magnitudes) * factor, volts) for factor in (1000, 1))
            if min(as_kv, as_v) < 2:
                self.verdicts[key] = as_kv < as_v

    def _judge_length(self) -> None:
        # A file in volts has metres too, even where each length is a token 1 beside a whole line's impedance.
        if _LENGTH not in self.keys or self.verdict("Voltage") is False:
            return
        facts = self._facts["lengths"]
        lengths = self._magnitudes(_LENGTH)
        if lengths and _median(lengths) > facts["median-above"]:
            self.verdicts[_LENGTH] = False
        elif ratios := sorted(self._ohms_per_length()):
            self.verdicts[_LENGTH] = _median(ratios) > facts["ohms-per-length"]

    def _ohms_per_length(self) -> Iterator[float]:
        lines = [record.props for group in self._groups if _LENGTH in group[0].props for record in group]
        for r_key, x_key in self._facts["lengths"]["impedances"]:
            for line in lines:
                length, r, x = line[_LENGTH], line.get(r_key, 0.0), line.get(x_key, 0.0)
                if type(length) is type(r) is type(x) is float and length and (r or x):
                    yield math.hypot(r, x) / abs(length)


def datatype_of(key: str) -> str:
    known = builtin().property(key)
    return known.type if known else ""


def _median(ordered: list[float]) -> float:
    return ordered[(len(ordered) - 1) // 2]


def _judge(magnitudes: list[float], witness: dict[str, Any]) -> bool | None:
    median = _median(magnitudes)
    if magnitudes[-1] > witness.get("largest-above", math.inf) or median > witness.get(
        "median-above", math.inf
    ):
        return False
    return True if median < witness["median-below"] else None


def _distance(voltage: float, others: set[float]) -> float:
    """The factor between a voltage and the nearest of the others."""
    return min((max(voltage / other, other / voltage) for other in others), default=math.inf)
