"""`--stat`, `-q`, a folder of unrelated models, and recorded units."""

import json
import shutil

import cimconv
from cimconv.testing import assert_same_model
from tests.support import SAMPLES, cimxml, element, header, run


def test_stat_counts_by_class_and_attribute(tmp_path):
    draft = cimconv.read(SAMPLES / "cgmes").edit()
    for load in draft.of_class("EnergyConsumer"):
        load.p += 1
    draft.add("Substation")
    cimconv.write(draft.done(), tmp_path / "b.json")
    result = run("diff", SAMPLES / "cgmes", tmp_path / "b.json", "--stat")
    assert result.exit_code == 1
    assert [line.split() for line in result.stdout.splitlines()[:-1]] == [
        ["~", "EnergyConsumer", "EnergyConsumer.p", "3"],
        ["+", "Substation", "1"],
    ]


def test_quiet_keeps_the_report(tmp_path):
    result = run("convert", SAMPLES / "feeder.xml", "-o", tmp_path / "a.json", "-q", "--report", "-")
    assert result.stderr == ""
    assert [one["code"] for one in json.loads(result.stdout)] == ["units-assumed"]


def test_a_batch_warns_of_a_folder_of_unrelated_models(tmp_path):
    folder = shutil.copytree(SAMPLES / "cgmes", tmp_path / "models")
    assert "unrelated" not in run("batch", folder, "-o", tmp_path / "out", "--to", "ravens").stderr
    shutil.copy(SAMPLES / "feeder.xml", folder)
    assert "[unrelated-models]" in run("batch", folder, "-o", tmp_path / "out", "--to", "ravens").stderr


def test_a_boundary_that_the_model_does_not_reach_is_no_other_network(tmp_path):
    folder = shutil.copytree(SAMPLES / "cgmes", tmp_path / "models")
    (folder / "border.xml").write_bytes(cimxml(header("border"), element("ConnectivityNode", "far")))
    result = run("batch", folder, "-o", tmp_path / "out", "--to", "ravens")
    assert result.exit_code == 0 and "unrelated" not in result.stderr


def test_the_units_of_a_profile_are_recorded(tmp_path):
    (tmp_path / "kw.toml").write_text('[units]\nActivePower = "kW"\nLength = "km"\n')
    cimconv.convert(SAMPLES / "feeder.xml", tmp_path / "kw.xml", profile=tmp_path / "kw.toml")
    again = cimconv.read(tmp_path / "kw.xml")
    assert_same_model(again, SAMPLES / "feeder.xml")
    assert again.diagnostics == []
    cimconv.convert(cimconv.to_ravens(again), tmp_path / "again.xml")
    assert_same_model(tmp_path / "again.xml", again)
