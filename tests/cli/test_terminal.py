"""No traceback, whatever the terminal and the standard streams do."""

import os
import signal
import subprocess
import sys

import pytest

from tests.batching.folders import COMMAND, fill, model
from tests.support import SAMPLES, cimxml, element

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's devices and signals")

PRINTING = [
    "--help",
    "--version",
    "convert --help",
    "convert Київ.xml -o -",
    "convert Київ.xml -o a.json --report -",
    "validate Київ.xml",
    "inspect Київ.xml",
    "inspect Київ.xml --html -",
    "roundtrip Київ.xml",
    "diff Київ.xml b.xml",
    "diff Київ.xml b.xml --json",
    "batch Київ.xml -o out --to ravens --report -",
    "profile list",
    "profile show ravens ACLineSegment",
    "profile schema ravens -o -",
]


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    line = element("ACLineSegment", "a", {"ACLineSegment.r": "1,5 Ω"}, name="Łódź")
    fill(tmp_path, {"Київ.xml": cimxml(line), "b.xml": model("b")})


def shell(command, redirection="", **variables):
    script = ["sh", "-c", f'exec "$@" {redirection}', "sh", *COMMAND, *command.split()]
    return subprocess.run(script, capture_output=True, env=os.environ | variables, timeout=180)


@pytest.mark.parametrize(
    ("command", "status", "shown"),
    [
        ("validate Київ.xml", 1, "\\u0141ód\\u017a"),
        ("inspect Київ.xml", 0, "\\u041a\\u0438\\u0457\\u0432.xml"),
        ("roundtrip Київ.xml", 0, "ok \\u041a"),
        ("diff Київ.xml b.xml", 1, "\\u0141ód\\u017a"),
        ("convert Київ.xml -o a.json", 0, "1,5 \\u03a9"),
        ("convert Львів.xml -o a.json", 2, "error: \\u041b"),
        ("Київ", 2, "\\u041a"),
    ],
)
def test_what_a_code_page_lacks_is_shown_as_escapes(command, status, shown):
    done = shell(command, PYTHONIOENCODING="cp1252")
    text = (done.stdout + done.stderr).decode("cp1252")
    assert done.returncode == status and shown in text and "Traceback" not in text


def test_a_model_on_standard_output_is_utf8_in_any_terminal():
    assert "Łódź" in shell("convert Київ.xml -o -", PYTHONIOENCODING="cp1252").stdout.decode()


@pytest.mark.parametrize("command", ["validate", "inspect", "roundtrip"])
def test_a_file_name_that_is_not_utf8_can_be_shown(tmp_path, command):
    [path] = fill(tmp_path, {os.fsdecode(b"r\xe9seau.xml"): (SAMPLES / "feeder.xml").read_bytes()})
    done = shell(f"{command} {path.name}", PYTHONIOENCODING="utf-8:strict")
    assert done.returncode == 0 and b"seau.xml" in done.stdout


@pytest.mark.parametrize("command", PRINTING)
def test_a_full_standard_output_is_one_error(command):
    done = shell(command, ">/dev/full")
    last = done.stderr.decode().splitlines()[-1]
    assert done.returncode == 2 and last.startswith("error: ") and last.endswith("No space left on device")
    assert b"Traceback" not in done.stderr and b"Exception" not in done.stderr


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_disk_that_fills_up_midway_is_an_error(unbuffered):
    script = ["sh", "-c", 'ulimit -f 2; exec "$@" >a.json', "sh", *COMMAND]
    done = subprocess.run(
        [*script, "convert", SAMPLES / "cgmes", "-o", "-"],
        capture_output=True,
        env=os.environ | {"PYTHONUNBUFFERED": unbuffered},
    )
    assert (done.returncode, done.stderr) == (2, b"error: -: it cannot be written: File too large\n")


@pytest.mark.parametrize("command", ["convert absent.xml -o a.json", "convert --nonesuch"])
def test_with_a_full_standard_error_the_status_still_tells(command):
    assert shell(command, "2>/dev/full").returncode == 2


@pytest.mark.parametrize(
    ("command", "redirection"),
    [("convert b.xml -o -", ">&-"), ("convert - -o a.json", "<&-"), ("roundtrip -", "<&-")],
)
def test_a_closed_stream_is_an_error(command, redirection):
    done = shell(command, redirection)
    assert done.returncode == 2 and done.stderr.endswith(b"is closed\n")


def interrupted(action):
    hook = f"""import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
class Finalized:
    def __del__(self):
        signal.raise_signal(signal.SIGINT)
sys.addaudithook(lambda event, of: event == "import" and {action} and None)
"""
    command = [sys.executable, "-c", hook + COMMAND[-1], "convert", "b.xml", "-o", "b.json"]
    done = subprocess.run(command, capture_output=True, text=True)
    return done.returncode, done.stderr


@pytest.mark.parametrize("module", ["click", "cimconv.cli.messages", "cimconv.api", "orjson", "lxml.etree"])
def test_ctrl_c_during_start_up_is_one_line(module):
    action = f"of[0] == {module!r} and signal.raise_signal(signal.SIGINT)"
    assert interrupted(action) == (128 + signal.SIGINT, "error: interrupted\n")


def test_ctrl_c_while_a_compiled_library_starts_is_no_crash():
    """orjson imports json as it starts, and does not look whether that failed."""
    action = "of[0] == 'json.scanner' and signal.raise_signal(signal.SIGINT)"
    assert interrupted(action) == (128 + signal.SIGINT, "error: interrupted\n")


def test_ctrl_c_in_a_finalizer_is_not_lost():
    assert interrupted("of[0] == 'click' and Finalized()") == (128 + signal.SIGINT, "error: interrupted\n")


def test_nothing_slow_is_imported_before_ctrl_c_is_caught():
    script = "import sys; known = set(sys.modules); import cimconv.cli; print(*set(sys.modules) - known)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert set(done.stdout.split()) == {"cimconv", "cimconv.cli"}
