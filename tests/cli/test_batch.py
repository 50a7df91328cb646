import json
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from tests.batching.folders import COMMAND, fill, model, outputs, wait_for
from tests.support import cimxml, element, run

BATCH = "batch", "in/*", "-o", "out", "--to", "ravens", "--jobs", "1"
COUNT = 12
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="finds the worker in /proc")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_summary_a_report_and_the_exit_status(tmp_path):
    dangling = cimxml(element("Terminal", "t", {"Terminal.ConductingEquipment": "#_gone"}))
    fill(tmp_path, {"in/a.xml": dangling, "in/b\x1b.xml": b"<rdf"})
    done = run(*BATCH, "--report", "report.json")
    assert (done.exit_code, done.stdout) == (1, "")
    assert "error: in/b\\x1b.xml:1" in done.stderr and "\x1b" not in done.stderr
    assert done.stderr.endswith("done: 1 converted, 0 skipped, 1 failed\n")
    good, bad = json.loads(Path("report.json").read_text())["items"]
    assert (good["input"], good["output"], good["status"]) == ("in/a.xml", "out/a.json", "converted")
    assert ("dangling-reference", "in/a.xml") in [(one["code"], one["file"]) for one in good["findings"]]
    assert (bad["status"], bad["output"]) == ("failed", None) and "malformed XML" in bad["error"]

    strict = run(*BATCH, "--strict", "--resume")
    assert "0 converted, 0 skipped, 2 failed" in strict.stderr and "dangling-reference" in strict.stderr


@pytest.mark.parametrize("report", ["in/a.xml", "out/a.json", "out"])
def test_the_report_takes_the_place_of_nothing(tmp_path, report):
    fill(tmp_path, {"in/a.xml": model("a")})
    assert run(*BATCH, "--report", report).exit_code == 2
    assert outputs(tmp_path) == ["in/a.xml"]


@pytest.fixture
def midway(tmp_path):
    """A running batch that has finished an item, and its worker's id. The worker is paused in a later item."""
    fill(tmp_path, {f"in/{number}.xml": model("a", 3000) for number in range(COUNT)})
    with subprocess.Popen(
        [*COMMAND, *BATCH],
        stderr=subprocess.PIPE,
        text=True,
        process_group=0,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as batch:
        wait_for(Path("out/.cimconv-batch.json").exists)
        tasks = Path(f"/proc/{batch.pid}/task").glob("*/children")
        [worker] = [int(child) for task in tasks for child in task.read_text().split()]
        os.kill(worker, signal.SIGSTOP)
        yield batch, worker
        batch.kill()


def is_gone(pid):
    try:
        return "zombie" in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return True


@on_linux
def test_a_killed_worker_costs_only_its_item(midway):
    batch, worker = midway
    os.kill(worker, signal.SIGKILL)
    messages = batch.stderr.read()
    assert batch.wait() == 1
    assert "killed by signal 9" in messages and f"{COUNT - 1} converted, 0 skipped, 1 failed" in messages
    assert f"1 converted, {COUNT - 1} skipped, 0 failed" in run(*BATCH, "--resume").stderr


@on_linux
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_batch_leaves_no_worker_and_resumes(midway, tmp_path, stop):
    batch, worker = midway
    (os.killpg if stop == signal.SIGINT else os.kill)(batch.pid, stop)
    with suppress(ProcessLookupError):
        os.kill(worker, signal.SIGCONT)
    assert batch.stderr.read() == ("error: interrupted\n" if stop == signal.SIGINT else "")
    assert batch.wait() == (-stop if stop == signal.SIGKILL else 128 + stop)
    wait_for(lambda: is_gone(worker))
    assert len(outputs(tmp_path / "out")) < COUNT
    resumed = run(*BATCH, "--resume")
    assert resumed.exit_code == 0 and " 0 skipped" not in resumed.stderr
    assert len(outputs(tmp_path / "out")) == COUNT
