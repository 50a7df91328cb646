"""Finding objects, short keys, quantities and tables."""

import logging

import pytest

import cimconv
from tests.support import SAMPLES


@pytest.fixture(scope="module")
def model():
    return cimconv.read(SAMPLES / "feeder.xml")


def test_short_keys_and_quantities(model):
    end = model.find("PowerTransformerEnd", ratedU=115_000)
    assert end.ratedU == end["ratedU"] == end["PowerTransformerEnd.ratedU"] == 115_000
    assert end.quantity("ratedU").to("kV").magnitude == 115
    assert end.PowerTransformer is model.find("PowerTransformer", name="substation")
    assert {"ratedU", "Terminal"} <= set(dir(end))
    assert model.find("PowerTransformerEnd", connectionKind="D", PowerTransformer=end.PowerTransformer) is end


@pytest.mark.parametrize(
    ("call", "advice"),
    [
        (lambda model: model.find("EnergyConsumr"), "'EnergyConsumer'"),
        (lambda model: model.table("ACLinesegment"), "'ACLineSegment'"),
        (lambda model: model.find("PowerTransformer", nmae="x"), "'name'"),
        (lambda model: model.find("PowerTransformer", name="substaton"), "'substation'"),
        (lambda model: model.find("EnergyConsumer"), "give more values"),
        (lambda model: model.of_class("ACLineSegment")[0].lenght, "'length'"),
        (lambda model: model.of_class("ACLineSegment")[0]["lenght"], "'length'"),
    ],
)
def test_a_slip_gets_advice(model, call, advice):
    with pytest.raises(cimconv.NotFoundError, match=advice):
        call(model)


def test_of_class_is_empty_for_an_unknown_class(model):
    assert model.of_class("EnergyConsumr") == []


def test_a_table_has_subclasses_and_the_columns_of_to_tables(model):
    assert model.table("EnergyConsumer").equals(cimconv.to_tables(model)["EnergyConsumer"])
    table = model.table("ConductingEquipment")
    assert table["class"].to_pylist() == [one.cim_class for one in model.of_class("ConductingEquipment")]


def test_views(model):
    end = model.find("PowerTransformerEnd", ratedU=115_000)
    assert f"{len(model)} objects" in repr(model) and "ACLineSegment" in model._repr_html_()
    assert "PowerTransformerEnd" in repr(end) and "115000" in end._repr_html_()
    assert cimconv.__version__[0].isdigit()


def test_progress_and_logging(tmp_path, caplog):
    steps = []
    with caplog.at_level(logging.INFO, "cimconv"):
        cimconv.convert(SAMPLES / "cgmes", tmp_path / "a.json", profile="ravens", progress=steps.append)
    assert [step.stage for step in steps] == ["read"] * 4 + ["profile", "write"]
    assert [record.getMessage() for record in caplog.records] == [f"{one.stage} {one.name}" for one in steps]
    cimconv.batch(SAMPLES / "feeder.xml", tmp_path / "out", to="ravens", progress=steps.append)
    assert steps[-1] == ("converted", str(SAMPLES / "feeder.xml"), 1, 1)


def test_find_takes_an_mrid_and_a_quantity(model):
    end = model.find("PowerTransformerEnd", ratedU=115_000)
    assert model.find("TransformerEnd", mrid=end.mrid) is end
    assert model.find("TransformerEnd", ratedU=end.quantity("ratedU").to("kV")) is end
    with pytest.raises(cimconv.UsageError, match="cannot be converted"):
        model.find("TransformerEnd", ratedU=end.quantity("ratedS"))
    with pytest.raises(cimconv.NotFoundError):
        model.find("EnergyConsumer", mrid=end.mrid)


def test_the_set_point_of_a_regulator_is_in_volts(model):
    control = model.find("TapChangerControl", name="regulator_a_Ctrl")
    assert control.quantity("targetValue").to("V").magnitude == 123


def test_counts_are_worded_rightly(model):
    draft = cimconv.new()
    draft.add("Substation")
    assert repr(draft) == "<Draft of 1 object>"
    assert repr(draft.done()) == "<Model of 1 object: 1 Substation>"
    assert " in 1 document:" in repr(model)
