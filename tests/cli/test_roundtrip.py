import shutil

from lxml import etree

from cimconv.formats.cimxml import spelling
from tests.support import SAMPLES, run


def test_each_input_is_a_model_of_its_own():
    result = run(
        "roundtrip",
        SAMPLES / "cgmes",
        SAMPLES / "feeder.json",
        "-",
        input=(SAMPLES / "feeder.xml").read_bytes(),
    )
    assert result.exit_code == 0
    assert [line.split()[0:3:2] for line in result.stdout.splitlines()] == [
        ["ok", "CIMXML"],
        ["ok", "RAVENS"],
        ["ok", "CIMXML"],
    ]


def test_a_bad_input_does_not_stop_the_others(tmp_path):
    (tmp_path / "bad.xml").write_text("<rdf:RDF")
    result = run("roundtrip", tmp_path / "bad.xml", SAMPLES / "cgmes", "--junit", tmp_path / "junit.xml")
    suite = etree.parse(tmp_path / "junit.xml").find("testsuite")
    assert result.exit_code == 2
    assert (suite.get("tests"), suite.get("failures"), suite.get("errors")) == ("2", "0", "1")
    assert [[child.tag for child in case] for case in suite] == [["error"], []]


def test_a_change_exits_with_1(monkeypatch):
    monkeypatch.setattr(spelling, "escape_text", str.upper)
    result = run("roundtrip", SAMPLES / "cgmes", "--junit", "-")
    assert result.exit_code == 1
    assert "FAILED" in result.stderr
    assert etree.fromstring(result.stdout_bytes).findtext(".//failure").startswith("lost: grid_EQ.xml")


def test_the_report_is_not_written_over_a_document(tmp_path):
    folder = shutil.copytree(SAMPLES / "cgmes", tmp_path / "grid")
    assert run("roundtrip", folder, "--junit", folder / "grid_EQ.xml").exit_code == 2
    assert [run("roundtrip", folder, "--junit", folder / "junit.xml").exit_code for _ in range(2)] == [0, 0]


def test_an_unusable_input_outranks_a_change(monkeypatch, tmp_path):
    monkeypatch.setattr(spelling, "escape_text", str.upper)
    result = run("roundtrip", tmp_path / "absent.xml", SAMPLES / "cgmes")
    assert result.exit_code == 2
    assert [line.split()[0] for line in result.stdout.splitlines()[:2]] == ["ERROR", "FAILED"]
