import json

import pytest

from tests.statements import statements
from tests.support import SAMPLES, cimxml, element, run

FEEDER = SAMPLES / "feeder.xml"
FAULTY = cimxml(*(element("EnergyConsumer", n, {"EnergyConsumer.p": "abc"}, name=f"L{n}") for n in range(3)))


def test_standard_input_to_standard_output_and_back():
    there = run("convert", "-", "-o", "-", input=FEEDER.read_bytes())
    back = run("convert", "-", "-o", "-", input=there.stdout_bytes)
    assert "units-assumed" in there.stderr
    assert statements(back.stdout_bytes) == statements(FEEDER.read_bytes())


def test_upper_case_extensions_spaces_and_accents(tmp_path):
    source = tmp_path / "réseau nord" / "DÉPART 1.XML"
    source.parent.mkdir()
    source.write_bytes(FEEDER.read_bytes())
    assert run("convert", source.parent, "-o", tmp_path / "à part.JSON").exit_code == 0
    assert run("convert", tmp_path / "à part.JSON", "-o", tmp_path / "back", "--to", "cimxml").exit_code == 0
    assert statements((tmp_path / "back" / source.name).read_bytes()) == statements(FEEDER.read_bytes())


def test_repeated_findings_are_one_line_and_the_report_has_all(tmp_path):
    (tmp_path / "in.xml").write_bytes(FAULTY)
    result = run(
        "convert",
        tmp_path / "in.xml",
        "-o",
        tmp_path / "x.json",
        "--units",
        "si",
        "--report",
        tmp_path / "r.json",
    )
    [line] = result.stderr.splitlines()
    assert (result.exit_code, result.stdout) == (0, "")
    assert "in.xml:5: EnergyConsumer 'L0': p is 'abc', not a number" in line and "3 like this" in line
    report = json.loads((tmp_path / "r.json").read_text())
    assert [(one["code"], one["severity"], one["mRID"], one["line"]) for one in report] == [
        ("invalid-value", "warning", str(n), 5 + 4 * n) for n in range(3)
    ]


def test_strict_exits_with_1_and_writes_only_the_report(tmp_path):
    result = run(
        "convert", "-", "-o", tmp_path / "x.json", "--strict", "--report", tmp_path / "r.json", input=FAULTY
    )
    assert result.exit_code == 1
    assert [path.name for path in tmp_path.iterdir()] == ["r.json"]
    assert run("convert", SAMPLES / "cgmes", "-o", tmp_path / "x.json", "--strict").exit_code == 0


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (FAULTY[:-20], "bad.xml:14:"),
        (b'{"a": ', "bad.xml:1:7"),
        (b"\x00\x01\x02", "bad.xml"),
        (None, "bad.xml: No such file"),
    ],
    ids=range(4),
)
def test_unusable_input_exits_with_2_and_names_the_place(content, message, tmp_path):
    if content:
        (tmp_path / "bad.xml").write_bytes(content)
    result = run("convert", tmp_path / "bad.xml", "-o", tmp_path / "x.json")
    assert result.exit_code == 2
    assert message in result.stderr
    assert not (tmp_path / "x.json").exists()


@pytest.mark.parametrize("value", [1, {"value": 1, "unit": "\x1b[2J"}])
def test_no_escape_sequence_reaches_the_terminal(value, tmp_path):
    source = {"Switch": {"\x1b]0;x\x07\x9b": {"Switch.\x1b[31m": 1, "Switch.ratedCurrent": value}}}
    result = run("convert", "-", "-o", tmp_path / "x.json", input=json.dumps(source), color=True)
    assert "\\x1b]0;x" in result.stderr
    assert not any(sequence in result.stderr for sequence in ("\x1b]", "\x07", "\x9b", "\x1b[2J"))


@pytest.mark.parametrize(
    "command", ["convert", "batch", "validate", "diff", "apply", "roundtrip", "inspect", "profile"]
)
def test_help_has_an_example(command):
    assert f"  cimconv {command} " in run(command, "--help").stdout
    assert command in run("--help").stdout


def test_the_terminal_shows_the_worst_loss_and_not_the_most_frequent(tmp_path):
    places = (element("Location", f"place{n}", {"Location.type": "pole"}) for n in range(5))
    load = element("EnergyConsumer", "load", {"EnergyConsumer.grounded": True})
    (tmp_path / "in.xml").write_bytes(cimxml(*places, load))
    result = run(
        "convert", tmp_path / "in.xml", "-o", tmp_path / "out.zip", "--profile", "cgmes-3.0", "--units", "si"
    )
    [line] = [line for line in result.stderr.splitlines() if "dropped-property" in line]
    assert "of EnergyConsumer" in line and "like this" in line
