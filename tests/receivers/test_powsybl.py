"""PowSyBl judges the CGMES profiles."""

import pytest

import cimconv
from tests.receivers.powsybl import assert_same_network, load, solved
from tests.rewrites.networks import CIRCUITS
from tests.support import SAMPLES, corpus_paths

VERSIONS = ("cgmes-2.4.15", "cgmes-3.0")
each_version = pytest.mark.parametrize("profile", VERSIONS)


def converted(source, profile, tmp_path):
    cimconv.convert(source, tmp_path / f"{profile}.zip", profile=profile)
    return tmp_path / f"{profile}.zip"


def test_the_sample_is_the_same_network_in_the_other_version_and_back(tmp_path):
    source = SAMPLES / "cgmes"
    for profile in ("cgmes-2.4.15", "cgmes-3.0"):
        source = converted(source, profile, tmp_path)
        assert_same_network(SAMPLES / "cgmes", source)


@each_version
@pytest.mark.parametrize("path", corpus_paths("cgmes/2.4-mi*", "cgmes/2.4-pst*", "cgmes/3.0-[bm]*"))
def test_a_small_set_is_the_same_network_in_each_version(path, profile, tmp_path):
    assert_same_network(path, converted(path, profile, tmp_path))


def test_a_cim14_set_solves_to_the_voltages_that_it_states(corpus, tmp_path):
    source = corpus / "dialects" / "cim14-m7buses"
    network = solved(load(converted(source, "cgmes-3.0", tmp_path)))
    tables = (network.get_generators(), network.get_loads(), network.get_lines(), network.get_switches())
    assert [len(table) for table in tables] == [3, 4, 14, 7]
    assert list(network.get_phase_tap_changers().tap) == [17]
    stated = [state["SvVoltage.v"] / 1000 for state in cimconv.read(source).of_class("SvVoltage")]
    assert all(min(stated) - 0.01 < voltage < max(stated) + 0.01 for voltage in network.get_buses().v_mag)


def assert_feeds_its_load(source, profile, tmp_path):
    network = solved(load(converted(source, profile, tmp_path)))
    total = sum(one["EnergyConsumer.p"] for one in cimconv.read(source).of_class("EnergyConsumer"))
    assert network.get_loads().p.sum() * 1e6 == pytest.approx(total)
    return network


@each_version
def test_the_sample_feeder_solves_near_its_nominal_voltages(profile, tmp_path):
    network = assert_feeds_its_load(SAMPLES / "feeder.xml", profile, tmp_path)
    buses = network.get_buses()
    per_unit = buses.v_mag / network.get_voltage_levels().nominal_v[buses.voltage_level_id].to_numpy()
    assert per_unit.between(1, 1.04).all()


@pytest.mark.parametrize(
    "name", ["bank_dy", "line_spacing", "load_1ph_delta", "regulator_open_delta", "split_phase", "tank_3w"]
)
def test_a_circuit_feeds_its_load(name, tmp_path):
    assert_feeds_its_load(CIRCUITS / f"{name}.xml.gz", "cgmes-3.0", tmp_path)


@pytest.mark.parametrize("path", corpus_paths("feeders/*"))
def test_a_public_feeder_feeds_its_load(path, tmp_path):
    assert_feeds_its_load(path, "cgmes-3.0", tmp_path)


@each_version
def test_plain_ravens_of_a_set_gives_its_equipment_back(profile, tmp_path):
    cimconv.convert(SAMPLES / "cgmes", tmp_path / "plain.json", profile="ravens")
    source, back = load(SAMPLES / "cgmes"), load(converted(tmp_path / "plain.json", profile, tmp_path))
    for kind in ("get_lines", "get_loads", "get_generators", "get_2_windings_transformers"):
        assert sorted(getattr(back, kind)().name) == sorted(getattr(source, kind)().name)
