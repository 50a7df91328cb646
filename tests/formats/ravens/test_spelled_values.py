"""Settings, compounds, money and long numbers come back as their source had them."""

import json
from pathlib import Path

import pytest

import cimconv
from tests.places import each_route, moved, warned
from tests.statements import CLASS, MRID, at, placed, ravens, stated, xml
from tests.support import run

CASES = Path(__file__).parent / "cases"
SETTINGS = "ApplicationSettings/s/ApplicationSettings.Settings"
SETTING = "GenericApplicationSetting"
LONG = 89310410106543789301


def settings(*members):
    own = [{CLASS: SETTING} | one for one in members]
    return placed(
        "ApplicationSettings/s", {CLASS: "ApplicationSettings", "ApplicationSettings.Settings": own}
    )


def spelled(document, path):
    """As text, which tells 1 from 1.0 and from true."""
    own = [{key: one[key] for key in one.keys() - {MRID}} for one in at(document, path)]
    return json.dumps(own, sort_keys=True)


@each_route
@pytest.mark.parametrize("prefix", ["", f"{SETTING}."])
@pytest.mark.parametrize("kind", [None, "string", "int"])
def test_a_setting_keeps_the_type_of_its_value(kind, prefix, again):
    values = ["1", 1, "true", True, "[1]", [1], "1e-06", 1e-06, 1.0, 1e22, "null", "x", {"a": "1"}, LONG]
    source = settings(
        *({f"{prefix}value": one} | ({f"{prefix}type": kind} if kind else {}) for one in values)
    )
    assert spelled(again(source), SETTINGS) == spelled(source, SETTINGS)


@pytest.mark.parametrize("profile", ["ravens", "pmd"])
def test_it_does_under_a_profile(profile):
    result = ravens(settings({"value": "1"}, {"value": 1}), profile=profile)
    assert [one["value"] for one in at(result, SETTINGS)] == ["1", 1]


@each_route
def test_the_prefix_of_one_setting_s_member_does_not_spread(again):
    source = settings(
        {"name": "a", f"{SETTING}.value": "x"}, {f"{SETTING}.name": "b", "value": "y"}, {"name": "c"}
    )
    assert spelled(again(source), SETTINGS) == spelled(source, SETTINGS)


@each_route
def test_nor_does_that_of_a_compound_s_member(again):
    impedances = [
        {"rGround": 1.0, "xGround": 2.0},
        {"FaultImpedance.rGround": 1.0, "xGround": 2.0},
        {"FaultImpedance.rGround": 1.0},
        {CLASS: "FaultImpedance", "rGround": 1.0},
        {CLASS: "FaultImpedance", "FaultImpedance.rGround": 1.0},
    ]
    address = {"postalCode": "1", "StreetAddress.townDetail": {"name": "a", "TownDetail.country": "b"}}
    source = {"Fault": {f"f{n}": {"Fault.impedance": one} for n, one in enumerate(impedances)}}
    result = again(source | {"Location": {"p": {"Location.mainAddress": address}}})
    assert [one["Fault.impedance"] for one in result["Fault"].values()] == impedances
    assert result["Location"]["p"]["Location.mainAddress"] == address


def price_curve(amount, **more):
    points = [{MRID: "p", "CurveData.xvalue": 0, "CurveData.y1value": amount}, {"CurveData.y1value": 2}]
    own = {f"Curve.{key}": value for key, value in more.items()}
    return {"Curve": {"c": {CLASS: "PriceCurve", "Curve.CurveDatas": points} | own}}


EUROS = {"value": 0.25, "unit": "Currency.EUR"}
MONEY = {
    "plain": price_curve(EUROS),
    "bare": price_curve(EUROS | {"unit": "USD"}),
    "own multiplier": price_curve(EUROS | {"multiplier": "UnitMultiplier.k"}),
    "the curve's multiplier": price_curve(EUROS, y1Multiplier="UnitMultiplier.k"),
    "both multipliers": price_curve(
        EUROS | {"multiplier": "UnitMultiplier.M"}, y1Multiplier="UnitMultiplier.k"
    ),
    "no unit on the curve": price_curve(EUROS, y1Unit="UnitSymbol.none"),
}


@each_route
@pytest.mark.parametrize("source", MONEY.values(), ids=MONEY)
def test_a_point_that_is_money_keeps_its_currency(source, again):
    assert moved(source, again(source)) == []
    assert moved(source, again(source, profile="ravens")) == [
        "/Curve/c/Curve.CurveDatas/0/IdentifiedObject.mRID"
    ]


@pytest.mark.parametrize("source", MONEY.values(), ids=MONEY)
def test_its_round_trip_passes(source, tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(source))
    result = run("roundtrip", tmp_path / "in.json")
    assert result.exit_code == 0, result.output


def test_its_number_is_in_the_curve_s_multiplier():
    found = [
        stated(xml(MONEY[name]), "p", "CurveData.y1value") for name in ("own multiplier", "both multipliers")
    ]
    assert found == [{250}, {250}]


@each_route
def test_a_long_number_under_a_text_attribute_keeps_every_digit(again):
    assert again(CASES / "big-integer.json")["BaseVoltage"].popitem()[1]["IdentifiedObject.aliasName"] == str(
        LONG
    )
    assert run("roundtrip", CASES / "big-integer.json").exit_code == 0


@each_route
@pytest.mark.parametrize("number", [LONG, -LONG, 2**64, -(2**63) - 1, 10**40])
def test_so_does_one_anywhere_else(number, again):
    own = {MRID: number, "x:Location.serial": number, "x:Location.more": {"a": [number]}}
    source = {"Location": {"p": {key.removeprefix("x:"): one for key, one in own.items()}}, "Mine": [number]}
    result = again(source)
    assert (result["Mine"], result["Location"]["p"]["Location.more"]) == ([number], {"a": [number]})
    assert result["Location"]["p"][MRID] == result["Location"]["p"]["Location.serial"] == str(number)


@each_route
def test_a_percentage_under_an_attribute_in_percent_stays(again):
    [changer] = at(again(CASES / "percent.json"), "PowerSystemResource/TapChanger/RatioTapChanger").values()
    assert changer["RatioTapChanger.stepVoltageIncrement"] == 0.625
    assert warned(cimconv.read(CASES / "percent.json")) == []
    assert run("roundtrip", CASES / "percent.json").exit_code == 0
