"""Graphs that are easily misread in silence."""

import json
from pathlib import Path

import pytest

import cimconv
from cimconv.core.values import Compound
from tests.formats.rdf.models import (
    CONTEXT,
    FORMATS,
    PREFIXES,
    codes,
    content,
    read_jsonld,
    read_turtle,
    written,
)
from tests.support import CIM100, run

CASES = Path(__file__).parent / "cases"
CIM16 = "http://iec.ch/TC57/2013/CIM-schema-cim16#"
CGMES = '<urn:uuid:h> a md:FullModel ; md:Model.profile "http://entsoe.eu/CIM/EquipmentCore/3/1" .\n'
OURS = '<urn:cimconv:model> a md:FullModel ; md:Model.profile "urn:cimconv:profile:cim100-base-units" .\n'


def load(value, header=CGMES):
    return read_turtle(f"{header}<#_a> a cim:EnergyConsumer ; cim:EnergyConsumer.p {value} .")


@pytest.mark.parametrize("base", ["urn:uuid:", "urn:uuid:5e1f"])
@pytest.mark.parametrize("spelled", ["#_b", "_b", "b", "urn:uuid:b"])
def test_an_id_under_a_urn_as_base(base, spelled):
    document = json.loads((CASES / "base-urn" / "in.jsonld").read_bytes())
    document["@context"]["@base"] = base
    document["@graph"][0]["@id"] = spelled
    turtle = f"@base <{base}> . <{spelled}> a cim:Breaker . <#_t> cim:Terminal.ConductingEquipment <#_b> ."
    for model in (read_jsonld(document), read_turtle(turtle)):
        assert model["t"]["Terminal.ConductingEquipment"] is model["b"]
        assert (len(model), model["b"].cim_class, codes(model)) == (2, "Breaker", [])


def test_one_fragment_under_two_urns_is_two_objects():
    assert len(read_turtle("<urn:uuid:x#_1> a cim:Line . <urn:uuid:y#_1> a cim:Line .")) == 2


def test_a_difference_model_is_refused(tmp_path):
    path = CASES / "jsonld-difference-read-as-model" / "in.jsonld"
    result = run("convert", path, "-o", tmp_path / "out.json")
    assert result.exit_code == 2 and "/@graph/0: this is a difference model" in result.stderr
    with pytest.raises(cimconv.InputError, match=":5: this is a difference model"):
        read_turtle("<#_d> a md:FullModel, ex:DifferenceSet . <#_new> { <#_a> a cim:Line }")


def test_a_link_with_a_bare_type_makes_no_second_object():
    model = cimconv.read(CASES / "jsonld-phantom-objects" / "in.jsonld")
    [terminal], [node] = model.of_class("Terminal"), model.of_class("ConnectivityNode")
    assert (len(model), node.name) == (2, "n") and terminal["Terminal.ConnectivityNode"] is node
    assert codes(model) == ["unmapped-type", "respelled-id"]


def test_the_objects_below_a_key_with_no_iri_are_not_read():
    line = {"@id": "#_L", "@type": "cim:Line", "cim:IdentifiedObject.name": "L", "bay": {"@type": "cim:Bay"}}
    model = read_jsonld({"@context": CONTEXT, "@graph": [line]})
    assert content(model) == {"L": ("Line", {"IdentifiedObject.name": {(str, "L")}})}
    assert [(one.code, one.path) for one in model.diagnostics] == [("unmapped-key", "/@graph/0/bay")]


def test_a_quantity_in_jsonld():
    model = cimconv.read(CASES / "jsonld-quantity" / "in.jsonld")
    [line] = model
    assert (line["ACLineSegment.r"], line["Conductor.length"], codes(model)) == (0.25, 1500, [])


@pytest.mark.parametrize("header", ["", CGMES, OURS])
@pytest.mark.parametrize(
    "value",
    [
        '"250"^^ex:kW',
        '"0.25"^^ex:MW',
        "[ a cim:ActivePower ; cim:ActivePower.value 250 ; cim:ActivePower.multiplier cim:UnitMultiplier.k ]",
        '[ cim:ActivePower.value 250 ; cim:ActivePower.multiplier "k" ; cim:ActivePower.unit "UnitSymbol.W" ]',
        "[ cim:ActivePower.value 250000 ; cim:ActivePower.unit cim:UnitSymbol.W ]",
        '[ cim:ActivePower.value "250"^^ex:kW ]',
        "_:p . _:p cim:ActivePower.value 250 ; cim:ActivePower.multiplier cim:UnitMultiplier.k",
    ],
)
def test_a_stated_unit_wins(value, header):
    model = load(value, header)
    assert (content(model)["a"][1], codes(model)) == ({"EnergyConsumer.p": {(float, 250_000)}}, [])
    for to in ("cimxml", "ravens", "turtle"):
        assert cimconv.read(written(model, to))["a"].p == 250_000


