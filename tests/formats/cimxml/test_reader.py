"""What real files do, and what legal files may do."""

import math

import pytest
import rdflib

import cimconv
from tests.statements import (
    CLASS,
    LINES,
    LOADS,
    MRID,
    SWITCHES,
    assert_lossless,
    at,
    codes,
    ravens,
    stated,
    without_key,
    xml,
)
from tests.support import CIM100, cimxml, element, header


@pytest.mark.parametrize(
    "defined", ['ID="_x"', 'ID="x"', 'about="#_x"', 'about="#x"', 'about="_x"', 'about="urn:uuid:x"']
)
@pytest.mark.parametrize("referred", ["#_x", "#x", "_x", "urn:uuid:x", "urn:uuid:_x", "other.xml#_x"])
def test_every_spelling_of_an_id_is_one_object(defined, referred):
    content = cimxml(
        f"<cim:Breaker rdf:{defined}/>",
        f'<cim:Terminal rdf:ID="t"><cim:Terminal.ConductingEquipment rdf:resource="{referred}"/></cim:Terminal>',
    )
    model = cimconv.read(content)
    assert model["t"]["Terminal.ConductingEquipment"] is model["x"]
    assert at(assert_lossless(content), f"{SWITCHES}/x/ConductingEquipment.Terminals/0")[MRID] == "t"


@pytest.mark.parametrize("mrid", ["x", "_x", "another", "urn:uuid:x"])
def test_the_mrid_element_is_the_mrid_and_the_id_stays(mrid):
    content = cimxml(element("Breaker", "x", {MRID: mrid}, name="B"))
    assert at(assert_lossless(content), f"{SWITCHES}/B")[MRID] == mrid
    assert cimconv.read(content)[mrid].mrid == mrid


def test_two_ids_with_one_mrid_stay_two_objects():
    content = cimxml(element("Breaker", "a", {MRID: "m"}), element("Breaker", "b", {MRID: "m"}))
    document = assert_lossless(content)
    assert list(at(document, SWITCHES)) == ["m", "b"]
    assert len(cimconv.read(without_key(document))) == 2


def test_an_id_defined_twice_is_reported():
    content = cimxml(element("Breaker", "a", name="B"), element("Breaker", "a", {"Switch.open": True}))
    assert codes(content) == ["duplicate-id"]
    assert at(assert_lossless(content), f"{SWITCHES}/B")["Switch.open"] is True


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        *(
            ("EnergyConsumer.p", text, value)
            for text, value in [
                ("180.", 180),
                (".9", 0.9),
                ("-0", 0),
                ("1E-012", 1e-12),
                ("+5", 5),
                ("\n 7.5\t", 7.5),
            ]
        ),
        *(
            ("EnergyConsumer.grounded", text, value)
            for text, value in [("True", True), ("1", True), (" FALSE ", False), ("0", False)]
        ),
        ("EnergyConsumer.customerCount", "3.0", 3),
        ("IdentifiedObject.description", "001", "001"),
        ("IdentifiedObject.description", " +41 ", " +41 "),
        ("IdentifiedObject.description", "", ""),
        (
            "EnergyConsumer.phaseConnection",
            f"{CIM100}PhaseShuntConnectionKind.Y",
            "PhaseShuntConnectionKind.Y",
        ),
        (
            "EnergyConsumer.phaseConnection",
            "http://elsewhere#PhaseShuntConnectionKind.Y",
            "PhaseShuntConnectionKind.Y",
        ),
        ("EnergyConsumer.phaseConnection", f"{CIM100}Y", "PhaseShuntConnectionKind.Y"),
        ("EnergyConsumer.phaseConnection", "Y", "PhaseShuntConnectionKind.Y"),
    ],
)
def test_a_literal_is_typed_by_the_vocabulary(key, text, value):
    shown = at(assert_lossless(cimxml(element("EnergyConsumer", "l", {key: text}))), f"{LOADS}/l")[key]
    assert shown == value
    assert isinstance(shown, bool) == isinstance(value, bool)


