"""Curves, schedules and set points: numbers whose unit and multiplier are attributes.

In a model, such a number times its multiplier is in base units. A document in kV and MW may leave the multiplier
out, so reading states it, and writing CIMXML leaves it out again.
"""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.records import Record
from cimconv.core.units.scaling import Scales, multipliers, shift
from cimconv.core.values import EnumValue
from cimconv.core.vocabulary import builtin

SET_POINT = "RegulatingControl.targetValueUnitMultiplier"
_CURVE_AXES = ("x", "y1", "y2", "y3")
_SCHEDULE_AXES = ("value1", "value2")
MULTIPLIERS = (
    SET_POINT,
    *(f"Curve.{axis}Multiplier" for axis in _CURVE_AXES),
    *(f"BasicIntervalSchedule.{axis}Multiplier" for axis in _SCHEDULE_AXES),
)
_TIME_POINTS = {
    "RegularTimePoint": "RegularIntervalSchedule.TimePoints",
    "IrregularTimePoint": "IrregularIntervalSchedule.TimePoints",
}
_FAMILIES = {"RegulatingControl", "TapChanger", "Curve", "CurveData", "BasicIntervalSchedule", *_TIME_POINTS}


class Axis(NamedTuple):
    """Numbers that share one multiplier attribute."""

    holder: Record
    key: str
    """That of the multiplier, which the holder may lack."""
    unit: str
    """Such as `W`; empty where the model does not tell."""
    values: list[tuple[Record, str]]
    unscaled_unit: str = ""
    """In place of `unit`, for a set point that is the same number in the units of any document."""

    @property
    def exponent(self) -> int:
        return multipliers().get(_word(self.holder, self.key), 0)

    def implied(self, scales: Scales) -> int:
        """The power of ten that a document with these units means where it states no multiplier."""
        return scales.get(_facts()["datatypes"].get(self.unit), 0)


def _facts() -> dict[str, Any]:
    facts: dict[str, Any] = data.load("units.toml")["multiplied"]
    return facts


def _word(record: Record, key: str) -> str:
    value = record.props.get(key)
    return value.rpartition(".")[2] if isinstance(value, str) else ""


def is_multiplied(key: str) -> bool:
    cls, _, name = key.partition(".")
    if cls == "RegulatingControl":
        return name in _facts()["set-points"]
    return name in _SCHEDULE_AXES if cls in _TIME_POINTS else cls == "CurveData" and name.endswith("value")


def axes(model: Dataset) -> Iterator[Axis]:
    """All that have numbers. Only the few objects that matter are indexed for them."""
    matters: Cache[str, bool] = Cache(lambda cls: not _FAMILIES.isdisjoint(builtin().lineage(cls)))
    few = Dataset({id: record for id, record in model.records.items() if matters[record.cls]})
    return (axis for axis in _axes(few) if axis.values)


def axis_of(model: Dataset, record: Record, key: str) -> Axis | None:
    """That of one number, whether or not the object has it yet."""
    roles = (
        "TapChangerControl.TapChanger",
        "CurveData.Curve",
        *(f"{cls}.IntervalSchedule" for cls in _TIME_POINTS),
    )
    own = Record(record.id, record.cls, record.props | {key: 0.0})
    near = {one.id: one for role in roles for one in model.links.all(record, role)} | {own.id: own}
    return next((axis for axis in _axes(Dataset(near)) if (own, key) in axis.values), None)


def _axes(model: Dataset) -> Iterator[Axis]:
    def numbers(records: list[Record], *keys: str) -> list[tuple[Record, str]]:
        return [(one, key) for one in records for key in keys if type(one.props.get(key)) in (int, float)]

    for control in model.instances("RegulatingControl"):
        mode = _word(control, "RegulatingControl.mode")
        unit, unscaled = _facts()["modes"].get(mode, ""), _facts()["unscaled-modes"].get(mode, "")
        # Behind a voltage transformer, a regulator's target is in volts whatever the document's units.
        changers = model.links.all(control, "TapChangerControl.TapChanger")
        if any("TapChanger.ptRatio" in one.props for one in changers):
            unit, unscaled = "", unit or unscaled
        keys = (f"RegulatingControl.{name}" for name in _facts()["set-points"])
        yield Axis(control, SET_POINT, unit, numbers([control], *keys), unscaled)
    for curve in model.instances("Curve"):
        points = model.links.all(curve, "Curve.CurveDatas")
        usual = dict(zip(_CURVE_AXES, _facts()["curves"].get(curve.cls, ()), strict=False))
        for axis in _CURVE_AXES:
            unit = _word(curve, f"Curve.{axis}Unit") or usual.get(axis, "")
            yield Axis(curve, f"Curve.{axis}Multiplier", unit, numbers(points, f"CurveData.{axis}value"))
    for schedule in model.instances("BasicIntervalSchedule"):
        points = [point for role in _TIME_POINTS.values() for point in model.links.all(schedule, role)]
        for axis in _SCHEDULE_AXES:
            key, values = (
                f"BasicIntervalSchedule.{axis}",
                numbers(points, *(f"{cls}.{axis}" for cls in _TIME_POINTS)),
            )
            yield Axis(schedule, f"{key}Multiplier", _word(schedule, f"{key}Unit"), values)


def multiplier_of(exponent: int) -> EnumValue | None:
    return next(
        (EnumValue(f"UnitMultiplier.{name}") for name, power in multipliers().items() if power == exponent),
        None,
    )


def scales_of(record: Record, default: Scales) -> Scales:
    """The units of the document that defines an object."""
    return record.origin.elements[0].document.scales if record.origin else default


def implied_multipliers(
    model: Dataset, scales: Callable[[Record], Scales]
) -> list[tuple[Record, str, EnumValue]]:
    """The multipliers that the model lacks, and that the units of each holder's source imply."""
    lacking = (axis for axis in axes(model) if axis.key not in axis.holder.props)
    exponents = ((axis, axis.implied(scales(axis.holder))) for axis in lacking)
    return [
        (axis.holder, axis.key, value)
        for axis, power in exponents
        if power and (value := multiplier_of(power))
    ]


def rescale(draft: Draft, axis: Axis, exponent: int) -> None:
    """Give the numbers the size that they have beside this power of ten. The multiplier is the caller's to set."""
    for record, key in axis.values if exponent != axis.exponent else ():
        draft.set(record, key, shift(record.props[key], axis.exponent - exponent))
