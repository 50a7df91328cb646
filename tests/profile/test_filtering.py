from io import BytesIO

import pytest

import cimconv
from cimconv.core.findings import StrictError
from cimconv.profile.loading import load_profile
from cimconv.profile.required import missing_required
from tests.profile.models import GRID, as_set, as_xml, grid, messages, saved, stripped
from tests.support import CIM100, ROOT, SAMPLES, cimxml, element

EXAMPLES = ROOT / "profiles" / "examples"


def test_a_dropped_class_takes_its_parts_and_leaves_no_dangling_link(tmp_path):
    model = grid(element("RegulatingControl", "rc", {"RegulatingControl.Terminal": "#_t1"}))
    for source in (model, stripped(model)):
        text, findings = as_xml(source, saved(tmp_path, 'drop = ["PowerTransformer"]'))
        back = cimconv.read(text.encode(), units="si")
        assert set(back.records) == {"bv", "n1", "d", "dt", "rc"}
        assert not back.outside
        assert "PowerTransformerEnd: 2 objects dropped, as the owner is dropped" in messages(
            findings, "excluded-class"
        )


def test_the_given_model_is_not_changed(tmp_path):
    model = cimconv.read(SAMPLES / "cgmes")
    before = as_set(model, None, tmp_path)
    for profile in ("ravens", "cim100", "cgmes-3.0", "cgmes-2.4.15/SSH", saved(tmp_path, 'id-style = "urn"')):
        as_set(model, profile, tmp_path)
    assert as_set(model, None, tmp_path) == before


def test_keep_admits_subclasses_and_nothing_else(tmp_path):
    text, _ = as_xml(grid(), saved(tmp_path, 'keep = ["Switch", "Terminal"]'))
    assert set(cimconv.read(text.encode()).records) == {"d", "dt"}


def test_an_attribute_can_be_dropped_from_one_class(tmp_path):
    text, findings = as_xml(grid(), saved(tmp_path, 'drop = ["Switch.name"]'))
    assert ">D<" not in text and ">T<" in text
    assert [finding.message.partition(",")[0] for finding in findings] == [
        "IdentifiedObject.name of Disconnector: 1 value dropped"
    ]


@pytest.mark.parametrize("role", ["Terminal.ConnectivityNode", "ConnectivityNode.Terminals"])
def test_either_end_drops_an_association(tmp_path, role):
    assert "#_n1" not in as_xml(grid(), saved(tmp_path, f'drop = ["{role}"]'))[0]


def test_strict_allows_what_was_asked_for_and_refuses_other_losses(tmp_path):
    cimconv.write(grid(), BytesIO(), to="cimxml", profile=saved(tmp_path, 'drop = ["Switch"]'), strict=True)
    with pytest.raises(StrictError, match="Disconnector"):
        cimconv.write(grid(), BytesIO(), to="ravens", profile="ravens", strict=True)


def test_direction_id_style_namespace_and_units(tmp_path):
    profile = """
        direction = ["ConductingEquipment.Terminals"]
        id-style = "urn"
        namespace = "https://cim.ucaiug.io/ns#"
        units = { Voltage = "kV", "PowerTransformerEnd.ratedU" = "V" }
    """
    for model in (grid(), stripped(grid())):
        text, _ = as_xml(model, saved(tmp_path, profile))
        assert '<cim:ConductingEquipment.Terminals rdf:resource="urn:uuid:dt"/>' in text
        assert "Terminal.ConductingEquipment" not in text
        assert '<cim:Disconnector rdf:about="urn:uuid:d">' in text
        assert "https://cim.ucaiug.io/ns#WindingConnection.D" in text
        assert "nominalVoltage>16.1<" in text and "ratedU>16100<" in text
        assert "base-units" not in text
    document = cimconv.to_ravens(grid(), profile=tmp_path / "mine.toml")
    assert document["BaseVoltage"]["16 kV"]["BaseVoltage.nominalVoltage"] == 16100


def test_source_units_alone_change_the_model_and_lose_nothing(tmp_path):
    line = element("ACLineSegment", "l", {"Conductor.length": 2.5, "acme:Line.colour": "red"})
    source = cimxml(*GRID, line, acme="urn:acme#")
    profile = saved(tmp_path, '[source-units]\n"Conductor.length" = "km"')
    model = cimconv.read(source, units="si", profile=profile)
    assert model["l"]["Conductor.length"] == 2500
    assert as_xml(model, profile) == as_xml(cimconv.read(source, units="si"), None)


def test_an_extension_can_be_named_once_its_prefix_is(tmp_path):
    model = grid(element("Fuse", "f", {"a:Switch.colour": "red", "a:Switch.size": "2"}), a="urn:acme#")
    text, _ = as_xml(model, saved(tmp_path, 'drop = ["acme:Switch.colour"]\nnamespaces.acme = "urn:acme#"'))
    assert "colour" not in text and "Switch.size>2<" in text


def test_a_value_outside_a_restricted_enum_is_dropped(tmp_path):
    text, findings = as_xml(grid(), saved(tmp_path, '[enums]\nWindingConnection = ["Y"]'))
    assert "connectionKind" not in text
    assert "has no WindingConnection.D" in messages(findings, "dropped-property")[0]


