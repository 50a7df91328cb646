"""Walks `pmd` JSON as PowerModelsDistribution's reader does. PMD itself is not run."""

import io
import json
from contextlib import contextmanager

import pytest

import cimconv
from tests.support import SAMPLES, corpus_paths

EQUIPMENT = ("PowerSystemResource", "Equipment", "ConductingEquipment")
TERMINALS = "ConductingEquipment.Terminals"
DATASHEET = "PowerSystemResource.AssetDatasheet"
PHASE_CODES = {
    f"PhaseCode.{word}" for word in ["ABCN", "ABC", "AB", "AC", "BC", "A", "B", "C", "AN", "BN", "CN"]
}
PHASES = {f"SinglePhaseKind.{word}" for word in "ABCN"}
CONNECTIONS = {f"WindingConnection.{word}" for word in ("Y", "Yn", "D", "I")}


class FailedError(Exception):
    pass


class Walk:
    """`failed` has the mRID and the key of each look-up that fails, or that finds what PMD cannot use."""

    def __init__(self, root, model):
        self.root = root
        self.model = model
        self.failed = set()
        self.lookups = 0
        regulating = ("EnergyConnection", "RegulatingCondEq")
        for path, read in (
            (("Conductor", "ACLineSegment"), self.line),
            (("Switch",), self.switch),
            (("PowerTransformer",), self.transformer),
            (("EnergyConnection", "EnergyConsumer"), self.load),
            (("EnergyConnection", "EnergySource"), self.source),
            ((*regulating, "RotatingMachine"), self.machine),
            ((*regulating, "PowerElectronicsConnection"), self.inverter),
            ((*regulating, "ShuntCompensator"), self.shunt),
        ):
            for equipment in self.at(*EQUIPMENT, *path).values():
                with self.attempt():
                    read(equipment)

    @contextmanager
    def attempt(self):
        try:
            yield
        except FailedError as failure:
            node, key = failure.args
            self.failed.add((node["IdentifiedObject.mRID"], key))

    def at(self, *path):
        found = self.root
        for step in path:
            found = found.get(step, {})
        return found

    def need(self, holds, node, key):
        self.lookups += 1
        if not holds:
            raise FailedError(node, key)

    def get(self, node, key, among=None):
        self.need(key in node and (among is None or node[key] in among), node, key)
        return node[key]

    def each(self, node, *keys):
        for key in keys:
            with self.attempt():
                self.get(node, key)

    def name(self, node, key):
        return self.get(node, key).split("::")[1].replace("'", "")

    def follow(self, node, key, *path):
        target = self.at(*path, self.name(node, key))
        self.need(target, node, key)
        return target

    def terminals(self, equipment, count, phased=False):
        terminals = self.get(equipment, TERMINALS)
        self.need(len(terminals) >= count, equipment, TERMINALS)
        for terminal in terminals:
            with self.attempt():
                self.follow(terminal, "Terminal.ConnectivityNode", "ConnectivityNode")
            with self.attempt():
                self.get(terminal, "Terminal.phases", PHASE_CODES if phased else None)
        return terminals

    def line(self, line):
        self.terminals(line, 2)
        phases = self.get(line, "ACLineSegment.ACLineSegmentPhase")
        for phase in phases:
            with self.attempt():
                self.get(phase, "ACLineSegmentPhase.phase", PHASES)
        if "ACLineSegment.WireSpacingInfo" in line and "ACLineSegment.PerLengthImpedance" not in line:
            spacing = self.follow(line, "ACLineSegment.WireSpacingInfo", "AssetInfo", "WireSpacingInfo")
            count = len(self.get(spacing, "WireSpacingInfo.WirePositions"))
            for phase in phases:
                with self.attempt():
                    self.follow(phase, DATASHEET, "AssetInfo", "WireInfo")
        else:
            path = ("PerLengthLineParameter", "PerLengthImpedance", "PerLengthPhaseImpedance")
            matrix = self.follow(line, "ACLineSegment.PerLengthImpedance", *path)
            count = self.get(matrix, "PerLengthPhaseImpedance.conductorCount")
            for cell in self.get(matrix, "PerLengthPhaseImpedance.PhaseImpedanceData"):
                for key in ("PhaseImpedanceData.row", "PhaseImpedanceData.column"):
                    self.need(1 <= cell.get(key, 0) <= count, matrix, key)
        self.need(count == len(phases), line, "ACLineSegment.ACLineSegmentPhase")

    def switch(self, switch):
        for terminal in self.terminals(switch, 2, phased=True):
            self.each(terminal, "ACDCTerminal.sequenceNumber")

    def transformer(self, transformer):
        terminals = self.terminals(transformer, 1, phased=True)
        if ends := transformer.get("PowerTransformer.PowerTransformerEnd"):
            self.positions(transformer, terminals, ends)
            for end in ends:
                self.each(end, "PowerTransformerEnd.ratedU", "PowerTransformerEnd.ratedS")
                with self.attempt():
                    self.get(end, "PowerTransformerEnd.connectionKind", CONNECTIONS - {"WindingConnection.I"})
            return
        self.need(
            "PowerTransformer.TransformerTank" in transformer,
            transformer,
            "PowerTransformer.PowerTransformerEnd",
        )
        tanks = transformer["PowerTransformer.TransformerTank"]
        for tank in tanks:
            with self.attempt():
                self.tank(tank)
        counts = {len(tank["TransformerTank.TransformerTankEnd"]) for tank in tanks}
        self.need(len(counts) == 1, transformer, "TransformerEnd.endNumber")
        for tank in tanks:
            self.positions(transformer, terminals, tank["TransformerTank.TransformerTankEnd"])

    def positions(self, transformer, terminals, ends):
        """The n-th terminal is that of end n, and no terminal is left over."""
        numbers = [self.get(end, "TransformerEnd.endNumber") for end in ends]
        self.need(numbers == list(range(1, len(ends) + 1)), transformer, "TransformerEnd.endNumber")
        buses = [
            self.bus(self.model[end["IdentifiedObject.mRID"]]["TransformerEnd.Terminal"]) for end in ends
        ]
        shown = [self.bus(self.model[terminal["IdentifiedObject.mRID"]]) for terminal in terminals]
        self.need(buses == shown, transformer, TERMINALS)

    def bus(self, terminal):
        """In the source model, which the JSON must agree with."""
        return terminal.get("Terminal.ConnectivityNode") or terminal["Terminal.TopologicalNode"]

    def tank(self, tank):
        key = self.name(tank, DATASHEET)
        sheet = self.at(
            "AssetInfo", "PowerTransformerInfo", key, "PowerTransformerInfo.TransformerTankInfos", key
        )
        self.need(sheet, tank, DATASHEET)
        infos = self.get(sheet, "TransformerTankInfo.TransformerEndInfos")
        ends = self.get(tank, "TransformerTank.TransformerTankEnd")
        self.need(len(infos) >= len(ends), sheet, "TransformerTankInfo.TransformerEndInfos")
        for info in infos:
            self.each(info, "TransformerEndInfo.ratedU", "TransformerEndInfo.ratedS")
            with self.attempt():
                self.get(info, "TransformerEndInfo.connectionKind", CONNECTIONS)

    def load(self, load):
        self.each(
            load, "EnergyConsumer.LoadResponse", "EnergyConsumer.grounded", "EnergyConsumer.phaseConnection"
        )
        for phase in load.get("EnergyConsumer.EnergyConsumerPhase", ()):
            with self.attempt():
                self.get(phase, "EnergyConsumerPhase.phase", PHASES)
        self.machine(load, phased=False)

    def source(self, source):
        self.each(source, "EnergySource.voltageMagnitude", "EnergySource.voltageAngle")
        self.terminals(source, 1, phased=True)

    def machine(self, machine, phased=True):
        self.terminals(machine, 1, phased)
        self.each(
            self.follow(machine, "ConductingEquipment.BaseVoltage", "BaseVoltage"),
            "BaseVoltage.nominalVoltage",
        )

    def inverter(self, inverter):
        self.each(inverter, "PowerElectronicsConnection.PowerElectronicsUnit")
        self.machine(inverter, phased=False)

    def shunt(self, shunt):
        self.each(shunt, "LinearShuntCompensator.bPerSection")
        self.terminals(shunt, 1, phased=True)


