import random
import re
import uuid

import pytest
from lxml import etree

import cimconv
from tests.support import SAMPLES, cimxml, corpus_paths, element

UUID = re.compile(rb"[0-9A-F]{8}(?:-[0-9A-F]{4}){3}-[0-9A-F]{12}", re.IGNORECASE)


def exported_again(content, seed=1):
    """With new ids, and in another order."""
    chance = random.Random(seed)
    ids = {
        old: str(uuid.UUID(int=chance.getrandbits(128))).encode()
        for old in dict.fromkeys(UUID.findall(content))
    }
    root = etree.fromstring(UUID.sub(lambda match: ids[match[0]], content))
    root[:] = chance.sample(list(root), len(root))
    return etree.tostring(root)


@pytest.fixture(scope="module")
def feeder():
    return (SAMPLES / "feeder.xml").read_bytes()


def test_two_exports_differ_by_id_and_not_by_name(feeder):
    assert len(cimconv.diff(feeder, exported_again(feeder))) > 100
    assert not cimconv.diff(feeder, exported_again(feeder), match="name")


def test_objects_with_no_names_at_all_pair_by_their_surroundings(feeder):
    nameless = re.sub(rb"<cim:IdentifiedObject.name>.*", b"", feeder)
    assert str(cimconv.diff(nameless, exported_again(nameless), match="name")) == "no differences"


@pytest.mark.parametrize("key", ["PositionPoint.xPosition", "PhaseImpedanceData.r", "Conductor.length"])
def test_one_value_changed_in_a_part(feeder, key):
    changed = re.sub(f"(<cim:{key}>)[^<]*".encode(), rb"\g<1>77.5", feeder, count=1)
    [found] = cimconv.diff(feeder, exported_again(changed), match="name")
    assert (found.attribute, float(found.new)) == (key, 77.5)


def test_the_difference_model_is_in_the_ids_of_the_base(feeder):
    changed = exported_again(re.sub(rb"(<cim:IdentifiedObject.name>)market_school<", rb"\1renamed<", feeder))
    found = cimconv.diff(feeder, changed, match="name")
    result = cimconv.apply(feeder, found)
    assert found
    assert not cimconv.diff(result, changed, match="name")
    assert sum(one.mrid not in result for one in cimconv.read(feeder)) < 10


def test_equal_terminals_pair_through_their_equipment_and_not_their_nodes():
    def grid(run, nodes):
        elements = [element("ConnectivityNode", run + name, name=name) for name in "xy"]
        for name, node in zip("ab", nodes, strict=True):
            links = {
                "Terminal.ConductingEquipment": f"#_{run}{name}",
                "Terminal.ConnectivityNode": f"#_{run}{node}",
            }
            elements += [
                element("Breaker", run + name, name=name),
                element("Terminal", f"{run}t{name}", links, name="T1"),
            ]
        return cimxml(*elements)

    found = cimconv.diff(grid("1", "xy"), grid("2", "yx"), match="name")
    assert [(one.attribute, one.old.name, one.new.name) for one in found] == [
        ("Terminal.ConnectivityNode", "x", "y"),
        ("Terminal.ConnectivityNode", "y", "x"),
    ]


def test_ids_that_are_used_again_for_other_objects_do_not_mislead():
    old = cimxml(element("Breaker", "1", name="a"))
    new = cimxml(element("Breaker", "1", name="first"), element("Breaker", "2", name="a"))
    found = cimconv.diff(old, new, match="name")
    assert [(one.kind, one.name) for one in found] == [("added", "first")]
    assert sorted(one.name for one in cimconv.apply(old, found)) == ["a", "first"]


@pytest.mark.parametrize("path", corpus_paths("feeders/ieee123", "feeders/ieee13-assets", "feeders/xfmr-yyd"))
def test_corpus_feeders(path):
    [content] = (file.read_bytes() for file in path.iterdir())
    assert str(cimconv.diff(content, exported_again(content), match="name")) == "no differences"
