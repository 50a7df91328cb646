"""Each transformer with its ends and their tap changers, however the model arranges them."""

from dataclasses import dataclass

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
    for record in model.instances("TransformerEnd") + model.instances("TransformerWinding"):
        tank = follow(model, record, "TransformerTankEnd.TransformerTank")
        # A tank or an end whose transformer is missing stands for it.
        owner = follow(model, tank or record, *ROLES["transformer"]) or tank or record
        ends.setdefault(owner, []).append(_end(model, record, tank, tap_changers.get(record, [])))
    return [
        Transformer(
            record,
            "".join(map(name_of, containers(model, record)[-1:])),
            clipped(str(attribute(record, "vectorGroup") or "")),
            sorted(own, key=lambda end: (end.tank, end.number or 0)),
        )
        for record, own in ends.items()
    ]


def _end(model: Model, record: Record, tank: Record | None, tap_changers: list[TapChanger]) -> End:
    end_number = number(record, "endNumber")
    if end_number is None:
        end_number = FACTS["winding-numbers"].get(literal(record, "windingType"))
    sheet = follow(model, record, "TransformerEnd.TransformerEndInfo") or _datasheet(model, tank, end_number)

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


def _datasheet(model: Model, tank: Record | None, end_number: float | None) -> Record | None:
    """A tank names its datasheet itself, or an asset links the two."""
    if tank is None or end_number is None:
        return None
    sheets = [follow(model, tank, *ROLES["tank-datasheet"])]
    for asset in model.links.all(tank, "PowerSystemResource.Assets"):
        sheets.append(follow(model, asset, "Asset.AssetInfo"))
    for sheet in filter(None, sheets):
        for end in model.links.all(sheet, "TransformerTankInfo.TransformerEndInfos"):
            if number(end, "endNumber") == end_number:
                return end
    return None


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
