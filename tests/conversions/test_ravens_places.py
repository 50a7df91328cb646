"""RAVENS keeps every value where its readers look for it, directly and through CIMXML."""

import json
from pathlib import Path

import pytest

import cimconv
from tests.places import moved
from tests.statements import at
from tests.support import SAMPLES, corpus_paths, run

CASES = Path(__file__).parent / "ravens-cases"
MRID, NAME, CLASS = "IdentifiedObject.mRID", "IdentifiedObject.name", "Ravens.cimObjectType"
EQUIPMENT = "PowerSystemResource/Equipment/ConductingEquipment"
CHANGER = "PowerSystemResource/TapChanger/RatioTapChanger"
SHARING_MRIDS = ("shared-curve-mrid", "more-fuel", "more-terms")
WARNED = {
    "more-info": {"contradiction"},
    "more-nested": {"unknown-name"},
    "more-order": {"unknown-name"},
    "more-results": {"dangling-reference"},
    "pmd-result": {"dangling-reference"},
    "string-bool": {"unknown-name"},
} | {name: {"duplicate-mrid"} for name in SHARING_MRIDS}
NAMES = [path.stem for path in sorted(CASES.glob("*.json"))]


def case(name):
    return json.loads((CASES / f"{name}.json").read_text())


@pytest.fixture(params=["directly", "through CIMXML"])
def again(request, tmp_path):
    def again(source, **options):
        if request.param != "directly":
            cimconv.convert(source, tmp_path / "model.xml")
            source = tmp_path / "model.xml"
        return cimconv.to_ravens(cimconv.read(source), **options)

    return again


@pytest.mark.parametrize("name", [name for name in NAMES if name != "published-shapes"])
def test_every_value_stays_in_its_place(name, again):
    paths = [path for path in moved(case(name), again(case(name))) if not path.endswith("AvSwitch.open")]
    assert [path for path in paths if not (name in SHARING_MRIDS and path.endswith(MRID))] == []


@pytest.mark.parametrize("name", NAMES)
def test_only_what_is_wrong_is_warned_of(name):
    findings = cimconv.read(case(name)).diagnostics
    assert {one.code for one in findings if one.severity != "note"} == WARNED.get(name, set())


@pytest.mark.parametrize("path", sorted(CASES.iterdir()), ids=lambda path: path.name)
def test_the_round_trip_passes(path):
    assert run("roundtrip", path).exit_code == 0


@pytest.mark.parametrize("options", [{}, {"key": "mrid"}, {"layout": "0.3"}], ids=str)
def test_a_document_of_our_own_keeps_its_keys_and_its_layout(options, again):
    first = cimconv.to_ravens(cimconv.read(SAMPLES / "feeder.xml"), **options)
    assert moved(first, again(first)) == []


def test_cimxml_from_a_usual_document_has_no_instruction(tmp_path):
    cimconv.convert(SAMPLES / "feeder.json", tmp_path / "model.xml")
    assert (tmp_path / "model.xml").read_text().count("<?") == 1


@pytest.mark.parametrize("path", corpus_paths("ravens/*.json"))
def test_real_files_move_only_from_older_places(path, again):
    source = json.loads(path.read_text())
    result = {key: value for key, value in again(source).items() if key in source}
    assert result.keys() >= source.keys() - {"Groups"}
    assert all(
        result[key].keys() == source[key].keys() for key in ("ConnectivityNode", "BaseVoltage", "Location")
    )


def test_results_are_objects_whose_pointers_follow_a_change_of_key(again):
    voltage = cimconv.read(case("analysis-result")).of_class("ArVoltage")[1]
    assert voltage["ArVoltage.ConnectivityNode"].name == "n1"
    assert voltage["AnalysisResultData.DataValues"]["AvVoltage.v"] == 229
    for name, key in (("analysis-result", "id-n1"), ("result-stale-pointer", "id-ab")):
        pointer = "AnalysisResult/id-run/OperationsResult.Voltages/0/ArVoltage.ConnectivityNode"
        assert at(again(case(name), key="mrid"), pointer) == f"ConnectivityNode::'{key}'"


def test_diff_and_tables_reach_costs_and_currencies():
    model, dearer = cimconv.read(case("cost-function")), case("cost-function")
    at(dearer, "ProducerCostFunction/c/ProducerCostFunction.CostParameters/1")[
        "PolynomialCostParameter.costCoefficient"
    ] = 4
    assert len(list(cimconv.diff(model, cimconv.read(dearer)))) == 1
    assert cimconv.to_tables(model)["PolynomialCostParameter"][
        "PolynomialCostParameter.power"
    ].to_pylist() == [0, 1]
    dollars = json.loads(json.dumps(case("money")).replace("EUR", "USD"))
    assert len(list(cimconv.diff(cimconv.read(case("money")), cimconv.read(dollars)))) == 1


