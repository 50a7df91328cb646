"""Small inputs that lose their meaning if they are only renamed and filtered."""

from pathlib import Path

import pytest

import cimconv
from tests.receivers.powsybl import load
from tests.rewrites.cgmes.sets import Set
from tests.rewrites.networks import Output
from tests.statements import statements
from tests.support import run

CASES = Path(__file__).parent / "cgmes-cases"
each_version = pytest.mark.parametrize("version", ["2.4.15", "3.0"])


def case(name):
    return next((CASES / name).glob("in*"))


def in_powsybl(written, tmp_path):
    (tmp_path / "set.zip").write_bytes(written.content)
    return load(tmp_path / "set.zip")


def target_of(written):
    assert "UnitMultiplier.k" in written.part("SSH")
    return written.numbers("SSH", "targetValue")


def back_to_cimxml(ravens, tmp_path):
    cimconv.convert(ravens, tmp_path / "back.xml")
    return statements((tmp_path / "back.xml").read_bytes())


def test_base_units_become_those_of_cgmes(tmp_path):
    written = Set(case("base-units-to-cgmes"))
    curve = [sorted(set(written.numbers("EQ", name))) for name in ("xvalue", "y1value", "y2value")]
    assert (curve, target_of(written)) == ([[0, 50], [-30], [30]], [112])
    network = in_powsybl(written, tmp_path)
    assert list(network.get_generators().target_v) == [112]
    assert set(network.get_reactive_capability_curve_points().max_q) == {30}


def test_a_boundary_node_states_its_mrid():
    boundary = Set(case("boundary-node-mrid")).part("TP")
    assert 'TopologicalNode rdf:ID="_xn"' in boundary and "mRID>xn<" in boundary


@each_version
def test_a_bus_branch_model_is_a_network(version, tmp_path):
    network = in_powsybl(Set(case("bus-branch"), version), tmp_path)
    assert [len(table) for table in (network.get_lines(), network.get_loads(), network.get_generators())] == [
        1,
        1,
        1,
    ]


def test_each_topological_node_gets_a_connectivity_node():
    nodes = [node for node in Set(case("bus-branch")).all("ConnectivityNode") if node.Terminals]
    found = {node.TopologicalNode.name: sorted(one.name for one in node.Terminals) for node in nodes}
    assert found == {"a": ["g1", "l1"], "b": ["d1", "l2"]}


@pytest.mark.parametrize("profile", [None, "ravens"])
def test_a_curve_from_cgmes_states_its_multipliers(profile):
    output = Output(case("curve-from-cgmes"), profile=profile)
    curve, control = output.one("Curve"), output.one("RegulatingControl")
    assert [(one.xvalue, one.y1value, one.y2value) for one in curve.CurveDatas] == [
        (80, -30, 40),
        (0, -30, 40),
    ]
    assert (curve.xMultiplier, curve.y1Multiplier, curve.y2Multiplier) == ("M", "M", "M")
    assert (control.targetValue, control.targetValueUnitMultiplier) == (21, "k")


def test_the_way_back_states_no_multiplier_that_the_source_did_not(tmp_path):
    source = case("curve-from-cgmes")
    assert back_to_cimxml(Output(source, profile=None).content, tmp_path) == statements(source.read_bytes())


def test_a_curve_to_cgmes_is_in_megawatts():
    written = Set(case("curve-to-cgmes"))
    assert [written.numbers("EQ", name)[0] for name in ("xvalue", "y1value", "y2value")] == [80, -30, 40]
    assert target_of(written) == [21]


def test_publishers_keep_their_own_documents():
    documents = Set(case("dcat-igms-merged")).model.documents
    boundary = "00000000-0000-4000-8000-000000000009"
    needs = {one.authority[-5:]: one.dependencies for one in documents}
    assert needs == {"10X-A": [boundary], "10X-B": [boundary], "10X-E": []}
    assert [one.authority[-5:] for one in documents if one.headers[0].id == boundary] == ["10X-E"]


def test_limits_get_their_normal_values():
    written = Set(case("limits-up"))
    assert (
        sorted(written.numbers("EQ", "normalValue")) == sorted(written.numbers("SSH", "value")) == [420, 1200]
    )
    assert set(written.stated("EQ", "isInfiniteDuration")) == {"true"}


def test_an_unscaled_network_code_attribute_is_named(tmp_path):
    source = case("network-code-unscaled")
    output = Output(source, profile=None)
    [message] = [one.message for one in output.findings if one.code == "unscaled-extension"]
    assert "nc:ACDCTimePoint.p was not scaled" in message
    assert back_to_cimxml(output.content, tmp_path) == statements(source.read_bytes())


def test_out_of_service_becomes_disconnected():
    terminals = Set(case("out-of-service"), "2.4.15").all("Terminal")
    assert {one.name: one.connected for one in terminals} == {"d1": False, "g1": True, "l1": True, "l2": True}


def test_supersedes_stays_with_its_document():
    written = Set(case("supersedes-dropped"))
    assert 'Supersedes rdf:resource="urn:uuid:00000000-0000-4000-8000-000000000002"' in written.part("SSH")
    assert "Supersedes" not in written.part("EQ")


def test_a_tank_s_datasheet_gets_the_name_that_the_profile_has(corpus, tmp_path):

    vocabulary = corpus / "vocabularies" / "cimhub" / "cimhub_2023.rdfs"
    assert run("profile", "import", vocabulary, "-o", tmp_path / "cimhub.json").exit_code == 0
    plain = Output(case("tank-datasheet"), profile="ravens").content
    cimconv.convert(plain, tmp_path / "out.xml", profile=tmp_path / "cimhub.json")
    assert 'TransformerTank.TransformerTankInfo rdf:resource="#_sheet"' in (tmp_path / "out.xml").read_text()


def test_a_ratio_becomes_a_position_with_a_warning():
    written = Set(case("tap-ratio-as-position"))
    assert written.numbers("SSH", "step") == [8] and written.warns("TC", "looks like a ratio")


def test_a_target_may_be_a_quantity():
    assert target_of(Set(case("target-as-quantity"))) == [112]


def test_a_target_is_not_scaled_twice(tmp_path):
    source = case("target-scaled-twice")
    cimconv.convert(source, tmp_path / "out.xml")
    for model in (cimconv.read(tmp_path / "out.xml"), cimconv.read(cimconv.to_ravens(cimconv.read(source)))):
        [control] = model.of_class("RegulatingControl")
        assert control["RegulatingControl.targetValue"] == 21
        assert control["RegulatingControl.targetValueUnitMultiplier"] == "UnitMultiplier.k"


def test_times_are_in_utc():
    written = Set(case("time-offset"))
    assert {name[:15] for name in written.texts} == {"20300102T0330Z_"}
    assert (
        written.stated("EQ", "scenarioTime")
        == written.stated("SSH", "scenarioTime")
        == ["2030-01-02T03:30:00Z"]
    )
