import json

from tests.support import SAMPLES, run
from tests.validation.grids import changed, document, transformer


def grid(tmp_path, changes):
    path = tmp_path / "grid.xml"
    path.write_bytes(document(changed(transformer(), changes)))
    return path


def test_a_valid_model_gives_only_a_count():
    result = run("validate", SAMPLES / "cgmes")
    assert result.exit_code == 0
    assert result.stdout.endswith(" objects: 0 errors, 0 warnings, 0 notes\n")
    assert result.stdout.count("\n") == 1


def test_warnings_alone_exit_with_0(tmp_path):
    result = run("validate", grid(tmp_path, {"e2": {"TransformerEnd.endNumber": 3}}), "--units", "si")
    assert result.exit_code == 0
    assert "[end-number-gap]\n9 objects: 0 errors, 1 warning, 0 notes" in result.stdout


def test_errors_are_grouped_on_standard_output_and_all_in_the_report(tmp_path):
    unrated = {"PowerTransformerEnd.ratedS": 0}
    path = grid(tmp_path, {"e1": unrated | {"IdentifiedObject.mRID": "m-1"}, "e2": unrated})
    result = run("validate", path, "--units", "si", "--report", tmp_path / "report.json")
    assert (result.exit_code, result.stderr) == (1, "")
    line, count = result.stdout.splitlines()
    assert line.startswith(f"error: {path}:")
    assert line.endswith("ratedS is 0; it must be above 0 (mRID m-1) [end-rating, 2 like this]")
    assert count == "9 objects: 2 errors, 0 warnings, 0 notes"
    report = json.loads((tmp_path / "report.json").read_text())
    assert [(one["code"], one["mRID"], one["name"]) for one in report] == [
        ("end-rating", "m-1", "e1"),
        ("end-rating", "e2", "e2"),
    ]


def test_a_report_on_standard_output_is_json_alone(tmp_path):
    result = run(
        "validate", grid(tmp_path, {"e1": {"PowerTransformerEnd.r": -1}}), "--units", "si", "--report", "-"
    )
    assert [one["code"] for one in json.loads(result.stdout)] == ["end-resistance"]
    assert "1 error" in result.stderr


def test_control_characters_do_not_reach_the_terminal(tmp_path):
    changes = {"e1": {"PowerTransformerEnd.r": -1, "IdentifiedObject.mRID": "a\x9b2Jb"}}
    result = run("validate", grid(tmp_path, changes))
    assert "a\\x9b2Jb" in result.stdout


def test_unusable_input_exits_with_2(tmp_path):
    assert run("validate", tmp_path / "absent.xml").exit_code == 2


def test_the_report_is_not_written_over_an_input(tmp_path):
    path = grid(tmp_path, {})
    before = path.read_bytes()
    assert run("validate", path, "--report", path).exit_code == 2
    assert path.read_bytes() == before
