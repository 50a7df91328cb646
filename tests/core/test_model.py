import pytest

import cimconv
from tests.support import SAMPLES


@pytest.fixture(scope="module", params=["feeder.xml", "feeder.json"])
def model(request):
    return cimconv.read(SAMPLES / request.param)


def named(model, cls, name):
    return next(one for one in model.of_class(cls) if one.name == name)


def test_associations_are_followed_from_either_end(model):
    transformer = named(model, "PowerTransformer", "substation")
    ends = transformer["PowerTransformer.PowerTransformerEnd"]
    assert [end["TransformerEnd.endNumber"] for end in ends] == [1, 2, 3]
    assert all(end["PowerTransformerEnd.PowerTransformer"] is transformer for end in ends)
    assert [end["TransformerEnd.Terminal"] for end in ends] == transformer["ConductingEquipment.Terminals"]
    changer = model.of_class("RatioTapChanger")[0]
    assert changer["RatioTapChanger.TransformerEnd"]["TransformerEnd.RatioTapChanger"] is changer


def test_of_class_includes_subclasses(model):
    assert {one.cim_class for one in model.of_class("TapChanger")} == {"RatioTapChanger"}
    assert {one.cim_class for one in model.of_class("TransformerEnd")} == {
        "PowerTransformerEnd",
        "TransformerTankEnd",
    }
    assert model.of_class("CsConverter") == []


def test_an_object_is_found_by_any_spelling_of_its_id(model):
    line = named(model, "ACLineSegment", "head_market")
    assert all(model[prefix + line.mrid] is line for prefix in ("", "_", "#_", "urn:uuid:"))
    assert line.mrid in model and "nobody" not in model


def test_what_is_absent_is_a_key_error_of_our_own(model):
    line = named(model, "ACLineSegment", "head_market")
    assert (line.get("ACLineSegment.r", 0), line["ACLineSegment.Clamp"], "ACLineSegment.Clamp" in line) == (
        0,
        [],
        False,
    )
    with pytest.raises(KeyError, match=r"did you mean 'Conductor\.length'"):
        line["Conductor.lenght"]
    with pytest.raises(cimconv.CimconvError, match="no object"):
        model["nobody"]
