"""The compiled files of `profiles/`, and every vocabulary of the corpus."""

import json
from collections import Counter

import pytest
from lxml import etree

from cimconv.compiler.api import compile_vocabulary
from cimconv.core.data import PROFILES, load
from tests.support import corpus_paths

VOCABULARIES = ["all", "cgmes-2.4.15", "cgmes-3.0", "cim100", "ravens"]
ALIASES = {
    "ACLineSegment.ACLineSegmentPhase",
    "EnergyConsumer.LoadForecast",
    "EnergyConsumer.LoadResponseCharacteristic",
    "EnergyConsumerSchedule.RegularTimePoints",
    "EngeryPrices.Regions",
    "PowerTransformer.TransformerTank",
    "PriceCurve.CurveDatas",
    "RegulatingControl",
    "Switch.AssetDatasheet",
    "TransformerEnd.MeshImpedance",
    "TransformerEndInfo.FromMeshImpedance",
    "TransformerEndInfo.OpenEndOpenCircuitTest",
    "TransformerEndInfo.ToMeshImpedance",
    "TransformerTank.TransformerTankEnd",
    "WireSegment.WireSegmentPhase",
}


def built_in(name):
    return load(f"vocabularies/{name}.json")


def assert_whole(vocabulary):
    classes, properties = vocabulary["classes"], vocabulary["properties"]
    kinds = Counter([*classes, *vocabulary["datatypes"], *vocabulary["enums"]])
    kinds.update(["string", "float", "integer", "boolean"])
    assert set(kinds.values()) == {1}
    assert {entry["parent"] for entry in classes.values() if "parent" in entry} <= classes.keys()
    assert {name.split(":")[0] for name in (*kinds, *properties) if ":" in name} == vocabulary[
        "namespaces"
    ].keys()
    for name, entry in properties.items():
        assert entry["type"] in kinds, name
        assert entry.get("domain", name.rpartition(".")[0]) in classes, name
        if "inverse" in entry:
            other = properties[entry["inverse"]]
            assert other["inverse"] == name
            assert ("usual" in entry) != ("usual" in other), name
        else:
            assert ("usual" in entry) == (
                entry["type"] in classes and "compound" not in classes[entry["type"]]
            )
    for part in vocabulary.get("parts", {}).values():
        assert part["classes"].keys() <= classes.keys()
        assert part["properties"].keys() <= properties.keys()


@pytest.mark.parametrize("name", VOCABULARIES)
def test_a_vocabulary_is_whole(name):
    assert_whole(built_in(name))


@pytest.mark.parametrize("name", VOCABULARIES)
def test_a_vocabulary_is_rebuilt_byte_for_byte(corpus, name):
    sources, recipe = corpus / "vocabularies", PROFILES / "vocabularies" / "recipes" / f"{name}.toml"
    paths = [recipe, sources, corpus.parent / "formats"] if recipe.exists() else [sources / name]
    assert compile_vocabulary(paths) == (PROFILES / "vocabularies" / f"{name}.json").read_bytes()


@pytest.mark.parametrize("year", [2024, 2025, 0.3])
def test_a_layout_is_rebuilt_byte_for_byte(corpus, year):
    source = corpus.parent / "formats" / f"ravens-layout-{year}.txt"
    assert compile_vocabulary([source]) == (PROFILES / "layouts" / f"{year}.json").read_bytes()


@pytest.mark.parametrize(
    ("source", "name", "expected"),
    [
        ("cim17-linkml", "PowerTransformerEnd.ratedU", {"type": "Voltage"}),
        ("cimhub/cimhub_2023.rdfs", "EnergyConnectionProfile.dssDaily", {"type": "string"}),
        ("cimhub/rc4_2021.rdfs", "ACLineSegment.r", {"type": "Resistance"}),
        ("cimhub/cimhub_2023_17v40.owl", "SwitchPhase.phaseSide1", {"type": "SinglePhaseKind"}),
        ("gost-58651", "BaseVoltage.nominalVoltage", {"type": "Voltage"}),
        ("headers", "md:Model.DependentOn", {"type": "md:Model", "usual": True, "many": True}),
        ("netbeheer-linkml/dp_eh_nettopologie.yaml", "Substation.Bays", {"type": "Bay", "many": True}),
        (
            "netbeheer-linkml/dp_nbl_forecast.yaml",
            "nl:IdentifiedObject.europeanArticleNumberEAN",
            {"type": "string", "domain": "IdentifiedObject"},
        ),
    ],
)
def test_the_other_vocabularies_of_the_corpus(corpus, source, name, expected):
    vocabulary = json.loads(compile_vocabulary([corpus / "vocabularies" / source]))
    assert_whole(vocabulary)
    assert vocabulary["properties"][name].items() >= expected.items()


