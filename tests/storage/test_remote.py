import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest

import cimconv
from cimconv import InputError, OutputError, UsageError
from cimconv.storage.targets import Output, write_folder
from tests.batching.folders import contents, model, statuses
from tests.support import ROOT, SAMPLES, run

fsspec = pytest.importorskip("fsspec")


@pytest.fixture
def memory():
    system = fsspec.filesystem("memory")
    system.pipe({f"/in/grid/{name}": content for name, content in contents(SAMPLES / "cgmes").items()})
    system.pipe({"/in/a.xml": model("a"), "/in/grid/.DS_Store": b"\0"})
    yield system
    system.rm("/", recursive=True)


def held(memory, folder):
    return {path.removeprefix(folder): memory.cat_file(path) for path in memory.find(folder)}


@pytest.mark.parametrize("name", ["a.json", "a.zip", "a.xml", "folder/", "[1] é/a.json"])
def test_a_url_gets_the_bytes_that_a_path_gets(memory, tmp_path, name):
    for _ in range(2):
        assert run("convert", "memory://in/grid", "-o", f"memory://out/{name}").exit_code == 0
    cimconv.convert(SAMPLES / "cgmes", f"{tmp_path}/{name}")
    assert held(memory, "/out/") == contents(tmp_path)
    assert len(cimconv.read(f"memory://out/{name}")) == len(cimconv.read(SAMPLES / "cgmes"))


def test_a_report_can_go_to_a_url(memory):
    run("convert", "memory://in/a.xml", "-o", "memory://a.json", "--report", "memory://report.json")
    assert memory.cat_file("/report.json").startswith(b"[")


def test_a_file_url_is_a_path(tmp_path):
    cimconv.convert(f"file://{SAMPLES}/feeder.xml", f"file://{tmp_path}/a.json")
    assert list(contents(tmp_path)) == ["a.json"]


@pytest.mark.parametrize(
    ("source", "target"),
    [("memory://in/a.xml", "memory:///in/a.xml"), ("memory://in/grid", "memory://in/grid/")],
)
def test_an_input_is_not_written_over(memory, source, target):
    with pytest.raises(OutputError, match="is an input"):
        cimconv.convert(source, target)


def test_a_failure_leaves_the_folder_as_it_was(memory):
    def failing():
        yield b"half"
        raise OSError("the connection broke")

    before = held(memory, "/")
    with pytest.raises(OutputError, match="the connection broke"):
        write_folder("memory://in", [Output("a.xml", [b"new"]), Output("b.xml", failing())])
    assert held(memory, "/") == before


@pytest.mark.parametrize(
    ("url", "cause"), [("memory://no.xml", "No such file"), ("nonesuch://a", "not known")]
)
def test_what_cannot_be_opened_is_named(url, cause):
    with pytest.raises(InputError, match=f"{url}: .*{cause}"):
        cimconv.read(url)


def test_without_fsspec_the_install_command_is_given(monkeypatch):
    monkeypatch.setitem(sys.modules, "fsspec.core", None)
    with pytest.raises(UsageError, match=r'pip install "\.\[remote\]"'):
        cimconv.read("memory://a.xml")


def test_paths_do_not_import_fsspec(tmp_path):
    script = "import cimconv, sys; cimconv.convert(*sys.argv[1:]); sys.exit('fsspec' in sys.modules)"
    subprocess.run(
        [sys.executable, "-c", script, SAMPLES / "cgmes", tmp_path / "a.zip"], cwd=ROOT, check=True
    )


def test_a_batch_takes_a_glob_and_resumes(memory):
    def batch():
        return statuses(cimconv.batch("memory://in/*", "memory://out", to="cimxml", jobs=2, resume=True))

    assert batch() == ["converted", "converted"]
    assert {"a.xml", "grid/grid_EQ.xml"} < held(memory, "/out/").keys()
    assert batch() == ["skipped", "skipped"]
    memory.rm_file("/out/grid/grid_TP.xml")
    assert batch() == ["skipped", "converted"]


def test_a_batch_does_not_write_over_a_url(memory):
    with pytest.raises(OutputError, match=r"input memory://in/a\.xml"):
        cimconv.batch("memory://in/a.xml", "memory:///in/", to="cimxml")


def test_an_output_is_not_lost_in_the_memory_of_another_process(memory):
    with ProcessPoolExecutor(1, get_context("spawn")) as executor:
        [result] = cimconv.batch(SAMPLES / "feeder.xml", "memory://out", to="ravens", executor=executor)
    assert result.status == "failed" and "only in the calling process" in result.error
