import os
import shutil
import subprocess
import sys

from tests.support import CIM100, ROOT, SAMPLES, cimxml, element, run


def test_it_shows_documents_units_namespaces_and_classes():
    result = run("inspect", SAMPLES / "cgmes")
    assert (result.exit_code, result.stderr) == (0, "")
    assert result.stdout.splitlines()[:6] == [
        "Documents",
        "  grid_EQ.xml (EQ, 68 objects)",
        "    profile    http://entsoe.eu/CIM/EquipmentCore/3/1",
        "    authority  http://example.org/cimconv/samples",
        "    units      ActivePower in MW, ApparentPower in MVA, ReactivePower in MVAr, Voltage in kV",
        "    why        the header names a profile of CGMES 2.4.15",
    ]
    assert "  cim     http://iec.ch/TC57/2013/CIM-schema-cim16#\n" in result.stdout
    assert "Classes: 97 objects of 28 classes\n" in result.stdout
    assert "\n   4  ACLineSegment\n" in result.stdout


def test_it_says_why_units_were_chosen():
    assert (
        "why        no header tells; from the magnitudes\n" in run("inspect", SAMPLES / "feeder.xml").stdout
    )
    told = run("inspect", SAMPLES / "feeder.xml", "--units", "cgmes").stdout
    assert "Voltage in kV\n    why        --units cgmes\n" in told


def test_ravens_has_no_documents():
    ravens = '{"ConnectivityNode": {"a": {"Ravens.cimObjectType": "ConnectivityNode"}}}'
    assert "none in CIMXML; values are in base units" in run("inspect", "-", input=ravens).stdout


def test_findings_are_grouped_and_do_not_fail_the_command():
    voltages = [element("BaseVoltage", id, {"BaseVoltage.nominalVoltage": "abc"}) for id in "abc"]
    result = run("inspect", "-", input=cimxml(*voltages))
    (line,) = [line for line in result.stdout.splitlines() if "'abc'" in line]
    assert result.exit_code == 0
    assert line.endswith(", 3 like this]")


def test_text_from_the_model_cannot_drive_a_terminal(tmp_path):
    path = tmp_path / "[bold]\x1b[2J.xml"
    path.write_bytes(cimxml(element("x:Thing", "a"), x=f"{CIM100[:-1]}/x#"))
    output = run("inspect", path).stdout
    assert "\x1b" not in output
    assert "[bold]\\x1b[2J.xml" in output


def test_the_page_goes_to_a_file_or_in_place_of_the_text(tmp_path):
    beside = run("inspect", SAMPLES / "cgmes", "--html", tmp_path / "page.html")
    alone = run("inspect", SAMPLES / "cgmes", "--html", "-")
    assert beside.stdout.startswith("Documents")
    assert alone.stdout_bytes.startswith(b"<!doctype html>")
    assert alone.stdout_bytes == (tmp_path / "page.html").read_bytes()


def test_the_page_is_never_written_over_an_input(tmp_path):
    path = shutil.copy(SAMPLES / "feeder.xml", tmp_path)
    result = run("inspect", path, "--html", path)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "it is an input" in result.stderr
    assert (tmp_path / "feeder.xml").read_bytes() == (SAMPLES / "feeder.xml").read_bytes()


def test_the_page_is_the_same_whatever_the_hash_seed():
    command = [
        sys.executable,
        "-m",
        "cimconv",
        "inspect",
        "samples/feeder.xml",
        "samples/cgmes",
        "--html",
        "-",
    ]
    first, second = (
        subprocess.check_output(command, cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12"
    )
    assert first == second
