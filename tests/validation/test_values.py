import pytest

import cimconv
from cimconv.core import data
from cimconv.core.findings import grouped
from cimconv.core.vocabulary import builtin
from tests.validation.grids import document, terminal, verdict

RULES = data.load("value-rules.toml")


def test_the_rules_name_only_what_the_cim_has():
    keys = [key for rule in RULES["ranges"] for key in rule["attributes"]]
    keys += [key for rule in RULES["orders"] for pair in rule["pairs"] for key in pair]
    keys += [rule[name] for rule in RULES["sequences"] for name in ("role", "number")]
    assert [key for key in keys if key not in builtin().properties] == []


@pytest.mark.parametrize(
    ("cls", "key", "right", "wrong"),
    [
        ("BaseVoltage", "BaseVoltage.nominalVoltage", 400, 0),
        ("ACLineSegment", "Conductor.length", 0, -5),
        ("ACLineSegment", "ACLineSegment.r", 0, -0.1),
        ("SynchronousMachine", "RotatingMachine.ratedS", 1e6, 0),
        ("SynchronousMachine", "RotatingMachine.ratedPowerFactor", 1, 1.2),
        ("CurrentLimit", "CurrentLimit.value", 1, -100),
        ("StaticVarCompensator", "StaticVarCompensator.inductiveRating", -50, 50),
    ],
)
def test_a_value_beyond_its_bound(cls, key, right, wrong):
    assert verdict({"x": (cls, {key: right})}) == []
    assert verdict({"x": (cls, {key: wrong})}) == [("error", "impossible-value", "x")]


def test_an_equivalent_may_have_a_negative_resistance():
    assert verdict({"x": ("ACLineSegment", {"ACLineSegment.r": -1, "Equipment.aggregate": True})}) == []


def test_a_negative_reactance_is_only_a_warning():
    assert verdict({"x": ("ACLineSegment", {"ACLineSegment.x": -1})}) == [
        ("warning", "impossible-value", "x")
    ]


@pytest.mark.parametrize(
    ("cls", "low", "high"),
    [
        ("GeneratingUnit", "GeneratingUnit.minOperatingP", "GeneratingUnit.maxOperatingP"),
        ("LinearShuntCompensator", "ShuntCompensator.sections", "ShuntCompensator.maximumSections"),
    ],
)
def test_a_minimum_above_its_maximum(cls, low, high):
    assert verdict({"x": (cls, {low: 2, high: 2})}) == []
    assert verdict({"x": (cls, {low: 3, high: 2})}) == [("error", "minimum-above-maximum", "x")]


@pytest.mark.parametrize(
    ("cls", "count"), [("ReactiveCapabilityCurve", 1), ("GrossToNetActivePowerCurve", 0)]
)
def test_only_a_capability_curve_has_its_first_value_below_its_second(cls, count):
    point = {"CurveData.Curve": "#_c", "CurveData.y1value": 5, "CurveData.y2value": -5}
    codes = [code for _, code, _ in verdict({"c": (cls, {}), "p": ("CurveData", point)})]
    assert codes.count("minimum-above-maximum") == count


def test_a_gap_in_the_numbers_of_terminals():
    objects = {"line": ("ACLineSegment", {}), "n": ("ConnectivityNode", {}), "t1": terminal("line", "n", 1)}
    assert verdict(objects | {"t2": terminal("line", "n", 2)}) == []
    assert verdict(objects | {"t2": terminal("line", "n", 3)}) == [("warning", "sequence-gap", "line")]


def test_the_worst_of_a_group_comes_first():
    lines = {
        name: ("ACLineSegment", {"ACLineSegment.r": r}) for name, r in (("a", -1), ("b", -30), ("c", -2))
    }
    [group] = grouped(cimconv.validate(cimconv.read(document(lines), units="si")))
    assert [finding.name for finding in group] == ["b", "c", "a"]
    assert group[0].message == "ACLineSegment 'b': r is -30 ohm; it must be at least 0"
