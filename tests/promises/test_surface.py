"""A program written against release 0.1.0 still finds all that it used. Additions pass."""

import builtins
import json
import os
import pkgutil
import re
import subprocess
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

import pytest

import cimconv
from tests.promises.stored import SMALL, SOURCES
from tests.promises.surface import command_at, parameters_of
from tests.support import ROOT, run

SURFACE = json.loads((Path(__file__).parent / "surface-0.1.0.json").read_text(encoding="utf-8"))
# These must stay optional, but their defaults follow a RAVENS source. For any other source they are as they were.
FREE_DEFAULTS = ("layout", "--layout", "key", "--key")


def each(section):
    return pytest.mark.parametrize(("name", "old"), SURFACE[section].items(), ids=SURFACE[section])


def assert_takes_the_same_calls(function, old):
    new = parameters_of(function)
    for name, was in old.items():
        assert name in new, f"{name} is gone"
        now = new[name]
        assert now["kind"] in (was["kind"], "POSITIONAL_OR_KEYWORD"), f"{name} is passed in another way"
        if "position" in was:
            assert now["position"] == was["position"], f"{name} has moved"
        if "default" in was:
            assert "default" in now, f"{name} is now required"
            assert name in FREE_DEFAULTS or now["default"] == was["default"], f"{name} has another default"
    for name in new.keys() - old.keys():
        assert "default" in new[name] or new[name]["kind"].startswith("VAR_"), f"{name} is new and required"


def assert_takes_the_same_words(name, now, was):
    assert was.get("required") or not now.get("required"), f"{name} is now required"
    assert now.get("flag") == was.get("flag"), f"{name} takes another number of values"
    assert now.get("many") or not was.get("many"), f"{name} no longer takes several values"
    if "choices" in now:
        assert "choices" in was, f"{name} no longer takes any value"
        assert set(was["choices"]) <= set(now["choices"]), f"{name} has lost a choice"
        if "default" in was and name not in FREE_DEFAULTS:
            assert now.get("default") == was["default"], f"{name} has another default"


@pytest.fixture(scope="module")
def instances(tmp_path_factory):
    """An object of each kind that the library hands out, by its name in the stored surface."""
    folder = tmp_path_factory.mktemp("surface")
    model = cimconv.read(SOURCES / "odd", units="si")
    differences = cimconv.diff(SMALL, SOURCES / "small-changed.xml", units="si")
    [added] = [difference for difference in differences if difference.kind == "added"]
    with pytest.raises(cimconv.StrictError) as refusal:
        cimconv.convert(SOURCES / "odd", folder / "odd.json", strict=True)
    with ThreadPoolExecutor(1) as thread:
        [result] = cimconv.batch([SMALL], folder, to="ravens", executor=thread)
    return {
        "Model": model,
        "CimObject": model["load"],
        "Finding": model.diagnostics[0],
        "Limits": cimconv.Limits(),
        "StrictError": refusal.value,
        "compound value": model["site"]["Location.mainAddress"],
        "result of diff": differences,
        "difference": added,
        "link in a difference": added.new["ConductingEquipment.BaseVoltage"],
        "result of batch": result,
    }


@each("modules")
def test_a_module_keeps_its_names(name, old):
    module = import_module(name)
    assert [one for one in old if one not in module.__all__ or not hasattr(module, one)] == []


@each("functions")
def test_a_function_takes_the_same_calls(name, old):
    assert_takes_the_same_calls(pkgutil.resolve_name(name), old)


@each("objects")
def test_an_object_keeps_its_attributes_and_methods(name, old, instances):
    instance = instances[name]
    if name in SURFACE["modules"]["cimconv"]:
        assert isinstance(instance, getattr(cimconv, name))
    assert [one for one in [*old["attributes"], *old["methods"]] if not hasattr(instance, one)] == []
    for method, parameters in old["methods"].items():
        assert_takes_the_same_calls(getattr(instance, method), parameters)


@each("errors")
def test_an_error_is_caught_by_the_same_classes(name, old):
    bases = {base: getattr(builtins, base, None) or getattr(cimconv, base) for base in old}
    assert [base for base in old if not issubclass(getattr(cimconv, name), bases[base])] == []


@each("commands")
def test_a_command_takes_the_same_arguments_and_options(name, old):
    new = command_at(name)
    count = len(old["arguments"])
    assert len(new["arguments"]) >= count, "an argument is gone"
    for position, was in enumerate(old["arguments"]):
        assert_takes_the_same_words(f"argument {position + 1}", new["arguments"][position], was)
    assert old["options"].keys() - new["options"].keys() == set()
    for spelling, was in old["options"].items():
        assert_takes_the_same_words(spelling, new["options"][spelling], was)
    added = [usage for spelling, usage in new["options"].items() if spelling not in old["options"]]
    assert not any(usage.get("required") for usage in new["arguments"][count:]), "a new argument is required"
    assert not any(usage.get("required") for usage in added), "a new option is required"


@pytest.mark.parametrize("name", SURFACE["profiles"])
def test_a_built_in_profile_keeps_its_name(name):
    assert run("profile", "show", name).exit_code == 0


def test_the_codes_of_findings_stay():
    """The tests of the manual hold its list to the code."""
    manual = (ROOT / "docs" / "findings.md").read_text(encoding="utf-8")
    assert set(SURFACE["findings"]) - set(re.findall(r"^\| `([\w-]+)` \|", manual, re.MULTILINE)) == set()


def test_the_entry_points_stay():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    declared = {"console_scripts": project["scripts"], **project["entry-points"]}
    for group, old in SURFACE["entry points"].items():
        assert old.items() <= declared[group].items()


def python(*arguments, folder):
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("start", "other", "status"),
    [
        (["-c", "from cimconv.cli import run; run()"], "small.xml", 0),
        (["-c", "from cimconv.cli import run; run()"], "absent.xml", 2),
        (["-m", "cimconv"], "small-changed.xml", 1),
    ],
)
def test_the_command_starts_in_the_same_ways_and_keeps_its_exit_statuses(start, other, status):
    result = python(*start, "diff", "small.xml", other, folder=SOURCES)
    assert result.returncode == status
    assert "Traceback" not in result.stderr


def test_the_pytest_plugin_keeps_its_fixture_and_its_flag(tmp_path):
    plugin = SURFACE["pytest"]
    call = f"{plugin['fixture']}(source={str(SMALL)!r}, path='golden.json', match='name', units='si')"
    (tmp_path / "test_it.py").write_text(f"def test_it({plugin['fixture']}): {call}", encoding="utf-8")
    command = ["-m", "pytest", "-p", SURFACE["entry points"]["pytest11"]["cimconv"]]
    assert python(*command, folder=tmp_path).returncode == pytest.ExitCode.TESTS_FAILED
    assert python(*command, plugin["flag"], folder=tmp_path).returncode == pytest.ExitCode.OK
    assert cimconv.read(tmp_path / "golden.json")["load"]["EnergyConsumer.p"] == 50_000
    assert python(*command, folder=tmp_path).returncode == pytest.ExitCode.OK
