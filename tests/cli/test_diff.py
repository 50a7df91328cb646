import json

import pytest

from tests.support import SAMPLES, cimxml, element, run


@pytest.fixture
def pair(tmp_path):
    paths = tmp_path / "a.xml", tmp_path / "b.xml"
    for path, resistance in zip(paths, (1, 1.001), strict=True):
        path.write_bytes(
            cimxml(element("ACLineSegment", "l", {"ACLineSegment.r": resistance}, name="L\x9b2J"))
        )
    return paths


def test_equal_models_exit_with_0():
    result = run("diff", SAMPLES / "feeder.xml", SAMPLES / "feeder.json")
    assert (result.exit_code, result.stdout) == (0, "no differences\n")


def test_differences_exit_with_1_and_are_safe_for_a_terminal(pair):
    result = run("diff", *pair)
    assert result.exit_code == 1
    assert result.stdout.splitlines()[:2] == [
        r"~ ACLineSegment 'L\x9b2J' (l)",
        "    ACLineSegment.r: 1 ohm -> 1.001 ohm",
    ]


@pytest.mark.parametrize("option", [("--tolerance", "0.01"), ("--ignore", "r")])
def test_options_that_allow_a_difference(pair, option):
    assert run("diff", *pair, *option).exit_code == 0


def test_json(pair):
    [found] = json.loads(run("diff", *pair, "--json").stdout)["differences"]
    assert (found["kind"], found["mRID"], found["old"], found["new"]) == ("changed", "l", 1, 1.001)


def test_standard_output_gets_the_difference_model_alone(pair, tmp_path):
    run("diff", *pair, "-o", tmp_path / "changes.xml")
    assert run("diff", *pair, "-o", "-").stdout_bytes == (tmp_path / "changes.xml").read_bytes()


def test_unusable_input_and_targets_exit_with_2(pair, tmp_path):
    before = pair[1].read_bytes()
    assert run("diff", pair[0], tmp_path / "absent.xml").exit_code == 2
    assert run("diff", *pair, "-o", tmp_path / "changes.json").exit_code == 2
    assert run("diff", *pair, "-o", pair[1]).exit_code == 2
    assert pair[1].read_bytes() == before


def test_the_units_assumed_for_each_side_are_shown(tmp_path):
    for name, voltage in ("a.xml", 12470), ("b.xml", 12.47):
        (tmp_path / name).write_bytes(
            cimxml(element("BaseVoltage", "v", {"BaseVoltage.nominalVoltage": voltage}))
        )
    result = run("diff", tmp_path / "a.xml", tmp_path / "b.xml")
    assert result.exit_code == 0
    assert "Voltage in V" in result.stderr and "Voltage in kV" in result.stderr
