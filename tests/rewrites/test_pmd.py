"""Known values of what the `pmd` profile derives, and what it refuses to make up."""

import io
import json

import pytest

import cimconv
from cimconv.core.draft import Draft
from cimconv.profile.loading import load_profile
from cimconv.rewrites.running import run_rewrites
from tests.validation.grids import changed, document, enum, terminal, transformer

DATASHEET = "PowerSystemResource.AssetDatasheet"
SEQUENCES = {"r": 0.3, "r0": 0.9, "x": 0.6, "x0": 2.1, "bch": 9e-6, "b0ch": 3e-6}
NODES = {"A": ("ConnectivityNode", {}), "B": ("ConnectivityNode", {})}


def derive(profile, model, findings):
    draft = Draft(model)
    findings += run_rewrites(load_profile(profile).rewrites, draft)
    return draft.done(cimconv.Model)


class Output:
    def __init__(self, objects, **options):
        target = io.BytesIO()
        source = document(objects) if isinstance(objects, dict) else objects
        self.findings = cimconv.convert(source, target, to="ravens", profile="pmd", units="si", **options)
        self.root = json.loads(target.getvalue())
        self.equipment = self.root["PowerSystemResource"]["Equipment"]["ConductingEquipment"]

    def said(self, code):
        return [finding for finding in self.findings if finding.code == code]

    def misses(self, name, key, code="pmd-missing"):
        return any(finding.name == name and key in finding.message for finding in self.said(code))

    @property
    def line(self):
        return self.equipment["Conductor"]["ACLineSegment"]["line"]

    @property
    def phases(self):
        parts = self.line.get("ACLineSegment.ACLineSegmentPhase", [])
        return [part["ACLineSegmentPhase.phase"].partition(".")[2] for part in parts]

    def matrix(self, quantity):
        kind, _, key = self.line["ACLineSegment.PerLengthImpedance"].partition("::")
        matrix = self.root["PerLengthLineParameter"]["PerLengthImpedance"][kind][key.strip("'")]
        cells = {
            (cell["PhaseImpedanceData.row"], cell["PhaseImpedanceData.column"]): cell[
                f"PhaseImpedanceData.{quantity}"
            ]
            for cell in matrix["PerLengthPhaseImpedance.PhaseImpedanceData"]
        }
        size = matrix["PerLengthPhaseImpedance.conductorCount"]
        return [cells[row, column] for row in range(1, size + 1) for column in range(1, row + 1)]


def triangle(own, mutual):
    return pytest.approx([own, mutual, own, mutual, mutual, own])


def phases_of(equipment):
    terminals = equipment["ConductingEquipment.Terminals"]
    return [one.get("Terminal.phases", "").partition(".")[2] for one in terminals]


def line(phases=None, **properties):
    properties = {"Conductor.length": 100} | {
        key.replace("_", "."): value for key, value in properties.items()
    }
    ends = {"l1": terminal("line", "A", 1, phases), "l2": terminal("line", "B", 2, phases)}
    return NODES | {"line": ("ACLineSegment", properties)} | ends


def own_sequences(**changes):
    return changed(
        line(), {"line": {f"ACLineSegment.{key}": value for key, value in (SEQUENCES | changes).items()}}
    )


def per_length(phases=None):
    values = {f"PerLengthSequenceImpedance.{key}": value for key, value in SEQUENCES.items()}
    return line(phases, ACLineSegment_PerLengthImpedance="#_z") | {
        "z": ("PerLengthSequenceImpedance", values)
    }


def test_a_phase_matrix_from_sequence_impedances_per_length():
    output = Output(per_length())
    assert (output.phases, phases_of(output.line)) == (["A", "B", "C"], ["ABC", "ABC"])
    assert output.matrix("r") == triangle(0.5, 0.2)
    assert output.matrix("x") == triangle(1.1, 0.5)
    assert output.matrix("b") == triangle(7e-6, -2e-6)


def test_a_lines_own_impedances_are_spread_over_its_length():
    assert Output(own_sequences()).matrix("x") == triangle(0.011, 0.005)
    assert Output(changed(own_sequences(), {"line": {"Conductor.length": None}})).matrix("x") == triangle(
        1.1, 0.5
    )


