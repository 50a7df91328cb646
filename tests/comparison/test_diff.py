import json

import pytest

import cimconv
from tests.support import SAMPLES, cimxml, corpus_paths, element

CIM16 = "http://iec.ch/TC57/2013/CIM-schema-cim16#"
VOLTAGE = "BaseVoltage.nominalVoltage"


def model(*elements, units="si", **namespaces):
    return cimconv.read(cimxml(*elements, **namespaces), units=units)


def line(**values):
    return model(
        element("ACLineSegment", "l", {f"ACLineSegment.{key}": one for key, one in values.items()}, name="L")
    )


def changes(a, b, **options):
    return [(one.kind, one.mrid, one.attribute) for one in cimconv.diff(a, b, **options)]


def test_no_difference_is_false_and_empty():
    found = cimconv.diff(SAMPLES / "feeder.xml", SAMPLES / "feeder.json")
    assert (bool(found), len(found), list(found), str(found)) == (False, 0, [], "no differences")


def test_a_changed_value_shows_with_its_unit():
    old = model(element("BaseVoltage", "v", {VOLTAGE: 380}, name="EHV"), units="cgmes")
    found = cimconv.diff(old, model(element("BaseVoltage", "v", {VOLTAGE: 400000}, name="EHV")))
    assert str(found).splitlines() == [
        "~ BaseVoltage 'EHV' (v)",
        "    BaseVoltage.nominalVoltage: 380000 V -> 400000 V",
        "1 difference: 1 changed",
    ]
    assert (found[0].old, found[0].new, found[0].unit) == (380000, 400000, "V")


def test_spelling_order_units_namespace_and_association_end_do_not_count():
    old = model(
        element("BaseVoltage", "v", {VOLTAGE: "16.1", "IdentifiedObject.mRID": "_v", "a:X.y": "1.50"}),
        element("Breaker", "b", {"ConductingEquipment.BaseVoltage": "#_v"}),
        units="cgmes",
        cim=CIM16,
        a="urn:vendor#",
    )
    new = model(
        '<md:FullModel rdf:about="urn:uuid:h"/>',
        '<cim:Breaker rdf:about="urn:uuid:b"/>',
        element(
            "BaseVoltage",
            "v",
            {"b:X.y": "1.5", "BaseVoltage.ConductingEquipment": "#b", VOLTAGE: "16100.000000000002"},
        ),
        b="urn:vendor#",
    )
    assert changes(old, new) == changes(new, old) == []


def test_one_prefix_for_two_namespaces_counts():
    old, new = (model(element("Breaker", "b", {"a:X.y": "1"}), a=uri) for uri in ("urn:one#", "urn:two#"))
    assert changes(old, new) == [("changed", "b", "a2:X.y"), ("changed", "b", "a:X.y")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (0, "1e-300"),
        (1, "1.000000000001"),
        ("abc", "abd"),
        ("abc", 1),
        ([1, 2], [1, 3]),
        ([1, 2], 1),
        ("NaN", 0),
    ],
)
def test_small_raw_and_contradictory_values_count(old, new):
    assert changes(line(bch=old), line(bch=new)) == [("changed", "l", "ACLineSegment.bch")]


@pytest.mark.parametrize(("old", "new"), [([1, 2], [2, 1]), ("NaN", "NaN"), ("-0", "0"), ("abc", "abc")])
def test_equal_odd_values_do_not(old, new):
    assert not cimconv.diff(line(bch=old), line(bch=new))


def test_a_name_is_text_and_an_mrid_of_its_own_counts():
    old = model(element("Breaker", "b", name="001"))
    new = model(element("Breaker", "b", {"IdentifiedObject.mRID": "other"}, name="1"))
    assert [(one.old, one.new) for one in cimconv.diff(old, new)] == [("b", "other"), ("001", "1")]


def test_one_value_of_an_extension_turning_to_text_is_one_difference():
    old, new = (
        model(element("Bay", "a", {"x:A.b": 1}), element("Bay", "b", {"x:A.b": one}), x="urn:x#")
        for one in (2, "n/a")
    )
    assert changes(old, new) == [("changed", "b", "x:A.b")]


