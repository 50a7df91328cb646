"""The oddities of real RAVENS files, and what must not be read silently."""

import json
import math

import pytest

import cimconv
from tests.statements import (
    CLASS,
    EQUIPMENT,
    LOADS,
    MRID,
    NAME,
    at,
    placed,
    ravens,
    stated,
    statements,
    xml,
)
from tests.support import SAMPLES

NODES = {"ConnectivityNode": {"bus 1": {CLASS: "ConnectivityNode", MRID: "_n1", NAME: "bus 1"}}}


def load(**members):
    return placed(LOADS, {"L": {CLASS: "EnergyConsumer", MRID: "l"} | members}) | NODES


def returned(document):
    return ravens(xml(document))


@pytest.mark.parametrize(
    ("key", "given", "value"),
    [
        ("EnergyConsumer.grounded", "true", True),
        ("EnergyConsumer.grounded", 0, False),
        ("EnergyConsumer.customerCount", "3", 3),
        ("EnergyConsumer.customerCount", 3.0, 3),
        ("EnergyConsumer.p", " 1.5 ", 1.5),
        (NAME, 671, "671"),
        ("EnergyConsumer.phaseConnection", "D", "PhaseShuntConnectionKind.D"),
    ],
)
def test_a_value_gets_the_vocabularys_type(key, given, value):
    model = cimconv.read(load(**{key: given}))
    assert (model["l"][key], isinstance(model["l"][key], bool)) == (value, isinstance(value, bool))
    assert not model.diagnostics


@pytest.mark.parametrize("given", ["1,5", "much", True, [1, 2], {"a": 1}])
def test_a_value_of_the_wrong_type_is_reported_with_its_path_and_kept(given):
    [finding] = cimconv.read(load(**{"EnergyConsumer.p": given})).diagnostics
    assert (finding.code, finding.path) == ("invalid-value", f"/{LOADS}/L/EnergyConsumer.p")
    assert stated(xml(load(**{"EnergyConsumer.p": given})), "l", "EnergyConsumer.p")


def test_nan_from_python_is_nan():
    content = json.dumps(load(**{"EnergyConsumer.p": math.nan, "EnergyConsumer.q": -math.inf})).encode()
    assert (stated(xml(content), "l", "EnergyConsumer.p"), stated(xml(content), "l", "EnergyConsumer.q")) == (
        {"NaN"},
        {"-INF"},
    )


@pytest.mark.parametrize(
    "link",
    [
        "ConnectivityNode::'bus 1'",
        "ConnectivityNode::'n1'",
        "#_n1",
        "file:///home/x/y.xml#_n1",
        "file:///x/n1",
        "bus 1",
    ],
)
def test_a_link_in_any_spelling_finds_its_object(link):
    document = load(
        **{"ConductingEquipment.Terminals": [{}, {MRID: "t", "Terminal.ConnectivityNode": link}, None]}
    )
    [terminal] = cimconv.read(document)["l"]["ConductingEquipment.Terminals"]
    assert terminal["Terminal.ConnectivityNode"].name == "bus 1"


def test_a_pointer_to_nothing_is_reported_and_returns_as_it_was():
    document = load(**{"PowerSystemResource.Location": "Location::'a: b/c'"})
    [finding] = cimconv.read(document).diagnostics
    assert finding.code == "dangling-reference" and "Location::'a: b/c'" in finding.message
    assert at(returned(document), f"{LOADS}/L")["PowerSystemResource.Location"] == "Location::'a: b/c'"


def test_a_pointer_to_two_objects_is_left_unresolved():
    twins = {
        "Location": {"x": {CLASS: "Location", MRID: "a"}},
        "Group": {"Location": {"x": {CLASS: "Location", MRID: "b"}}},
    }
    model = cimconv.read(load(**{"PowerSystemResource.Location": "Location::'x'"}) | twins)
    [finding] = model.diagnostics
    assert finding.code == "ambiguous-pointer" and "/Location/x and " in finding.message
    assert isinstance(model["l"]["PowerSystemResource.Location"], str)


def controlled(copy):
    terminal = {
        MRID: "t",
        "ACDCTerminal.sequenceNumber": 1,
        "Terminal.ConnectivityNode": "ConnectivityNode::'bus 1'",
    }
    control = {"RegulatingControl": {"c": {"RegulatingControl.Terminal": terminal | copy}}}
    return load(**{"ConductingEquipment.Terminals": [terminal]}) | control


