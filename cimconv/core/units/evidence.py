"""Tells from magnitudes whether quantities are in base units (V, W, m) or in CGMES's (kV, MW, km)."""

import math
from collections.abc import Container, Iterable, Iterator
from typing import Any

from cimconv.core import data
from cimconv.core.records import Record
from cimconv.core.units.stated import Measured
from cimconv.core.vocabulary import builtin

NOMINAL_VOLTAGE = "BaseVoltage.nominalVoltage"
LENGTH = "Conductor.length"


class Evidence:
    """What the attributes of some records say. A verdict is True for CGMES's unit, False for the base unit."""

    def __init__(self, groups: Iterable[list[Record]], among: Container[str] | None = None) -> None:
        self._facts = data.load("units.toml")
        self._groups = list(groups)
        self.keys = list(dict.fromkeys(key for group in self._groups for key in group[0].props))
        self.keys = [key for key in self.keys if among is None or key in among]
        self.verdicts: dict[str, bool] = {}
        """By attribute, for those that tell."""
        self.reasons: dict[str, str] = {}
        """By attribute, where more than its own size decided."""
        voltages = {}
        for key in self.keys:
            if (witness := self._witness(key)) and (magnitudes := self._magnitudes(key)):
                if (verdict := _judge(magnitudes, witness)) is not None:
                    self.verdicts[key] = verdict
                if datatype_of(key) == "Voltage":
                    voltages[key] = magnitudes
        if any(self.verdicts.get(key) for key in voltages):
            self._compare_voltages(voltages)
        self._compare_with_stated(voltages)
        self._judge_length()

    def verdict(self, datatype: str) -> bool | None:
        """What most witnesses of a datatype say, or else those of a related datatype."""
        for kind in (datatype, *self._facts["follows"].get(datatype, ())):
            votes = [verdict for key, verdict in self.verdicts.items() if datatype_of(key) == kind]
            if votes:
                return 2 * sum(votes) > len(votes)
        return None

    def median(self, key: str) -> float:
        """Of an attribute's magnitudes that are not zero."""
        return _median(self._magnitudes(key) or [0])

    def has_plausible_kilometres(self) -> bool:
        """Whether the lines' impedances allow their lengths to be in km."""
        ratios = sorted(self._ohms_per_length())
        return bool(ratios) and _median(ratios) > self._facts["lengths"]["ohms-per-metre"]

    def having(self, key: str) -> Iterator[Record]:
        return (record for group in self._groups if key in group[0].props for record in group)

    def _witness(self, key: str) -> dict[str, Any] | None:
        for witness in self._facts["witnesses"]:
            is_named = key in witness["names"] or key.rpartition(".")[2] in witness["names"]
            if is_named and datatype_of(key) in witness["datatypes"]:
                return dict(witness)
        return None

    def _values(self, key: str) -> dict[str, float]:
        """An attribute's magnitudes by id. Zero says nothing of a unit."""
        return {
            record.id: abs(value)
            for record in self.having(key)
            if type(value := record.props[key]) is float and value
        }

    def _magnitudes(self, key: str) -> list[float]:
        return sorted(self._values(key).values())

    def _compare_voltages(self, voltages: dict[str, list[float]]) -> None:
        """Some voltage looks like kV, so each is held against the grid's nominal voltages.

        A `ratedU` of 400 is in V beside 0.4 and 20 kV, and in kV beside 380 kV. One of 48 is in V beside 12470 V.
        """
        in_kv = self.verdicts.get(NOMINAL_VOLTAGE)
        if in_kv is None:
            return
        levels = {magnitude * (1000 if in_kv else 1) for magnitude in voltages[NOMINAL_VOLTAGE]}
        for key, magnitudes in voltages.items():
            fits_kv, fits_v = (_is_near(_median(magnitudes) * factor, levels) for factor in (1000, 1))
            if key not in self.verdicts and in_kv:
                self.verdicts[key] = fits_kv or not fits_v
            elif self.verdicts.get(key) and not in_kv and not fits_kv:
                self.verdicts[key] = False

    def _compare_with_stated(self, voltages: dict[str, list[float]]) -> None:
        """Nominal voltages that state their unit tell that of the voltages which do not."""
        nominal = (record.props[NOMINAL_VOLTAGE] for record in self.having(NOMINAL_VOLTAGE))
        levels = {float(value) for value in nominal if type(value) is Measured}
        for key, magnitudes in voltages.items():
            fits_kv, fits_v = (_is_near(_median(magnitudes) * factor, levels) for factor in (1000, 1))
            if fits_kv != fits_v:
                self.verdicts[key], self.reasons[key] = fits_kv, "the nominal voltages that state their unit"

    def _judge_length(self) -> None:
        # A file in volts has metres too, even where each length is a token 1 beside a whole line's impedance.
        if LENGTH not in self.keys or self.verdict("Voltage") is False:
            return
        facts = self._facts["lengths"]
        lengths = self._magnitudes(LENGTH)
        if lengths and _median(lengths) > facts["median-above"]:
            self.verdicts[LENGTH] = False
        elif ratios := sorted(self._ohms_per_length()):
            self.verdicts[LENGTH] = _median(ratios) > facts["ohms-per-length"]
            self.reasons[LENGTH] = f"the lines' impedance, {_median(ratios):.2g} ohm for each unit of length"

    def _ohms_per_length(self) -> Iterator[float]:
        """A line's length and its impedance may be in different documents."""
        lengths = self._values(LENGTH)
        for r_key, x_key in self._facts["lengths"]["impedances"]:
            r, x = self._values(r_key), self._values(x_key)
            for id in lengths.keys() & (r.keys() | x.keys()):
                yield math.hypot(r.get(id, 0), x.get(id, 0)) / lengths[id]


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
    return True if median < witness.get("median-below", 0) else None


def _is_near(voltage: float, levels: set[float]) -> bool:
    return any(level / 1.15 <= voltage <= level * 1.15 for level in levels)
