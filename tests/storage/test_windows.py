"""The code for Windows, run on any system: its switch is set, and its refusals are imitated."""

import errno
import io
import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import click
import pytest

import cimconv
from cimconv import OutputError
from cimconv.cli import main
from cimconv.storage import staging, windows
from cimconv.storage.locations import location
from cimconv.storage.targets import Output, write_file, write_folder
from tests.batching.folders import contents, fill, model
from tests.storage.archives import zipped
from tests.support import run

UNFIT = [
    "CON",
    "aux.xml",
    "Nul .tar.gz",
    "COM1.xml",
    "lpt².xml",
    "a.xml:stream",
    "a?.xml",
    "a.xml.",
    "a.xml ",
]
OLD = {"EQ.xml": b"old EQ", "TP.xml": b"old TP"}
NEW = {"EQ.xml": b"new EQ", "SV.xml": b"new SV", "TP.xml": b"new TP"}
OUTPUTS = [Output(name, [content]) for name, content in NEW.items()]


@pytest.fixture(autouse=True)
def on_windows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    monkeypatch.setattr(windows, "_SECONDS_BETWEEN_TRIES", (0, 0, 0))
    monkeypatch.setattr(staging, "_update_at_once", lambda *arguments: False)


@pytest.fixture
def held(monkeypatch):
    """For each file that another program has open, how many renames it will refuse."""
    counts, replace = {}, Path.replace

    def refusing(source, target):
        for path in (source, target):
            if counts.get(name := os.path.relpath(path), 0):
                counts[name] -= 1
                raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    return counts


def with_key(*names):
    """RAVENS whose `cimconv` key names these documents."""
    text = json.dumps(
        cimconv.to_ravens(cimconv.read(zipped({f"{n}.xml": model(f"m{n}") for n in range(len(names))})))
    )
    for number, name in enumerate(names):
        text = text.replace(f'"{number}.xml"', json.dumps(name))
    return text.encode()


def in_zip(*names):
    return zipped({name: model(f"m{number}") for number, name in enumerate(names)})


@pytest.mark.parametrize("source", [with_key, in_zip])
@pytest.mark.parametrize("name", UNFIT)
def test_a_name_that_no_file_can_have_goes_into_a_zip_only(tmp_path, source, name):
    with pytest.raises(OutputError, match=r"out/: .*Windows allows no file named .*write a zip"):
        cimconv.convert(source(name, "b.xml"), "out/")
    assert list(tmp_path.iterdir()) == []
    cimconv.convert(source(name, "b.xml"), "out.zip")
    assert {document.name for document in cimconv.read("out.zip").documents} == {name, "b.xml"}


@pytest.mark.parametrize("source", [with_key, in_zip])
def test_documents_whose_names_differ_by_case_alone_are_kept_apart(tmp_path, source):
    cimconv.convert(source("EQ.xml", "eq.xml"), "out/")
    assert contents(tmp_path / "out").keys() == {"EQ.xml", "2/eq.xml"}


@pytest.mark.parametrize("names", [("Line.parquet", "LINE.parquet"), ("é.xml", "e\u0301.xml")])
def test_other_files_that_would_be_one_are_refused(tmp_path, names):
    with pytest.raises(OutputError, match=r"Windows takes .* for one file"):
        write_folder("out", [Output(name, []) for name in names])
    assert list(tmp_path.iterdir()) == []


def test_names_that_only_look_reserved_are_written(tmp_path):
    names = ["CONTROL.xml", "COM10.xml", "my aux.xml", "a.con"]
    cimconv.convert(in_zip(*names), "out/")
    assert contents(tmp_path / "out").keys() == set(names)


def test_a_round_trip_takes_any_names():
    result = run("roundtrip", "-", input=in_zip("aux.xml", "EQ.xml", "eq.xml"))
    assert result.exit_code == 0 and result.stdout.startswith("ok")


def test_a_batch_refuses_an_output_that_would_be_a_device():
    with pytest.raises(OutputError, match="Windows allows no file named 'nul'; rename its input"):
        cimconv.batch("memory://in/nul.xml", "out", to="ravens")


def test_a_file_that_is_open_for_a_moment_is_waited_for(tmp_path, held):
    fill(tmp_path / "out", OLD)
    held |= {"out/EQ.xml": 3, "out/TP.xml": 1}
    write_folder("out", OUTPUTS)
    assert contents(tmp_path / "out") == NEW and not any(held.values())


