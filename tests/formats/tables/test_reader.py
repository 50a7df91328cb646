"""Tables come back with nothing lost."""

import json

import pandas
import pytest

import cimconv
from cimconv.testing import assert_same_model
from tests.statements import statements, without_key
from tests.support import ROOT, SAMPLES, cimxml, corpus_paths, element

ODD = cimxml(
    element("ACLineSegment", "A", {"ACLineSegment.r": "1,5", "ACLineSegment.x": [1, 2], "x:Line.tag": "007"}),
    element("ACLineSegment", "B", {"ACLineSegment.r": "NaN", "ConductingEquipment.Terminals": "#_T"}),
    element("Terminal", "T", {"Terminal.ConnectivityNode": "#_absent", "IdentifiedObject.mRID": "other"}),
    x="http://example.org/x#",
)


def documents(model, folder):
    cimconv.write(model, f"{folder}/")
    return {path.name: statements(path.read_bytes()) for path in folder.iterdir()}


def places(model):
    """Its RAVENS, with each array of pointers sorted."""

    def sort(pairs):
        return {
            key: sorted(one) if type(one) is list and set(map(type, one)) == {str} else one
            for key, one in pairs
        }

    return json.loads(json.dumps(without_key(cimconv.to_ravens(model))), object_pairs_hook=sort)


@pytest.mark.parametrize(
    "source",
    [
        SAMPLES / "feeder.xml",
        SAMPLES / "cgmes",
        pytest.param(ODD, id="odd"),
        *corpus_paths("cgmes/3.0-fullgrid", "dialects/gmdm-*", "dialects/gost*", "ravens/fragments*"),
    ],
)
def test_the_source_comes_back(source, tmp_path):
    model = cimconv.read(source)
    cimconv.write(model, tmp_path / "tables", to="parquet")
    again = cimconv.read(tmp_path / "tables")
    assert documents(again, tmp_path / "again") == documents(model, tmp_path / "first")
    assert places(again) == places(model)


def test_what_pandas_changes_shows_and_nothing_else(tmp_path):
    model = cimconv.read(SAMPLES / "cgmes")
    cimconv.write(model, tmp_path, to="parquet")
    for path in tmp_path.glob("*.parquet"):
        frame = pandas.read_parquet(path)
        if "EnergyConsumer.p" in frame:
            frame["EnergyConsumer.p"] *= 2
        frame.to_parquet(path)
    differences = cimconv.diff(model, tmp_path)
    assert [(one.attribute, one.new / one.old) for one in differences] == [("EnergyConsumer.p", 2)] * 3


def test_a_missing_table_is_warned_of(tmp_path):
    cimconv.convert(SAMPLES / "cgmes", tmp_path, to="parquet")
    (tmp_path / "SvVoltage.parquet").unlink()
    assert any("SvVoltage.parquet" in one.message for one in cimconv.read(tmp_path).diagnostics)


def test_tables_without_their_sidecar_give_the_same_objects(tmp_path):
    cimconv.convert(SAMPLES / "feeder.xml", tmp_path, to="parquet")
    (tmp_path / "_cimconv.json").unlink()
    assert_same_model(tmp_path, SAMPLES / "feeder.xml")


@pytest.mark.parametrize(
    "path", sorted((ROOT / "tests/promises/format-1/tables").rglob("*.parquet")), ids=lambda one: one.stem
)
def test_a_table_of_the_first_release_is_read(path):
    assert [one.mrid for one in cimconv.read(path)] == list(pandas.read_parquet(path).mRID)


def test_a_table_that_is_left_from_an_earlier_model_is_skipped_and_named(tmp_path):
    draft = (model := cimconv.read(SAMPLES / "cgmes")).edit()
    draft.remove(draft.of_class("SvVoltage"))
    for one in (model, edited := draft.done()):
        cimconv.write(one, tmp_path, to="parquet")
    again = cimconv.read(tmp_path)
    assert_same_model(again, edited)
    assert [(one.code, one.file) for one in again.diagnostics] == [
        ("unlisted-table", str(tmp_path / "SvVoltage.parquet"))
    ]
    named = cimconv.read([tmp_path, tmp_path / "SvVoltage.parquet"])
    assert len(named.of_class("SvVoltage")) == len(model.of_class("SvVoltage"))


def test_a_table_that_a_user_added_is_read_and_named(tmp_path):
    cimconv.convert(SAMPLES / "cgmes", tmp_path, to="parquet")
    pandas.DataFrame({"mRID": ["b"], "name": ["new"]}).to_parquet(tmp_path / "Bay.parquet")
    model = cimconv.read(tmp_path)
    assert model.find("Bay").name == "new"
    assert [one.code for one in model.diagnostics] == ["unlisted-table"]
