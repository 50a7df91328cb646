"""Values that can be read, but may not be what their writer meant."""

import pytest

import cimconv


def read(cls, key, value):
    model = cimconv.read({cls: {"a": {"Ravens.cimObjectType": cls, key: value}}})
    [obj] = model
    return obj[key], [finding.code for finding in model.diagnostics]


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        ({"value": 500, "unit": "UnitSymbol.W"}, (500, ["units-assumed"])),
        ({"value": 500, "unit": "UnitSymbol.W", "multiplier": "UnitMultiplier.none"}, (0.5, [])),
        ({"value": 500}, (500, [])),
    ],
)
def test_watts_with_no_multiplier_for_an_attribute_in_kilowatts(quantity, expected):
    assert read("NoLoadTest", "NoLoadTest.loss", quantity) == expected


def test_a_fraction_for_a_text_gets_a_warning_unless_it_is_a_coordinate():
    assert read("Location", "IdentifiedObject.aliasName", 2.10) == ("2.1", ["invalid-value"])
    assert read("PositionPoint", "PositionPoint.xPosition", 2.10) == ("2.1", [])


def test_the_percent_sign_is_a_unit():
    assert read("RatioTapChanger", "RatioTapChanger.stepVoltageIncrement", {"value": 0.625, "unit": "%"}) == (
        0.625,
        [],
    )