def test_a_quantity_with_no_unit_is_in_the_units_of_its_file():
    assert load("[ cim:ActivePower.value 2 ]")["a"].p == 2e6


@pytest.mark.parametrize("header", [CGMES, OURS])
def test_a_quantity_that_contradicts_a_number_reaches_cimxml(header):
    model = load('[ cim:ActivePower.value 2 ; cim:ActivePower.multiplier "k" ], 3', header)
    back = cimconv.read(written(model, "cimxml"))
    assert back["a"].p == 2000 and "contradiction" in codes(back)


def test_a_quantity_in_a_header_reaches_cimxml():
    model = read_turtle('<#_h> a md:FullModel ; cim:Conductor.length [ cim:Length.value "2"^^ex:km ] .')
    assert b">2000</cim:Conductor.length>" in written(model, "cimxml")


def test_a_type_that_is_only_a_namespace_still_names_a_class():
    model = read_turtle("<#_a> a cim: ; cim: 1 . <#_b> a cim:Bay .")
    assert content(model)["a"] == ("ns:CIM100#", {"ns:CIM100#": {(int, 1)}})
    assert content(cimconv.read(written(model, "ravens"))) == content(model)


def test_a_quantity_may_be_shared():
    model = load('_:p . _:p cim:ActivePower.value "2"^^ex:kW . <#_b> cim:EnergyConsumer.p _:p')
    assert [one["EnergyConsumer.p"] for one in model] == [2000, 2000]


@pytest.mark.parametrize(
    "value",
    [
        '"250"^^ex:kV',
        "[ cim:ActivePower.value 1 ; cim:ActivePower.unit cim:UnitSymbol.V ]",
        "[ cim:ActivePower.value 1, 2 ]",
        '[ cim:ActivePower.value 1 ; ex:scale "k" ]',
    ],
)
def test_a_quantity_that_does_not_fit_is_reported(value):
    assert "invalid-value" in codes(load(value))


def test_a_later_object_of_one_shape_reads_as_if_it_were_alone():
    plain = '<#_a> a cim:Terminal ; cim:IdentifiedObject.name "a" ; cim:EnergyConsumer.p 1 ; ex:x "1" ; '
    plain += "cim:Terminal.phases cim:PhaseCode.A ; cim:Terminal.ConductingEquipment <#_b> ."
    odd = ['"a"@en', '"2"^^ex:kW', '"z"', "2.10", "[]", "<urn:cimconv:resource:x>", "<#_b>", "true"]
    for old in ('"a"', " 1 ", '"1"', "cim:PhaseCode.A", "<#_b>"):
        for new in odd:
            second = plain.replace(old, f" {new} ").replace("#_a", "#_b")
            alone, later = (read_turtle(CGMES + text) for text in (second, plain + second))
            assert content(later)["b"] == content(alone)["b"]
            assert (later.records["b"].verbatim or {}).keys() == (alone.records["b"].verbatim or {}).keys()
            assert codes(later).count("invalid-value") == codes(alone).count("invalid-value")


def test_the_files_of_a_model_decide_their_units_together(tmp_path):
    (tmp_path / "eq.ttl").write_text(
        PREFIXES + "<#_v> a cim:BaseVoltage ; cim:BaseVoltage.nominalVoltage 16.1 ."
    )
    (tmp_path / "ssh.ttl").write_text(PREFIXES + "<#_a> a cim:VoltageLimit ; cim:VoltageLimit.value 420 .")
    model = cimconv.read(tmp_path)
    assert (model["a"].value, codes(model), model.is_from_cimxml) == (420_000, ["units-assumed"], False)


@pytest.mark.parametrize(
    ("types", "cls", "found"),
    [
        ("cim:Equipment, cim:ACLineSegment", "ACLineSegment", []),
        ("cim:IdentifiedObject, ex:Battery", "ex:Battery", ["unknown-extension"]),
        ("ex:Asset, cim:Breaker", "Breaker", ["unknown-extension"]),
        (
            "<http://www.w3.org/2002/07/owl#NamedIndividual>, cim:Equipment",
            "Equipment",
            [],
        ),
        ("cim:Breaker, cim:Disconnector", "Breaker", ["class-conflict"]),
    ],
)
def test_several_types_give_the_most_specific(types, cls, found):
    model = read_turtle(f"<#_a> a {types} .")
    assert (content(model), codes(model)) == ({"a": (cls, {})}, found)


