import math

import pytest

import cimconv
from cimconv.core.vocabulary import builtin
from tests.statements import CLASS, MRID

SMALL = {"y": -24, "z": -21, "a": -18, "f": -15, "p": -12, "n": -9, "micro": -6, "m": -3, "c": -2, "d": -1}
POWERS = SMALL | {"none": 0, "da": 1, "h": 2} | {name: 3 * n for n, name in enumerate("kMGTPEZY", 1)}


def read(key, **quantity):
    cls = key.partition(".")[0]
    return cimconv.read({cls: {"x": {CLASS: cls, MRID: "x", key: quantity}}})["x"][key]


@pytest.mark.parametrize(("multiplier", "power"), POWERS.items())
def test_every_multiplier_moves_the_decimal_point(multiplier, power):
    value = read(
        "BaseVoltage.nominalVoltage",
        value=16.1,
        multiplier=f"UnitMultiplier.{multiplier}",
        unit="UnitSymbol.V",
    )
    assert value == float(f"16.1e{power}")


@pytest.mark.parametrize(
    ("key", "quantity", "value"),
    [
        ("BaseVoltage.nominalVoltage", {"value": 400}, 400),
        ("BaseVoltage.nominalVoltage", {"value": "12.47", "multiplier": "k"}, 12_470),
        ("BaseVoltage.nominalVoltage", {"value": 16.1, "unit": "kV"}, 16_100),
        ("TapChanger.initialDelay", {"value": 2, "unit": "UnitSymbol.min"}, 120),
        ("TapChanger.initialDelay", {"value": 1.5, "unit": "h"}, 5400),
        ("TapChanger.initialDelay", {"value": 1, "unit": "d"}, 86_400),
        ("BatteryUnit.ratedE", {"value": 3.6, "unit": "J", "multiplier": "M"}, 1000),
        ("BatteryUnit.ratedE", {"value": 2, "unit": "VAh", "multiplier": "k"}, 2000),
        ("EnergyConsumer.p", {"value": 5, "unit": "JPers"}, 5),
        ("Conductor.length", {"value": 1, "unit": "M"}, 1852),
        ("PhaseImpedanceData.r", {"value": 2, "unit": "ohmPerm", "multiplier": "m"}, 0.002),
        ("EnergySource.voltageAngle", {"value": 180, "unit": "deg"}, math.pi),
        ("SvVoltage.angle", {"value": 90, "unit": "anglemin"}, 1.5),
        ("ACLineSegment.shortCircuitEndTemperature", {"value": 353.15, "unit": "K"}, 80),
        ("AsynchronousMachine.nominalSpeed", {"value": 2 * math.pi, "unit": "radPers"}, pytest.approx(1)),
        ("AsynchronousMachine.nominalSpeed", {"value": 25, "unit": "rotPers"}, 25),
        # RAVENS gives this attribute in kW.
        ("NoLoadTest.loss", {"value": 500, "unit": "W", "multiplier": "none"}, 0.5),
        ("NoLoadTest.loss", {"value": 2, "unit": "W", "multiplier": "k"}, 2),
    ],
)
def test_a_unit_is_converted(key, quantity, value):
    assert read(key, **quantity) == value


@pytest.mark.parametrize(
    ("key", "quantity", "cause"),
    [
        ("BaseVoltage.nominalVoltage", {"value": 1, "unit": "UnitSymbol.ohm"}, "wrong dimension"),
        ("RatioTapChanger.stepVoltageIncrement", {"value": 1, "unit": "deg"}, "wrong dimension"),
        ("BaseVoltage.nominalVoltage", {"value": 1, "unit": "9**9**9"}, "not one that can be converted"),
        ("BaseVoltage.nominalVoltage", {"value": 1, "multiplier": "K"}, "no UnitMultiplier"),
        ("BaseVoltage.nominalVoltage", {"value": 1, "multipler": "k"}, "no 'multipler'"),
        ("BaseVoltage.nominalVoltage", {"value": "1,5"}, "not a number"),
        ("BaseVoltage.nominalVoltage", {"value": 1e300, "multiplier": "Y"}, "too large"),
    ],
)
def test_a_quantity_that_cannot_be_converted_is_an_error_with_its_path(key, quantity, cause):
    with pytest.raises(cimconv.InputError, match=f"/x/{key}: .*{cause}"):
        read(key, **quantity)


def test_only_the_symbols_that_are_no_physical_unit_are_unknown():
    unknown = set()
    for symbol in builtin().enums["UnitSymbol"]:
        try:
            read("BaseVoltage.nominalVoltage", value=1, unit=symbol)
        except cimconv.InputError as error:
            unknown |= {symbol} if "wrong dimension" not in str(error) else set()
    assert unknown == {"Q", "character", "charPers", "cosPhi"}


def test_a_currency_stands_beside_its_number():
    model = cimconv.read(
        {CLASS: "FossilFuel", MRID: "f", "FossilFuel.fuelCost": {"value": 250, "unit": "USD"}}
    )
    assert (model["f"]["FossilFuel.fuelCost"], model["f"]["cimconv:FossilFuel.fuelCost.unit"]) == (250, "USD")