def test_copies_of_one_object_merge():
    model = cimconv.read(controlled({"ACDCTerminal.connected": True}))
    [terminal] = model.of_class("Terminal")
    assert terminal["ACDCTerminal.connected"] and terminal["Terminal.RegulatingControl"][0].name == "c"
    assert not model.diagnostics


@pytest.mark.parametrize(
    "copy", [{"ACDCTerminal.sequenceNumber": 2}, {"Terminal.ConnectivityNode": "#_other"}]
)
def test_copies_that_disagree_are_reported_with_both_paths(copy):
    [finding] = [one for one in cimconv.read(controlled(copy)).diagnostics if one.code == "contradiction"]
    assert "/L/ConductingEquipment.Terminals/0" in str(finding)
    assert "/RegulatingControl/c/RegulatingControl.Terminal" in str(finding)


@pytest.mark.parametrize(
    "document",
    [
        placed("Groups/EquipmentContainer", {"S": {"Ravens.CimObjectType": "Substation", MRID: "s"}}),
        placed("Group/EquipmentContainer", {"Ravens.CimObjectType": "Substation", MRID: "s", NAME: "S"}),
        placed("Group/ConnectivityNodeContainer", {"S": {CLASS: "Ravens.Substation", MRID: "s"}}),
        placed("Substation/S", {MRID: "s"}),
        placed("Elsewhere/S", {CLASS: "Substation", MRID: "s"}),
        {CLASS: "Substation", MRID: "s", NAME: "S"},
    ],
)
def test_an_object_is_found_wherever_it_stands(document):
    assert at(
        cimconv.to_ravens(cimconv.read(document), layout="2025"), "Group/ConnectivityNodeContainer"
    ) == {"S": {CLASS: "Substation", MRID: "s", NAME: "S"}}


def test_a_top_level_array_keeps_its_order():
    messages = [
        {CLASS: cls, "Message.message": str(n)} | ({"Message.code": n} if n % 2 else {})
        for n, cls in enumerate(["Info", "Error"] * 2)
    ]
    assert [message["Message.message"] for message in returned({"Message": messages})["Message"]] == list(
        "0123"
    )


def test_the_newest_schemas_shapes_are_read():
    document = {
        "PowerElectronicsConnection": {
            "pv": {
                "PowerElectronicsConnection.PowerElectronicsUnit": [{CLASS: "PhotoVoltaicUnit", MRID: "u"}]
            }
        },
        "PowerTransformerInfo": {
            "i": {
                CLASS: "PowerTransformerInfo",
                "PowerTransformerInfo.TransformerTankInfos": ["TransformerTankInfo::'k'"],
            }
        },
        "TransformerTankInfo": {"k": {MRID: "k"}},
        "ACLineSegment": {"l": {"ACLineSegment.ACLineSegmentPhases": [{MRID: "p"}]}},
    }
    result = returned(document)
    inverter = at(result, f"{EQUIPMENT}/EnergyConnection/RegulatingCondEq/PowerElectronicsConnection/pv")
    assert inverter["PowerElectronicsConnection.PowerElectronicsUnit"][MRID] == "u"
    assert (
        at(result, "AssetInfo/PowerTransformerInfo/i/PowerTransformerInfo.TransformerTankInfos/k")[MRID]
        == "k"
    )
    assert (
        at(result, f"{EQUIPMENT}/Conductor/ACLineSegment/l/ACLineSegment.ACLineSegmentPhase/0")[MRID] == "p"
    )


def test_a_bare_wrapper_is_no_object():
    path = "AssetInfo/PowerTransformerInfo/k/PowerTransformerInfo.TransformerTankInfos/k"
    document = placed(path, {CLASS: "TransformerTankInfo", MRID: "i"})
    assert len(cimconv.read(document)) == 1
    assert at(returned(document), path)[MRID] == "i"


@pytest.mark.parametrize(
    "settings",
    [
        {"tolerance": 1e-6, "solver": {"name": "<x>", "steps": [1, 1, None]}},
        "fast",
        [1, 2],
        {CLASS: "SolverOptions", "a.b": [{}]},
    ],
)
def test_what_is_outside_the_layout_returns(settings):
    document = load(**{"EnergyConsumer.notes": settings}) | {"MySettings": settings}
    result = returned(document)
    assert result["MySettings"] == at(result, f"{LOADS}/L")["EnergyConsumer.notes"] == settings