def test_cim100_has_no_extensions_and_reads_back_with_no_guess():
    text, findings = as_xml(cimconv.read(SAMPLES / "cgmes"), "cim100")
    back = cimconv.read(text.encode())
    assert "entsoe" not in text and "schema-cim16" not in text
    assert [finding.code for finding in findings] == ["dropped-property"]
    assert not back.diagnostics
    assert min(one["BaseVoltage.nominalVoltage"] for one in back.of_class("BaseVoltage")) > 1000


def test_older_names_become_the_profiles():
    model = grid(element("Terminal", "old", {"Terminal.connected": True}), element("PhotovoltaicUnit", "pv"))
    text, findings = as_xml(model, "cim100")
    assert "<cim:ACDCTerminal.connected>true<" in text and "<cim:PhotoVoltaicUnit " in text
    assert len(messages(findings, "renamed")) == 2


def test_a_contradiction_is_settled_and_reported():
    text, findings = as_xml(grid(element("Fuse", "f", {"Switch.ratedCurrent": [10, 20]})), "cim100")
    assert text.count("<cim:Switch.ratedCurrent>") == 1
    assert "contradicts" in messages(findings, "dropped-property")[0]


def test_the_dutch_example():
    name = element("Name", "alias", {"Name.name": "T-1", "Name.IdentifiedObject": "#_tr"})
    text, findings = as_xml(grid(name), EXAMPLES / "dutch-transformer.toml")
    transformer = cimconv.read(text.encode())["tr"]
    assert sorted(transformer) == [f"IdentifiedObject.{key}" for key in ("description", "mRID", "name")]
    assert [one.mrid for one in transformer["IdentifiedObject.Names"]] == ["alias"]
    assert len(transformer["PowerTransformer.PowerTransformerEnd"]) == 2
    assert len(messages(findings, "excluded-property")) == 2


def test_the_russian_example_reports_and_invents_nothing():
    text, findings = as_xml(grid(), EXAMPLES / "russian-rated-voltage.toml")
    assert text.count("<cim:PowerTransformerEnd.ratedU>") == 1
    assert [finding.mrid for finding in findings if "ratedU" in finding.message] == ["e2"]


def test_a_required_role_may_be_held_at_its_other_end(tmp_path):
    profile = load_profile(saved(tmp_path, '[multiplicities]\n"ConnectivityNode.Terminals" = "2..*"'))
    model = grid(
        element("ConnectivityNode", "n2"), element("Terminal", "t", {"Terminal.ConnectivityNode": "#_n2"})
    )
    assert [record.id for record, _ in missing_required(model, profile)] == ["n2"]


def test_cim100_requires_nothing_of_a_bare_object():
    assert as_xml(cimconv.read(cimxml(element("Substation", "s", name="S")), units="si"), "cim100")[1] == []


def test_an_enum_of_an_older_cim_gets_the_profiles_name():
    old = {"SynchronousMachine.type": f"{CIM100}SynchronousMachineType.generator"}
    text, findings = as_xml(grid(element("SynchronousMachine", "g", old)), "cim100")
    assert "#SynchronousMachineKind.generator" in text and "SynchronousMachineType" not in text
    assert "SynchronousMachine.type: 1 use written as a SynchronousMachineKind" in messages(
        findings, "renamed"
    )


def test_ordered_phases_stay_as_phases_unless_their_order_would_be_lost():
    key = "TransformerTankEnd.orderedPhases"
    ends = (
        element("TransformerTankEnd", word, {key: f"{CIM100}OrderedPhaseCodeKind.{word}"})
        for word in ("BN", "CA")
    )
    text, findings = as_xml(grid(*ends), "cim100")
    back = cimconv.read(text.encode()).records
    assert [back[id].props for id in ("BN", "CA")] == [{"TransformerTankEnd.phases": "PhaseCode.BN"}, {}]
    assert any(
        f"{key} of TransformerTankEnd: 1 value" in one for one in messages(findings, "dropped-property")
    )


def test_the_writer_waives_what_cgmes_cannot_state_unless_the_user_requires_it(tmp_path):
    def unmet(profile):
        uris = (
            f"http://iec.ch/TC57/ns/CIM/{name}-EU/3.0" for name in ("CoreEquipment", "SteadyStateHypothesis")
        )
        header = "".join(f"<md:Model.profile>{uri}</md:Model.profile>" for uri in uris)
        model = grid(
            f"<md:FullModel rdf:about='urn:uuid:1'>{header}</md:FullModel>", element("Cut", "cut", name="C")
        )
        findings = as_set(model, profile, tmp_path)[1]
        return {message.partition(":")[0] for message in messages(findings, "unmet-requirement")}

    assert "Switch.open of Cut" not in unmet("cgmes-3.0")
    mine = 'extends = "cgmes-3.0"\nrequire = ["Cut.open"]'
    assert "Switch.open of Cut" in unmet(saved(tmp_path, mine))
