import json

from tests.support import ROOT, SAMPLES, run

VOCABULARY = """
id: https://example.org/small
name: small
prefixes: {cim: "http://iec.ch/TC57/CIM100#"}
default_prefix: cim
classes:
  BaseVoltage:
    attributes:
      nominalVoltage: {slot_uri: "cim:BaseVoltage.nominalVoltage", range: float}
"""


def test_list_names_the_profiles_and_their_parts():
    listing = run("profile", "list").stdout
    assert all(name in listing for name in ("ravens", "pmd", "cim100", "cgmes-2.4.15", "cgmes-3.0/EQ"))


def test_show_gives_types_units_multiplicities_and_ancestors():
    rows = [line.split() for line in run("profile", "show", "cgmes-3.0", "ConformLoad").stdout.splitlines()]
    assert ["EnergyConsumer.p", "ActivePower", "MW", "1..1", "EnergyConsumer", "SSH"] in rows
    assert "Disconnector is written as Switch" in run("profile", "show", "ravens", "Disconnector").stdout
    assert "Voltage in kV" in " ".join(run("profile", "show", "cgmes-3.0").stdout.split())


def test_show_refuses_a_class_that_is_misspelt_or_not_admitted():
    for cls, message in (("Braker", "did you mean 'Breaker'"), ("WireInfo", "does not admit")):
        result = run("profile", "show", "cgmes-3.0", cls)
        assert result.exit_code == 2 and message in result.stderr


def test_an_imported_vocabulary_is_a_profile(tmp_path):
    source, compiled = tmp_path / "small.yaml", tmp_path / "small.json"
    source.write_text(VOCABULARY)
    assert run("profile", "import", source, "-o", compiled).exit_code == 0
    result = run("convert", SAMPLES / "cgmes", "-o", "-", "--to", "ravens", "--profile", compiled)
    assert json.loads(result.stdout).keys() == {"Versions", "BaseVoltage", "cimconv"}


def test_import_never_writes_over_a_source(tmp_path):
    source = tmp_path / "small.yaml"
    source.write_text(VOCABULARY)
    assert [run("profile", "import", given, "-o", source).exit_code for given in (source, tmp_path)] == [2, 2]
    assert source.read_text() == VOCABULARY


def test_the_terminal_is_short_and_the_report_has_every_drop(tmp_path):
    profile = ROOT / "profiles/examples/dutch-transformer.toml"
    report = tmp_path / "report.json"
    result = run(
        "convert", SAMPLES / "feeder.xml", "-o", tmp_path / "x.xml", "--profile", profile, "--report", report
    )
    drops = [finding for finding in json.loads(report.read_text()) if finding["code"] == "dropped-property"]
    assert len(drops) > 1
    assert result.stderr.count("[dropped-property") == 1
