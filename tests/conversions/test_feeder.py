"""The sample feeder: what the JSON shows, and that the JSON is the truth."""

import copy
import os
import subprocess
import sys

import pytest
import rdflib

import cimconv
from tests.statements import (
    CLASS,
    EQUIPMENT,
    LINES,
    LOADS,
    MRID,
    NAME,
    TRANSFORMERS,
    at,
    codes,
    objects,
    ravens,
    stated,
    statements,
    without_key,
    xml,
)
from tests.support import ROOT, SAMPLES, cimxml, element

FEEDER = SAMPLES / "feeder.xml"


@pytest.fixture
def document():
    return ravens(FEEDER)


def test_nothing_is_lost(document):
    assert statements(xml(document)) == statements(FEEDER.read_bytes())


def test_the_stored_sample_is_current(tmp_path):
    cimconv.convert(FEEDER, tmp_path / "feeder.json")
    assert (SAMPLES / "feeder.json").read_text() == (tmp_path / "feeder.json").read_text()


def test_known_values(document):
    line = at(document, f"{LINES}/head_market")
    assert line["Conductor.length"] == 1200
    assert (
        line["ConductingEquipment.Terminals"][1]["Terminal.ConnectivityNode"] == "ConnectivityNode::'market'"
    )
    ends = at(document, f"{TRANSFORMERS}/substation")["PowerTransformer.PowerTransformerEnd"]
    assert [end["PowerTransformerEnd.ratedU"] for end in ends] == [115_000, 12_470, 4160]
    assert ends[0]["PowerTransformerEnd.connectionKind"] == "WindingConnection.D"
    assert at(document, "Versions/RavensVersion")["RavensVersion.date"] == "2025-03-10"
    assert document["cimconv"]["format"] == 2


def test_a_tank_finds_its_datasheet_as_readers_do(document):
    tanks = [node for node in objects(document) if node[CLASS] == "TransformerTank"]
    assert len(tanks) >= 3
    for tank in tanks:
        key = tank["PowerSystemResource.AssetDatasheet"].split("'")[1]
        info = document["AssetInfo"]["PowerTransformerInfo"][key][
            "PowerTransformerInfo.TransformerTankInfos"
        ][key]
        assert [
            end["TransformerEndInfo.endNumber"] for end in info["TransformerTankInfo.TransformerEndInfos"]
        ][:2] == [1, 2]


def test_an_edit_shows_in_the_xml(document):
    line = at(document, f"{LINES}/head_market")
    line["Conductor.length"] = 1234.5
    before, after = statements(FEEDER.read_bytes()), statements(xml(document))
    assert {value for _, _, value in before - after} == {1200}
    assert {(id, value) for id, _, value in after - before} == {(line[MRID], 1234.5)}


def test_an_edit_replaces_both_values_of_a_contradiction():
    """OpenDSS writes `g0ch` as a second `b0ch`."""
    document = ravens(cimxml(element("ACLineSegment", "l", {"ACLineSegment.b0ch": [6e-18, 0]})))
    assert at(document, f"{LINES}/l")["ACLineSegment.b0ch"] == 6e-18
    assert stated(xml(document), "l", "ACLineSegment.b0ch") == {6e-18, 0}
    at(document, f"{LINES}/l")["ACLineSegment.b0ch"] = 0.5
    assert stated(xml(document), "l", "ACLineSegment.b0ch") == {0.5}


def test_an_added_load_shows_in_the_xml(document):
    terminal = {"ACDCTerminal.sequenceNumber": 1, "Terminal.ConnectivityNode": "ConnectivityNode::'market'"}
    at(document, LOADS)["bakery"] = {"EnergyConsumer.p": 5000, "ConductingEquipment.Terminals": [terminal]}
    content = xml(document)
    [load] = [load for load in cimconv.read(content).of_class("EnergyConsumer") if load.name == "bakery"]
    [terminal] = load["ConductingEquipment.Terminals"]
    assert load["EnergyConsumer.p"] == 5000
    assert stated(content, terminal.mrid, "Terminal.ConductingEquipment") == {f"->{load.mrid}"}
    assert terminal["Terminal.ConnectivityNode"].name == "market"
    assert statements(content) > statements(FEEDER.read_bytes())


def test_a_pasted_load_becomes_an_object_of_its_own_with_its_own_terminal(document):
    loads = at(document, LOADS)
    loads["twin"] = copy.deepcopy(next(iter(loads.values()))) | {NAME: "twin"}
    assert set(codes(document)) == {"duplicate-mrid"}
    result = cimconv.read(xml(document), units="si")
    assert len({load.mrid for load in result.of_class("EnergyConsumer")}) == len(loads)
    assert {len(load["ConductingEquipment.Terminals"]) for load in result.of_class("EnergyConsumer")} == {1}
    assert not result.diagnostics


def test_a_deleted_line_leaves_no_trace(document):
    line = at(document, LINES).pop("head_market")
    content = xml(document).decode()
    assert [node[MRID] for node in objects(line) if node[MRID] in content] == []
    assert "'head_market'" not in content and "ravens:" not in content
    assert codes(document) == ["dangling-reference"]


def test_a_changed_class_shows_and_pointers_still_find_it(document):
    switch = next(iter(at(document, f"{EQUIPMENT}/Switch").values()))
    switch[CLASS] = "Fuse"
    model = cimconv.read(xml(document))
    assert model[switch[MRID]].cim_class == "Fuse"
    assert model[switch[MRID]]["Equipment.EquipmentContainer"].cim_class == "Feeder"


def test_it_converts_without_the_cimconv_key(document):
    content = xml(without_key(document))
    graph = rdflib.Graph().parse(data=content, format="xml", publicID="urn:test")
    source, result = cimconv.read(FEEDER), cimconv.read(content)
    assert len(set(graph.subjects())) == len(source) + 1  # and a header
    assert not result.diagnostics
    assert {node[MRID] for node in objects(ravens(content)) if MRID in node} == {one.mrid for one in source}


def test_keys_can_be_mrids():
    document = ravens(FEEDER, key="mrid")
    assert all(key == node[MRID] for key, node in at(document, LINES).items())
    assert statements(xml(document)) == statements(FEEDER.read_bytes())


@pytest.mark.parametrize(
    ("source", "target"),
    [("feeder.xml", "x.json"), ("feeder.json", "x.xml"), ("cgmes", "x.json"), ("cgmes", "x.zip")],
)
def test_the_bytes_depend_on_the_input_alone(source, target, tmp_path):
    outputs = set()
    for seed, locale, zone, folder in (("1", "C", "UTC", ROOT), ("2", "C.UTF-8", "Asia/Tokyo", SAMPLES)):
        environment = os.environ | {
            "PYTHONHASHSEED": seed,
            "LC_ALL": locale,
            "TZ": zone,
            "PYTHONPATH": str(ROOT),
        }
        arguments = ["convert", os.path.relpath(SAMPLES / source, folder), "-o", tmp_path / target]
        subprocess.run(
            [sys.executable, "-m", "cimconv", *arguments],
            env=environment,
            cwd=folder,
            check=True,
            capture_output=True,
        )
        outputs.add((tmp_path / target).read_bytes())
    assert len(outputs) == 1