def test_a_line_has_the_phases_of_its_terminals():
    output = Output(per_length("ACN"))
    assert output.phases == ["A", "C"]
    assert output.matrix("r") == pytest.approx([0.5, 0.2, 0.5])


@pytest.mark.parametrize(
    "objects",
    [
        own_sequences(r0=None),
        own_sequences(b0ch=None),
        changed(own_sequences(), {"line": {"Conductor.length": 0}}),
    ],
)
def test_no_matrix_is_made_up(objects):
    output = Output(objects)
    assert "ACLineSegment.PerLengthImpedance" not in output.line
    assert output.misses("line", "ACLineSegment.PerLengthImpedance")


def test_the_phase_of_a_one_conductor_line_is_not_guessed():
    matrix = {"z": ("PerLengthPhaseImpedance", {"PerLengthPhaseImpedance.conductorCount": 1})}
    output = Output(line(ACLineSegment_PerLengthImpedance="#_z") | matrix)
    assert (output.phases, phases_of(output.line)) == ([], ["", ""])
    assert output.misses("line", "ACLineSegment.ACLineSegmentPhase")


def asset(resource, info):
    return "Asset", {"Asset.PowerSystemResources": f"#_{resource}", "Asset.AssetInfo": f"#_{info}"}


def test_wires_and_spacing_through_assets():
    objects = line() | {"wire": ("OverheadWireInfo", {}), "pole": ("WireSpacingInfo", {})}
    output = Output(objects | {"a": asset("line", "wire"), "b": asset("line", "pole")})
    assert output.line["ACLineSegment.WireSpacingInfo"] == "WireSpacingInfo::'pole'"
    assert [part[DATASHEET] for part in output.line["ACLineSegment.ACLineSegmentPhase"]] == 3 * [
        "OverheadWireInfo::'wire'"
    ]


def test_each_phase_gets_its_own_wire_of_an_assembly():
    objects = line("AB", PowerSystemResource_AssetDatasheet="#_set") | {"set": ("WireAssemblyInfo", {})}
    for phase in "AB":
        properties = {
            "WireAssemblyInfo": "#_set",
            "WireInfo": f"#_wire{phase}",
            "phaseInfo": enum(f"SinglePhaseKind.{phase}"),
        }
        objects[f"wire{phase}"] = "OverheadWireInfo", {}
        objects[f"use{phase}"] = (
            "WirePhaseInfo",
            {f"WirePhaseInfo.{key}": value for key, value in properties.items()},
        )
    sheets = [part[DATASHEET] for part in Output(objects).line["ACLineSegment.ACLineSegmentPhase"]]
    assert sheets == ["OverheadWireInfo::'wireA'", "OverheadWireInfo::'wireB'"]


def bank(*tanks):
    """Each tank is the ordered phases of its ends. Every end has its own terminal, as OpenDSS writes it."""
    objects = NODES | {"T": ("PowerTransformer", {}), "sheet": ("TransformerTankInfo", {})}
    for index, ends in enumerate(tanks):
        links = {"TransformerTank.PowerTransformer": "#_T", "TransformerTank.TransformerTankInfo": "#_sheet"}
        objects[f"tank{index}"] = "TransformerTank", links
        for number, phases in reversed(list(enumerate(ends, 1))):
            objects[f"t{index}{number}"] = terminal("T", "AB"[number - 1], number)
            objects[f"e{index}{number}"] = (
                "TransformerTankEnd",
                {
                    "TransformerTankEnd.TransformerTank": f"#_tank{index}",
                    "TransformerTankEnd.orderedPhases": enum(f"OrderedPhaseCodeKind.{phases}"),
                    "TransformerEnd.endNumber": number,
                    "TransformerEnd.Terminal": f"#_t{index}{number}",
                },
            )
    return objects


