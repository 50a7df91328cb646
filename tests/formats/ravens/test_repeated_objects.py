"""Different objects stay apart, whatever their mRIDs say, and copies of one object stay one."""

import json
from copy import deepcopy

import pytest

import cimconv
from tests.places import each_route, moved, warned
from tests.statements import CLASS, LOADS, MRID, NAME, at, placed, ravens, xml
from tests.support import run

TERMINALS = "ConductingEquipment.Terminals"
POINTS = "Curve/c/Curve.CurveDatas"


def curve(*values):
    points = [{CLASS: "CurveData", "CurveData.y1value": value} for value in values]
    return {"Curve": {"c": {CLASS: "Curve", "Curve.CurveDatas": points}}}


def priced(*curves):
    """Each curve is nested in prices of its own."""
    prices = [{"LocationalMarginalPrices.LMPCurve": {CLASS: "PriceCurve"} | one} for one in curves]
    return placed("EnergyPrices/LocationalMarginalPrices", dict(zip("abcde", prices, strict=False)))


def styled(mrid, style):
    return {MRID: mrid, "IdentifiedObject.description": style}


def loads(*terminals):
    own = {name: {TERMINALS: [one]} for name, one in zip("ab", terminals, strict=True)}
    return {"ConnectivityNode": {"m": {MRID: "m"}, "n": {MRID: "n"}}} | placed(LOADS, own)


def on(node):
    return {CLASS: "Terminal", MRID: "x", "Terminal.ConnectivityNode": f"ConnectivityNode::'{node}'"}


A, B, C = (styled("x", style) for style in "ABC")
# Each source, with the class of its objects under the one mRID, and how many different ones there are.
APART = {
    "terminals of two owners": (loads(on("m"), on("n")), "Terminal", 2),
    "equal terminals of two owners": (loads(on("m"), on("m")), "Terminal", 2),
    "spellings": (priced(styled("_x", "A"), B, styled("urn:uuid:x", "C")), "PriceCurve", 3),
    "integers": (priced(styled(7, "A"), styled(7, "B"), styled("7", "C")), "PriceCurve", 3),
    "A B C": (priced(A, B, C), "PriceCurve", 3),
    "A A B": (priced(A, A, B), "PriceCurve", 2),
    "A B B": (priced(A, B, B), "PriceCurve", 2),
    "A B A": (priced(A, B, A), "PriceCurve", 2),
    "one that says nothing first": (priced({MRID: "x"}, A, B), "PriceCurve", 3),
    "disjoint attributes": (priced(A, {MRID: "x", "IdentifiedObject.aliasName": "B"}), "PriceCurve", 2),
    "one key in two maps": (
        {"Location": {"k": {MRID: "x"}}, "BaseVoltage": {"k": {MRID: "x"}}},
        "IdentifiedObject",
        2,
    ),
    "one key and class in two maps": (
        {name: {"k": {CLASS: "Location"} | one} for name, one in (("Location", A), ("Sites", B))},
        "Location",
        2,
    ),
}
each_source = pytest.mark.parametrize(("source", "cls", "count"), APART.values(), ids=APART)


@each_source
def test_each_further_object_has_one_warning_with_both_paths(source, cls, count, tmp_path):
    assert len(cimconv.read(source).of_class(cls)) == count
    findings = [one for one in cimconv.convert(source, tmp_path / "out.json") if one.severity != "note"]
    assert [one.code for one in findings] == ["duplicate-mrid"] * (count - 1)
    assert all(one.path and ":/" in one.message and f":{one.path} " not in one.message for one in findings)


@each_route
@each_source
def test_each_keeps_its_values(source, cls, count, again):
    result = again(source)
    assert [path for path in moved(source, result) if not path.endswith(MRID)] == []
    assert len(cimconv.read(result).of_class(cls)) == count


@each_source
def test_the_round_trip_passes(source, cls, count, tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(source))
    result = run("roundtrip", tmp_path / "in.json")
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("copy", [A, styled("_x", "A"), {MRID: "x"}], ids=["equal", "respelled", "shorter"])
def test_copies_are_one_object_with_no_warning(copy):
    model = cimconv.read(priced(A, copy))
    assert len(model.of_class("PriceCurve")) == 1 and warned(model) == []


def heights(document):
    return [point["CurveData.y1value"] for point in at(document, POINTS)]


@each_route
@pytest.mark.parametrize("index", [0, 1, 3])
@pytest.mark.parametrize(
    "first", [ravens, lambda source: ravens(xml(source))], ids=["from JSON", "from CIMXML"]
)
class TestAnEditedArray:
    def test_an_inserted_element_leaves_its_neighbours(self, first, index, again):
        document = first(curve(1, 2, 3))
        mrids = [point[MRID] for point in at(document, POINTS)]
        at(document, POINTS).insert(index, {"CurveData.y1value": 9})
        result = again(document)
        assert heights(result) == heights(document) and warned(cimconv.read(document)) == []
        assert [point[MRID] for point in at(result, POINTS) if point["CurveData.y1value"] != 9] == mrids

    @pytest.mark.parametrize("edit", [{}, {"CurveData.y1value": 9}], ids=["as it is", "edited"])
    def test_a_pasted_element_is_another_object(self, first, index, again, edit):
        document = first(curve(1, 2, 3))
        at(document, POINTS).insert(index, at(document, POINTS)[1] | edit)
        result = again(document)
        assert heights(result) == heights(document) and warned(cimconv.read(document)) == ["duplicate-mrid"]
        assert len({point[MRID] for point in at(result, POINTS)}) == 4


@each_route
def test_a_pasted_result_has_parts_of_its_own(again):
    voltages = [{"AnalysisResultData.DataValues": {"AvVoltage.v": 231}}]
    path = "AnalysisResult/r/OperationsResult.Voltages"
    document = ravens(
        {"AnalysisResult": {"r": {CLASS: "OperationsResult", "OperationsResult.Voltages": voltages}}}
    )
    at(document, path).append(deepcopy(at(document, path)[0]))
    at(document, path)[1]["AnalysisResultData.DataValues"]["AvVoltage.v"] = 229
    assert [one["AnalysisResultData.DataValues"]["AvVoltage.v"] for one in at(again(document), path)] == [
        231,
        229,
    ]


def test_a_terminal_that_a_control_watches_can_be_pasted_too():
    source = loads(on("m"), on("n") | {MRID: "y"})
    source["PowerSystemResource"]["RegulatingControl"] = {"c": {"RegulatingControl.Terminal": on("m")}}
    document = ravens(source)
    terminals = at(document, f"{LOADS}/a/{TERMINALS}")
    terminals.append(terminals[0] | {NAME: "pasted", "Terminal.ConnectivityNode": "ConnectivityNode::'n'"})
    model = cimconv.read(document)
    result = at(cimconv.to_ravens(model), f"{LOADS}/a/{TERMINALS}")
    assert [one["Terminal.ConnectivityNode"] for one in result] == [f"ConnectivityNode::'{n}'" for n in "mn"]
    assert warned(model) == ["duplicate-mrid"] and model["x"]["Terminal.RegulatingControl"][0].name == "c"
