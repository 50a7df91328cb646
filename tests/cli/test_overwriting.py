"""No output option of any command replaces an input, however the two are spelled."""

import subprocess
from pathlib import Path

import click
import pytest

import cimconv
from cimconv.cli import main
from tests.batching.folders import COMMAND, contents, fill, model
from tests.storage.archives import zipped
from tests.support import cimxml, element, header, run

VOCABULARY = cimxml(
    '<rdfs:Class rdf:about="http://example.org/cim#Pole"/>', rdfs="http://www.w3.org/2000/01/rdf-schema#"
)
# IN is the input and OUT the output that must not replace it.
OF_MODELS = [
    "convert IN -o OUT",
    "convert other.xml IN -o OUT --to ravens",
    "convert IN -o out.json --report OUT",
    "validate IN --report OUT",
    "inspect IN --html OUT",
    "roundtrip other.xml IN --junit OUT",
    "diff IN other.xml -o OUT",
    "diff other.xml IN -o OUT",
    "extract IN --container a -o OUT",
    "extract IN --container a -o out.json --report OUT",
    "apply IN --update newer.xml -o OUT",
    "apply IN --update newer.xml -o out.json --report OUT",
    "apply newer.xml --update IN -o OUT",
    "apply newer.xml --update IN -o out.json --report OUT",
    "batch IN --to ravens -o out --report OUT",
]
OF_OTHERS = [
    ("apply other.xml --diff IN -o OUT", "changes.xml"),
    ("apply other.xml --diff IN -o out.json --report OUT", "changes.xml"),
    ("validate other.xml --shapes IN --report OUT", "own/poles.rdf"),
    ("profile import IN -o OUT", "own/poles.rdf"),
    ("profile import own -o OUT", "own/poles.rdf"),
    *(
        (f"{command} OUT", name)
        for name in ("mine.toml", "base.toml")
        for command in (
            "convert other.xml --profile mine.toml --to ravens -o",
            "convert other.xml --profile mine.toml -o out.json --report",
            "validate other.xml --profile mine.toml --report",
            "extract newer.xml --container a --profile mine.toml --to ravens -o",
            "extract newer.xml --container a --profile mine.toml -o out.json --report",
            "apply other.xml --diff changes.xml --profile mine.toml --to ravens -o",
            "apply other.xml --diff changes.xml --profile mine.toml -o out.json --report",
            "batch other.xml --profile mine.toml --to ravens -o out --report",
            "profile schema mine.toml -o",
        )
    ),
]
SPELLINGS = [
    ("my in/a.xml", "my in/../my in/a.xml"),
    ("my in", "my in/a.xml"),
    ("my in/a.xml", "soft.xml"),
    ("soft.xml", "hard.xml"),
    ("file://{here}/my%20in/a.xml", "my in/a.xml"),
    ("my in/a.xml", "file://localhost{here}/my%20in/a.xml"),
    ("file:{here}/my%20in", "local://{here}/hard.xml"),
    ("simplecache::file://{here}/my in/a.xml", "hard.xml"),
    ("dir://a.xml::file://{here}/my in", "my in/a.xml"),
    ("zip://a.xml::file://{here}/a.zip", "a.zip"),
    ("memory://in/a.xml", "memory:///in/a.xml"),
    ("memory://in", "memory://in/a.xml"),
]


def grid(id):
    return cimxml(header(id), element("Substation", "a", name="a"))


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {"my in/a.xml": grid("1"), "a.zip": zipped({"a.xml": grid("1")}), "newer.xml": grid("2")}
    fill(tmp_path, files | {"other.xml": model("b"), "own/poles.rdf": VOCABULARY})
    fill(tmp_path, {"mine.toml": b'extends = "base.toml"', "base.toml": b'extends = "ravens"'})
    Path("soft.xml").symlink_to("my in/a.xml")
    Path("hard.xml").hardlink_to("my in/a.xml")
    cimconv.diff(model("b"), model("b", 2)).write("changes.xml")


