"""Difference models, batches, reports, tables and graphs of format 1 stay usable.

cimconv reads no reports and no tables. For those, it must still write all that the stored ones have, so
that one program can read both.
"""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from pathlib import Path

import pytest

import cimconv
from tests.promises.stored import FORMAT_1, SMALL, SOURCES, documents_at, documents_of, holds, load
from tests.support import run

CHANGED = SOURCES / "small-changed.xml"


@pytest.fixture
def copied(tmp_path, monkeypatch):
    """Work in a copy of the stored files, with the relative paths that wrote them."""
    monkeypatch.chdir(shutil.copytree(FORMAT_1, tmp_path / "stored"))


def batch(inputs, **options):
    """In this process, so that a patched version counts."""
    with ThreadPoolExecutor(1) as thread:
        results = cimconv.batch(inputs, "batch", units="si", resume=True, executor=thread, **options)
    return [result.status for result in results]


@pytest.mark.parametrize("base", [SMALL, FORMAT_1 / "graphs" / "small.ttl"], ids=["cimxml", "turtle"])
def test_the_difference_model_gives_the_stored_result(base):
    model = cimconv.apply(base, FORMAT_1 / "differences" / "changes.xml", units="si")
    assert model["load"]["EnergyConsumer.p"] == 65_000
    assert list(cimconv.diff(model, FORMAT_1 / "differences" / "applied.json")) == []


def test_the_difference_model_gives_the_statements_that_it_was_made_from(tmp_path):
    model = cimconv.apply(SMALL, FORMAT_1 / "differences" / "changes.xml", units="si")
    assert documents_of(model, tmp_path / "back") == {SMALL.name: documents_at(CHANGED)[CHANGED.name]}


@pytest.mark.usefixtures("copied")
def test_a_batch_resumes(monkeypatch):
    """Another version converts again by design, so this one poses as the version that wrote the state."""
    version = metadata.version
    monkeypatch.setattr(metadata, "version", lambda name: "0.1.0" if name == "cimconv" else version(name))
    inputs = ["sources/small.xml", "sources/odd"]
    assert batch(inputs, to="cimxml") == ["skipped", "skipped"]
    assert batch(inputs[:1], to="ravens", profile="profiles/kilowatts.toml") == ["skipped"]
    Path("batch/odd/b.xml").write_text("edited")
    assert batch(inputs, to="cimxml") == ["skipped", "converted"]


@pytest.mark.usefixtures("copied")
def test_a_batch_knows_which_outputs_it_wrote():
    """It removes a document that the model no longer has only if the state lists it."""
    Path("sources/odd/b.xml").rename("sources/odd/c.xml")
    assert batch(["sources/odd"], to="cimxml") == ["converted"]
    assert documents_at(Path("batch/odd")) == documents_at(Path("sources/odd"))


@pytest.mark.parametrize(
    ("name", "source"), [("small.xml", "small.xml"), ("small.json", "small.xml"), ("odd", "odd")]
)
def test_the_outputs_of_the_batch_give_their_sources(name, source, tmp_path):
    model = cimconv.read(FORMAT_1 / "batch" / name, units="si")
    assert documents_of(model, tmp_path / "back") == documents_at(SOURCES / source)


REPORTS = {
    "findings.json": "convert sources/odd -o odd.json --key mrid --units si --report -",
    "diff.json": "diff sources/small.xml sources/small-changed.xml --units si --json",
    "batch.json": "batch sources/small.xml sources/odd -o batch --to cimxml --units si --jobs 1 --report -",
}


@pytest.mark.usefixtures("copied")
@pytest.mark.parametrize("name", REPORTS)
def test_a_report_keeps_its_fields_and_their_values(name):
    report = json.loads(run(*REPORTS[name].split()).stdout)
    assert holds(report, load(f"reports/{name}")), report


@pytest.mark.parametrize("path", sorted((FORMAT_1 / "tables").iterdir()), ids=lambda path: path.stem)
def test_a_table_keeps_its_columns_and_their_values(path, tmp_path):
    parquet = pytest.importorskip("pyarrow.parquet")
    cimconv.convert(SMALL, tmp_path, to="parquet", units="si")
    old, new = parquet.read_table(path), parquet.read_table(tmp_path / path.name)
    assert new.select(old.column_names).to_pylist() == old.to_pylist()
    assert holds(new.schema.metadata, old.schema.metadata)
    for field in old.schema:
        assert new.field(field.name).type == field.type
        assert holds(new.field(field.name).metadata or {}, field.metadata or {})


@pytest.mark.parametrize("name", ["small.ttl", "small.jsonld"])
def test_a_graph_means_the_same_as_its_source(name):
    model = cimconv.read(FORMAT_1 / "graphs" / name)
    assert model["line"]["Conductor.length"] == 1500
    assert list(cimconv.diff(SMALL, model, units="si")) == []
