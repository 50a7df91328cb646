import math

import pytest
from pytest import approx

from tests.rewrites.networks import Grid, circuit


def test_a_susceptance_is_brought_back_to_scale():
    total = 2 * math.pi * 60 * 400e-9 * 20
    assert circuit("line_cable_own").one("ACLineSegment", "l2").matrix("b")[0] == approx(total)


@pytest.mark.parametrize(("length", "is_doubted"), [(3000, True), (1609.34 * 0.25, False), (0.01, False)])
def test_own_values_of_a_lateral_are_doubted_unless_in_miles_or_tiny(length, is_doubted):
    grid = Grid().add("CoordinateSystem", "crs", crsUrn="OpenDSSLocalBusCoordinates")
    grid.add("ACLineSegment", "line", "a", "b", phases="A", length=length, PerLengthImpedance="line_PUZ")
    grid.add("PerLengthPhaseImpedance", "line_PUZ", conductorCount=1)
    grid.add("PhaseImpedanceData", "cell", PhaseImpedance="line_PUZ", row=1, column=1, r=2e-4, x=2e-4)
    assert grid.rewritten().warns("line", "per mile") is is_doubted