def test_units():
    assert built_in("all")["datatypes"]["Voltage"] == {"base": "float", "unit": "V"}
    assert built_in("all")["datatypes"]["KiloActivePower"] == {
        "base": "float",
        "unit": "W",
        "multiplier": "k",
    }
    assert built_in("all")["datatypes"]["Money"] == {"base": "float"}
    assert built_in("cgmes-3.0")["datatypes"]["Length"] == {"base": "float", "unit": "m", "multiplier": "k"}
    older = built_in("cgmes-2.4.15")["datatypes"]
    assert older["VoltagePerReactivePower"] == {"base": "float", "unit": "VPerVAr", "multiplier": "m"}
    assert older["ActivePowerPerCurrentFlow"] == {"base": "float", "unit": "WPerA", "multiplier": "M"}


def test_parts():
    parts = built_in("cgmes-2.4.15")["parts"]
    core, operation, short_circuit = parts["EQ"]["uris"]
    assert core == "http://entsoe.eu/CIM/EquipmentCore/3/1"
    assert "ConnectivityNode" in parts["EQ"]["optional"][operation]
    assert "ACLineSegment.r0" in parts["EQ"]["optional"][short_circuit]
    assert (parts["EQ"]["classes"]["Breaker"], parts["SSH"]["classes"]["Breaker"]) == ("ID", "about")
    assert parts["EQ"]["properties"]["Terminal.ConductingEquipment"] == [1, 1]
    assert "ConductingEquipment.Terminals" not in parts["EQ"]["properties"]
    assert parts["SV"]["properties"]["TopologicalIsland.TopologicalNodes"] == [1, None]
    assert "entsoe:EquipmentVersion" not in built_in("cgmes-2.4.15")["classes"]
    assert " ".join(built_in("cgmes-3.0")["parts"]) == "DL DY EQ EQ_BD GL OP SC SSH SV TP"
    assert set(built_in("cgmes-3.0")["parts"]["SSH"]["classes"].values()) == {"about"}


def test_cim100_is_all_of_the_cim_and_no_more():
    cim100 = built_in("cim100")
    assert len(cim100["classes"]) + len(cim100["datatypes"]) == 1528
    assert cim100["namespaces"] == {}
    assert "EnergyConnectionProfile" not in cim100["classes"]


@pytest.mark.parametrize("name", ["all", "ravens"])
@pytest.mark.parametrize("year", [2024, 2025, 0.3])
def test_the_layouts_name_only_what_is_known(name, year):
    layout, vocabulary = load(f"layouts/{year}.json"), built_in(name)
    links, properties = layout["links"], vocabulary["properties"]
    named = {kind for entry in (*layout["places"], *links.values()) for kind in entry["classes"]}
    assert named <= vocabulary["classes"].keys()
    assert not ALIASES & properties.keys()
    assert all(properties[key]["type"] in vocabulary["classes"] for key in links.keys() - ALIASES)
    assert {link["order"] for link in links.values() if "order" in link} <= properties.keys()


@pytest.mark.parametrize("folder", corpus_paths("feeders/*", "dialects/cim1[45]-*"))
def test_the_union_knows_what_real_models_use(folder):
    classes, properties = built_in("all")["classes"], built_in("all")["properties"]

    def is_known(owner, attribute):
        parent = classes[owner].get("parent")
        return f"{owner}.{attribute}" in properties or (parent and is_known(parent, attribute))

    files = [path for path in folder.iterdir() if path.suffix.lower() in (".xml", ".rdf")]
    elements = (element for path in files for element in etree.parse(path).iter(etree.Element))
    names = {etree.QName(element).localname for element in elements if element.prefix == "cim"}
    assert {name for name in names if "." not in name} <= classes.keys()
    assert "IdentifiedObject.name" in names
    assert [name for name in names if "." in name and not is_known(*name.split("."))] == []
