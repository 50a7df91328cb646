"""Reads a set point or a point of a curve that is given as a quantity, in the multiplier that its holder states."""

from dataclasses import replace
from typing import Any

from cimconv.core.dataset import Dataset
from cimconv.core.errors import InputError
from cimconv.core.findings import locate
from cimconv.core.records import Record
from cimconv.core.units.multiplied import axes
from cimconv.core.units.scaling import shift
from cimconv.core.vocabulary import builtin
from cimconv.formats.ravens.values import labels_of, quantity_in, quantity_unit

Quantities = dict[tuple[Record, str], dict[str, Any]]


def settle(quantities: Quantities, records: dict[str, Record]) -> None:
    """The links must be resolved, as a point's unit is on its curve."""
    axis_of = {value: axis for axis in axes(Dataset(records)) for value in axis.values} if quantities else {}
    for (record, key), quantity in quantities.items():
        axis, known = axis_of.get((record, key)), builtin().property(key)
        assert known
        unit = axis.unit if axis and axis.unit not in ("", "none") else quantity_unit(quantity)
        try:
            value = quantity_in(quantity, replace(known, unit=unit))
        except ValueError as error:
            raise InputError(f"{locate((record.place, key))}: {record.label}: {error}") from None
        # A quantity that names no multiplier is in the holder's.
        is_own = any(name.endswith("multiplier") for name in quantity)
        record.props[key] = (
            shift(value, -axis.exponent) if axis and is_own and type(value) is float else value
        )
        if quantity_unit(quantity) in builtin().enums["Currency"]:
            record.props |= labels_of(key, quantity)