@pytest.mark.parametrize(
    ("tanks", "phases"),
    [
        ([("BN", "NB")], ["BN", "BN"]),
        ([("AN", "AN"), ("BN", "BN"), ("CN", "CN")], ["ABCN", "ABCN"]),
        ([("AN", "AB"), ("CN", "CA")], ["AC", "ABC"]),
    ],
)
def test_a_bank_has_one_terminal_for_each_end_number(tanks, phases):
    written = Output(bank(*tanks)).equipment["PowerTransformer"]["T"]
    assert phases_of(written) == phases
    nodes = [one["Terminal.ConnectivityNode"] for one in written["ConductingEquipment.Terminals"]]
    assert nodes == ["ConnectivityNode::'A'", "ConnectivityNode::'B'"]


def test_links_to_a_replaced_terminal_lead_to_the_banks():
    control = {"control": ("TapChangerControl", {"RegulatingControl.Terminal": "#_t12"})}
    model = cimconv.read(document(bank(("AN", "AN"), ("BN", "BN")) | control), units="si")
    derived = derive("pmd", model, [])
    assert "t12" not in derived
    assert (
        derived["control"]["RegulatingControl.Terminal"]
        is derived["e12"]["TransformerEnd.Terminal"]
        is derived["t02"]
    )
    assert model["control"]["RegulatingControl.Terminal"] is model["t12"]
    assert "Terminal.phases" not in model["t02"]


def test_tanks_on_different_nodes_keep_their_terminals():
    elsewhere = {"C": ("ConnectivityNode", {}), "t12": {"Terminal.ConnectivityNode": "#_C"}}
    output = Output(changed(bank(("AN", "AN"), ("BN", "BN")), elsewhere))
    assert sorted(phases_of(output.equipment["PowerTransformer"]["T"])) == ["AB", "AN", "BN"]
    assert output.misses("T", "ConductingEquipment.Terminals", "pmd-unsupported")


@pytest.mark.parametrize("key", ["name", "mrid"])
@pytest.mark.parametrize("names", [("one", "two", "owner"), ("same", "same", "same"), ("one", "two", "one")])
def test_a_tank_finds_its_datasheet_under_one_key_twice(key, names):
    owned = {"TransformerTankInfo.PowerTransformerInfo": "#_owner"}
    changes = {
        "owner": ("PowerTransformerInfo", {}),
        "sheet": owned,
        "other": ("TransformerTankInfo", owned),
        "tank1": {"TransformerTank.TransformerTankInfo": None},
        "asset": asset("tank1", "other"),
    }
    source = document(changed(bank(("AN", "AN"), ("BN", "BN")), changes))
    for id, name in zip(("sheet", "other", "owner"), names, strict=True):
        source = source.replace(f">{id}<".encode(), f">{name}<".encode())
    output = Output(source, key=key)
    (written,) = output.equipment["PowerTransformer"].values()
    keys = [tank[DATASHEET].split("'")[1] for tank in written["PowerTransformer.TransformerTank"]]
    owners = output.root["AssetInfo"]["PowerTransformerInfo"]
    sheets = [owners[one]["PowerTransformerInfo.TransformerTankInfos"][one] for one in keys]
    assert [sheet["IdentifiedObject.mRID"] for sheet in sheets] == ["sheet", "other"]


def test_mesh_impedances_are_two_legs_seen_from_the_first():
    legs = {"e2": {"PowerTransformerEnd.x": 2}, "e3": {"PowerTransformerEnd.x": 4}}
    ends = Output(changed(transformer(3), legs)).equipment["PowerTransformer"]["T"][
        "PowerTransformer.PowerTransformerEnd"
    ]
    reactances = [end["TransformerEnd.MeshImpedance"]["TransformerMeshImpedance.x"] for end in ends]
    assert reactances == pytest.approx([12 + 2 * 2**2, 12 + 4 * 3**2, 2 + 4 * 1.5**2])


def on_bus(cls, id):
    properties = {"Terminal.ConductingEquipment": f"#_{id}", "Terminal.TopologicalNode": "#_bus"}
    return {id: (cls, {}), f"{id}-terminal": ("Terminal", properties)}


BUS = {"kv": ("BaseVoltage", {}), "bus": ("TopologicalNode", {"TopologicalNode.BaseVoltage": "#_kv"})}