@pytest.mark.parametrize("text", ["abc", "1,5", "1_000", "1 000", "", "1e999", "١٢", "5 kW"])
def test_text_where_a_number_belongs_is_reported_and_kept_out_of_the_values(text):
    content = cimxml(element("EnergyConsumer", "l", {"EnergyConsumer.p": text}, name="L"))
    [finding] = cimconv.read(content, units="si").diagnostics
    assert str(finding).startswith(f"<bytes>:5: EnergyConsumer 'L': p is {text!r}, not a number")
    assert ("decimal comma" in finding.message) == ("," in text)
    document = ravens(content)
    assert "EnergyConsumer.p" not in at(document, f"{LOADS}/L")
    assert f"<cim:EnergyConsumer.p>{text}<".encode() in xml(document)
    at(document, f"{LOADS}/L")["EnergyConsumer.p"] = 2
    assert stated(xml(document), "l", "EnergyConsumer.p") == {2}


@pytest.mark.parametrize("text", ["NaN", "INF", "-INF"])
def test_what_json_has_no_number_for_comes_back(text):
    content = cimxml(element("EnergyConsumer", "l", {"EnergyConsumer.p": text}))
    assert not math.isfinite(cimconv.read(content, units="cgmes")["l"]["EnergyConsumer.p"])
    assert "EnergyConsumer.p" not in at(assert_lossless(content), f"{LOADS}/l")


def test_the_largest_float_survives_a_change_of_unit():
    content = cimxml(element("EnergyConsumer", "l", {"EnergyConsumer.p": 1.7976931348623157e308}))
    model = cimconv.read(content, units="cgmes")
    assert [finding.code for finding in model.diagnostics] == ["units-implausible", "invalid-value"]
    assert stated(xml(cimconv.to_ravens(model)), "l", "EnergyConsumer.p") == {1.7976931348623157e308}


def test_an_extension_is_typed_by_its_values_and_keeps_its_namespace():
    properties = {
        "x:Gadget.size": 2.5,
        "x:Gadget.count": 3,
        "x:Gadget.on": True,
        "x:Gadget.serial": "007",
        "x:Gadget.zipCode": 12,
    }
    links = {
        "x:Gadget.Host": "#_b",
        "x:Gadget.mode": "http://vendor#Mode.fast",
        "x:Gadget.ref": "urn:uuid:text",
    }
    content = cimxml(
        element("x:Gadget", "g", properties | links), element("Breaker", "b", name="B"), x="http://vendor#"
    )
    assert assert_lossless(content)["x:Gadget"]["g"] == properties | {
        CLASS: "x:Gadget",
        MRID: "g",
        "x:Gadget.zipCode": "12",
        "x:Gadget.Host": "Breaker::'B'",
        "x:Gadget.mode": "Mode.fast",
        "x:Gadget.ref": "urn:uuid:text",
    }
    assert set(codes(content)) == {"unknown-extension"}


@pytest.mark.parametrize(
    "namespace",
    [
        "http://iec.ch/TC57/2009/CIM-schema-cim14#",
        "http://iec.ch/TC57/2016/CIM-schema-cim17#",
        "https://cim.ucaiug.io/ns#",
    ],
)
def test_cim_namespaces_may_be_mixed(namespace):
    content = cimxml(
        element("old:Breaker", "a", {"old:Switch.open": True}),
        element("Breaker", "b", {"old:Switch.open": False}),
        old=namespace,
    )
    switches = at(assert_lossless(content), SWITCHES)
    assert [(node[CLASS], node["Switch.open"]) for node in switches.values()] == [
        ("Breaker", True),
        ("Breaker", False),
    ]


def test_a_cim14_winding_is_carried_with_a_warning():
    content = cimxml(element("TransformerWinding", "w", {"TransformerWinding.r": 0.5}))
    assert codes(content) == ["legacy-class"]
    assert [
        node["TransformerWinding.r"] for node in assert_lossless(content)["TransformerWinding"].values()
    ] == [0.5]


