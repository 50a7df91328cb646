"""Pointers stay as a source spelled them, and lead from one input into another."""

import json

import pytest

import cimconv
from tests.places import each_route, moved, warned
from tests.statements import CLASS, LINES, LOADS, MRID, NAME, at, placed, ravens, stated, xml
from tests.support import run

FEEDER = "Group/ConnectivityNodeContainer/f"
NODES = "ConnectivityNodeContainer.ConnectivityNodes"
FLOWS = "AnalysisResult/r/OperationsResult.PowerFlows"
FLOW = "ArPowerFlow.ConductingEquipment"
NETWORK = placed(LINES, {"l": {MRID: "id-l", NAME: "Line"}}) | {
    "ConnectivityNode": {name: {MRID: f"id-{name}"} for name in "abc"}
}


def faults(*pointers):
    return {"Fault": {f"f{n}": {"Fault.FaultyEquipment": text} for n, text in enumerate(pointers)}}


def feeder(names):
    return placed(FEEDER, {CLASS: "Feeder", NODES: [f"ConnectivityNode::'{name}'" for name in names]})


def results(*pointers):
    flows = [{FLOW: text} for text in pointers]
    return placed("AnalysisResult/r", {CLASS: "OperationsResult", "OperationsResult.PowerFlows": flows})


def changers(**more):
    own = {"t": {"RegulatingControl": "RegulatingControl::'c'"}} | more
    controls = {"c": {CLASS: "TapChangerControl", "RegulatingControl.enabled": True}}
    return {"PowerSystemResource": {"TapChanger": {"RatioTapChanger": own}, "RegulatingControl": controls}}


def sharing(key):
    own = {name: {MRID: name, key: "OperationalLimitSet::'s'"} for name in "ab"}
    return placed(LOADS, own) | {"OperationalLimitSet": {"s": {MRID: "s"}}}


SOURCES = {
    "superclasses": NETWORK | faults("Equipment::'l'", "ACLineSegment::'l'", "ConductingEquipment::'l'"),
    "a superclass in a part": NETWORK | results("Conductor::'l'", "ACLineSegment::'l'"),
    "a superclass in an array": NETWORK
    | placed(FEEDER, {CLASS: "Feeder", "EquipmentContainer.Equipments": ["Equipment::'l'"]}),
    "a control": changers(),
    "a control beside a nested one": changers(
        u={"TapChanger.TapChangerControl": {CLASS: "TapChangerControl", NAME: "d"}}
    ),
    "repeats": NETWORK | feeder("cacb"),
    "sorted repeats": NETWORK | feeder("aab"),
    "a shared limit set": sharing("Equipment.OperationalLimitSet"),
}
each_source = pytest.mark.parametrize("source", SOURCES.values(), ids=SOURCES)


@each_route
@each_source
def test_they_stay_as_they_were(source, again):
    result = again(source)
    assert moved(source, result) == []
    assert warned(cimconv.read(source)) == warned(cimconv.read(result)) == []


@each_source
def test_the_round_trip_passes(source, tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(source))
    result = run("roundtrip", tmp_path / "in.json")
    assert result.exit_code == 0, result.output


@each_route
def test_a_pointer_to_nothing_keeps_its_position(again):
    assert at(again(NETWORK | feeder("czab")), FEEDER)[NODES] == at(feeder("czab"), FEEDER)[NODES]


def test_a_shared_limit_set_is_stated_by_each_owner():
    content = xml(SOURCES["a shared limit set"])
    assert [stated(content, id, "Equipment.OperationalLimitSet") for id in "ab"] == [{"->s"}] * 2


def test_a_superclass_stays_under_another_key_and_gives_way_to_a_layout():
    source, path = SOURCES["superclasses"], "Fault.FaultyEquipment"
    assert next(iter(ravens(source, key="mrid")["Fault"].values()))[path] == "Equipment::'id-l'"
    assert ravens(source, layout="2025")["Fault"]["f0"][path] == "ACLineSegment::'l'"


def test_a_superclass_gives_way_once_it_would_fit_two_objects():
    draft = cimconv.read(SOURCES["superclasses"]).edit()
    draft.add("Breaker", name="l")
    assert cimconv.to_ravens(draft.done())["Fault"]["f0"]["Fault.FaultyEquipment"] == "ACLineSegment::'l'"


def test_an_edited_array_is_the_truth():
    document = ravens(xml(SOURCES["repeats"]))
    document |= feeder("")
    at(document, FEEDER).update(at(ravens(xml(SOURCES["repeats"])), FEEDER) | at(feeder("ab"), FEEDER))
    assert at(ravens(document), FEEDER)[NODES] == at(feeder("ab"), FEEDER)[NODES]


@pytest.mark.parametrize("step", [1, -1], ids=["network first", "network last"])
@pytest.mark.parametrize("saved", [dict, ravens, xml, cimconv.read], ids=["JSON", "ours", "CIMXML", "model"])
def test_they_lead_into_another_input(saved, step):
    other = results("ACLineSegment::'l'", "Equipment::'l'") | feeder("cab")
    model = cimconv.read([saved(NETWORK), saved(other)][::step])
    assert [one[FLOW].mrid for one in model.of_class("ArPowerFlow")] == ["id-l"] * 2
    assert model["id-a"]["ConnectivityNode.ConnectivityNodeContainer"].name == "f"
    assert warned(model) == [] and moved(NETWORK | other, cimconv.to_ravens(model)) == []
    assert b"urn:ravens" not in xml(model)


def test_one_that_leads_into_no_input_or_into_two_is_warned_of():
    assert warned(cimconv.read([NETWORK, results("ACLineSegment::'z'")])) == ["dangling-reference"]
    model = cimconv.read([NETWORK, placed(LINES, {"l": {MRID: "other"}}), results("ACLineSegment::'l'")])
    assert warned(model) == ["ambiguous-pointer"]


def test_an_input_that_is_keyed_by_mrid_leaves_the_keys_of_another():
    by_mrid = {"Location": {"id-p": {MRID: "id-p", NAME: "p"}}}
    assert moved(NETWORK | by_mrid, ravens([NETWORK, by_mrid])) == []
