"""Inputs that are easily misread in silence."""

import json
from pathlib import Path

import pytest
import rdflib

import cimconv
from cimconv.testing import assert_round_trips, assert_same_model
from tests.statements import stated, statements, xml
from tests.support import cimxml, corpus_paths, element, header, run

CASES = Path(__file__).parent / "cases"
UUID = "7a1b2c3d-1111-4222-8333-44445555aaaa"


def case(name):
    return CASES / name / "in" if (CASES / name / "in").is_dir() else CASES / name


def warnings(model):
    return {one.code: one.message for one in model.diagnostics if one.severity != "note"}


def assert_comes_back(paths, folder):
    cimconv.convert(cimconv.to_ravens(cimconv.read(paths)), f"{folder}/back/")
    for path in paths:
        assert statements((folder / "back" / path.name).read_bytes()) == statements(path.read_bytes())


@pytest.mark.parametrize(
    "name",
    [
        "base-splits-object",
        "collection-flattened",
        "datatype-unit",
        "extension-class",
        "node-ids",
        "uuid-case",
    ],
)
def test_the_statements_come_back(name, tmp_path):
    assert_comes_back(sorted(case(name).iterdir()), tmp_path)
    assert_round_trips(case(name))


def with_unit(key, text, unit):
    datatype = f"http://example.org/units#{unit}"
    cls = key.partition(".")[0]
    return f'<cim:{cls} rdf:ID="_a"><cim:{key} rdf:datatype="{datatype}">{text}</cim:{key}></cim:{cls}>'


@pytest.mark.parametrize("headers", [[], [header("h")]])
@pytest.mark.parametrize(
    ("key", "unit", "value"),
    [
        ("EnergyConsumer.p", "kW", 2500),
        ("EnergyConsumer.p", "W", 2.5),
        ("EnergyConsumer.p", "KW", 2500),
        ("EnergyConsumer.p", "UnitSymbol.kW", 2500),
        ("EnergyConsumer.p", "KiloActivePower", 2500),
        ("NoLoadTest.loss", "ActivePower", 0.0025),
        ("ACLineSegment.r", "Ohm", 2.5),
        ("EnergyConsumer.q", "kvar", 2500),
        ("EnergyConsumer.q", "MVAr", 2.5e6),
        ("PowerTransformerEnd.ratedS", "MVA", 2.5e6),
        ("PowerTransformerEnd.r", "mΩ", 0.0025),
        ("BaseVoltage.nominalVoltage", "KiloV", 2500),
        ("Conductor.length", "km", 2500),
        ("Conductor.length", "ft", 0.762),
        ("NoLoadTest.loss", "W", 0.0025),
    ],
)
def test_a_stated_unit_wins(key, unit, value, headers):
    source = cimxml(*headers, with_unit(key, "2.5", unit))
    model = cimconv.read(source)
    assert (model["a"][key], type(model["a"][key]), warnings(model)) == (value, float, {})
    document = cimconv.to_ravens(model)
    assert cimconv.read(xml(document))["a"][key] == value
    assert cimconv.read(xml(source, profile="cim100"))["a"][key] == value
    assert cimconv.read(xml(source).replace(b"2.5", b"5"))["a"][key] == 2 * value


@pytest.mark.parametrize("unit", ["kV", "Zork"])
def test_a_unit_that_does_not_fit_gives_no_number(unit):
    model = cimconv.read(cimxml(header("h"), with_unit("EnergyConsumer.p", "2.5", unit)))
    assert unit in warnings(model)["invalid-value"] and not isinstance(model["a"].p, float)


def test_the_text_of_an_extension_stays():
    document = cimconv.to_ravens(cimconv.read(case("extension-text")))
    assert '"ext:Breaker.firmware": "2.10"' in json.dumps(document)
    for text in ("2.10", "2.1", "1E02", "1E03", "2030.123456789012345678", "True", "-0"):
        assert f">{text}<".encode() in xml(document)


def test_an_extension_is_a_number_if_that_gives_its_text_back():
    source = cimxml(
        *(element("Breaker", text, {"x:Breaker.size": text}) for text in ("2.0", "2", "0.5")), x="urn:x#"
    )
    assert [one["x:Breaker.size"] for one in cimconv.read(source)] == [2, 2, 0.5]
    assert b">2.0<" in (back := xml(cimconv.to_ravens(cimconv.read(source)))) and b">2<" in back


