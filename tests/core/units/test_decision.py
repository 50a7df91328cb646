"""How the units of CIMXML are decided. A round trip cannot see a mistake here, so the values are asserted."""

import pytest

import cimconv
from tests.statements import codes, statements, xml
from tests.support import cimxml, element, header

VOLTAGE, RATED, POWER, LENGTH = (
    "BaseVoltage.nominalVoltage",
    "PowerTransformerEnd.ratedU",
    "EnergyConsumer.p",
    "Conductor.length",
)


def grid(values, *more):
    """An object for each value, and a line's impedance on the same object as its length."""
    classes = {"Conductor": "ACLineSegment"}
    parts = [
        element(
            cls := classes.get(key.partition(".")[0], key.partition(".")[0]),
            f"{cls}{n}",
            {key: value},
            about=True,
        )
        for key, given in values.items()
        for n, value in enumerate(given if isinstance(given, list) else [given])
    ]
    return cimxml(*more, *parts)


def first_values(content, **options):
    model = cimconv.read(content, **options)
    return {key: one[key] for one in reversed(list(model)) for key in one}


def test_a_cgmes_header_means_kv_mw_and_km_and_the_point_just_moves():
    given = {
        VOLTAGE: 16.1,
        POWER: 0.07,
        LENGTH: 1.1,
        "BatteryUnit.ratedE": 20,
        "ACLineSegment.r": 5.2,
        "SvVoltage.angle": -3.5,
    }
    content = grid(given, header("h"))
    assert first_values(content) == given | {
        VOLTAGE: 16_100,
        POWER: 70_000,
        LENGTH: 1100,
        "BatteryUnit.ratedE": 20e6,
    }
    assert codes(content, units="auto") == []
    assert b">16.1<" in xml(cimconv.to_ravens(cimconv.read(content)))


def test_a_value_with_its_own_multiplier_and_a_wires_radius_are_left():
    given = {
        "RegulatingControl.targetValue": 400,
        "CurveData.y1value": 50,
        "RegularTimePoint.value1": 3,
        "WireInfo.radius": 0.01,
    }
    assert first_values(grid(given, header("h"))) == given


def test_the_option_overrules_the_header_and_the_magnitudes():
    assert first_values(grid({VOLTAGE: 20}, header("h")), units="si") == {VOLTAGE: 20}
    assert first_values(grid({VOLTAGE: 2000}), units="cgmes") == {VOLTAGE: 2_000_000}
    assert codes(grid({VOLTAGE: 20})) == ["units-implausible"]
    assert codes(grid({VOLTAGE: 20_000})) == []


def test_a_header_that_the_magnitudes_belie_is_followed_with_a_warning():
    assert codes(grid({VOLTAGE: 380_000}, header("h")), units="auto") == ["units-implausible"]


@pytest.mark.parametrize(
    ("given", "expected", "is_mixed"),
    [
        ({VOLTAGE: 12_470, POWER: 400, LENGTH: 1}, {}, False),
        ({VOLTAGE: 400, POWER: 6000, LENGTH: 30}, {}, False),
        ({VOLTAGE: 20, POWER: 3.5, LENGTH: 2}, {VOLTAGE: 20_000, POWER: 3.5e6, LENGTH: 2000}, False),
        (
            {VOLTAGE: 380, "PowerTransformerEnd.ratedS": 650, POWER: 90},
            {VOLTAGE: 380e3, "PowerTransformerEnd.ratedS": 650e6, POWER: 90e6},
            False,
        ),
        ({VOLTAGE: [0.4, 20], RATED: 400}, {VOLTAGE: 400}, True),
        ({VOLTAGE: [20, 0.4, 380], RATED: 400}, {VOLTAGE: 20_000, RATED: 400_000}, False),
        ({VOLTAGE: [230_000, 208], "PowerElectronicsConnection.ratedU": 240}, {}, False),
        ({VOLTAGE: 12_470, "PowerElectronicsConnection.ratedU": 48}, {}, False),
        (
            {
                VOLTAGE: 12_470,
                "PowerElectronicsConnection.q": 0.002,
                "PowerElectronicsConnection.ratedS": 290,
            },
            {},
            False,
        ),
        ({VOLTAGE: 12_470, RATED: 12.47}, {RATED: 12_470}, True),
        ({VOLTAGE: 20, RATED: 20_000}, {VOLTAGE: 20_000}, True),
        ({VOLTAGE: 20, LENGTH: 170, "ACLineSegment.r": 0.07}, {VOLTAGE: 20_000}, True),
        ({VOLTAGE: 20, LENGTH: 170, "ACLineSegment.r": 17}, {VOLTAGE: 20_000, LENGTH: 170_000}, False),
    ],
)
def test_with_no_header_the_magnitudes_decide_and_a_warning_says_so(given, expected, is_mixed):
    content = grid(given)
    assert (
        first_values(content)
        == {key: value[0] if isinstance(value, list) else value for key, value in given.items()} | expected
    )
    assert codes(content, units="auto") == ["units-assumed", "units-mixed"][: 1 + is_mixed]
    assert statements(xml(cimconv.to_ravens(cimconv.read(content)))) == statements(content)


def test_the_warning_names_what_was_assumed():
    [assumed, _] = cimconv.read(grid({VOLTAGE: 20, POWER: 50_000})).diagnostics
    assert "ActivePower in W, Voltage in kV" in assumed.message


def test_a_profile_can_set_one_attributes_unit(tmp_path):
    (tmp_path / "metres.toml").write_text(f'[source-units]\n"{LENGTH}" = "m"\n')
    content = grid({VOLTAGE: 20, LENGTH: 250}, header("h"))
    assert first_values(content, profile=tmp_path / "metres.toml") == {VOLTAGE: 20_000, LENGTH: 250}
