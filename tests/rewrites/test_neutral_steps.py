import pytest

from tests.rewrites.networks import Grid


def test_the_middle_of_the_range_is_taken_with_a_warning():
    steps = {"lowStep": 1, "highStep": 33, "step": 25, "stepVoltageIncrement": 0.625}
    output = Grid().transformer().add("RatioTapChanger", "tap", TransformerEnd="e2", **steps).rewritten()
    assert output.one("RatioTapChanger").step == pytest.approx(1.05) and output.warns("tap", "which is 17")