def test_a_collection_keeps_its_order():
    document = cimconv.to_ravens(cimconv.read(case("collection-flattened")))
    back = xml(json.loads(json.dumps(document, sort_keys=True)))
    assert back.count(b'rdf:parseType="Collection"') == 2 and back.index(b">first<") < back.index(b">second<")
    assert '"x:Export.jobs": ""' not in json.dumps(document)


def test_validate_notes_an_object_that_two_documents_define():
    findings = cimconv.validate(cimconv.read(case("duplicate-across-files")))
    assert [(one.code, one.severity, one.mrid) for one in findings] == [("repeated-definition", "note", "bv")]


def test_an_extension_class_is_more_specific_in_any_order():
    texts = [path.read_bytes() for path in sorted(case("extension-class").iterdir())]
    for order in (texts, texts[::-1]):
        assert cimconv.read(order)["g"].cim_class == "nc:EquivalentGeneratingUnit"


def test_the_most_specific_of_several_types_is_the_class():
    model = cimconv.read(case("several-types"))
    assert (model["line"].cim_class, warnings(model)) == ("ACLineSegment", {})
    assert_round_trips(case("several-types"))


def test_a_header_may_be_a_description():
    model = cimconv.read(case("header-as-description"))
    assert ([one.p for one in model], warnings(model)) == ([25e6], {})
    assert_round_trips(case("header-as-description"))


def test_a_guess_says_what_decided_it():
    assert "impedance" in warnings(cimconv.read(case("kilometres-read-as-metres")))["units-assumed"]
    point = cimconv.read(case("kilovolts-read-as-volts"))["u"]
    assert (point.nominalServiceVoltage, point.ratedPower) == (230, 11_000)


def test_values_that_contradict_the_chosen_units_are_warned_of():
    source = (case("metres-under-cgmes-header") / "in.xml").read_bytes()
    assert "Conductor.length looks like m" in warnings(cimconv.read(source))["units-implausible"]
    assert warnings(cimconv.read(source.replace(b"18000", b"18"))) == {}
    model = cimconv.read(source, units="si")
    assert model["v"].nominalVoltage == 22 and "the header means kV" in warnings(model)["units-implausible"]
    assert warnings(cimconv.read(source.replace(b">22<", b">22000<"), units="si")) == {}
    watts = cimxml(header("h"), element("EnergyConsumer", "a", {"EnergyConsumer.p": 250_000}))
    assert "looks like W" in warnings(cimconv.read(watts))["units-implausible"]


def test_a_name_in_two_languages_is_no_contradiction():
    path = case("languages-called-contradiction") / "in.ttl"
    assert run("validate", path).exit_code == 0
    back = xml(cimconv.to_ravens(cimconv.read(path)))
    assert b'xml:lang="en">Harbour' in back and b'xml:lang="no">Havn' in back
    assert warnings(cimconv.read(back)) == {}
    assert "contradiction" in warnings(cimconv.read(back.replace(b'"no"', b'"en"')))


def test_the_language_of_the_root_comes_back_with_its_exceptions():
    source = cimxml(element("Line", "a", name="A"), element("Line", "b", name="B")).replace(
        b"<rdf:RDF", b'<rdf:RDF xml:lang="de"'
    )
    source = source.replace(b"name>B", b'name xml:lang="">B')
    for content, syntax in ((xml(cimconv.to_ravens(cimconv.read(source))), "xml"),):
        names = rdflib.Graph().parse(data=content, format=syntax).objects()
        assert {(str(one), one.language) for one in names if isinstance(one, rdflib.Literal)} == {
            ("A", "de"),
            ("B", None),
        }


def test_malformed_rdf_is_warned_of():
    model = cimconv.read(case("malformed-rdf-changed-quietly"))
    assert [one.line for one in model.diagnostics if one.code == "malformed-rdf"] == [6, 7]
    assert model["c"].RegulatingControl is None and "dangling-reference" not in warnings(model)


def test_a_node_id_holds_within_its_file(tmp_path):
    model = cimconv.read(case("node-ids"))
    cimconv.write(model, tmp_path / "one.xml")
    for one in (model, cimconv.read(tmp_path / "one.xml"), cimconv.read(cimconv.to_ravens(model))):
        assert [one[id].mainAddress.postalCode for id in ("l1", "l2")] == ["1000", "2000"]
        assert warnings(one) == {}


@pytest.mark.parametrize("fault", [b"&uuml;", b"<no:b/>"])
def test_a_later_warning_hides_no_loss(fault):
    with pytest.raises(cimconv.InputError, match=r"uuml|prefix no"):
        cimconv.read((case("undefined-entity") / "in.xml").read_bytes().replace(b"&uuml;", fault))


