import json

import pytest

import cimconv
from cimconv.core import data
from tests.profile.models import grid
from tests.support import SAMPLES, corpus_paths, element

MODELS = (
    "feeders/ieee13*",
    "feeders/xfmr-*",
    "cgmes/3.0-microgrid",
    "cgmes/2.4-microgrid-t4-be",
    "ravens/case3*",
)


def test_a_class_that_ravens_lacks_becomes_its_nearest_ancestor():
    document = cimconv.to_ravens(grid(), profile="ravens")
    resources = document["PowerSystemResource"]
    assert "cimconv" not in document
    assert resources["Equipment"]["ConductingEquipment"]["Switch"]["D"]["Ravens.cimObjectType"] == "Switch"
    changer = resources["TapChanger"]["PhaseTapChanger"]["P"]
    assert changer["Ravens.cimObjectType"] == "PhaseTapChanger"
    assert changer["PhaseTapChangerLinear.stepPhaseShiftIncrement"] == 1.5
    back = cimconv.read(document)
    assert back["e1"]["TransformerEnd.PhaseTapChanger"].cim_class == "PhaseTapChangerLinear"
    assert back["e1"]["TransformerEnd.Terminal"].mrid == "t1"


def test_three_mesh_impedances_come_back_between_their_ends():
    pairs = {"m23": ("e2", "e3"), "m12": ("e1", "e2"), "m13": ("e1", "e3")}
    roles = [f"TransformerMeshImpedance.{end}TransformerEnd" for end in ("From", "To")]
    model = grid(
        element(
            "PowerTransformerEnd",
            "e3",
            {"PowerTransformerEnd.PowerTransformer": "#_tr", "TransformerEnd.endNumber": 3},
        ),
        *(
            element("TransformerMeshImpedance", id, {roles[0]: f"#_{a}", roles[1]: f"#_{b}"})
            for id, (a, b) in pairs.items()
        ),
    )
    back = cimconv.read(cimconv.to_ravens(model, profile="ravens"))
    assert {id: (back[id][roles[0]].mrid, back[id][roles[1]][0].mrid) for id in pairs} == pairs


def test_a_feeder_keeps_its_equipment_and_its_tanks_datasheets():
    model = cimconv.read(SAMPLES / "feeder.xml")
    back = cimconv.read(cimconv.to_ravens(model, profile="ravens"))
    assert {one.mrid for one in back.of_class("Equipment")} == {
        one.mrid for one in model.of_class("Equipment")
    }
    sheets = {
        tank["PowerSystemResource.AssetDatasheet"].cim_class for tank in back.of_class("TransformerTank")
    }
    assert sheets == {"TransformerTankInfo"}


@pytest.mark.parametrize("generation", ["2025", "2024"])
@pytest.mark.parametrize("path", corpus_paths(*MODELS))
def test_the_json_has_only_what_the_layout_and_the_attribute_list_admit(corpus, path, generation):
    layout = data.load(f"layouts/{generation}.json")
    attributes = json.loads((corpus.parent / "formats/ravens-attributes-2024.json").read_text())["attributes"]
    # The attribute list is older than some classes of the 2025 layout.
    newer = data.load("vocabularies/recipes/ravens.toml")["keep"]
    keys = {*layout["links"], *attributes, *(key for key in newer if key.partition(".")[2][0].islower())}
    keys |= data.load("layouts/keys.toml")["generations"][generation]["links"].keys()
    classes = {cls for entry in (*layout["places"], *layout["links"].values()) for cls in entry["classes"]}
    classes.add("TapChangerRatio")
    steps = {step for place in layout["places"] for step in place["path"]}

    document = cimconv.to_ravens(cimconv.read(path), profile="ravens", layout=generation)
    del document["Versions"]
    objects = list(_objects(document))
    class_key = data.load("layouts/keys.toml")["generations"][generation]["class-key"]
    assert len(objects) > 10
    assert document.keys() <= steps
    assert {one[class_key] for one in objects} - classes <= {"TapChangerRatio"}
    assert {key for one in objects for key in one} - keys == {class_key}
    assert not [one for one in cimconv.read(document).diagnostics if one.code == "dangling-reference"]


def _objects(node):
    if isinstance(node, dict) and any(key.lower() == "ravens.cimobjecttype" for key in node):
        yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _objects(child)