@pytest.mark.parametrize(
    "write", [lambda: write_file("out/TP.xml", [b"new"]), lambda: write_folder("out", OUTPUTS)]
)
def test_a_file_that_stays_open_is_named_and_nothing_changes(tmp_path, held, write):
    fill(tmp_path / "out", OLD)
    held["out/TP.xml"] = 100
    with pytest.raises(OutputError, match=r"TP\.xml is open in another program"):
        write()
    assert contents(tmp_path) == {f"out/{name}": content for name, content in OLD.items()}


def test_a_folder_that_is_open_is_not_renamed(tmp_path, held):
    fill(tmp_path / "out", OLD)
    held["out"] = 100
    write_folder("out", OUTPUTS)
    assert contents(tmp_path / "out") == NEW and held == {"out": 100}


def test_an_old_file_that_cannot_be_put_back_is_kept(tmp_path, held, monkeypatch):
    fill(tmp_path / "out", OLD)
    replace_file = staging.replace_file

    def then_opened(new, target):
        replace_file(new, target)
        held.update({"out/EQ.xml": 100, "out/TP.xml": 100})

    monkeypatch.setattr(staging, "replace_file", then_opened)
    with pytest.raises(OutputError):
        write_folder("out", OUTPUTS)
    assert contents(tmp_path / "out") == OLD | {"EQ.xml": b"new EQ", ".cimconv-old-EQ.xml": b"old EQ"}


@pytest.mark.parametrize(
    ("url", "path"),
    [
        ("file:///C:/my%20grids/a.xml", "C:/my grids/a.xml"),
        ("file://C:/a.xml", "C:/a.xml"),
        ("file:/C:/a.xml", "C:/a.xml"),
        ("file://localhost/C|/a.xml", "C:/a.xml"),
        ("file://server/share/a.xml", "//server/share/a.xml"),
    ],
)
def test_a_file_url_names_a_drive_or_a_share(monkeypatch, url, path):
    monkeypatch.setattr(os.path, "lexists", lambda path: False)  # on Windows, it would look for the server
    assert location(url) == path


def test_a_closed_pipe_is_told_by_its_error_there(monkeypatch):
    class Closed(io.BytesIO):
        def writelines(self, chunks):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", Closed())
    with pytest.raises(BrokenPipeError):
        write_file("-", [b"x"])


def test_click_is_told_to_expand_nothing(monkeypatch):
    monkeypatch.setattr(click.Command, "main", lambda self, **options: options)
    assert main.main() == {"windows_expand_args": False}


def test_wildcards_are_expanded_in_inputs_alone(tmp_path, monkeypatch):
    monkeypatch.setenv("NAME", "expanded")
    fill(tmp_path, {"in/a.xml": model("a"), "in/b.xml": model("b"), "1.json": b"mine"})
    assert run("convert", "in/*.xml", "-o", "[1].json", "--report", "$NAME%NAME%.json").exit_code == 0
    assert len(cimconv.read("[1].json")) == 2
    assert Path("1.json").read_bytes() == b"mine" and Path("$NAME%NAME%.json").exists()


def test_a_name_with_brackets_is_the_file_of_that_name(tmp_path):
    fill(tmp_path, {"a[1].xml": model("a", 3), "a1.xml": model("b")})
    assert "3 objects" in run("validate", "a[1].xml").stdout


def test_a_wildcard_must_match_and_one_model_takes_one_match(tmp_path):
    fill(tmp_path, {"a.xml": model("a"), "b.xml": model("b")})
    assert run("diff", "a.*", "a.xml").exit_code == 0
    assert "*.xml matches 2 files, and one is needed" in run("diff", "*.xml", "a.xml").stderr
    assert "c*.xml: No such file" in run("validate", "c*.xml").stderr


def test_a_tilde_is_the_home_folder(tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    fill(tmp_path, {"home/a.xml": model("a")})
    assert run("convert", "~/a.xml", "-o", "~/a.json").exit_code == 0
    assert (tmp_path / "home/a.json").exists()


def test_a_worker_reads_its_tasks_from_no_standard_input():
    """On Windows, a library that looks at standard input as it loads waits for any thread that reads it."""
    script = """import os, pickle, sys
from cimconv.batching import workers
workers.perform = lambda task: (task, os.path.samestat(os.fstat(0), os.stat(os.devnull)), sys.stdin.read())
workers.serve()
"""
    with subprocess.Popen(
        [sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as worker:
        pickle.dump("task", worker.stdin)
        worker.stdin.flush()
        assert pickle.load(worker.stdout) == ("task", True, "")