def test_an_address_stays_nested():
    town = "<cim:TownDetail><cim:TownDetail.code>0150</cim:TownDetail.code></cim:TownDetail>"
    street = f"<cim:StreetAddress>{wrapped('StreetAddress.townDetail', town)}</cim:StreetAddress>"
    content = cimxml(line(wrapped("Location.mainAddress", street), tag="cim:Location"))
    address = assert_lossless(content)["Location"]["l"]["Location.mainAddress"]
    assert address == {"townDetail": {"code": "0150"}}


def test_a_dcat_header_need_not_be_first_and_comes_back_to_the_letter():
    dataset = """<dcat:Dataset rdf:about="urn:uuid:h"><dct:description xml:lang="en">A grid</dct:description>
        <dct:conformsTo rdf:resource="http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0"/><dcat:version>001</dcat:version>
        <dct:temporal><dct:PeriodOfTime><dcat:startDate>2026</dcat:startDate></dct:PeriodOfTime></dct:temporal></dcat:Dataset>"""
    voltage = element("BaseVoltage", "v", {"BaseVoltage.nominalVoltage": 380})
    content = cimxml(voltage, dataset, dcat="http://www.w3.org/ns/dcat#", dct="http://purl.org/dc/terms/")
    assert cimconv.read(content)["v"]["BaseVoltage.nominalVoltage"] == 380_000
    assert b'xml:lang="en">A grid<' in xml(assert_lossless(content))


def line(inside="", attributes='rdf:ID="_l"', tag="cim:ACLineSegment"):
    return f"<{tag} {attributes}>{inside}</{tag}>"


def wrapped(name, inside):
    return f"<cim:{name}>{inside}</cim:{name}>"


NAMED = "<cim:IdentifiedObject.name>a&amp;b</cim:IdentifiedObject.name>"
LENGTH = "<cim:Conductor.length>5</cim:Conductor.length>"
LINK = '<cim:ConductingEquipment.BaseVoltage rdf:resource="#_v"/>'
VOLTAGE = element("BaseVoltage", "v", name="V")
PLAIN = cimxml(line(NAMED + LENGTH + LINK), VOLTAGE)
XSD = "http://www.w3.org/2001/XMLSchema#"


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.replace(
            b"<cim:Conductor.length>", f'<cim:Conductor.length rdf:datatype="{XSD}float">'.encode()
        ),
        PLAIN.replace(b"a&amp;b", b"<![CDATA[a&b]]>"),
        PLAIN.replace(b"a&amp;b", b"a&#38;<!-- and -->b<?note?>"),
        PLAIN.replace(b"name>a", b'name xml:lang="en">a'),
        PLAIN.replace(b"xmlns:cim", b"xmlns").replace(b"cim:", b""),
        PLAIN.replace(b"xmlns:rdf", b"xmlns:r").replace(b"rdf:", b"r:"),
        PLAIN.replace(b"<rdf:RDF", b'<rdf:RDF xml:base="http://grid/m"').replace(
            b'"#_v', b'"http://grid/m#_v'
        ),
        PLAIN.replace(b"<rdf:RDF", b'<rdf:RDF xml:base="http://grid/m"').replace(
            b'ID="_v', b'about="http://grid/m#_v'
        ),
        PLAIN.replace(b"<rdf:RDF", b'<!DOCTYPE rdf:RDF [<!ENTITY five "5">]><rdf:RDF').replace(
            b">5<", b">&five;<"
        ),
        PLAIN.replace(b'ID="_v"', b'nodeID="v"').replace(b'resource="#_v"', b'nodeID="v"'),
        cimxml(
            line(
                f'<rdf:type rdf:resource="{CIM100}ACLineSegment"/>{NAMED}{LENGTH}{LINK}',
                tag="rdf:Description",
            ),
            VOLTAGE,
        ),
        cimxml(line(NAMED + LINK), line(LENGTH, 'rdf:about="#_l"', "rdf:Description"), VOLTAGE),
        cimxml(
            line(LINK, 'rdf:ID="_l" cim:IdentifiedObject.name="a&amp;b" cim:Conductor.length="5"'), VOLTAGE
        ),
        cimxml(
            line(
                f"{NAMED}{LENGTH}<cim:ConductingEquipment.BaseVoltage>{VOLTAGE}</cim:ConductingEquipment.BaseVoltage>"
            )
        ),
        cimxml(line(NAMED + LENGTH + LINK + '<cim:PowerSystemResource.Location rdf:resource=""/>'), VOLTAGE),
    ],
    ids=range(15),
)
def test_any_legal_form_reads_as_the_plain_one(content):
    expected = without_key(ravens(PLAIN))
    assert at(expected, f"{LINES}/a&b")["Conductor.length"] == 5
    assert without_key(ravens(content)) == expected
    assert without_key(ravens(xml(ravens(content)))) == expected