def test_an_extensions_class_beside_the_cims_reaches_the_graph_again():
    assert b" a cim:Breaker, ex:Asset ." in written(read_turtle("<#_a> a ex:Asset, cim:Breaker ."), "turtle")


def test_a_blank_node_holds_only_within_its_file(tmp_path):
    for name in "ab":
        (tmp_path / name).mkdir()
        text = f'_:n a cim:Bay ; cim:IdentifiedObject.name "{name}" . <#_{name}> cim:Equipment.EquipmentContainer _:n .'
        (tmp_path / name / "in.ttl").write_text(PREFIXES + text)
    model = cimconv.read(tmp_path)
    assert [model[id]["Equipment.EquipmentContainer"].name for id in "ab"] == ["a", "b"]


def test_a_blank_node_and_an_iri_with_one_mrid_lose_no_value():
    model = read_turtle('<#_a> a cim:Bay ; ex:x 1 . [] cim:IdentifiedObject.mRID "a" ; ex:y 2 .')
    assert (len(model), model["a"].cim_class, model["a"]["ex:x"], model["a"]["ex:y"]) == (1, "Bay", 1, 2)


def test_an_extensions_text_and_digits_are_kept():
    model = read_turtle('<#_a> a cim:Bay ; ex:firmware "2.10" ; ex:size 2.10 ; ex:power "250"^^ex:kW .')
    assert [model["a"][f"ex:{name}"] for name in ("firmware", "size", "power")] == ["2.10", 2.1, "250"]
    assert written(model, "cimxml").count(b">2.10<") == 2
    assert b'ex:power "250"^^<http://example.org/ext#kW>' in written(model, "turtle")


def test_numbers_of_json_keep_their_digits():
    values = {"cim:IdentifiedObject.name": 2.5, "cim:ACLineSegment.r": 0.12345678901234568}
    model = read_jsonld({"@context": CONTEXT, "@id": "#_a", "cim:ACLineSegment.x": float("inf"), **values})
    assert (model["a"].name, model["a"]["ACLineSegment.r"]) == ("2.5", 0.12345678901234568)
    assert model["a"]["ACLineSegment.x"] == float("inf")


@pytest.mark.parametrize(
    "value",
    [f"<{CIM16}PhaseCode.AB>", "phase:AB", "cim:AB", "<#PhaseCode.AB>", '"cim:PhaseCode.AB"', '"AB"'],
)
def test_an_enum_value_however_it_is_spelled(value):
    model = read_turtle(
        f"@prefix phase: <{CIM100}PhaseCode.> . <#_t> a cim:Terminal ; cim:Terminal.phases {value} ."
    )
    assert (model["t"]["Terminal.phases"], codes(model)) == ("PhaseCode.AB", [])
    assert f'"{CIM100}PhaseCode.AB"'.encode() in written(model, "cimxml")


@pytest.mark.parametrize("to", FORMATS)
def test_a_compound_may_be_a_linked_object(to):
    model = read_turtle(
        """<#_l> a cim:Location ; cim:Location.mainAddress <#_a> .
        <#_a> a cim:StreetAddress ; cim:StreetAddress.postalCode "3000" ."""
    )
    assert (model["l"]["Location.mainAddress"]["StreetAddress.postalCode"], codes(model)) == ("3000", [])
    assert content(cimconv.read(written(model, to))) == content(model)


def test_nested_compounds_in_any_order():
    model = read_turtle(
        """_:town cim:TownDetail.name "Bern" . _:address cim:StreetAddress.townDetail _:town .
        <#_l> cim:Location.mainAddress _:address ."""
    )
    town = Compound("TownDetail", {"TownDetail.name": "Bern"})
    assert len(model) == 1 and model["l"]["Location.mainAddress"]["StreetAddress.townDetail"] == town


def test_lists_give_their_members_however_long_or_empty():
    numbers = " ".join(map(str, range(3000)))
    model = read_turtle(f"<#_a> a cim:Bay ; ex:long ({numbers}) ; ex:nested (1 (2 3)) ; ex:empty () .")
    assert model.records["a"].props == {"ex:long": list(range(3000)), "ex:nested": [1, 2, 3]}
    assert len(model) == 1


def test_a_language_tag_keeps_its_usual_case():
    xml = written(read_turtle('<#_a> cim:IdentifiedObject.name "a"@en-GB, "b"@sr-Latn-x-ab .'), "cimxml")
    assert b'xml:lang="en-GB">a<' in xml and b'xml:lang="sr-Latn-x-ab">b<' in xml
