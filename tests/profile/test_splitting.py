import re
import shutil

import pytest

import cimconv
from cimconv.core.draft import Draft
from cimconv.core.errors import OutputError
from cimconv.profile.loading import load_profile
from cimconv.profile.required import missing_required
from tests.profile.models import as_set, grid, messages, saved, stripped
from tests.support import SAMPLES, cimxml, element

UNKNOWN = "urn:cimconv:unknown-authority"
CONFORMITY = [
    ("2.4-microgrid-be", "cgmes-2.4.15"),
    ("2.4-smallgrid", "cgmes-2.4.15"),
    ("3.0-microgrid", "cgmes-3.0"),
]


@pytest.fixture(scope="module")
def sample():
    return cimconv.read(SAMPLES / "cgmes")


def test_each_part_states_its_own_in_kv(tmp_path):
    model = grid(element("PowerTransformer", "tr", {"Equipment.inService": True}, about=True))
    texts, findings = as_set(model, "cgmes-3.0", tmp_path)
    assert list(texts) == ["model_EQ_1.xml", "model_SSH_1.xml"]
    eq, ssh = texts.values()
    assert '<cim:Disconnector rdf:ID="_d">' in eq and "nominalVoltage>16.1<" in eq and "Switch.open" not in eq
    assert '<cim:Disconnector rdf:about="#_d">\n    <cim:IdentifiedObject.mRID>d<' in ssh
    assert '<cim:Equipment rdf:about="#_tr">' in ssh
    assert f'DependentOn rdf:resource="{re.search("urn:uuid:[-0-9a-f]+", eq)[0]}"' in ssh
    assert len(messages(findings, "header-placeholder")) == 4


def test_a_profile_can_give_the_header(tmp_path):
    text = 'extends = "cgmes-3.0/EQ"\n[header]\nscenarioTime = "2026-01-02T03:30:00Z"\nversion = "7"\n'
    texts, findings = as_set(
        grid(), saved(tmp_path, text + 'modelingAuthoritySet = "http://tso.example/x"'), tmp_path
    )
    assert list(texts) == ["20260102T0330Z_tso-example_EQ_7.xml"]
    assert ["created" in message for message in messages(findings, "header-placeholder")] == [True]


def test_the_sources_header_fields_stay_and_dependencies_resolve(sample, tmp_path):
    as_set(sample, "cgmes-3.0", tmp_path)
    back = cimconv.read(tmp_path / "set.zip")
    parts = {document.headers[0].id: document.parts[0] for document in back.documents}
    needs = {document.parts[0]: {parts[id] for id in document.dependencies} for document in back.documents}
    assert needs == {"EQ": set(), "SSH": {"EQ"}, "TP": {"SSH"}, "SV": {"TP"}}
    for field in ("Model.scenarioTime", "Model.created", "Model.modelingAuthoritySet"):
        assert back.documents[0].header_values(field) == sample.documents[0].header_values(field) != []


def test_a_single_part_depends_on_the_sources_other_parts(sample, tmp_path):
    texts, findings = as_set(sample, "cgmes-2.4.15/SSH", tmp_path)
    (ssh,) = texts.values()
    equipment = next(document for document in sample.documents if document.parts == ["EQ"])
    assert f'DependentOn rdf:resource="urn:uuid:{equipment.headers[0].id}"' in ssh
    assert "rdf:ID" not in ssh and "EnergyConsumer.p>" in ssh
    assert any(message.startswith("BaseVoltage") for message in messages(findings, "excluded-class"))


def test_an_ssh_alone_gets_no_made_up_eq(tmp_path):
    texts, _ = as_set(cimconv.read(SAMPLES / "cgmes/grid_SSH.xml"), "cgmes-2.4.15", tmp_path)
    assert [name.split("_")[-2] for name in texts] == ["SSH"]


def test_a_part_with_no_content_is_refused(sample, tmp_path):
    with pytest.raises(OutputError, match="nothing"):
        as_set(sample, "cgmes-3.0/DY", tmp_path)


