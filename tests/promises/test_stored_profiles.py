"""Profiles and compiled vocabularies of format 1 keep their effect."""

import io
import json

import pytest

import cimconv
from tests.promises.stored import FORMAT_1, SMALL, SOURCES, documents_at, documents_of
from tests.statements import CLASS, MRID, objects, stated, statements
from tests.support import RDF, cimxml, element, run

PROFILES = FORMAT_1 / "profiles"


def emit(profile, to, source=SMALL, units="si"):
    stream = io.BytesIO()
    findings = cimconv.convert(source, stream, to=to, profile=PROFILES / profile, units=units)
    return stream.getvalue(), findings


def ravens_objects(profile, source=SMALL):
    document = json.loads(emit(profile, "ravens", source)[0])
    return {one.get(MRID): one for one in objects(document)}


def elements(content):
    """The tag, the id's attribute and the id's spelling of each element, by id."""
    return {id: value for id, tag, value in statements(content) if tag == "element"}


def unmet(findings):
    return " ".join(finding.message for finding in findings if finding.code == "unmet-requirement")


@pytest.fixture(scope="module")
def received():
    return emit("receiver.toml", "cimxml")[0]


def test_description():
    assert "What the receiver takes." in run("profile", "show", PROFILES / "receiver.toml").stdout


def test_keep_and_drop(received):
    ids = {"mv", "node", "line", "t1", "load", "t2", "site", "switch"}
    assert ids - elements(received).keys() == {"site", "switch"}
    assert stated(received, "line", "IdentifiedObject.description") == set()


def test_attributes(received):
    assert stated(received, "load", "EnergyConsumer.p") == {50_000}
    assert stated(received, "load", "EnergyConsumer.customerCount") == set()


def test_require_and_multiplicities():
    missing = unmet(emit("receiver.toml", "cimxml")[1])
    assert "ACLineSegment.r0" in missing
    assert "ACLineSegment.x0" in missing


def test_enums(received):
    assert stated(received, "t1", "ACDCTerminal.sequenceNumber") == {1}
    assert stated(received, "t1", "Terminal.phases") == set()


def test_direction(received):
    assert stated(received, "line", "ConductingEquipment.Terminals") == {"->t1"}
    assert stated(received, "t1", "Terminal.ConductingEquipment") == set()


def test_units(received):
    assert stated(received, "mv", "BaseVoltage.nominalVoltage") == {20}
    assert stated(received, "line", "Conductor.length") == {1.5}


def test_id_style_and_namespaces(received):
    tag = "{http://iec.ch/TC57/CIM101#}BaseVoltage"
    assert elements(received)["mv"] == (tag, f"{{{RDF}}}about", "urn:uuid:mv")
    assert ("line", "{http://example.org/x#}ACLineSegment.owner", "North") in statements(received)


def test_parts_and_header():
    content, _ = emit("steady-state.toml", "cimxml", SOURCES / "cgmes", "auto")
    [header] = [id for id, (tag, *_) in elements(content).items() if tag.endswith("}FullModel")]
    expected = {
        "profile": "http://iec.ch/TC57/ns/CIM/SteadyStateHypothesis-EU/3.0",
        "created": "2026-01-02T03:30:00Z",
        "scenarioTime": "2026-01-03T04:30:00Z",
        "modelingAuthoritySet": "http://example.org/north",
        "version": "7",
        "description": "Winter peak",
    }
    for field, value in expected.items():
        assert stated(content, header, f"Model.{field}") == {value}
    assert stated(content, "fe921a07-3cdb-5b7c-be3e-d76cfd601a56", "RegulatingControl.targetValue") == {410}


def test_source_units(tmp_path):
    model = cimconv.read(SMALL, units="si", profile=PROFILES / "kilowatts.toml")
    assert model["load"]["EnergyConsumer.p"] == 50_000_000
    assert documents_of(model, tmp_path / "back") == documents_at(SMALL)


def test_cimconv_key():
    document = json.loads(emit("no-key.toml", "ravens")[0])
    assert "cimconv" not in document
    assert document["BaseVoltage"]["MV"]["BaseVoltage.nominalVoltage"] == 20_000


def test_demote():
    """PMD fails on a switch with no terminals, so its rewrites keep only one that has them."""
    links = {"Terminal.ConductingEquipment": "#_switch", "Terminal.ConnectivityNode": "#_node"}
    terminals = cimxml(element("Terminal", "s1", links), element("Terminal", "s2", links))
    assert ravens_objects("derives-pmd.toml", [SMALL, terminals])["switch"][CLASS] == "Switch"
    assert {"line", "switch"} & ravens_objects("no-demotion.toml").keys() == {"line"}


@pytest.mark.parametrize("profile", ["derives-pmd.toml", "extends-pmd.toml"])
def test_the_derivations_of_pmd(profile):
    """The source gives this terminal no phases."""
    assert ravens_objects(profile)["t2"]["Terminal.phases"] == "PhaseCode.ABC"
    assert "pmd-derived" in [finding.code for finding in emit(profile, "ravens")[1]]


def test_a_profile_that_extends_pmd_adds_its_own_rules():
    assert "site" in ravens_objects("derives-pmd.toml")
    assert "site" not in ravens_objects("extends-pmd.toml")


@pytest.mark.parametrize(("profile", "r"), [("national.json", {0.3}), ("extends-national.toml", set())])
def test_a_compiled_vocabulary(profile, r):
    content, findings = emit(profile, "cimxml")
    assert elements(content)["mv"][0] == "{http://iec.ch/TC57/2014/CIM-schema-cim16#}BaseVoltage"
    assert "load" not in elements(content)
    assert stated(content, "mv", "BaseVoltage.nominalVoltage") == {20}
    assert stated(content, "line", "ACLineSegment.r") == r
    assert stated(content, "line", "ACLineSegment.x") == set()
    assert stated(content, "line", "ACLineSegment.owner") == {"North"}
    assert stated(content, "node", "ConnectivityNode.Terminals") == {"->t1"}
    assert stated(content, "t1", "Terminal.phases") == set()
    assert "ACLineSegment.r0" in unmet(findings)
