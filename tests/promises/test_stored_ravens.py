"""RAVENS files of format 1 give back their sources, and their values keep their meaning."""

import pytest

import cimconv
from tests.promises.stored import FORMAT_1, SOURCES, documents_at, documents_of, load
from tests.statements import LOADS, at, stated, xml

STORED = {
    "feeder-2024.json.gz": "feeder.xml.gz",
    "feeder-2025.json.gz": "feeder.xml.gz",
    "cgmes-2024.json.gz": "cgmes",
    "cgmes-2025.json.gz": "cgmes",
    "curve-2024.json": "curve.xml",
    "curve-2025.json": "curve.xml",
    "odd-2024.json": "odd",
    "odd-2025.json": "odd",
    "odd-mrid.json": "odd",
}
each_file = pytest.mark.parametrize(("name", "source"), STORED.items(), ids=STORED)
each_layout = pytest.mark.parametrize("layout", ["2024", "2025"])


def read(name):
    return cimconv.read(FORMAT_1 / "ravens" / name)


@each_file
def test_it_gives_the_documents_and_statements_of_its_source(name, source, tmp_path):
    assert documents_of(read(name), tmp_path / "back") == documents_at(SOURCES / source)


@each_file
def test_it_still_does_once_it_is_saved_again(name, source, tmp_path):
    cimconv.write(read(name), tmp_path / "saved.json")
    saved = cimconv.read(tmp_path / "saved.json")
    assert documents_of(saved, tmp_path / "back") == documents_at(SOURCES / source)


@each_file
def test_it_means_the_same_as_its_source(name, source):
    units = "si" if source == "odd" else "auto"
    assert list(cimconv.diff(cimconv.read(SOURCES / source, units=units), read(name))) == []


@each_layout
def test_the_values_of_the_feeder(layout):
    model = read(f"feeder-{layout}.json.gz")
    [transformer] = [one for one in model.of_class("PowerTransformer") if one.name == "substation"]
    ends = transformer["PowerTransformer.PowerTransformerEnd"]
    assert [end["PowerTransformerEnd.ratedU"] for end in ends] == [115_000, 12_470, 4160]
    assert ends[0]["PowerTransformerEnd.connectionKind"] == "WindingConnection.D"
    lengths = {line.name: line["Conductor.length"] for line in model.of_class("ACLineSegment")}
    assert lengths["head_market"] == 1200


@each_layout
def test_the_values_of_the_cgmes_set(layout):
    model = read(f"cgmes-{layout}.json.gz")
    assert max(one["BaseVoltage.nominalVoltage"] for one in model.of_class("BaseVoltage")) == 400_000
    control = model["fe921a07-3cdb-5b7c-be3e-d76cfd601a56"]
    multiplier = control.get("RegulatingControl.targetValueUnitMultiplier", "UnitMultiplier.none")
    factor = {"UnitMultiplier.none": 1, "UnitMultiplier.k": 1000}[multiplier]
    assert control["RegulatingControl.targetValue"] * factor == 410_000


@each_layout
def test_an_unscaled_curve_and_target_go_back_in_the_units_of_cgmes(layout):
    """Format 1 holds these in MW, MVAr and kV, beside a machine whose own values are in base units."""
    model = read(f"curve-{layout}.json")
    assert model["m1"]["SynchronousMachine.maxQ"] == 40_000_000
    back = xml(FORMAT_1 / "ravens" / f"curve-{layout}.json")
    assert stated(back, "m1", "SynchronousMachine.maxQ") == stated(back, "p0", "CurveData.y2value") == {40}
    assert stated(back, "p0", "CurveData.xvalue") == {80}
    assert stated(back, "rc", "RegulatingControl.targetValue") == {21}


@each_layout
def test_the_values_of_the_odd_model(layout):
    model = read(f"odd-{layout}.json")
    load = model["load"]
    assert load["EnergyConsumer.p"] == 50_000
    assert str(load["EnergyConsumer.q"]) == "1,5"
    assert load["ConductingEquipment.BaseVoltage"].mrid == "another-mrid"
    assert load["x:EnergyConsumer.Meter"]["x:Meter.digits"] == 6
    assert load["x:EnergyConsumer.remark"] == "Meter::'M1'"
    assert model["site"]["Location.mainAddress"].props == {"StreetAddress.postalCode": "0012"}


@each_layout
def test_a_base_and_a_language_come_back(layout, tmp_path):
    """They are no statements to `tests.statements`."""
    cimconv.write(read(f"odd-{layout}.json"), tmp_path, to="cimxml")
    back = (tmp_path / "a.xml").read_text(encoding="utf-8")
    assert 'xml:base="http://example.org/odd"' in back
    assert 'xml:lang="nl">Werf<' in back


@pytest.mark.parametrize(
    "copy",
    [
        f"{LOADS}/Load/ConductingEquipment.Terminals/0",
        "PowerSystemResource/RegulatingControl/Control/RegulatingControl.Terminal",
    ],
)
def test_the_stored_checksum_tells_which_copy_was_edited(copy):
    document = load("ravens/odd-2025.json")
    at(document, copy)["IdentifiedObject.name"] = "Edited"
    assert stated(xml(document), "t1", "IdentifiedObject.name") == {"Edited"}


def test_an_edit_wins_over_the_stored_exact_value():
    document = load("ravens/odd-2025.json")
    at(document, f"{LOADS}/Load")["EnergyConsumer.p"] = 70_000
    assert stated(xml(document), "load", "EnergyConsumer.p") == {70_000}
