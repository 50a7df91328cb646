"""Each transformer with its ends and their tap changers, however the model arranges them."""

from dataclasses import dataclass

from cimconv.core.caching import Cache
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.inspection.roles import (
    FACTS,
    ROLES,
    attribute,
    containers,
    follow,
    literal,
    nominal_voltage,
    number,
)
from cimconv.inspection.wording import clipped, name_of


@dataclass(frozen=True, slots=True)
class TapChanger:
    kind: str
    low: float | None
    high: float | None
    neutral: float | None
    step: float | None
    step_source: str
    """The attribute that gave `step`."""
    increment: str


@dataclass(frozen=True, slots=True)
class End:
    record: Record
    terminal: Record | None
    tank: str
    number: float | None
    phases: str
    connection: str
    base_voltage: float | None
    rated_voltage: float | None
    rated_power: float | None
    tap_changers: list[TapChanger]


@dataclass(frozen=True, slots=True)
class Transformer:
    record: Record
    container: str
    vector_group: str
    ends: list[End]


def find_transformers(model: Model) -> list[Transformer]:
    tap_changers: dict[Record | None, list[TapChanger]] = {}
    for record in model.instances("TapChanger"):
        end = follow(model, record, *ROLES["tapped-end"])
        tap_changers.setdefault(end, []).append(_tap_changer(model, record))
    ends: dict[Record, list[End]] = {record: [] for record in model.instances("PowerTransformer")}
    sheets = _Datasheets(model)
    for record in model.instances("TransformerEnd") + model.instances("TransformerWinding"):
        tank = follow(model, record, "TransformerTankEnd.TransformerTank")
        # A tank or an end whose transformer is missing stands for it.
        owner = follow(model, tank or record, *ROLES["transformer"]) or tank or record
        ends.setdefault(owner, []).append(_end(model, record, tank, tap_changers.get(record, []), sheets))
    return [
        Transformer(
            record,
            "".join(map(name_of, containers(model, record)[-1:])),
            clipped(str(attribute(record, "vectorGroup") or "")),
            sorted(own, key=lambda end: (end.tank, end.number or 0)),
        )
        for record, own in ends.items()
    ]


def _end(
    model: Model, record: Record, tank: Record | None, tap_changers: list[TapChanger], sheets: "_Datasheets"
) -> End:
    end_number = number(record, "endNumber")
    if end_number is None:
        end_number = FACTS["winding-numbers"].get(literal(record, "windingType"))
    sheet = follow(model, record, "TransformerEnd.TransformerEndInfo") or sheets.of_end(tank, end_number)

    def rating(name: str) -> float | None:
        own = number(record, name)
        return number(sheet, name) if own is None else own

    return End(
        record=record,
        terminal=follow(model, record, *ROLES["end-terminal"]),
        tank=name_of(tank) if tank else "",
        number=end_number,
        phases=literal(record, "orderedPhases", "phases"),
        connection=literal(record, "connectionKind", "connectionType") or literal(sheet, "connectionKind"),
        base_voltage=nominal_voltage(model, record),
        rated_voltage=rating("ratedU"),
        rated_power=rating("ratedS"),
        tap_changers=tap_changers,
    )


class _Datasheets:
    """The datasheets of tank ends. Each tank and each tank's datasheet is looked through once."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._of_tank = Cache(self._find)
        self._ends = Cache(self._by_number)

    def of_end(self, tank: Record | None, end_number: float | None) -> Record | None:
        if tank is None or end_number is None:
            return None
        return next(filter(None, (self._ends[one].get(end_number) for one in self._of_tank[tank])), None)

    def _find(self, tank: Record) -> list[Record]:
        """A tank names its datasheet itself, or an asset links the two."""
        model = self._model
        assets = model.links.all(tank, "PowerSystemResource.Assets")
        sheets = [follow(model, tank, *ROLES["tank-datasheet"])]
        return list(filter(None, sheets + [follow(model, one, "Asset.AssetInfo") for one in assets]))

    def _by_number(self, sheet: Record) -> dict[float | None, Record]:
        ends = self._model.links.all(sheet, "TransformerTankInfo.TransformerEndInfos")
        return {number(end, "endNumber"): end for end in reversed(ends)}


def _tap_changer(model: Model, record: Record) -> TapChanger:
    steps = {
        "step": number(record, "step"),
        "solved position": number(
            follow(model, record, "TapChanger.SvTapStep"), "position", "continuousPosition"
        ),
        "normal step": number(record, "normalStep"),
    }
    source = next((name for name, step in steps.items() if step is not None), "")
    percent = number(record, "stepVoltageIncrement", "voltageStepIncrement")
    degrees = number(record, "stepPhaseShiftIncrement")
    return TapChanger(
        kind="phase" if builtin().is_a(record.cls, "PhaseTapChanger") else "ratio",
        low=number(record, "lowStep"),
        high=number(record, "highStep"),
        neutral=number(record, "neutralStep"),
        step=steps.get(source),
        step_source=source,
        increment=f"{degrees:.4g}°" if degrees else f"{percent:.4g} %" if percent else "",
    )