@pytest.fixture
def memory():
    system = pytest.importorskip("fsspec").filesystem("memory")
    system.pipe("/in/a.xml", grid("1"))
    yield system
    system.rm("/", recursive=True)


def words(command, source, target):
    return [{"IN": source, "OUT": target}.get(word, word).format(here=Path.cwd()) for word in command.split()]


@pytest.mark.parametrize(("source", "target"), SPELLINGS)
@pytest.mark.parametrize("command", OF_MODELS)
def test_a_model_is_not_written_over(tmp_path, memory, command, source, target):
    before = contents(tmp_path)
    refused = run(*words(command, source, target))
    assert refused.exit_code == 2 and "is an input" in refused.stderr
    assert contents(tmp_path) == before and memory.cat_file("/in/a.xml") == grid("1")


@pytest.mark.parametrize("command", [command for command in OF_MODELS if not command.startswith("batch")])
def test_the_file_behind_standard_input_is_not_written_over(tmp_path, command):
    before = contents(tmp_path)
    with Path("my in/a.xml").open("rb") as stream:
        done = subprocess.run([*COMMAND, *words(command, "-", "hard.xml")], stdin=stream, capture_output=True)
    assert done.returncode == 2 and b"is an input" in done.stderr
    assert contents(tmp_path) == before


@pytest.mark.parametrize("target", ["-", "/dev/stdout"])
def test_an_input_behind_standard_output_is_not_added_to(target):
    with Path("other.xml").open("ab") as stream:
        command = [*COMMAND, "convert", "other.xml", "--to", "ravens", "-o", target]
        done = subprocess.run(command, stdout=stream, stderr=subprocess.PIPE)
    assert done.returncode == 2 and b"is an input" in done.stderr
    assert Path("other.xml").read_bytes() == model("b")


@pytest.mark.parametrize("target", ["./{}", "file://{{here}}/{}"])
@pytest.mark.parametrize(("command", "name"), OF_OTHERS)
def test_no_other_input_is_written_over(tmp_path, command, name, target):
    before = contents(tmp_path)
    refused = run(*words(command, name, target.format(name)))
    assert refused.exit_code == 2 and "is an input" in refused.stderr
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "source", ["my in/a.xml", "file://{here}/my%20in/a.xml", "simplecache::file://{here}/soft.xml"]
)
def test_a_batch_writes_over_no_input(tmp_path, memory, source):
    Path("my in/soft.xml").symlink_to("a.xml")
    before = contents(tmp_path)
    refused = run(*words("batch IN --to cimxml -o OUT", source, "file://{here}/my%20in"))
    assert refused.exit_code == 2 and "over or into the input" in refused.stderr
    assert contents(tmp_path) == before


def test_a_batch_does_not_keep_its_state_in_an_input(tmp_path):
    [source] = fill(tmp_path, {"out/.cimconv-batch.json": model("a")})
    refused = run("batch", source, "--to", "turtle", "-o", "out")
    assert refused.exit_code == 2 and "is an input" in refused.stderr
    assert source.read_bytes() == model("a")


def test_the_library_does_not_write_over_a_profile():
    with pytest.raises(cimconv.OutputError, match="is an input"):
        cimconv.write(cimconv.read("other.xml"), "base.toml", to="ravens", profile="mine.toml")


def test_an_earlier_report_in_an_input_folder_is_replaced():
    for _ in range(2):
        assert run("roundtrip", "my in", "--junit", "my in/junit.xml").exit_code == 0


def output_options(group, start=()):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if isinstance(command, click.Group):
            yield from output_options(command, (*start, name))
        for option in command.params:
            if option.name == "output" or getattr(option, "metavar", None) in ("FILE", "DIR", "OUT"):
                yield " ".join((*start, name)), option.opts[0]


def test_every_output_option_is_tried_here():
    tried = [*OF_MODELS, *(command for command, _ in OF_OTHERS), "batch IN --to cimxml -o OUT"]
    options = list(output_options(main))
    assert len(options) >= 14
    for name, option in options:
        assert any(line.startswith(name) and f"{option} OUT" in line for line in tried), (name, option)