def test_repeated_untyped_elements_each_keep_their_own_class():
    parts = [
        line(f'<rdf:type rdf:resource="{CIM100}{cls}"/>', f'rdf:ID="{cls}"', "rdf:Description")
        for cls in ("Fuse", "Breaker", "Jumper")
    ]
    assert [one.cim_class for one in cimconv.read(cimxml(*parts))] == ["Fuse", "Breaker", "Jumper"]


def test_parse_type_resource_is_a_compound_or_an_object_as_the_vocabulary_says():
    anonymous = 'rdf:parseType="Resource"'
    address = line(wrapped("StreetAddress.postalCode", "01"), anonymous, "cim:Location.mainAddress")
    location = line(address, anonymous, "cim:PowerSystemResource.Location")
    for content in (cimxml(line(location)), xml(ravens(cimxml(line(location))))):
        found = cimconv.read(content)["l"]["PowerSystemResource.Location"]
        assert found.cim_class == "Location"
        assert found["Location.mainAddress"]["StreetAddress.postalCode"] == "01"


def test_an_enum_may_be_written_with_a_prefix():
    content = cimxml(
        '<cim:Terminal rdf:ID="t"><cim:Terminal.phases rdf:resource="cim:PhaseCode.AB"/></cim:Terminal>'
    )
    assert stated(xml(ravens(content)), "t", "Terminal.phases") == {f"->{CIM100}PhaseCode.AB"}


def test_lines_are_counted_in_large_files():
    filler = [element("Breaker", number, name="B") for number in range(25_000)]
    lines = [element("Fuse", id, {"Equipment.EquipmentContainer": f"#_no-{id}"}) for id in "ab"]
    content = cimxml(*filler, element("EnergyConsumer", "l", {"EnergyConsumer.p": "abc"}), *lines)
    expected = [content[: content.index(mark)].count(b"\n") + 1 for mark in (b"abc", b'"_a"', b'"_b"')]
    assert [finding.line for finding in cimconv.read(content, units="si").diagnostics] == expected


@pytest.mark.parametrize("space", ["", "\n", "\n\n\n  "])
def test_a_late_line_is_right_however_the_like_objects_before_were_laid_out(space):
    def fuse(id, space):
        link = f'<cim:Equipment.EquipmentContainer rdf:resource="#_no-{id}"/>'
        return line(space + NAMED + link, f'rdf:ID="{id}"', "cim:Fuse")

    content = cimxml(fuse("a", "\n"), "\n" * 70_000, fuse("b", space))
    late = cimconv.read(content, units="si").diagnostics[-1]
    assert (late.mrid, late.line) == ("b", content[: content.index(b'ID="b"')].count(b"\n") + 1)


@pytest.mark.parametrize("before", ["", "<?note?>", "<!-- note -->"])
@pytest.mark.parametrize("place", range(8))
def test_text_that_is_in_no_property_is_reported(place, before):
    stray = [before + " 12470 " * (number == place) for number in range(8)]
    first = line(stray[1] + NAMED + stray[2], 'rdf:ID="a"')
    second = line(stray[4] + NAMED + stray[5], 'rdf:ID="b"')
    filler = [element("Breaker", number, name="B") for number in range(2000)]
    content = cimxml(stray[0], first, stray[3], second, stray[6], *filler, stray[7])
    [finding] = cimconv.read(content, units="si").diagnostics
    assert finding.code == "lost-value"
    assert "'12470'" in finding.message