def test_the_profile_keeps_a_currency():
    document = cimconv.to_ravens(cimconv.read(case("money")), profile="ravens")
    assert moved(case("money"), document) == []


def test_a_layout_that_is_given_moves_objects_to_its_places(again):
    assert "storm" in again(case("outage-scenario"), layout="2025")["OutageScenario"]
    older = again(case("settings"), layout="2025")
    assert "s" in older["AlgorithmProperties"]["DesignAlgorithmProperties"]
    assert "s" in again(older, layout="0.3")["ApplicationSettings"]


def test_a_key_that_is_given_overrules_the_source_s(again):
    assert set(again(case("more-keys"), key="name")["ConnectivityNode"]) == {"N1", "x", "id-o'k"}


def test_different_curves_under_one_mrid_are_named_with_both_paths():
    [finding] = cimconv.read(case("shared-curve-mrid")).diagnostics
    assert "LocationalMarginalPrices/a" in finding.path and "CapacityPrices/b" in finding.message


def test_equal_copies_of_a_curve_are_one(again):
    source = case("shared-curve-mrid")
    curve = at(source, "EnergyPrices/LocationalMarginalPrices/a/LocationalMarginalPrices.LMPCurve")
    at(source, "EnergyPrices/CapacityPrices/b")["CapacityPrices.CapacityPriceCurve"] = curve
    assert len(cimconv.read(source).of_class("CurveData")) == 2 and moved(source, again(source)) == []


def test_the_published_schema_s_shapes_move_to_2025(again):
    result = again(case("published-shapes"))
    line, transformer = (
        at(result, f"{EQUIPMENT}/Conductor/ACLineSegment/l"),
        at(result, f"{EQUIPMENT}/PowerTransformer/x"),
    )
    assert len(line["ACLineSegment.ACLineSegmentPhase"]) == 1
    assert (
        line["ConductingEquipment.Terminals"][0]["ACDCTerminal.OperationalLimitSet"]
        == "OperationalLimitSet::'ls'"
    )
    assert [one[NAME] for one in transformer["ConductingEquipment.Terminals"]] == ["x1", "x2"]
    meshes = [
        end["TransformerEnd.MeshImpedance"] for end in transformer["PowerTransformer.PowerTransformerEnd"]
    ]
    assert [(mesh[MRID], mesh["TransformerMeshImpedance.x"]) for mesh in meshes] == [("id-z", 3)] * 2
    assert "t" in at(result, CHANGER) and len(result["Message"]) == 1


def under_the_profile(name, tmp_path):
    findings = cimconv.convert(CASES / name, tmp_path / "pure.json", profile="ravens")
    dropped = [one.message.partition(":")[0] for one in findings if one.code == "dropped-property"]
    return json.loads((tmp_path / "pure.json").read_text()), sorted(dropped)


def test_the_profile_drops_a_link_where_the_layout_does_not_list_it(tmp_path):
    result, dropped = under_the_profile("location-on-phase.xml", tmp_path)
    line = at(result, f"{EQUIPMENT}/Conductor/ACLineSegment/l")
    assert "PowerSystemResource.Location" not in line["ACLineSegment.ACLineSegmentPhase"][0]
    assert "RegulatingControl.Terminal" not in at(result, f"{CHANGER}/r/TapChanger.TapChangerControl")
    assert dropped == [
        "PowerSystemResource.Location of ACLineSegmentPhase",
        "RegulatingControl.Terminal of TapChangerControl",
    ]
    assert "p" in result["Location"] and len(line["ConductingEquipment.Terminals"]) == 1
    findings = cimconv.validate(cimconv.read(CASES / "location-on-phase.xml"), profile="ravens")
    assert sum(one.code == "not-in-profile" for one in findings) == 2


def test_the_profile_moves_a_ratio_into_its_own_object(tmp_path):
    result, dropped = under_the_profile("pt-ratio.xml", tmp_path)
    ratio = at(result, f"{CHANGER}/r/TapChanger.TapChangerRatio")
    assert (ratio[CLASS], ratio["TapChangerRatio.ptRatio"], ratio["TapChangerRatio.ctRating"]) == (
        "TapChangerRatio",
        35,
        500,
    )
    assert dropped == []
    assert moved(case("tap-ratio"), under_the_profile("tap-ratio.json", tmp_path)[0]) == []


