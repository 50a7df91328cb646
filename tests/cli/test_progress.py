import os
import subprocess
import sys
from contextlib import suppress

import pytest

import cimconv
from cimconv.storage import activity
from tests.batching.folders import COMMAND, fill, model
from tests.storage.archives import zipped

pty = pytest.importorskip("pty")


def on_terminal(*arguments, **streams):
    screen, terminal = pty.openpty()
    environment = os.environ | {"TERM": "xterm", "NO_COLOR": "1"}
    process = subprocess.Popen([*COMMAND, *arguments], stderr=terminal, env=environment, **streams)
    os.close(terminal)
    return process, screen


def shown(screen, until=None):
    text = b""
    with suppress(OSError):
        while not (until and until in text) and (more := os.read(screen, 4096)):
            text += more
    return text.decode()


def test_a_long_conversion_shows_how_far_it_is_and_wipes_that(tmp_path):
    [first] = fill(tmp_path, {"a.xml": model("a") + b"\n" * 200_000})
    process, screen = on_terminal("convert", first, "-", "-o", tmp_path / "a.json", stdin=subprocess.PIPE)
    assert "\rreading: 0.2 MB read" in shown(screen, until=b"0.2 MB read")
    process.communicate(model("b"))
    assert " " * 20 + "\r" in shown(screen) and process.returncode == 0
    os.close(screen)


def test_a_batch_shows_a_bar_on_a_terminal(tmp_path):
    inputs = fill(tmp_path, {"a.xml": model("a"), "b.xml": model("b")})
    process, screen = on_terminal("batch", *inputs, "-o", tmp_path / "out", "--to", "ravens")
    text = shown(screen)
    os.close(screen)
    assert process.wait() == 0 and "0/2 models" in text and "2/2 models" in text


@pytest.mark.parametrize("command", ["convert", "batch"])
def test_a_pipe_gets_no_progress_and_pays_for_none(tmp_path, command):
    inputs = fill(tmp_path, {"a.xml": model("a")})
    arguments = command, *inputs, "-o", tmp_path / "out", "--to", "ravens"
    done = subprocess.run([sys.executable, "-Ximporttime", *COMMAND[1:], *arguments], capture_output=True)
    assert done.returncode == 0 and b" click" in done.stderr
    assert not any(sign in done.stderr for sign in (b"\r", b"\x1b", b" rich"))


def test_bytes_are_counted_once_as_unpacked_and_the_library_prints_nothing(capfd):
    with activity.watching() as seen:
        cimconv.read(zipped({"a.zip": zipped({"a.xml": model("a")})}))
    assert (seen.bytes_read, *capfd.readouterr()) == (len(model("a")), "", "")