@pytest.mark.parametrize("holder", [b"<rdf:RDF", b"<cim:ACLineSegment"])
def test_text_keeps_the_language_that_it_inherits(holder):
    lines = [line(NAMED + LENGTH, f'rdf:ID="{id}"') for id in "ab"]
    plain = line(NAMED.replace("name>a", 'name xml:lang="">a'), 'rdf:ID="c"')
    content = cimxml(header("h"), *lines, plain).replace(holder, holder + b' xml:lang="de"')
    document = cimconv.to_ravens(cimconv.read(content))
    assert at(document, f"{LINES}/b")["Conductor.length"] == 5000
    back = xml(document)
    names = rdflib.Graph().parse(data=back, format="xml", publicID="http://a.example/").objects()
    assert sorted(one.language or "" for one in names if str(one) == "a&b") == ["", "de", "de"]
    assert back.count(b"length>5<") == 2


def nested(levels):
    return cimxml(line("<cim:A.b><cim:A>" * levels + "</cim:A></cim:A.b>" * levels))


LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAIN[:-40], r"<bytes>:\d+:\d+: malformed XML"),
        (PLAIN.replace(b"&amp;", b" & "), r"<bytes>:3:\d+: malformed XML"),
        (
            PLAIN.replace(b"cim:Conductor", b"undeclared:Conductor"),
            r"<bytes>:3:\d+: malformed XML.*undeclared",
        ),
        (PLAIN.replace(b'"?>', b'">'), r"<bytes>:1:\d+: malformed XML: its XML declaration is damaged"),
        (b"<html><body/></html>", "not CIMXML: the root is html"),
        (b"", "it is empty"),
        (b"id,name\n1,x", "neither CIMXML nor RAVENS"),
        (
            cimxml(line('<cim:Conductor.length cim:unit="km">5</cim:Conductor.length>')),
            ":3: Conductor.length has both",
        ),
        (cimxml(*[line(LINK.replace("/>", ">5</cim:ConductingEquipment.BaseVoltage>"))] * 2), "has both"),
        (cimxml('<dm:DifferenceModel rdf:about="x"/>', dm="urn:dm#"), "use `cimconv apply"),
        (nested(40), "--max-nesting"),
        (nested(5000), "--max-nesting"),
        (
            PLAIN.replace(b"<rdf:RDF", f'<!DOCTYPE r [<!ENTITY e0 "ha">{LAUGHS}]><rdf:RDF'.encode()).replace(
                b">5<", b">&e11;<"
            ),
            "entities expand",
        ),
    ],
    ids=range(13),
)
def test_what_cannot_be_read_is_refused_with_place_and_cause(content, message):
    with pytest.raises(cimconv.InputError, match=message):
        cimconv.read(content)


def test_columns_count_the_declaration():
    content = PLAIN.replace(b"\n", b"").replace(b"&amp;", b"& ")
    with pytest.raises(cimconv.InputError, match=f"<bytes>:1:{content.index(b'& ') + 2}: "):
        cimconv.read(content)


def test_the_nesting_limit_can_be_raised():
    assert len(cimconv.read(nested(40), limits=cimconv.Limits(nesting=100))) == 1


def test_an_external_entity_is_never_read(tmp_path):
    (tmp_path / "secret").write_text("5")
    doctype = f'<!DOCTYPE r [<!ENTITY x SYSTEM "{(tmp_path / "secret").as_uri()}">]><rdf:RDF'
    with pytest.raises(cimconv.InputError, match="external entities are never read"):
        cimconv.read(PLAIN.replace(b"<rdf:RDF", doctype.encode()).replace(b">5<", b">&x;<"))


def test_mrids_that_differ_by_an_underscore_stay_two_objects_without_the_key():
    content = cimxml(element("Breaker", "a", {MRID: "_b"}), element("Breaker", "b", {MRID: "b"}))
    assert len(cimconv.read(without_key(assert_lossless(content)))) == 2