def test_a_tap_changer_ratio_returns_nested():
    path = "PowerSystemResource/TapChanger/RatioTapChanger/r"
    document = placed(
        path, {"TapChanger.TapChangerRatio": {CLASS: "TapChangerRatio", "TapChangerRatio.ptRatio": 20}}
    )
    assert at(returned(document), f"{path}/TapChanger.TapChangerRatio")["TapChangerRatio.ptRatio"] == 20


def test_a_dict_is_not_changed_by_reading():
    document = controlled({})
    cimconv.read(document)
    assert document == controlled({})


@pytest.mark.parametrize(
    ("document", "meant"),
    [
        (load(**{CLASS: "EnergyConsumr"}), "EnergyConsumer"),
        (load(**{"EnergyConsumer.pp": 1}), "EnergyConsumer.p"),
        (load(**{"EnergyConsumer.P": 1}), "EnergyConsumer.p"),
        (load() | {"BaseVoltge": {"v": {"nominalVoltage": 1}}}, "BaseVoltage"),
        (load() | {"BaseVoltge": {"v": {CLASS: "BaseVoltage"}}}, "BaseVoltage"),
    ],
)
def test_a_misspelt_name_gets_a_suggestion(document, meant):
    [finding] = cimconv.read(document).diagnostics
    assert finding.code == "unknown-name"
    assert f"did you mean {meant!r}?" in finding.message


TEXT = json.dumps(load(**{"EnergyConsumer.p": 1.5}), indent=1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TEXT[:-5], r"<bytes>:\d+:\d+: malformed JSON"),
        (TEXT.replace("1.5", "1,5"), r"<bytes>:10:\d+: malformed JSON.*decimal comma"),
        (TEXT.replace("1.5", "1e999"), "a number is too large"),
        (TEXT.replace("1.5", '1.5, "EnergyConsumer.p": 2'), f"/{LOADS}/L/EnergyConsumer.p: duplicate key"),
        (TEXT.replace('"L": {', '"L": {}, "L" : {'), f"/{LOADS}/L: duplicate key"),
        (TEXT.replace("1.5", r'1.5, "\u0045nergyConsumer.p": "\u0022\u0022"'), "duplicate key"),
        (TEXT.replace(CLASS, "Ravens.cimObjecType"), "class key is misspelt"),
        (TEXT.replace('"EnergyConsumer",', '["a"],'), "the class must be one name"),
        (
            TEXT.replace('"EnergyConsumer.p"', '"PowerSystemResource.Location"'),
            "a link is a pointer or an object, not 1.5",
        ),
        (TEXT.replace("1.5", "[" * 70 + "]" * 70), "--max-nesting"),
        (TEXT.replace("1.5", "[" * 100_000 + "]" * 100_000), "--max-nesting"),
        ('{"name": "a package", "version": "1.0"}', "holds no RAVENS objects"),
        ('{"cimconv": {"format": 3}}', "upgrade cimconv"),
        (
            '{"cimconv": {"format": 1, "documents": [{"name": 1}]}}',
            "/cimconv/documents/0/name: this entry has the wrong type",
        ),
    ],
    ids=range(14),
)
def test_what_cannot_be_read_is_refused_with_place_and_cause(text, message):
    with pytest.raises(cimconv.InputError, match=message):
        cimconv.read(text.encode())


@pytest.mark.parametrize("spell", [float, str])
def test_the_cimconv_key_is_read_however_a_tool_spells_its_numbers(spell):
    text = json.dumps(cimconv.to_ravens(cimconv.read(SAMPLES / "cgmes")))
    assert statements(xml(json.loads(text, parse_int=spell))) == statements(xml(json.loads(text)))


def test_parts_with_no_number_and_no_mrid_are_numbered_by_position():
    document = load(**{"ConductingEquipment.Terminals": [{NAME: "from"}, {}, {NAME: "to"}]})
    terminals = cimconv.read(xml(document)).of_class("Terminal")
    assert [(one.name, one["ACDCTerminal.sequenceNumber"]) for one in terminals] == [("from", 1), ("to", 2)]


def test_a_part_shared_by_two_owners_returns_in_both():
    tests = "TransformerEndInfo.EnergisedEndShortCircuitTests"
    result = returned({"TransformerEndInfo": {end: {tests: [{MRID: "s"}]} for end in "ab"}})
    assert [end[tests][0][MRID] for end in result["TransformerEndInfo"].values()] == ["s", "s"]


def test_a_compound_may_have_bare_keys():
    result = returned({"Outage": {"o": {"Outage.estimatedPeriod": {"start": "2026-01-01"}}}})
    assert at(result, "Document/Outage/o/Outage.estimatedPeriod") == {"start": "2026-01-01"}