def walked(source, key):
    """The walk of a model's `pmd` JSON, and what was reported against it."""
    target = io.BytesIO()
    model = cimconv.read(source)
    findings = cimconv.write(model, target, to="ravens", profile="pmd", key=key)
    reported = [finding for finding in findings if finding.code in ("pmd-missing", "pmd-unsupported")]
    return Walk(json.loads(target.getvalue()), model), reported


def unreported(walk, reported):
    return [
        (mrid, key)
        for mrid, key in sorted(walk.failed)
        if not any(finding.mrid == mrid and key in finding.message for finding in reported)
    ]


MODELS = [
    *corpus_paths("feeders/*", "ravens/*.json", "cgmes/2.4-minigrid-busbranch", "cgmes/3.0-microgrid"),
    *(pytest.param(SAMPLES / name, id=name) for name in ("feeder.xml", "feeder.json", "cgmes")),
]


@pytest.mark.parametrize("key", ["name", "mrid"])
@pytest.mark.parametrize("path", MODELS)
def test_each_lookup_succeeds_or_was_reported(path, key):
    walk, reported = walked(path, key)
    assert walk.lookups > 20
    assert unreported(walk, reported) == []


@pytest.mark.parametrize("path", corpus_paths("feeders/*"))
def test_an_opendss_feeder_fails_only_on_what_pmd_cannot_model(path):
    """Split-phase secondaries, unlike tanks in one bank, and a neutral in a matrix but not among the phases."""
    walk, reported = walked(path, "name")
    missing = [walk.model[finding.mrid] for finding in reported if finding.code == "pmd-missing"]
    # OpenDSS writes a switch from a bus to the ground with one terminal.
    assert all(one.cim_class == "LoadBreakSwitch" and len(one[TERMINALS]) == 1 for one in missing)
    assert {key for mrid, key in walk.failed if walk.model.get(mrid) not in missing} <= {
        "Terminal.phases",
        "ACLineSegmentPhase.phase",
        "EnergyConsumerPhase.phase",
        "TransformerEnd.endNumber",
        "ACLineSegment.ACLineSegmentPhase",
    }


def test_the_sample_feeder_needs_the_derivations_and_no_more():
    walk, reported = walked(SAMPLES / "feeder.xml", "name")
    assert (walk.failed, reported) == (set(), [])
    plain = Walk(cimconv.to_ravens(walk.model), walk.model)
    assert {"Terminal.phases", "ACLineSegment.ACLineSegmentPhase", DATASHEET} <= {
        key for _, key in plain.failed
    }


@pytest.mark.parametrize("path", corpus_paths("cgmes/2.4-minigrid-busbranch"))
def test_a_bus_branch_model_lacks_only_what_cgmes_does_not_say(path):
    walk, _ = walked(path, "name")
    assert {key for _, key in walk.failed} <= {
        "EnergyConsumer.LoadResponse",
        "EnergyConsumer.grounded",
        "EnergyConsumer.phaseConnection",
    }