def test_one_object_is_not_split_by_its_base_or_its_case():
    assert [(one.name, one.p) for one in cimconv.read(case("base-splits-object"))] == [("Mill", 1.5e6)]
    model = cimconv.read(case("uuid-case"))
    assert (model.find("EnergyConsumer", name="L").p, len(model)) == (1e6, 3)


@pytest.mark.parametrize(
    "spelled",
    [
        f"#_{UUID.upper()}",
        f"#_{UUID} ",
        f" #_{UUID}",
        f"http://a.example/EQ.xml#_{UUID}",
        f"URN:UUID:{UUID.upper()}",
        f"#{{{UUID}}}",
    ],
)
def test_any_spelling_of_an_id_names_its_object(spelled, tmp_path):
    (tmp_path / "a.xml").write_bytes(cimxml(element("EnergyConsumer", UUID, name="L")))
    (tmp_path / "b.xml").write_bytes(
        cimxml(
            f'<cim:EnergyConsumer rdf:about="{spelled}">'
            "<cim:Equipment.inService>true</cim:Equipment.inService></cim:EnergyConsumer>",
            f'<cim:Terminal rdf:ID="_t">'
            f'<cim:Terminal.ConductingEquipment rdf:resource="{spelled}"/></cim:Terminal>',
        )
    )
    model = cimconv.read(tmp_path)
    load = model["t"].ConductingEquipment
    assert (load.name, load.inService, len(model), warnings(model)) == ("L", True, 2, {})
    assert_comes_back(sorted(tmp_path.iterdir()), tmp_path)
    for name in ("a.ttl", "one.xml"):
        cimconv.write(model, tmp_path / name)
        assert_same_model(tmp_path / name, model)


def test_two_definitions_that_differ_in_case_stay_apart():
    model = cimconv.read(
        cimxml(
            element("Line", UUID), element("Line", UUID.upper()), element("Line", "a"), element("Line", "A")
        )
    )
    assert (len(model), [one.code for one in model.diagnostics]) == (4, ["duplicate-id"])


def test_an_enum_may_be_of_another_cim_namespace():
    source = cimxml(
        element("Terminal", "t", {"Terminal.phases": "http://iec.ch/TC57/2013/CIM-schema-cim16#PhaseCode.AB"})
    )
    model = cimconv.read(source)
    assert (model["t"].phases, warnings(model)) == ("PhaseCode.AB", {})
    assert statements(xml(cimconv.to_ravens(model))) == statements(source)


def test_a_url_does_not_become_an_rdf_id(tmp_path):
    cimconv.convert(case("url-ids-to-cgmes"), tmp_path, profile="cgmes-3.0")
    [path] = tmp_path.iterdir()
    assert len(rdflib.Graph().parse(path, format="xml")) > 0
    assert cimconv.read(path).find("SubGeographicalRegion", name="Coast").Region.mrid.endswith("0002")


@pytest.mark.parametrize("source", [case("boundary-files-merged"), *corpus_paths("cgmes/3.0-belgovia")])
def test_each_boundary_document_keeps_its_id(source, tmp_path):
    cimconv.convert(source, tmp_path, profile="cgmes-3.0")
    old = [one for one in cimconv.read(source).documents if one.is_boundary or "Boundary_" in one.name]
    ids, new = {one.headers[0].id for one in old}, cimconv.read(tmp_path).documents
    assert len(ids) > 1 and ids <= {one.headers[0].id for one in new}
    needed = ids & {id for one in cimconv.read(source).documents for id in one.dependencies}
    assert needed and needed <= {id for one in new for id in one.dependencies}


@pytest.mark.parametrize("count", [3, 40])
def test_many_elements_about_one_id_merge_as_few_do(count):
    parts = [
        element("Equipment", "a", {f"x:A.k{n}": "t", "Equipment.inService": n == 0}, about=True)
        for n in range(count)
    ]
    source = cimxml(*parts, element("Breaker", "a", name="B"), x="urn:x#")
    model = cimconv.read(source)
    assert (model["a"].cim_class, model["a"].inService, len(model["a"].keys())) == (
        "Breaker",
        True,
        count + 2,
    )
    assert set(warnings(model)) == {"contradiction"}
    assert statements(back := xml(cimconv.to_ravens(model))) == statements(source)
    assert stated(back, "a", "Equipment.inService") == {True, False}


def test_too_many_namespaces_are_refused():
    with pytest.raises(cimconv.LimitError, match="1000 namespaces"):
        cimconv.read(cimxml(element("Line", "a"), **{f"p{n}": f"urn:{n}#" for n in range(1001)}))
