import json
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

import cimconv
from cimconv.batching import settings
from tests.batching.folders import contents, fill, model, outputs, statuses

STATE = "out/.cimconv-batch.json"


def resume(**options):
    with ThreadPoolExecutor(1) as thread:
        options = {"to": "ravens", "resume": True} | options
        return statuses(cimconv.batch("in/*", "out", executor=thread, **options))


@pytest.fixture(autouse=True)
def converted(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    fill(tmp_path, {"in/a.xml": model("a"), "in/b/1.xml": model("b"), "in/b/2.xml": model("c")})
    assert resume(resume=False) == ["converted", "converted"]


def test_what_is_up_to_date_is_not_touched(tmp_path):
    before = (tmp_path / "out/a.json").stat().st_ino
    (tmp_path / "in/a.xml").touch()
    assert resume(limits=cimconv.Limits(members=5)) == ["skipped", "skipped"]
    assert (tmp_path / "out/a.json").stat().st_ino == before
    assert resume(resume=False) == ["converted", "converted"]


def test_the_state_names_no_place(tmp_path, monkeypatch):
    shutil.copytree("in", "moved/in")
    monkeypatch.chdir("moved")
    resume()
    assert contents(tmp_path / "out") == contents(tmp_path / "moved/out")


@pytest.mark.parametrize(
    "change", [{"in/b/1.xml": model("d")}, {"in/b/3.xml": model("d")}, {"out/b.json": b"{}"}]
)
def test_a_changed_input_or_output_is_redone(tmp_path, change):
    fill(tmp_path, change)
    assert resume() == ["skipped", "converted"]


def test_a_deleted_output_and_a_renamed_document_are_redone(tmp_path):
    (tmp_path / "out/a.json").unlink()
    (tmp_path / "in/b/2.xml").rename("in/b/3.xml")
    assert resume() == ["converted", "converted"]


@pytest.mark.parametrize(
    "option", [{"key": "mrid"}, {"layout": 2024}, {"units": "si"}, {"renew_headers": True}, {"to": "cimxml"}]
)
def test_other_options_redo_everything(option):
    assert resume(**option) == ["converted", "converted"]
    assert resume(**option) == ["skipped", "skipped"]


def test_an_edit_to_a_profile_or_to_one_that_it_extends_redoes_everything(tmp_path):
    fill(tmp_path, {"p/ours.toml": b'extends = "base.toml"\n', "p/base.toml": b'extends = "ravens"\n'})
    assert resume(profile="p/ours.toml") == ["converted", "converted"]
    assert resume(profile=tmp_path / "p/ours.toml") == ["skipped", "skipped"]
    fill(tmp_path, {"p/base.toml": b'extends = "cim100"\n'})
    assert resume(profile="p/ours.toml") == ["converted", "converted"]


def test_one_built_in_profile_is_not_taken_for_another():
    assert resume(profile="ravens") == resume(profile="cim100") == ["converted", "converted"]


def test_another_version_redoes_everything(monkeypatch):
    monkeypatch.setattr(settings, "version", lambda: "99")
    assert resume() == ["converted", "converted"]


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:-9],
        lambda text: text.replace('"format": 1', '"format": 2'),
        lambda text: '{"format": 1, "outputs": {"ravens": {"a": {"source": "", "files": [".json"]}}}}',
        lambda text: text.replace('".json"', '"/../../in/a.xml"'),
    ],
)
def test_a_state_that_is_not_understood_vouches_for_nothing(tmp_path, damage):
    (tmp_path / STATE).write_text(damage((tmp_path / STATE).read_text()))
    assert resume() == ["converted", "converted"]
    assert json.loads((tmp_path / STATE).read_text())["format"] == 1


def test_documents_that_a_model_no_longer_has_are_removed(tmp_path):
    resume(to="cimxml")
    fill(tmp_path, {"out/b/notes.txt": b"mine"})
    (tmp_path / "in/b/2.xml").unlink()
    resume(to="cimxml")
    assert outputs(tmp_path / "out") == ["a.json", "a.xml", "b.json", "b.xml", "b/notes.txt"]