@pytest.mark.parametrize(("layout", "node"), [("2025", "ConnectivityNode"), ("0.3", "TopologicalNode")])
def test_the_profile_moves_a_voltage_to_the_node_that_holds_it(layout, node):
    source = {
        "TopologicalNode": {"t": {MRID: "t", "TopologicalNode.SvVoltage": [{"SvVoltage.v": 400}]}},
        "ConnectivityNode": {"c": {MRID: "c", "ConnectivityNode.TopologicalNode": "TopologicalNode::'t'"}},
    }
    [holder] = cimconv.to_ravens(cimconv.read(source), profile="ravens", layout=layout)[node].values()
    assert holder[f"{node}.SvVoltage"][0]["SvVoltage.v"] == 400


def edit_warnings(edit):
    document = json.loads((SAMPLES / "feeder.json").read_text())
    edit(at(document, f"{EQUIPMENT}/EnergyConnection/EnergyConsumer"))
    return [one.message for one in cimconv.read(document).diagnostics if one.code == "ineffective-edit"]


def test_a_key_that_is_renamed_alone_is_warned_of_and_a_name_is_not():
    [message] = edit_warnings(lambda loads: loads.update(renamed=loads.pop(next(iter(loads)))))
    assert "its key 'renamed' does not rename it" in message
    assert edit_warnings(lambda loads: next(iter(loads.values())).update({NAME: "renamed"})) == []


def test_a_class_that_contradicts_its_map_is_warned_of_and_a_subclass_is_not():
    [message] = edit_warnings(lambda loads: next(iter(loads.values())).update({CLASS: "EnergySource"}))
    assert "it stands in the map EnergyConsumer" in message
    assert edit_warnings(lambda loads: next(iter(loads.values())).update({CLASS: "ConformLoad"})) == []


def test_a_damaged_instruction_loses_no_value(tmp_path):
    cimconv.convert(case("settings"), tmp_path / "model.xml")
    model = cimconv.read((tmp_path / "model.xml").read_bytes().replace(b'"0.3"', b"[]"))
    assert [one.code for one in model.diagnostics] == ["lost-form"] and len(model) == 1


@pytest.mark.parametrize(
    ("name", "lost", "words"),
    [("settings", "instructions", "its place"), ("money", "labels_of", "the currency of")],
)
def test_the_round_trip_notices_a_lost_place_or_currency(name, lost, words, monkeypatch):
    if lost == "labels_of":
        monkeypatch.setattr("cimconv.formats.ravens.attribute_reader.labels_of", lambda *_: {})
    else:
        monkeypatch.setattr("cimconv.formats.cimxml.writer.instructions", lambda *_: "")
    result = run("roundtrip", CASES / f"{name}.json")
    assert result.exit_code == 1 and words in result.output


@pytest.mark.parametrize("profile", ["ravens", "pmd"])
def test_the_profile_keeps_the_result_keys_of_real_files(profile):
    source = case("more-results") | {"PowerSystemResource": {"Equipment": {"ConductingEquipment": {}}}}
    at(source, EQUIPMENT).update(
        Switch={"k": {CLASS: "Switch"}},
        Conductor={"ACLineSegment": {"a": {CLASS: "ACLineSegment"}}},
        EnergyConnection={"EnergyConsumer": {"c": {CLASS: "EnergyConsumer"}}},
    )
    for name in ("Switch/k", "Conductor/ACLineSegment/a", "EnergyConnection/EnergyConsumer/c"):
        nodes = "a" if "Consumer" in name else "ab" if "Switch" in name else "bc"
        terminals = [{"Terminal.ConnectivityNode": f"ConnectivityNode::'{node}'"} for node in nodes]
        at(source, f"{EQUIPMENT}/{name}")["ConductingEquipment.Terminals"] = terminals
    result = at(cimconv.to_ravens(cimconv.read(source), profile=profile), "AnalysisResult/r")
    assert at(result, "OperationsResult.Switches/0/ArSwitch.Switch") == "Switch::'k'"
    assert at(result, "OperationsResult.Statuses/0/ArStatus.ConductingEquipment") == "EnergyConsumer::'c'"
    assert at(result, "OperationsResult.PowerFlows/0/ArPowerFlow.ConductingEquipment") == "ACLineSegment::'a'"
    assert at(result, "OperationsResult.Voltages/1/AnalysisResultData.phase") == "SinglePhaseKind.B"
    assert at(result, "OperationsResult.Voltages/1/AnalysisResultData.DataValues/AvVoltage.v") == 231


@pytest.mark.parametrize("cls", ["Flood", "EnvironmentalPhenomenon", "SpacePhenomenon"])
def test_the_profile_keeps_a_phenomenon_s_class_and_name(cls, again):
    source = {"EnvironmentalPhenomenon": {"storm": {CLASS: cls, MRID: "id-s", NAME: "storm"}}}
    assert moved(source, again(source, profile="ravens")) == []