def test_a_bus_gives_a_node_and_a_base_voltage():
    output = Output(BUS | on_bus("EnergyConsumer", "one") | on_bus("EnergyConsumer", "two"))
    assert list(output.root["ConnectivityNode"]) == ["bus"]
    for load in output.equipment["EnergyConnection"]["EnergyConsumer"].values():
        assert (
            load["ConductingEquipment.Terminals"][0]["Terminal.ConnectivityNode"] == "ConnectivityNode::'bus'"
        )
        assert load["ConductingEquipment.BaseVoltage"] == "BaseVoltage::'kv'"
    assert output.misses("one", "EnergyConsumer.LoadResponse")
    assert output.misses("two", "EnergyConsumer.grounded")


def test_each_kind_of_derivation_is_reported_once_with_a_count():
    output = Output(BUS | on_bus("EnergyConsumer", "one") | on_bus("EnergyConsumer", "two"))
    assert [finding.message.partition(", such as")[0] for finding in output.said("pmd-derived")] == [
        "derived a connectivity node, from a topological node: 1",
        "derived the connectivity node of a terminal, from its topological node: 2",
        "derived the base voltage of equipment, from its voltage level or its node: 2",
        "derived the phases of a terminal, by the CIM's default: 2",
    ]


def test_terminal_phases_follow_the_equipment():
    part = {
        "EnergyConsumerPhase.EnergyConsumer": "#_load",
        "EnergyConsumerPhase.phase": enum("SinglePhaseKind.C"),
    }
    objects = (
        BUS
        | on_bus("EnergyConsumer", "load")
        | on_bus("Ground", "earth")
        | {"part": ("EnergyConsumerPhase", part)}
    )
    delta = {"load": {"EnergyConsumer.phaseConnection": enum("PhaseShuntConnectionKind.D")}}
    for changes, phases in (({}, "PhaseCode.C"), (delta, "PhaseCode.AC")):
        derived = derive("pmd", cimconv.read(document(changed(objects, changes))), [])
        assert derived["load-terminal"]["Terminal.phases"] == phases
        assert derived["earth-terminal"]["Terminal.phases"] == "PhaseCode.N"


def test_what_pmd_would_pass_over_is_reported():
    opened = {"S": {"Switch.normalOpen": True}, "S-terminal": {"ACDCTerminal.connected": False}}
    output = Output(changed(BUS | on_bus("SeriesCompensator", "C") | on_bus("Breaker", "S"), opened))
    assert output.misses("C", "SeriesCompensator", "pmd-unsupported")
    assert output.misses("S-terminal", "ACDCTerminal.connected", "pmd-unsupported")
    assert output.misses("S", "Switch.open")
    assert output.misses("S", "ConductingEquipment.Terminals")


def test_deriving_again_adds_nothing_and_ids_are_the_same_each_time():
    source = document(per_length() | BUS | on_bus("EnergyConsumer", "load"))
    first, second = (derive("pmd", cimconv.read(source, units="si"), []) for _ in range(2))
    assert list(first.records) == list(second.records)
    findings = []
    assert list(derive("pmd", first, findings).records) == list(first.records)
    assert findings == []


def test_a_switch_that_lists_one_side_has_those_phases_on_both():
    part = {"SwitchPhase.Switch": "#_S", "SwitchPhase.phaseSide1": enum("SinglePhaseKind.B")}
    objects = {
        "S": ("Fuse", {}),
        "p": ("SwitchPhase", part),
        "1": terminal("S", "A"),
        "2": terminal("S", "B", 2),
    }
    assert phases_of(Output(NODES | objects).equipment["Switch"]["S"]) == ["B", "B"]


@pytest.mark.parametrize(("phases", "is_missed"), [("AN", True), ("ABCN", False)])
def test_pmd_does_not_take_a_loads_phases_from_its_terminal(phases, is_missed):
    output = Output(NODES | {"load": ("EnergyConsumer", {}), "t": terminal("load", "A", 1, phases)})
    assert output.misses("load", "EnergyConsumer.EnergyConsumerPhase") is is_missed
