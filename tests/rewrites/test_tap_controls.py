import math

import pytest
from pytest import approx

from tests.rewrites.networks import Grid


def regulator(**control):
    grid = Grid().transformer().add("TapChangerControl", "control", mode="voltage", Terminal="T2")
    grid.add(
        "RatioTapChanger",
        "tap",
        TransformerEnd="e2",
        TapChangerControl="control",
        ltcFlag=True,
        lowStep=-8,
        highStep=8,
    )
    return grid.set("control", **{"targetValue": 120} | control).set("tap", stepVoltageIncrement=1)


def test_instrument_ratios_are_nested_under_both_keys():
    changers = (
        regulator().set("tap", ptRatio=35, ctRating=500).rewritten().json["PowerSystemResource"]["TapChanger"]
    )
    nested = changers["RatioTapChanger"]["tap"]["TapChanger.TapChangerRatio"]
    for owner in ("TapChanger", "TapChangerRatio"):
        assert (nested[f"{owner}.ptRatio"], nested[f"{owner}.ctRating"]) == (35, 500)


def test_a_target_in_kilovolts_between_phases_becomes_volts_to_earth():
    changer = regulator(targetValue=5.1, targetValueUnitMultiplier="k").rewritten().one("RatioTapChanger")
    control = changer.TapChangerControl
    assert control.targetValue * changer.TapChangerRatio.ptRatio == approx(5100 / math.sqrt(3))
    assert (control.targetDeadband, control.lineDropR, control.lineDropX) == (0, 0, 0)


@pytest.mark.parametrize("control", [{"enabled": False}, {"mode": "activePower"}, {"Terminal": "T1"}])
def test_a_tap_that_pmd_would_control_wrongly_is_fixed(control):
    assert regulator(**control).rewritten().one("RatioTapChanger").ltcFlag is False
