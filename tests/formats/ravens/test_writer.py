"""Where things stand in the JSON."""

import pytest

from tests.statements import CLASS, EQUIPMENT, MRID, NAME, SWITCHES, assert_lossless, at, objects
from tests.support import cimxml, element


@pytest.mark.parametrize(
    ("names", "keys"),
    [
        (["A", "B"], ["A", "B"]),
        (["same", "same", "other"], ["0", "1", "other"]),
        ([None, "", "it's", "a::b"], ["0", "1", "2", "3"]),
        (["001", "a.b/c: d"], ["001", "a.b/c: d"]),
        ([None, "0"], ["0", "1"]),
    ],
)
def test_a_key_is_the_name_if_it_can_be_and_else_the_mrid(names, keys):
    breakers = [element("Breaker", str(id), name=name) for id, name in enumerate(names)]
    assert list(at(assert_lossless(cimxml(*breakers)), SWITCHES)) == keys


def test_an_object_gives_up_a_name_that_a_nested_one_of_its_class_has_too():
    document = assert_lossless(
        cimxml(
            element("PowerTransformerInfo", "owner", name="Owner"),
            element(
                "TransformerTankInfo",
                "nested",
                {"TransformerTankInfo.PowerTransformerInfo": "#_owner"},
                name="same",
            ),
            element("TransformerTankInfo", "alone", name="same"),
            element("TransformerTank", "tank", {"PowerSystemResource.AssetDatasheet": "#_alone"}, name="T"),
        )
    )
    [tank] = [node for node in objects(document) if node[CLASS] == "TransformerTank"]
    assert tank["PowerSystemResource.AssetDatasheet"] == "TransformerTankInfo::'alone'"


@pytest.mark.parametrize(
    ("cls", "path"),
    [
        ("Disconnector", SWITCHES),
        ("BusbarSection", f"{EQUIPMENT}/Connector"),
        ("VoltageLevel", "Group/ConnectivityNodeContainer"),
        ("PhaseTapChangerLinear", "PowerSystemResource/TapChanger/PhaseTapChanger"),
        ("RegulationSchedule", "BasicIntervalSchedule"),
        ("DiagramObject", "DiagramObject"),
        ("Terminal", "Terminal"),
        ("PowerSystemResource", "PowerSystemResource/PowerSystemResource"),
        ("Unheard", "Unheard"),
        ("cimconv", "cim:cimconv"),
    ],
)
def test_a_class_stands_in_its_nearest_ancestors_map_or_in_its_own(cls, path):
    document = assert_lossless(cimxml(element(cls, "x", name="X")))
    assert at(document, f"{path}/X") == {CLASS: cls, MRID: "x", NAME: "X"}


@pytest.mark.parametrize("from_the_owner", [False, True])
def test_parts_nest_in_their_numbered_order_whichever_end_the_source_wrote(from_the_owner):
    owner = {} if from_the_owner else {"Terminal.ConductingEquipment": "#_b"}
    terminals = [element("Terminal", f"t{n}", {"ACDCTerminal.sequenceNumber": n} | owner) for n in (10, 2, 1)]
    breaker = element(
        "Breaker", "b", {"ConductingEquipment.Terminals": ["#_t10", "#_t2", "#_t1"] if from_the_owner else []}
    )
    nested = at(assert_lossless(cimxml(*terminals, breaker)), f"{SWITCHES}/b")[
        "ConductingEquipment.Terminals"
    ]
    assert [terminal[MRID] for terminal in nested] == ["t1", "t2", "t10"]
    assert all("Terminal.ConductingEquipment" not in terminal for terminal in nested)


def test_a_feeder_lists_its_equipment_and_a_voltage_level_is_pointed_at():
    content = cimxml(
        element("Feeder", "f"),
        element("VoltageLevel", "v"),
        element("Breaker", "a", {"Equipment.EquipmentContainer": "#_f"}),
        element("Breaker", "b", {"Equipment.EquipmentContainer": "#_v"}),
    )
    document = assert_lossless(content)
    assert at(document, "Group/ConnectivityNodeContainer/f")["EquipmentContainer.Equipments"] == [
        "Breaker::'a'"
    ]
    assert at(document, f"{SWITCHES}/b")["Equipment.EquipmentContainer"] == "VoltageLevel::'v'"


