import gzip
import os
import subprocess
import sys
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest

import cimconv
from cimconv.storage.staging import stage_for
from tests.batching.folders import contents, fill, model, outputs, statuses
from tests.support import ROOT, SAMPLES


@pytest.fixture
def inputs(tmp_path):
    fill(tmp_path / "in/grid", contents(SAMPLES / "cgmes"))
    files = {"a.xml": model("a"), "x/b.xml.gz": gzip.compress(model("b", 9))}
    return [*fill(tmp_path / "in", files), tmp_path / "in/grid"]


def test_the_bytes_are_those_of_convert_however_the_work_is_shared(inputs, tmp_path):
    cimconv.batch(inputs, tmp_path / "one", to="ravens", jobs=1)
    cimconv.batch(inputs[::-1], tmp_path / "two", to="ravens", jobs=2)
    with ThreadPoolExecutor(2) as threads:
        results = cimconv.batch(inputs, tmp_path / "threads", to="ravens", executor=threads)
    assert contents(tmp_path / "one") == contents(tmp_path / "two") == contents(tmp_path / "threads")
    for source, result, name in zip(inputs, results, ["a.json", "x/b.json", "grid.json"], strict=True):
        assert result.findings == cimconv.convert(source, tmp_path / "alone.json")
        assert (result.input, result.output) == (str(source), str(tmp_path / "threads" / name))
        assert (tmp_path / "one" / name).read_bytes() == (tmp_path / "alone.json").read_bytes()


def test_a_model_of_many_documents_keeps_them(inputs, tmp_path):
    cimconv.batch(inputs, tmp_path / "out", to="cimxml", jobs=1)
    documents = [f"grid/{name}" for name in outputs(SAMPLES / "cgmes")]
    assert outputs(tmp_path / "out") == ["a.xml", *documents, "x/b.xml"]


@pytest.mark.parametrize(
    ("to", "name"), [("turtle", "a.ttl"), ("jsonld", "a.jsonld"), ("parquet", "a/Substation.parquet")]
)
def test_each_format_has_its_ending(inputs, tmp_path, to, name):
    if to == "parquet":
        pytest.importorskip("pyarrow")
    with ThreadPoolExecutor(1) as thread:
        cimconv.batch(inputs[0], tmp_path / "out", to=to, executor=thread)
    assert name in outputs(tmp_path / "out")


def test_a_profile_that_calls_for_many_documents_gets_a_folder(tmp_path):
    [result] = cimconv.batch(SAMPLES / "feeder.xml", tmp_path, to="cimxml", profile="cgmes-3.0")
    assert result.output == str(tmp_path / "feeder") and len(outputs(tmp_path / "feeder")) > 1


def test_a_bad_item_costs_only_itself(tmp_path):
    inputs = fill(tmp_path, {"cut.xml": model("a")[:-5], "good.xml": model("b"), "blocked.xml": model("c")})
    (tmp_path / "out/blocked.json").mkdir(parents=True)
    results = cimconv.batch([*inputs, tmp_path / "absent.xml"], tmp_path / "out", to="ravens", jobs=1)
    assert statuses(results) == ["failed", "converted", "failed", "failed"]
    assert all(result.error.startswith(result.input) for result in results if result.status == "failed")
    assert outputs(tmp_path / "out") == ["good.json"]


def test_large_inputs_go_first(tmp_path):
    class Recording(ThreadPoolExecutor):
        def submit(self, function, task):
            order.append(task.source.given)
            return super().submit(function, task)

    order = []
    small, large, middle = fill(tmp_path, {f"{size}.xml": model("a", size) for size in (1, 9, 5)})
    with Recording(1) as executor:
        cimconv.batch([small, large, middle], tmp_path / "out", to="ravens", executor=executor)
    assert order == [str(large), str(middle), str(small)]


def test_an_executor_that_breaks_as_a_whole_costs_no_item(inputs, tmp_path):
    with ProcessPoolExecutor(1, get_context("spawn"), os._exit, (1,)) as doomed:
        results = cimconv.batch(inputs, tmp_path / "out", to="ravens", executor=doomed)
    assert statuses(results) == ["converted"] * 3


def test_what_an_executor_cancels_is_a_failed_item(inputs, tmp_path):
    class Cancelling(Executor):
        def submit(self, function, task):
            future = Future()
            future.cancel()
            return future

    results = cimconv.batch(inputs, tmp_path / "out", to="ravens", executor=Cancelling())
    assert statuses(results) == ["failed"] * 3 and "cancelled" in results[0].error


def test_a_script_needs_no_main_guard_and_no_main_thread(inputs, tmp_path):
    script = f"""import sys, threading
sys.path.insert(0, {str(ROOT)!r})
import cimconv
print("started")
thread = threading.Thread(target=cimconv.batch, args=("in/a.xml", "out"), kwargs={{"to": "ravens"}})
thread.start()
thread.join()
"""
    [path] = fill(tmp_path, {"script.py": script.encode()})
    done = subprocess.run([sys.executable, "-Wall", path], cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout, done.stderr, outputs(tmp_path / "out")) == ("started\n", "", ["a.json"])


def test_what_a_killed_worker_left_is_cleared_away(inputs, tmp_path):
    out = tmp_path / "out"
    out.mkdir()
    with stage_for(out / "x/b.json") as ours, stage_for(out / "other.json") as theirs:
        cimconv.batch(inputs, out, to="ravens", jobs=1)
        assert theirs.exists() and not ours.exists()
