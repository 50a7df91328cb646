import cimconv
from tests.support import cimxml, element
from tests.validation.grids import changed, document, summary, transformer, verdict


def header(id, *dependencies):
    needs = "".join(f'<md:Model.DependentOn rdf:resource="urn:uuid:{one}"/>' for one in dependencies)
    profile = "<md:Model.profile>http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0</md:Model.profile>"
    return f'<md:FullModel rdf:about="urn:uuid:{id}">{profile}{needs}</md:FullModel>'


def test_a_contradiction():
    changes = {"e1": {"PowerTransformerEnd.x": [12, 13]}}
    assert verdict(changed(transformer(), changes)) == [("error", "contradiction", "e1")]
    assert verdict(changed(transformer(), {"e1": {"PowerTransformerEnd.x": [12, "12.0"]}})) == []


def test_an_id_defined_twice():
    first = element("Breaker", "B", name="B")
    assert verdict(cimxml(first, element("Breaker", "B"))) == [("error", "duplicate-id", "B")]
    assert verdict(cimxml(first, element("Breaker", "B", about=True))) == []


def test_an_object_of_two_classes():
    first = element("Breaker", "B", name="B")
    assert verdict(cimxml(first, element("Fuse", "B", about=True))) == [("error", "class-conflict", "B")]
    assert verdict(cimxml(first, element("Switch", "B", about=True))) == []


def test_an_mrid_is_unique_and_a_name_need_not_be():
    def breakers(*mrids):
        return cimxml(
            *(element("Breaker", n, {"IdentifiedObject.mRID": m}, name="B") for n, m in enumerate(mrids))
        )

    assert verdict(breakers("m", "m")) == [("error", "duplicate-mrid", "B")]
    assert verdict(breakers("m", "n")) == []


def test_a_dangling_reference_is_an_error():
    changes = {"e1": {"TransformerEnd.BaseVoltage": "#_nowhere"}}
    assert verdict(changed(transformer(), changes)) == [("error", "dangling-reference", "e1")]
    assert verdict(document(changed(transformer(), changes), header("eq"))) == [
        ("error", "dangling-reference", "e1")
    ]


def test_a_pointer_to_nothing_is_one_error_also_after_conversion(tmp_path):
    breaker = {"Ravens.cimObjectType": "Breaker", "ConductingEquipment.BaseVoltage": "BaseVoltage::'none'"}
    equipment = {"ConductingEquipment": {"Switch": {"B": breaker | {"IdentifiedObject.name": "B"}}}}
    model = cimconv.read({"PowerSystemResource": {"Equipment": equipment}})
    cimconv.write(model, tmp_path / "b.xml")
    for one in (model, cimconv.read(tmp_path / "b.xml")):
        assert summary(cimconv.validate(one)) == [("error", "dangling-reference", "B")]


def test_only_what_a_boundary_set_can_hold_is_excused_by_its_absence():
    changes = {
        "e1": {"TransformerEnd.BaseVoltage": "#_kv"},
        "t1": {"Terminal.ConnectivityNode": "#_border"},
        "tap": {"TapChanger.TapChangerControl": "#_nowhere"},
    }
    assert verdict(document(changed(transformer(), changes), header("eq", "boundary"))) == [
        ("error", "dangling-reference", "tap"),
        ("warning", "dangling-reference", "e1"),
        ("warning", "dangling-reference", "t1"),
        ("warning", "missing-document", ""),
    ]


def test_the_model_keeps_its_own_diagnostics():
    model = cimconv.read(document(changed(transformer(), {"e1": {"PowerTransformerEnd.b": "x"}})), units="si")
    assert summary(cimconv.validate(model)) == [("error", "invalid-value", "e1")]
    assert summary(model.diagnostics) == [("warning", "invalid-value", "e1")]
