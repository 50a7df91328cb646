"""Models of many documents: the sample set, and sets written in place."""

import gzip
import io
import shutil
import zipfile

import pypowsybl
import pytest

import cimconv
from tests.statements import CLASS, LINES, LOADS, MRID, NAME, at, codes, ravens, stated, statements, xml
from tests.support import SAMPLES, cimxml, element, header

CGMES = SAMPLES / "cgmes"


@pytest.fixture
def document():
    return cimconv.to_ravens(cimconv.read(CGMES))


def written(source, folder, **options):
    cimconv.convert(source, folder, to="cimxml", **options)
    return {str(path.relative_to(folder)): path.read_bytes() for path in sorted(folder.rglob("*.xml"))}


def zipped(**members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, member in members.items():
            archive.writestr(name.replace("_dot_", "."), member)
    return content.getvalue()


def test_the_same_documents_come_back(document, tmp_path):
    back = written(document, tmp_path)
    assert list(back) == sorted(path.name for path in CGMES.iterdir())
    for name, content in back.items():
        assert rounded(content) == rounded((CGMES / name).read_bytes())


def rounded(content):
    """A change of unit and back may alter the 17th digit."""
    return {
        (id, tag, f"{value:.12g}" if isinstance(value, float) and value else value)
        for id, tag, value in statements(content)
    }


def test_the_json_is_in_base_units_and_the_xml_in_kv_again(document, tmp_path):
    assert at(document, f"{LOADS}/Town")["EnergyConsumer.p"] == 120_500_000
    assert {node["BaseVoltage.nominalVoltage"] for node in document["BaseVoltage"].values()} >= {
        400_000,
        225_000,
    }
    assert b"<cim:BaseVoltage.nominalVoltage>400</" in written(document, tmp_path)["grid_EQ.xml"]


def test_any_packaging_gives_the_same_model(document, tmp_path):
    members = {path.name: path.read_bytes() for path in CGMES.iterdir()}
    inner = {name.replace(".xml", ".zip"): zipped(**{name: content}) for name, content in members.items()}
    for name, content in members.items():
        (tmp_path / f"{name}.gz").write_bytes(gzip.compress(content))
    for source in (
        zipped(**members),
        zipped(**inner, **{"read me.txt": b"hello"}),
        tmp_path,
        sorted(CGMES.iterdir(), reverse=True),
    ):
        assert cimconv.to_ravens(cimconv.read(source)) == document


def test_a_changed_load_changes_the_load_flow_as_it_does_in_pypowsybl(document, tmp_path):
    def voltages(network):
        assert pypowsybl.loadflow.run_ac(network)[0].status.name == "CONVERGED"
        return network.get_buses()[["v_mag", "v_angle"]].sort_index().to_numpy().ravel().tolist()

    town = at(document, f"{LOADS}/Town")
    town["EnergyConsumer.p"] = 200_000_000
    cimconv.convert(document, tmp_path / "edited.zip", renew_headers=True)
    reference = pypowsybl.network.load(shutil.make_archive(str(tmp_path / "source"), "zip", CGMES))
    unchanged = voltages(reference)
    reference.update_loads(id=town[MRID], p0=200)
    edited = voltages(pypowsybl.network.load(tmp_path / "edited.zip"))
    assert edited == pytest.approx(voltages(reference), abs=1e-6)
    assert edited != pytest.approx(unchanged, abs=1e-2)


def test_an_added_object_goes_to_the_documents_of_its_properties(document, tmp_path):
    node = at(document, f"{LOADS}/Town/ConductingEquipment.Terminals/0")["Terminal.TopologicalNode"]
    terminal = {MRID: "t", "ACDCTerminal.connected": True, "Terminal.TopologicalNode": node}
    at(document, LOADS)["Mill"] = {
        CLASS: "StationSupply",
        MRID: "m",
        "EnergyConsumer.p": 2.5e6,
        "ConductingEquipment.Terminals": [terminal],
    }
    at(document, LOADS)["Mill"][NAME] = "Mill"
    back = written(document, tmp_path)
    assert b'<cim:StationSupply rdf:ID="_m">' in back["grid_EQ.xml"]
    assert b'<cim:StationSupply rdf:about="#_m">' in back["grid_SSH.xml"]
    where = {
        (id, key): [name for name, content in back.items() if stated(content, id, key)]
        for id, key in [
            ("m", NAME),
            ("m", "EnergyConsumer.p"),
            ("t", "ACDCTerminal.connected"),
            ("t", "Terminal.TopologicalNode"),
            ("t", "Terminal.ConductingEquipment"),
        ]
    }
    assert list(where.values()) == [
        ["grid_EQ.xml"],
        ["grid_SSH.xml"],
        ["grid_SSH.xml"],
        ["grid_TP.xml"],
        ["grid_EQ.xml"],
    ]
    assert stated(back["grid_SSH.xml"], "m", "EnergyConsumer.p") == {2.5}


def test_an_added_object_joins_the_authority_of_its_neighbours(corpus, tmp_path):
    document = cimconv.to_ravens(cimconv.read(corpus / "cgmes/2.4-microgrid-assembled"))
    for side in ("BE", "NL"):
        neighbour = at(document, f"{LOADS}/{side}-Load_1")
        container = neighbour["Equipment.EquipmentContainer"]
        at(document, LOADS)[side] = {
            MRID: f"new-{side}",
            "EnergyConsumer.p": 1e6,
            "Equipment.EquipmentContainer": container,
        }
    back = written(document, tmp_path)
    for side in ("BE", "NL"):
        holders = [
            name.split("_BC_")[1] for name, content in back.items() if f"new-{side}".encode() in content
        ]
        assert holders == [f"{side}_EQ_V2.xml", f"{side}_SSH_V2.xml"]


def test_renewed_ids_follow_the_content_and_dependencies_follow_them(document, tmp_path):
    def headers(source, name):
        written(source, tmp_path / name, renew_headers=True)
        return {
            one.name: (one.headers[0].id, one.dependencies) for one in cimconv.read(tmp_path / name).documents
        }

    unedited = headers(document, "a")
    assert headers(CGMES, "b") == unedited
    at(document, f"{LOADS}/Town")["EnergyConsumer.p"] = 1
    edited = headers(document, "c")
    assert [name for name in edited if edited[name][0] != unedited[name][0]] == ["grid_SSH.xml"]
    assert edited["grid_SSH.xml"][0] in edited["grid_SV.xml"][1]
    assert {id for _, needed in edited.values() for id in needed} <= {id for id, _ in edited.values()}


def test_a_boundary_document_keeps_its_id(tmp_path):
    boundary = cimxml(header("bd", "EquipmentBoundary-EU"), element("BaseVoltage", "v"))
    grid = cimxml(header("eq", depends_on=["bd"]), element("Substation", "s"))
    back = written(zipped(bd_dot_xml=boundary, eq_dot_xml=grid), tmp_path, renew_headers=True)
    assert b'about="urn:uuid:bd"' in back["bd.xml"]
    assert b'resource="urn:uuid:bd"' in back["eq.xml"]
    assert b'about="urn:uuid:eq"' not in back["eq.xml"]


def test_one_merged_document_has_one_header_and_one_element_for_each_object(document):
    content = xml(document)
    merged = cimconv.read(content)
    assert content.count(b"<md:FullModel") == 1
    assert content.count(b"<cim:EnergyConsumer ") == 3
    assert not merged.diagnostics
    assert at(cimconv.to_ravens(merged), LINES) == at(document, LINES)


def test_the_most_specific_class_wins_and_each_document_keeps_its_own(tmp_path):
    eq = cimxml(element("Breaker", "b", name="B"))
    ssh = cimxml(element("Equipment", "b", {"Equipment.inService": True}, about=True))
    source = zipped(a_ssh_dot_xml=ssh, eq_dot_xml=eq)
    assert cimconv.read(source)["b"].cim_class == "Breaker"
    back = written(ravens(source), tmp_path)
    assert (statements(back["eq.xml"]), statements(back["a_ssh.xml"])) == (statements(eq), statements(ssh))


def test_a_contradiction_names_both_sources_and_shows_the_defining_one(tmp_path):
    eq = cimxml(element("Breaker", "b", name="defined"))
    other = cimxml(element("Breaker", "b", name="added", about=True))
    source = zipped(a_dot_xml=other, z_dot_xml=eq)
    model = cimconv.read(source)
    [finding] = model.diagnostics
    assert (finding.code, model["b"].name) == ("contradiction", "defined")
    assert "z.xml:3" in str(finding) and "a.xml:3" in str(finding)
    back = written(ravens(source), tmp_path)
    assert (stated(back["z.xml"], "b", NAME), stated(back["a.xml"], "b", NAME)) == ({"defined"}, {"added"})


def test_unrelated_classes_for_one_id_are_reported_and_kept():
    content = cimxml(element("Breaker", "x"), element("Substation", "x", about=True))
    assert codes(content) == ["class-conflict"]
    assert statements(xml(ravens(content))) == statements(content)


def test_a_missing_boundary_set_is_a_warning():
    lines = [element("ACLineSegment", id, {"ConductingEquipment.BaseVoltage": "#_v"}) for id in "ab"]
    content = cimxml(header("eq", depends_on=["bd"]), *lines)
    assert codes(content) == ["missing-document", "dangling-reference", "dangling-reference"]
    assert at(ravens(content), f"{LINES}/a")["ConductingEquipment.BaseVoltage"] == "#_v"
    assert statements(xml(ravens(content))) == statements(content)


@pytest.mark.parametrize("step", [1, 0])
def test_many_snapshots_given_as_one_model_are_named_as_such(step):
    hours = {
        f"{hour}_dot_xml": cimxml(
            header(f"h{hour}", "SteadyStateHypothesis-EU", time=f"2026-01-01T0{hour * step}:00:00Z"),
            element("EnergyConsumer", "l", {"EnergyConsumer.p": hour}, about=True),
        )
        for hour in (1, 2, 3)
    }
    assert "snapshots" in codes(zipped(**hours))


def test_documents_with_one_name_both_survive(tmp_path):
    source = zipped(
        **{"be/EQ.xml": cimxml(element("Substation", "be")), "nl/EQ.xml": cimxml(element("Substation", "nl"))}
    )
    assert list(written(ravens(source), tmp_path)) == ["2/EQ.xml", "EQ.xml"]


def test_ravens_and_cimxml_form_one_model():
    grid = ravens(cimxml(element("ACLineSegment", "l", {"ConductingEquipment.BaseVoltage": "#_v"})))
    boundary = cimxml(element("BaseVoltage", "v", {"BaseVoltage.nominalVoltage": 400}))
    model = cimconv.read([grid, boundary], units="cgmes")
    assert model["l"]["ConductingEquipment.BaseVoltage"]["BaseVoltage.nominalVoltage"] == 400_000
    assert not model.diagnostics