def test_links_beyond_the_layouts_one_are_shown_from_their_own_end():
    sets = [
        element("OperationalLimitSet", id, {"OperationalLimitSet.Terminal": "#_t"}) for id in ("s1", "s2")
    ]
    document = assert_lossless(cimxml(element("Terminal", "t"), *sets))
    assert document["Terminal"]["t"]["ACDCTerminal.OperationalLimitSet"] == "OperationalLimitSet::'s1'"
    assert document["OperationalLimitSet"]["s2"]["OperationalLimitSet.Terminal"] == ["Terminal::'t'"]


@pytest.mark.parametrize(
    ("owner", "part", "role", "path"),
    [
        ("Location", "PositionPoint", "PositionPoint.Location", "Location/o/Location.PositionPoints/0"),
        ("ReactiveCapabilityCurve", "CurveData", "CurveData.Curve", "Curve/o/Curve.CurveDatas/0"),
        (
            "ConformLoadSchedule",
            "RegularTimePoint",
            "RegularTimePoint.IntervalSchedule",
            "BasicIntervalSchedule/o/RegularIntervalSchedule.TimePoints/0",
        ),
        (
            "OperationalLimitSet",
            "CurrentLimit",
            "OperationalLimit.OperationalLimitSet",
            "OperationalLimitSet/o/OperationalLimitSet.OperationalLimitValue/0",
        ),
        (
            "RatioTapChanger",
            "SvTapStep",
            "SvTapStep.TapChanger",
            "PowerSystemResource/TapChanger/RatioTapChanger/o/TapChanger.SvTapStep/0",
        ),
        (
            "PhaseTapChangerTabular",
            "TapChangerControl",
            "TapChangerControl.TapChanger",
            "PowerSystemResource/TapChanger/PhaseTapChanger/o/TapChanger.TapChangerControl",
        ),
        (
            "ACLineSegment",
            "ACLineSegmentPhase",
            "ACLineSegmentPhase.ACLineSegment",
            f"{EQUIPMENT}/Conductor/ACLineSegment/o/ACLineSegment.ACLineSegmentPhase/0",
        ),
        (
            "PowerTransformerInfo",
            "TransformerTankInfo",
            "TransformerTankInfo.PowerTransformerInfo",
            "AssetInfo/PowerTransformerInfo/o/PowerTransformerInfo.TransformerTankInfos/p",
        ),
        (
            "WireSpacingInfo",
            "WirePosition",
            "WirePosition.WireSpacingInfo",
            "AssetInfo/WireSpacingInfo/o/WireSpacingInfo.WirePositions/0",
        ),
    ],
)
def test_a_part_is_under_the_key_that_readers_look_up(owner, part, role, path):
    document = assert_lossless(cimxml(element(owner, "o"), element(part, "p", {role: "#_o"})))
    assert at(document, path) == {CLASS: part, MRID: "p"}


def test_coordinates_are_text():
    document = assert_lossless(cimxml(element("PositionPoint", "p", {"PositionPoint.xPosition": "4.50"})))
    assert document["PositionPoint"]["p"]["PositionPoint.xPosition"] == "4.50"


def test_a_property_that_is_spelled_like_a_ravens_key_is_not_taken_for_it():
    end = element(
        "PowerTransformerEnd", "e", {"ConductingEquipment.BaseVoltage": "#_v", "Ravens.cimObjectType": "Fuse"}
    )
    node = assert_lossless(cimxml(end, element("BaseVoltage", "v")))["PowerTransformerEnd"]["e"]
    assert (node[CLASS], node["cim:ConductingEquipment.BaseVoltage"]) == (
        "PowerTransformerEnd",
        "BaseVoltage::'v'",
    )
