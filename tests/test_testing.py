import os
import subprocess
import sys

import pytest

from cimconv.formats.cimxml import spelling
from cimconv.testing import assert_round_trips, assert_same_model
from tests.support import ROOT, SAMPLES, cimxml, element

pytest_plugins = ["pytester"]


def voltage(volts):
    return cimxml(element("BaseVoltage", "v", {"BaseVoltage.nominalVoltage": volts}, name="MV"))


def test_assert_same_model():
    assert_same_model(voltage(20000), voltage(20001), tolerance=1e-3)
    with pytest.raises(AssertionError, match="nominalVoltage: 20000 V -> 20001 V"):
        assert_same_model(voltage(20000), voltage(20001))


def test_assert_round_trips(monkeypatch):
    assert_round_trips(SAMPLES / "feeder.json")
    monkeypatch.setattr(spelling, "escape_text", str.lower)
    with pytest.raises(AssertionError, match=r"lost: .*IdentifiedObject.name = 'MV'"):
        assert_round_trips(voltage(20000))


@pytest.fixture
def run_pytest(pytester, monkeypatch):
    """In a process of its own, with the plugin loaded once whether or not the package is installed."""
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    monkeypatch.setenv("PYTHONPATH", str(ROOT), prepend=os.pathsep)
    return lambda *flags: pytester.runpytest_subprocess("-p", "cimconv.pytest_plugin", *flags)


def test_golden_file(pytester, run_pytest):
    pytester.makepyfile("def test_it(cimconv_golden): cimconv_golden('model.xml', 'golden/model.json')")
    source, golden = pytester.path / "model.xml", pytester.path / "golden" / "model.json"
    source.write_bytes(voltage(20000))
    run_pytest().stdout.fnmatch_lines(["E*does not exist", "E*--cimconv-update*", "*1 failed*"])
    assert not golden.exists()
    run_pytest("--cimconv-update").assert_outcomes(passed=1)
    run_pytest().assert_outcomes(passed=1)
    source.write_bytes(voltage(21000))
    run_pytest().stdout.fnmatch_lines(["E*~ BaseVoltage 'MV' (v)", "E*20000 V -> 21000 V", "*1 failed*"])
    run_pytest("--cimconv-update").assert_outcomes(passed=1)
    assert_same_model(golden, source)


def test_the_assertions_fail_with_the_differences_and_none_of_our_frames(pytester, run_pytest):
    pytester.makepyfile(
        "from cimconv.testing import assert_same_model\n"
        f"def test_it(): assert_same_model({voltage(20000)!r}, {voltage(21000)!r})"
    )
    result = run_pytest()
    result.stdout.fnmatch_lines(["E*20000 V -> 21000 V", "*1 failed*"])
    result.stdout.no_fnmatch_line("*cimconv/testing.py*")


def test_the_plugin_imports_next_to_nothing():
    code = (
        "import sys, pytest; old = {*sys.modules}; import cimconv.pytest_plugin; print(*{*sys.modules} - old)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert sorted(loaded.stdout.split()) == ["cimconv", "cimconv.pytest_plugin"]
