"""Cutting a part out of a model, and joining models."""

import pytest

import cimconv
from cimconv.testing import assert_same_model
from tests.receivers.powsybl import load
from tests.support import SAMPLES, corpus_paths, run

GRID = cimconv.read(SAMPLES / "cgmes")


def substation_of(equipment):
    return equipment.EquipmentContainer.Substation


def test_a_substation_keeps_what_it_needs_and_reports_its_cuts(tmp_path):
    whole = GRID.of_class("EnergyConsumer")[0]
    part = cimconv.extract(GRID, containers=[substation_of(whole).name])
    kept = part[whole.mrid]
    assert [one.mrid for one in part.of_class("Substation")] == [substation_of(whole).mrid]
    assert kept.p == whole.p and kept.EquipmentContainer.BaseVoltage.nominalVoltage > 0
    assert kept.Terminals[0].TopologicalNode.SvVoltage
    assert any("ACLineSegment" in one.message for one in part.diagnostics if one.code == "cut-link")
    cimconv.write(part, f"{tmp_path}/")
    assert [one for one in cimconv.validate(cimconv.read(tmp_path)) if one.severity != "note"] == []


@pytest.mark.parametrize(
    "path", [SAMPLES / "cgmes", *corpus_paths("cgmes/2.4-minigrid-nodebreaker", "cgmes/3.0-belgovia")]
)
def test_powsybl_sees_the_part_as_it_was(path, tmp_path):
    model = cimconv.read(path)
    cimconv.write(model, f"{tmp_path}/whole/")
    cimconv.write(cimconv.extract(model, containers=model.of_class("Substation")), f"{tmp_path}/part/")
    whole, part = load(tmp_path / "whole"), load(tmp_path / "part")
    for kind, column in (("loads", "p0"), ("generators", "target_p"), ("2_windings_transformers", "x")):
        assert dict(getattr(part, f"get_{kind}")()[column]) == dict(getattr(whole, f"get_{kind}")()[column])


def test_a_feeder_keeps_its_datasheets():
    model = cimconv.read(SAMPLES / "feeder.xml")
    part = cimconv.extract(model, containers=model.find("Feeder"))
    for cls in (
        "ConductingEquipment",
        "PhaseImpedanceData",
        "TransformerEndInfo",
        "WirePosition",
        "PositionPoint",
    ):
        assert len(part.of_class(cls)) == len(model.of_class(cls)) > 0


def test_the_command_and_its_advice(tmp_path):
    names = [one.name for one in GRID.of_class("Substation")[:2]]
    result = run("extract", SAMPLES / "cgmes", "--container", *names, "-o", tmp_path / "a.json", "-q")
    assert (result.exit_code, result.stderr) == (0, "")
    assert sorted(one.name for one in cimconv.read(tmp_path / "a.json").of_class("Substation")) == sorted(
        names
    )
    result = run("extract", SAMPLES / "cgmes", "--container", names[0] + "x", "-o", tmp_path / "b.json", "-q")
    assert result.exit_code == 2 and f"did you mean {names[0]!r}" in result.stderr


def test_models_merge_as_files_do():
    parts = [cimconv.read(path) for path in sorted((SAMPLES / "cgmes").iterdir())]
    before = [cimconv.to_ravens(part) for part in parts]
    merged = cimconv.read(parts)
    assert_same_model(merged, GRID)
    assert merged.diagnostics == []
    assert [cimconv.to_ravens(part) for part in parts] == before


@pytest.mark.parametrize("names", [("cgmes", "feeder.xml"), ("feeder.xml", "cgmes")])
@pytest.mark.parametrize("target", ["one.xml", "several.zip"])
def test_joined_models_keep_the_size_of_their_set_points(names, target, tmp_path):
    def set_points(model):
        return {one.mrid: one.quantity("targetValue") for one in model.of_class("RegulatingControl")}

    draft = cimconv.read([SAMPLES / name for name in names]).edit()
    terminal = draft.find("RegulatingControl", name="mill_capacitor").Terminal
    draft.add("RegulatingControl", mode="voltage", targetValue=7200, Terminal=terminal)
    joined = draft.done()
    cimconv.write(joined, tmp_path / target)
    assert set_points(cimconv.read(tmp_path / target)) == set_points(joined)


@pytest.mark.parametrize("path", corpus_paths("dialects/gmdm-cim18"))
def test_datasheets_keep_their_mesh_impedances(path):
    model = cimconv.read(path)
    sheets = cimconv.extract(model, containers="Main").of_class("TransformerEndInfo")
    counts = [len(one.FromMeshImpedances) for one in sheets]
    assert any(counts) and counts == [len(model[one.mrid].FromMeshImpedances) for one in sheets]


@pytest.mark.parametrize("path", corpus_paths("cgmes/3.0-fullgrid"))
def test_all_substations_keep_their_dc_lines_schedules_and_measurements(path):
    model = cimconv.read(path)
    part = cimconv.extract(model, containers=model.of_class("Substation"))
    for cls in ("DCLineSegment", "BasicIntervalSchedule", "RegularTimePoint", "Limit", "MeasurementValue"):
        assert len(part.of_class(cls)) == len(model.of_class(cls)) > 0
    one_end = cimconv.extract(model, containers=model.find("Substation", name="HVDC 1"))
    assert one_end.of_class("DCLineSegment") == []
    assert sum("DCLineSegment" in one.message for one in one_end.diagnostics if one.code == "cut-link") == 1