@pytest.mark.parametrize(
    ("holder", "role", "target"),
    [
        ("Terminal", "Terminal.ConnectivityNode", "ConnectivityNode"),
        ("RatioTapChanger", "RatioTapChanger.TransformerEnd", "PowerTransformerEnd"),
        ("PowerTransformerEnd", "TransformerEnd.RatioTapChanger", "RatioTapChanger"),
        ("Asset", "Asset.PowerSystemResources", "Breaker"),
        ("Breaker", "PowerSystemResource.Assets", "Asset"),
    ],
)
def test_a_moved_link_is_one_difference(holder, role, target):
    old, new = (
        model(element(holder, "h", {role: to}), element(target, "x"), element(target, "y"))
        for to in ("#_x", "#_y")
    )
    [moved] = cimconv.diff(old, new)
    assert (moved.mrid, moved.attribute, moved.old.mrid, moved.new.mrid) == ("h", role, "x", "y")


def test_a_member_moved_between_lists_is_one_difference():
    def islands(home):
        lists = (
            element("TopologicalIsland", id, {"TopologicalIsland.TopologicalNodes": ["#_n"] * (id == home)})
            for id in "ab"
        )
        return model(element("TopologicalNode", "n"), *lists)

    assert changes(islands("a"), islands("b")) == [("changed", "n", "TopologicalNode.TopologicalIsland")]


def test_a_link_to_an_absent_object_counts_at_either_end():
    old, new = (
        model(element("Breaker", "b", {"ConductingEquipment.Terminals": to})) for to in ("#_x", "#_y")
    )
    assert changes(old, new) == [("changed", "b", "ConductingEquipment.Terminals")]


def test_objects_that_come_go_and_change_class():
    old = model(element("Breaker", "b"), element("Terminal", "t", {"Terminal.ConductingEquipment": "#_b"}))
    new = model(element("Fuse", "b", {"ConductingEquipment.Terminals": "#_u"}), element("Terminal", "u"))
    assert changes(old, new) == [("changed", "b", "rdf:type"), ("removed", "t", None), ("added", "u", None)]
    assert "Terminal.ConductingEquipment: Breaker (b)" in str(cimconv.diff(old, new))


def test_tolerance_is_relative():
    assert changes(line(r=1000, x=0), line(r=1000.5, x=1e-9), tolerance=1e-3) == [
        ("changed", "l", "ACLineSegment.x")
    ]


@pytest.mark.parametrize(
    "ignore", ["r", ["ACLineSegment.r"], ["*Segment.r*"], "cim:ACLineSegment.r", ["r", "c*"]]
)
def test_ignore(ignore):
    assert changes(line(r=1, x=1), line(r=2, x=2), ignore=ignore) == [("changed", "l", "ACLineSegment.x")]


@pytest.mark.parametrize("ignore", ["code", "Line.code", "v:Line.code", "v:*"])
def test_an_extension_is_ignored_with_or_without_its_prefix(ignore):
    a, b = (model(element("Line", "l", {"v:Line.code": code}), v="http://example.org/v#") for code in "ab")
    assert cimconv.diff(a, b) and not cimconv.diff(a, b, ignore=ignore)


@pytest.mark.parametrize("options", [{"tolerance": -1}, {"tolerance": float("nan")}, {"match": "mrid"}])
def test_wrong_options_are_refused(options):
    with pytest.raises(cimconv.UsageError, match=next(iter(options))):
        cimconv.diff(line(), line(), **options)


def test_json_is_strict_json():
    text = json.dumps(cimconv.diff(line(r="NaN"), line(r=2)).as_json(), allow_nan=False)
    [found] = json.loads(text)["differences"]
    assert (found["class"], found["name"], found["old"], found["new"], found["unit"]) == (
        "ACLineSegment",
        "L",
        "NaN",
        2,
        "ohm",
    )


def test_ravens_with_no_ids_pairs_by_mrid():
    old = model(element("Breaker", "id", {"IdentifiedObject.mRID": "m"}, name="B"))
    plain = cimconv.to_ravens(old)
    del plain["cimconv"]
    assert not cimconv.diff(old, plain)


@pytest.mark.parametrize(
    "path", corpus_paths("feeders/*", "dialects/*", "cgmes/2.4-[!r]*", "cgmes/3*", "ravens/*.json")
)
def test_a_corpus_model_equals_its_ravens_forms(path):
    source = cimconv.read(path)
    for options in ({}, {"key": "mrid"}, {"layout": "2024"}):
        assert str(cimconv.diff(source, cimconv.to_ravens(source, **options))) == "no differences"


def test_text_hides_the_noise_of_arithmetic_and_the_value_keeps_it():
    a, b = (cimxml(element("EnergyConsumer", "L", {"EnergyConsumer.p": p})) for p in (90e6, 90e6 * 1.1))
    differences = cimconv.diff(a, b, units="si")
    assert "90000000 W -> 99000000 W" in str(differences)
    assert differences[0].new == 90e6 * 1.1
