"""What only a whole process shows: memory caps, full disks, signals and pipes."""

import bz2
import gzip
import os
import signal
import subprocess
import sys
import zipfile

import pytest

from tests.batching.folders import COMMAND, contents, fill, model
from tests.storage.archives import MIB, gzip_bomb, restated, zip_bomb, zipped
from tests.support import SAMPLES, run

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits and devices")

OLD = {"a.json": b"old", "a.zip": b"old", "a/grid_EQ.xml": b"old", "a/notes.txt": b"mine"}


def convert(*arguments, ulimit="-c 0", **streams):
    shell = ["sh", "-c", f'ulimit {ulimit}; exec "$@"', "sh"]
    return subprocess.run(
        [*shell, *COMMAND, "convert", *arguments], stderr=subprocess.PIPE, text=True, timeout=180, **streams
    )


def bzip2_bomb():
    stored = zipped({"a.json": bz2.compress(b"{" + b" " * 8 * MIB) * 600}, zipfile.ZIP_STORED)
    return restated(stored, method=zipfile.ZIP_BZIP2, size=MIB)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        pytest.param(lambda: gzip_bomb(model("a"), 5000), "--max-unpacked-size", id="gzip"),
        pytest.param(
            lambda: zipped({f"{n}.zip": zip_bomb(model("a"), 1000) for n in range(5)}),
            "--max-unpacked-size",
            id="zips in a zip",
        ),
        pytest.param(lambda: zip_bomb(b"{", 3000, stated=MIB), "CRC", id="understated"),
        pytest.param(bzip2_bomb, "checksum", id="understated bzip2"),
        pytest.param(
            lambda: zipped(dict.fromkeys(map(str, range(10_001)), b"")), "--max-members", id="members"
        ),
    ],
)
def test_a_bomb_is_refused_within_two_gibibytes(tmp_path, make, cause):
    [bomb] = fill(tmp_path, {"bomb.dat": make()})
    done = convert(bomb, "-o", tmp_path / "out.json", ulimit=f"-v {2 << 20}")
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert "bomb.dat" in done.stderr and cause in done.stderr
    assert list(tmp_path.iterdir()) == [bomb]


def test_what_is_within_the_limits_but_not_the_memory_is_refused(tmp_path):
    [bomb] = fill(tmp_path, {"bomb.zip": zip_bomb(b"{", 1000)})
    done = convert(bomb, "-o", tmp_path / "out.xml", ulimit=f"-v {200 << 10}")
    assert done.returncode == 2 and "bomb.zip/model: there is not enough memory" in done.stderr


@pytest.mark.parametrize("target", ["a.json", "a.zip", "a/", "new/deep/"])
def test_a_full_disk_leaves_the_target_as_it_was(tmp_path, target):
    fill(tmp_path, OLD)
    before = sorted(tmp_path.rglob("*"))
    done = convert(SAMPLES / "cgmes", "-o", f"{tmp_path}/{target}", ulimit="-f 2")
    assert done.returncode == 2 and f"{target}: it cannot be written" in done.stderr
    assert (contents(tmp_path), sorted(tmp_path.rglob("*"))) == (OLD, before)


def test_a_full_standard_output_is_an_error():
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        done = convert(SAMPLES / "cgmes", "-o", "-", "--to", "ravens", stdout=full)
    assert done.returncode == 2 and "No space left" in done.stderr and "Exception" not in done.stderr


@pytest.mark.parametrize("target", ["a.json", "a.zip", "a/", "new/"])
def test_a_refusal_leaves_the_target_as_it_was(tmp_path, target):
    fill(tmp_path, OLD)
    assert (
        run("convert", "-", "-o", f"{tmp_path}/{target}", input=gzip.compress(model("a")[:-9])).exit_code == 2
    )
    assert contents(tmp_path) == OLD


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_while_writing_leaves_nothing_behind(tmp_path, stop):
    fill(tmp_path, OLD)
    hook = f"""import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(lambda event, of: event == "open" and "new/grid_TP" in str(of[0]) and signal.raise_signal({stop:d}))
"""
    command = [sys.executable, "-c", hook + COMMAND[-1], "convert", SAMPLES / "cgmes", "-o", tmp_path / "a"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 128 + stop and "Traceback" not in done.stderr
    assert contents(tmp_path) == OLD


@pytest.mark.parametrize("option", ["-o", "--report"])
@pytest.mark.parametrize("name", ["in/a.xml", "soft.xml", "hard.xml", "alias/a.xml", "no/../in/a.xml"])
def test_an_input_is_not_written_over(tmp_path, monkeypatch, option, name):
    monkeypatch.chdir(tmp_path)
    [source] = fill(tmp_path, {"in/a.xml": model("a")})
    (tmp_path / "soft.xml").symlink_to(source)
    (tmp_path / "hard.xml").hardlink_to(source)
    (tmp_path / "alias").symlink_to("in")
    refused = run("convert", "in", "-o", "out.json", option, name)
    assert refused.exit_code == 2 and "is an input" in refused.stderr
    assert source.read_bytes() == model("a") and not (tmp_path / "out.json").exists()


def test_the_file_behind_standard_input_is_not_written_over(tmp_path):
    [source] = fill(tmp_path, {"a.xml": model("a")})
    with source.open() as stream:
        assert "is an input" in convert("-", "-o", source, stdin=stream).stderr


def test_a_file_behind_standard_output_is_added_to(tmp_path):
    [log] = fill(tmp_path, {"log": b"earlier\n"})
    with log.open("a") as stream:
        convert(SAMPLES / "cgmes", "-o", "/dev/stdout", "--to", "ravens", stdout=stream)
    assert log.read_text().startswith("earlier\n{")


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = convert(SAMPLES / "cgmes", "-o", "-", "--to", "ravens", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, "")
