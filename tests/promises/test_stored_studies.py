"""Results, costs and settings that format 1 carried as text open as the objects that they are."""

import pytest

import cimconv
from tests.places import moved, warned
from tests.promises.stored import FORMAT_1, load
from tests.statements import ravens, stated, xml

CARRIED = FORMAT_1 / "carried"
each_file = pytest.mark.parametrize("path", sorted(CARRIED.iterdir()), ids=lambda path: path.name)


@each_file
def test_every_value_is_where_the_source_had_it(path):
    model = cimconv.read(path)
    assert moved(load("sources/studies.json"), cimconv.to_ravens(model)) == []
    assert warned(model) == []


@each_file
def test_it_still_is_once_it_is_saved_again(path):
    assert moved(load("sources/studies.json"), ravens(xml(path))) == []


@each_file
def test_they_are_objects_with_links(path):
    model = cimconv.read(path)
    assert [one["ArVoltage.ConnectivityNode"].mrid for one in model.of_class("ArVoltage")] == ["id-n1"] * 2
    parameters = model["id-c"]["ProducerCostFunction.CostParameters"]
    assert [one["PolynomialCostParameter.costCoefficient"] for one in parameters] == [40, 3]
    assert stated(xml(path), "id-c", "ProducerCostFunction.startupCost") == {12.5}
    assert len(model.of_class("cimconv:Extra")) == 1  # MySettings


@pytest.mark.parametrize(
    ("old", "new"), [(b'"id-run"', b'"id-n1"'), (b'"OperationsResult"', b"7")], ids=["taken mRID", "no class"]
)
def test_text_that_cannot_join_the_model_stays_text(old, new):
    model = cimconv.read((CARRIED / "studies.xml").read_bytes().replace(old, new))
    assert len(model.of_class("cimconv:Extra")) == 2 and model["id-n1"].name == "n1"
