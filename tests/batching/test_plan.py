import sys

import pytest

import cimconv
from cimconv import InputError, OutputError, UsageError
from cimconv.batching.plan import make_plan
from cimconv.batching.settings import Settings
from tests.batching.folders import contents, fill, model


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def stems(inputs):
    settings = Settings("ravens", None, "auto", "name", "2025", False, False, cimconv.Limits())
    return [item.stem for item in make_plan(inputs, "out", settings).items]


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (["in/a.xml"], ["a"]),
        (["in/a.XML.gz", "in/x/b.zip", "in/y/b/"], ["a", "x/b", "y/b"]),
        (["grid.v2.xml", "grid.v3.xml", "cgmes-2.4"], ["grid.v2", "grid.v3", "cgmes-2.4"]),
        (["in/x/../a.xml", "./in/b.xml", "in/a.xml"], ["a", "b"]),
        (["...xml"], ["...xml"]),
    ],
)
def test_outputs_keep_the_paths_below_the_common_parent(inputs, expected):
    assert stems(inputs) == expected


def test_a_glob_is_expanded_unless_it_is_a_name(tmp_path):
    fill(
        tmp_path, dict.fromkeys(["in/b.xml", "in/x/a.xml", "in/c.txt", "in/__MACOSX/._b.xml", "[1].xml"], b"")
    )
    assert stems("in/**/*.xml") == ["b", "x/a"]
    assert stems("[1].xml") == ["[1]"]
    with pytest.raises(InputError, match="nothing matches"):
        stems("in/*.zip")


@pytest.mark.parametrize(
    ("names", "to"),
    [
        (["a.xml", "a.zip"], "ravens"),
        (["a.xml", "A.xml"], "ravens"),
        (["\u00e9.xml", "e\u0301.xml"], "ravens"),
        (["a.xml", "a.json/b.xml"], "ravens"),
        (["a.zip", "a/b.zip"], "cimxml"),
    ],
)
def test_a_collision_is_refused_beforehand(tmp_path, names, to):
    fill(tmp_path, dict.fromkeys(names, model("a")))
    with pytest.raises(UsageError, match="would collide") as refusal:
        cimconv.batch(names, "out", to=to)
    assert all(name in str(refusal.value) for name in names) and not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("inputs", "output", "to"),
    [
        (["in/a.xml"], "in", "cimxml"),
        (["in/a.xml"], "alias", "cimxml"),
        (["in"], ".", "cimxml"),
        (["in"], "in/out", "ravens"),
        (["in/a.xml", "in/x/a.json"], "in/x", "ravens"),
    ],
)
def test_writing_over_any_input_is_refused_beforehand(tmp_path, inputs, output, to):
    fill(tmp_path, {"in/a.xml": model("a"), "in/x/a.json": b"{}"})
    (tmp_path / "alias").symlink_to("in")
    before = contents(tmp_path)
    with pytest.raises(OutputError, match="over or into the input"):
        cimconv.batch(inputs, output, to=to)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "wrong",
    [
        {"to": "csv"},
        {"units": "kV"},
        {"key": "id"},
        {"jobs": 0},
        {"inputs": []},
        {"inputs": "-"},
        {"inputs": b"<"},
    ],
)
def test_a_wrong_argument_is_one_refusal(wrong):
    with pytest.raises(UsageError):
        cimconv.batch(**{"inputs": "a.xml", "output": "out", "to": "ravens"} | wrong)


def test_without_pyarrow_the_install_command_is_given(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(UsageError, match=r'pip install "\.\[tables\]"'):
        cimconv.batch("a.xml", "out", to="parquet")
