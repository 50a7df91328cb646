import io
import itertools
import json
import os
import signal
import stat
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import cimconv
from cimconv import CimconvError, OutputError
from cimconv.storage import staging
from cimconv.storage.targets import Output, write_file, write_folder, write_zip
from tests.batching.folders import contents, fill, model

OLD = {"EQ.xml": b"old EQ", "TP.xml": b"old TP", "notes.txt": b"mine", "plots/a.png": b"mine too"}
NEW = {"EQ.xml": b"new EQ", "TP.xml": b"new TP", "2/SV.xml": b"new SV"}
OUTPUTS = [Output(name, [content]) for name, content in NEW.items()]
WRITERS = {
    "file": lambda home, outputs: write_file(home / "EQ.xml", outputs[-1].chunks),
    "zip": lambda home, outputs: write_zip(home / "TP.xml", outputs),
    "new folder": lambda home, outputs: write_folder(home / "new", outputs),
    "existing folder": write_folder,
}
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux exchanges folders")


@pytest.fixture
def home(tmp_path):
    fill(tmp_path / "home", OLD)
    return tmp_path / "home"


@pytest.fixture
def no_exchange(monkeypatch):
    def refuse(*paths):
        raise OSError

    monkeypatch.setattr(staging, "_exchange", refuse)


def visible(folder):
    return {name: content for name, content in contents(folder).items() if ".cimconv-" not in name}


def stopped_at(step, stop, write):
    """Write in a child process that gets a signal before its nth system call. Gives whether it got so far."""
    if not (child := os.fork()):
        write_until(step, stop, write)
    return os.waitpid(child, 0)[1] != 0


def write_until(step, stop, write):
    steps = itertools.count()

    def count(event, arguments):
        if event.startswith(("os.", "open", "ctypes.dl")) and next(steps) == step:
            signal.raise_signal(stop)

    try:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        sys.addaudithook(count)
        write()
        os._exit(0)
    finally:
        os._exit(1)


def states_after_stops(tmp_path, kind, stop):
    fill(tmp_path / "whole", OLD)
    WRITERS[kind](tmp_path / "whole", OUTPUTS)
    states = []
    for step in range(1000):
        home = tmp_path / str(step) / "home"
        fill(home, OLD)
        if not stopped_at(step, stop, lambda home=home: WRITERS[kind](home, OUTPUTS)):
            break
        states.append(
            "old" if visible(home) == OLD else visible(home) == contents(tmp_path / "whole") and "new"
        )
    return states


@on_linux
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.parametrize("kind", WRITERS)
def test_stopped_at_any_step_a_target_is_as_it_was_or_whole(tmp_path, kind, stop):
    assert set(states_after_stops(tmp_path, kind, stop)) == {"old", "new"}


@on_linux
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_where_folders_cannot_be_exchanged_an_interrupt_is_undone(tmp_path, no_exchange):
    assert set(states_after_stops(tmp_path, "existing folder", signal.SIGINT)) == {"old", "new"}


@pytest.mark.parametrize("error", [OSError(28, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize("kind", WRITERS)
def test_a_failure_midway_leaves_nothing(home, kind, error):
    def failing():
        yield b"half"
        raise error

    with pytest.raises(OutputError if isinstance(error, OSError) else KeyboardInterrupt):
        WRITERS[kind](home, [*OUTPUTS, Output("last.xml", failing())])
    assert contents(home) == OLD
    assert not list(home.parent.rglob(".cimconv-*")) and not (home / "new").exists()


def test_a_folder_stays_the_same_folder_with_its_other_files(home, monkeypatch):
    (home / "EQ.xml").chmod(0o600)
    (home / "link").symlink_to("notes.txt")
    monkeypatch.chdir(home)
    write_folder(".", OUTPUTS)
    assert contents(Path()) == contents(home) == OLD | NEW | {"link": b"mine"}
    assert stat.S_IMODE((home / "EQ.xml").stat().st_mode) == 0o600
    assert (home / "link").is_symlink() and list(home.parent.iterdir()) == [home]


@on_linux
def test_what_others_save_in_the_folder_meanwhile_is_kept(home, monkeypatch):
    exchange, names = staging._exchange, iter(["before.txt", "during.txt"])

    def after_another_program(*paths):
        fill(home, {next(names): b"theirs"})
        exchange(*paths)

    monkeypatch.setattr(staging, "_exchange", after_another_program)
    write_folder(home, OUTPUTS)
    assert contents(home) == OLD | NEW | {"before.txt": b"theirs", "during.txt": b"theirs"}


def test_many_writers_can_share_a_folder(home):
    def write(number):
        write_folder(home, [Output(f"{number}{part}.xml", [b"x"]) for part in ("EQ", "TP")])

    with ThreadPoolExecutor(4) as threads:
        list(threads.map(write, range(20)))
    assert len(contents(home)) == len(OLD) + 40


def test_a_zip_shows_no_clock():
    write_zip(content := io.BytesIO(), OUTPUTS)
    with zipfile.ZipFile(content) as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == NEW
        assert {member.date_time[0] for member in archive.infolist()} == {1980}


def test_a_link_is_written_through(home):
    (home / "latest.xml").symlink_to("EQ.xml")
    write_file(home / "latest.xml", [b"new"])
    assert (home / "latest.xml").is_symlink() and (home / "EQ.xml").read_bytes() == b"new"


@pytest.mark.parametrize("target", ["out/", "out.zip"])
@pytest.mark.parametrize(
    "name", ["../x.xml", "a/../../x.xml", "{}/x.xml", "..\\x.xml", "C:x.xml", "..", "a\0"]
)
def test_a_name_in_the_cimconv_key_cannot_lead_outside(tmp_path, target, name):
    text = json.dumps(cimconv.to_ravens(cimconv.read(model("a"))))
    assert '"model.xml"' in text
    text = text.replace('"model.xml"', json.dumps(name.format(tmp_path)))
    with pytest.raises(CimconvError):
        cimconv.convert(text.encode(), f"{tmp_path}/deep/{target}")
    assert contents(tmp_path) == {}


def test_a_link_in_the_folder_cannot_lead_outside(home, tmp_path):
    (home / "2").symlink_to(tmp_path)
    with pytest.raises(OutputError, match="leads outside"):
        write_folder(home, OUTPUTS)
    assert not (tmp_path / "SV.xml").exists()


def test_a_document_that_is_a_link_is_replaced_and_not_followed(home, tmp_path):
    [outside] = fill(tmp_path, {"outside": b"safe"})
    (home / "SSH.xml").symlink_to(outside)
    write_folder(home, [*OUTPUTS, Output("SSH.xml", [b"new"])])
    assert (outside.read_bytes(), (home / "SSH.xml").read_bytes()) == (b"safe", b"new")


@pytest.mark.parametrize("names", [("a", "a"), ("a", "a/b")])
def test_names_that_clash_are_refused(names):
    with pytest.raises(OutputError, match="two documents"):
        write_zip(io.BytesIO(), [Output(name, []) for name in names])


@pytest.mark.parametrize("name", ["plots", "notes.txt/x.json", "a\0.json", "x" * 300])
def test_an_impossible_target_is_refused(home, name):
    with pytest.raises(OutputError):
        write_file(home / name, [b"x"])
    assert contents(home) == OLD


def test_an_input_given_as_a_file_object_is_not_written_over(tmp_path):
    [path] = fill(tmp_path, {"a.xml": model("a")})
    with path.open("rb") as stream, pytest.raises(OutputError, match="is an input"):
        cimconv.convert(stream, path)
