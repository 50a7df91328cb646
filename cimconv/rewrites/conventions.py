"""Decides a model's signs, taps, shares and frequency: by the option, else by its producer, else by its values."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from cimconv.core import data
from cimconv.core.dataset import Dataset
from cimconv.core.errors import UsageError, check_choice
from cimconv.core.findings import Finding
from cimconv.core.numbers import number
from cimconv.core.records import Record
from cimconv.rewrites import codes

Votes = Iterator[tuple[Record, str | None]]
"""Each object that a convention matters to, with the choice that its values speak for, if they do."""

SHARES = ("ConstantImpedance", "ConstantCurrent", "ConstantPower")


def facts() -> dict[str, Any]:
    return data.load("conventions.toml")


def check_conventions(stated: Mapping[str, object] | None) -> dict[str, str]:
    """The user's choices, as text."""
    if not isinstance(stated, Mapping | None):
        raise UsageError(f"conventions is a dict such as {{'taps': 'ratio'}}, not {type(stated).__name__}")
    for name, value in (stated or {}).items():
        check_choice("a convention", name, facts()["choices"])
        check_choice(f"the convention {name}", str(value), facts()["choices"][name])
    return {name: str(value) for name, value in sorted((stated or {}).items())}


class Conventions(dict[str, str]):
    """The choice for each convention, such as `position` for `taps`."""

    def __init__(self, model: Dataset, stated: Mapping[str, str], receiver: str) -> None:
        self.stated, self._receiver = stated, receiver
        versions = {document.cgmes.removeprefix("cgmes-") for document in model.documents if document.cgmes}
        self.version = versions.pop() if len(versions) == 1 else None
        """That of CGMES, such as `3.0`, if all the documents that name one agree."""
        self.producer = _producer(model)
        """`pmd`, `cgmes` or `opendss`, where the model tells."""
        self.is_bare_ravens = not model.documents and not self.producer
        self.findings: list[Finding] = []
        for name, find_votes in _EVIDENCE.items():
            self._decide(name, list(find_votes(model)), stated.get(name))
            if name == "generation" and self.producer is None and not self.is_bare_ravens:
                self["discharge"] = self[name]

    def _decide(self, name: str, votes: list[tuple[Record, str | None]], option: str | None) -> None:
        tally = Counter(vote for _, vote in votes if vote)
        likely = next((choice for choice, _ in tally.most_common()), None)
        producer = facts()["producers"].get(self.producer, {})
        fallback = self.get(name) or (self.is_bare_ravens and facts()["ravens"].get(name))
        candidates = (
            (option, "the option says so"),
            (producer.get(name), producer.get("reason")),
            (likely, "the values suggest it"),
            (fallback or facts()["choices"][name][0], "nothing in the model tells"),
        )
        choice, reason = next(candidate for candidate in candidates if candidate[0])
        self[name] = str(choice)
        if not votes or (self.producer == self._receiver and not option and set(tally) <= {choice}):
            return
        advice = "" if option else f"; --convention {name}=... settles it"
        taken = f"taken {name}={choice}, as {reason}"
        self.findings.append(codes.CONVENTION_ASSUMED.at(None, taken + advice, topic=name))
        # One machine may well run as a motor, but one tap or share in another form is a fault.
        is_doubtful = set(tally) - {choice} if name in ("taps", "shares") else likely not in (None, choice)
        if is_doubtful:
            record, other = next(pair for pair in votes if pair[1] not in (None, choice))
            message = f"its values suggest {name}={other}, but {taken}{advice}"
            self.findings.append(record.finding(codes.CONVENTION_DOUBTFUL, message, topic=name))


def _producer(model: Dataset) -> str | None:
    producers = facts()["producers"]
    if any(one.name == producers["pmd"]["application"] for one in model.instances("Application")):
        return "pmd"
    if any(document.cgmes for document in model.documents):
        return "cgmes"
    systems = {str(one.props.get("CoordinateSystem.crsUrn")) for one in model.instances("CoordinateSystem")}
    return "opendss" if producers["opendss"]["crs-urn"] in systems else None


def battery_of(model: Dataset, inverter: Record) -> Record | None:
    units = model.links.all(inverter, "PowerElectronicsConnection.PowerElectronicsUnit")
    return units[0] if units and all(unit.cls == "BatteryUnit" for unit in units) else None


def _generation(model: Dataset) -> Votes:
    inverters = [one for one in model.instances("PowerElectronicsConnection") if not battery_of(model, one)]
    for record in (*model.instances("SynchronousMachine"), *inverters):
        if p := number(record, f"{record.cls}.p"):
            is_motor = str(record.props.get("SynchronousMachine.operatingMode")).endswith(".motor")
            yield record, "positive" if (p > 0) != is_motor else "negative"


def _discharge(model: Dataset) -> Votes:
    for inverter in model.instances("PowerElectronicsConnection"):
        if (battery := battery_of(model, inverter)) and (p := number(inverter, f"{inverter.cls}.p")):
            state = str(battery.props.get("BatteryUnit.batteryState")).rpartition(".")[2].lower()
            sign = {"discharging": 1, "charging": -1}.get(state)
            yield inverter, None if sign is None else "positive" if p * sign > 0 else "negative"


def _taps(model: Dataset) -> Votes:
    for changer in model.instances("RatioTapChanger"):
        if (step := number(changer, "TapChanger.step")) is not None:
            yield changer, None if step == 1 else "ratio" if 0.5 < step < 1.5 else "position"


def _shares(model: Dataset) -> Votes:
    for response in model.instances("LoadResponseCharacteristic"):
        total = sum(number(response, f"LoadResponseCharacteristic.p{share}") or 0 for share in SHARES)
        if total and response.props.get("LoadResponseCharacteristic.exponentModel") is not True:
            yield response, "percent" if total > 10 else "per-unit"


def _frequency(model: Dataset) -> Votes:
    """It matters only to lines that are given by their wires, and not yet by an impedance."""
    lines = model.instances("ACLineSegment") if model.instances("WirePosition") else []
    keys = ("ACLineSegment.PerLengthImpedance", "ACLineSegment.x")
    lines = [line for line in lines if not any(key in line.props for key in keys)]
    for stated in model.instances("BaseFrequency") if lines else ():
        if (hertz := number(stated, "BaseFrequency.frequency")) in (50, 60):
            yield stated, f"{hertz:.0f}"
            return
    if lines:
        voltages = {number(one, "BaseVoltage.nominalVoltage") for one in model.instances("BaseVoltage")}
        yield lines[0], "50" if voltages and voltages <= set(facts()["evidence"]["fifty-hertz"]) else None


_EVIDENCE: dict[str, Callable[[Dataset], Votes]] = {
    "generation": _generation,
    "discharge": _discharge,
    "taps": _taps,
    "shares": _shares,
    "frequency": _frequency,
}