def test_extensions_are_renamed_between_the_versions(sample, tmp_path):
    assert "CIM100-European#LimitKind.patl" in "".join(as_set(sample, "cgmes-3.0", tmp_path)[0].values())
    texts, _ = as_set(cimconv.read((tmp_path / "set.zip").read_bytes()), "cgmes-2.4.15", tmp_path)
    assert "SchemaExtension/3/1#LimitTypeKind.patl" in "".join(texts.values())


def test_a_value_per_unit_is_not_passed_off_as_ohms(tmp_path):
    header = "<md:FullModel rdf:about='urn:uuid:1'><md:Model.profile>http://entsoe.eu/CIM/EquipmentCore/3/1"
    machine = element("SynchronousMachine", "g", {"SynchronousMachine.x0": 0.13})
    model = cimconv.read(cimxml(header + "</md:Model.profile></md:FullModel>", machine))
    assert "x0>0.13<" in "".join(as_set(model, "cgmes-2.4.15", tmp_path)[0].values())
    texts, findings = as_set(model, "cgmes-3.0", tmp_path)
    assert "x0" not in "".join(texts.values())
    assert "per unit" in messages(findings, "cgmes-missing")[0]


def test_a_boundary_point_takes_what_it_needs_to_the_boundary(tmp_path):
    model = grid(
        element("eu:BoundaryPoint", "bp", {"eu:BoundaryPoint.ConnectivityNode": "#_x"}),
        element("ConnectivityNode", "x", {"ConnectivityNode.ConnectivityNodeContainer": "#_tie"}),
        element("Line", "tie"),
        eu="http://iec.ch/TC57/CIM100-European#",
    )
    texts, _ = as_set(model, "cgmes-3.0", tmp_path)
    assert re.findall('rdf:ID="_(.*)"', texts["model_EQ_BD_1.xml"]) == ["bp", "x", "tie"]


def test_only_declared_parts_are_demanded(sample):
    profile = load_profile("cgmes-2.4.15")
    equipment = cimconv.read(SAMPLES / "cgmes/grid_EQ.xml")
    assert {"EnergyConsumer.p", "ACLineSegment.r0"} <= {
        key for _, key in missing_required(equipment, profile)
    }
    for model in (equipment, stripped(equipment)):
        assert list(missing_required(model, profile.for_model(model))) == []
    load = sample.instances("EnergyConsumer")[0]
    edited = Draft(sample)
    edited.set(load, "EnergyConsumer.p", None)
    missing = missing_required(edited, profile.for_model(edited))
    assert [key for record, key in missing if record.id == load.id] == ["EnergyConsumer.p"]


def test_authorities_keep_their_own_documents_and_the_boundary_its_id(corpus, tmp_path):
    def summary(model):
        homes = {id: record.origin.elements[0].document for id, record in model.records.items()}
        boundary = {document.headers[0].id for document in model.documents if document.is_boundary}
        return {id: (home.authority or UNKNOWN, home.parts[0]) for id, home in homes.items()}, boundary

    model = cimconv.read(corpus / "cgmes/2.4-microgrid-assembled")
    findings = as_set(model, "cgmes-2.4.15", tmp_path)[1]
    assert summary(cimconv.read(tmp_path / "set.zip")) == summary(model)
    assert messages(findings, "dropped-property") == []


@pytest.mark.parametrize(("name", "profile"), CONFORMITY)
def test_a_model_from_bare_ravens_solves_as_its_source_does(corpus, tmp_path, name, profile):
    pypowsybl = pytest.importorskip("pypowsybl")

    def solved(path):
        network = pypowsybl.network.load(str(path))
        assert pypowsybl.loadflow.run_ac(network)[0].status.name == "CONVERGED"
        return network.get_buses()["v_mag"].to_dict()

    source = corpus / "cgmes" / name
    as_set(stripped(cimconv.read(source)), profile, tmp_path)
    expected = solved(shutil.make_archive(str(tmp_path / "source"), "zip", source))
    assert solved(tmp_path / "set.zip") == pytest.approx(expected, abs=1e-4)
