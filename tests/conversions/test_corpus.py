"""Every real model, judged by the corpus's own tool and by rdflib."""

import json
import re
import subprocess
import sys

import pytest
import rdflib

import cimconv
from tests.statements import CLASS, MRID, NAME, at, objects, without_key, xml
from tests.support import CORPUS, corpus_paths, run

MODELS = corpus_paths("feeders/*", "cgmes/*", "dialects/*")
SMALL = [model for model in MODELS if "realgrid" not in str(model.id)]
POINTER = re.compile(r"([\w:]+)::'(.*)'", re.DOTALL)


def assert_same_statements(a, b, *options):
    tool = CORPUS.parent / "tools" / "same_statements.py"
    result = subprocess.run([sys.executable, "-B", tool, a, b, *options], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("model", MODELS)
def test_round_trip_loses_and_adds_nothing(model, tmp_path):
    cimconv.convert(model, tmp_path / "model.json")
    cimconv.convert(tmp_path / "model.json", tmp_path / "back", to="cimxml")
    assert_same_statements(model, tmp_path / "back")


@pytest.mark.parametrize("model", SMALL)
def test_round_trip_through_the_2024_layout_to_one_document(model, tmp_path):
    cimconv.convert(model, tmp_path / "model.json", layout=2024, key="mrid")
    cimconv.convert(tmp_path / "model.json", tmp_path / "merged.xml")
    assert_same_statements(model, tmp_path / "merged.xml", "--merged")


@pytest.mark.parametrize("model", SMALL)
def test_the_json_shows_every_object_and_its_pointers_resolve(model):
    source = cimconv.read(model)
    document = without_key(cimconv.to_ravens(source))
    shown = [node for node in objects(document) if MRID in node]
    assert len({node[MRID] for node in shown}) == len(source)
    keys = {(node[CLASS], node.get(key)) for node in shown for key in (MRID, NAME)}
    texts = [
        text
        for node in shown
        for value in node.values()
        for text in (value if isinstance(value, list) else [value])
    ]
    pointers = {
        match.groups() for text in texts if isinstance(text, str) and (match := POINTER.fullmatch(text))
    }
    assert pointers
    assert pointers <= keys
    assert len(cimconv.read(xml(document))) == len(source)


@pytest.mark.parametrize("feeder", corpus_paths("feeders/*"))
def test_the_cimconv_key_of_a_feeder_is_small(feeder):
    document = cimconv.to_ravens(cimconv.read(feeder))
    assert len(json.dumps(document["cimconv"])) < 0.15 * len(json.dumps(document))


@pytest.mark.parametrize("model", [model for model in corpus_paths("cgmes/*") if model.id != "2.4-realgrid"])
def test_a_conformity_model_converts_with_few_messages(model, tmp_path):
    result = run("convert", model, "-o", tmp_path / "model.json")
    assert result.exit_code == 0
    assert len(result.stderr.splitlines()) <= 3


def facts(document):
    """Each object's values and links, with an object known by its mRID, else by its values."""

    def plain(value):
        text = (
            str(value).lower().rpartition(".")[2]
            if re.fullmatch(r"[A-Za-z]+\.\w+", str(value))
            else str(value).lower()
        )
        return float(text) if re.fullmatch(r"-?[\d.]+(e-?\d+)?", text) else text

    def walk(value, owner):
        for member in value if isinstance(value, list) else [value]:
            if not isinstance(member, dict):
                continue
            own = {key.lower(): plain(one) for key, one in member.items() if not isinstance(one, dict | list)}
            if own:
                yield owner, own
            for nested in member.values():
                yield from walk(nested, own.get(MRID.lower(), owner))

    return list(walk(without_key(document), None))


@pytest.mark.parametrize("path", corpus_paths("ravens/*.json"))
def test_a_ravens_file_becomes_proper_cimxml_and_returns_whole(path):
    content = xml(path)
    graph = rdflib.Graph().parse(data=content, format="xml", publicID="urn:test")
    assert len(graph) > 300
    returned = facts(cimconv.to_ravens(cimconv.read(content)))
    for owner, values in facts(json.loads(path.read_text())):
        # The 2024 layout has a terminal on its transformer end, and the 2025 layout on the transformer.
        assert any(
            values.items() <= other.items() and (owner in (None, other_owner) or MRID.lower() in values)
            for other_owner, other in returned
        ), values


@pytest.mark.parametrize("path", corpus_paths("ravens/fragments-2024/*.json"))
def test_a_fragment_converts(path):
    graph = rdflib.Graph().parse(data=xml(path), format="xml", publicID="urn:test")
    mrids = set(re.findall(r'"IdentifiedObject.mRID": "_?([^"]+)"', path.read_text()))
    assert len(graph) > 3
    assert all(mrid in graph.serialize(format="nt") for mrid in mrids)


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        # One namespace, CIM100, and two systems of units.
        (
            "cgmes/3.0-fullgrid",
            {
                "BaseVoltage.nominalVoltage": 10_500,
                "EnergyConsumer.p": 200e6,
                "Conductor.length": 23_000,
                "BatteryUnit.ratedE": 20e6,
                "ACLineSegment.r": 1.935,
                "PhaseTapChangerTablePoint.angle": 0.99,
            },
        ),
        (
            "feeders/ieee13",
            {
                "BaseVoltage.nominalVoltage": 4160,
                "EnergyConsumer.p": 1_155_000,
                "Conductor.length": 609.6,
                "BatteryUnit.ratedE": 13_500,
                "EnergySource.r": 0.16037668,
                "EnergySource.voltageAngle": 0.52359878,
            },
        ),
        ("cgmes/3.0-microgrid", {"StaticVarCompensator.slope": 0.000102}),
        (
            "dialects/cim14-m7buses",
            {"TransformerWinding.ratedU": 380_000, "TransformerWinding.ratedS": 658.179e6},
        ),
        ("dialects/cim15-edf", {"BaseVoltage.nominalVoltage": 20_000, "Conductor.length": 760}),
        ("dialects/cimspark-cim17", {"BaseVoltage.nominalVoltage": 400, "PowerTransformerEnd.ratedU": 400}),
        (
            "dialects/gmdm-mixed-units",
            {"BaseVoltage.nominalVoltage": 69_000, "TransformerEndInfo.ratedU": 2400},
        ),
        (
            "dialects/gost-substation",
            {"PowerTransformerEnd.ratedU": 115_000, "PowerTransformerEnd.ratedS": 6.3e6},
        ),
        ("dialects/cimhub-ieee118", {"BaseVoltage.nominalVoltage": 138_000, "WeccREECA.imax": 1.2}),
    ],
)
def test_known_values_in_the_json(corpus, model, expected):
    nodes = list(objects(without_key(cimconv.to_ravens(cimconv.read(corpus / model)))))
    for key, value in expected.items():
        assert value in {node.get(key) for node in nodes}, key


def test_an_ellipsis_between_two_objects_is_reported(corpus):
    findings = cimconv.read(corpus / "dialects/gmdm-cim18").diagnostics
    [lost] = [finding for finding in findings if finding.code == "lost-value"]
    assert "'…' after Frame" in lost.message


def test_realgrid_has_380_kv(corpus):
    model = cimconv.read(corpus / "cgmes/2.4-realgrid")
    voltages = {voltage["BaseVoltage.nominalVoltage"] for voltage in model.of_class("BaseVoltage")}
    assert 380_000 in voltages
    assert not model.diagnostics


def test_hvdc_and_every_phase_tap_changer_are_typed_objects(corpus):
    document = cimconv.to_ravens(cimconv.read(corpus / "cgmes/3.0-fullgrid"))
    kinds = {node[CLASS] for node in at(document, "PowerSystemResource/TapChanger/PhaseTapChanger").values()}
    assert kinds == {
        f"PhaseTapChanger{kind}" for kind in ("Linear", "Symmetrical", "Asymmetrical", "Tabular")
    }
    assert document["PhaseTapChangerTablePoint"]
    assert {type(node["DCLineSegment.resistance"]) for node in document["DCLineSegment"].values()} == {float}
