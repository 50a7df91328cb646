import pytest

from tests.rewrites.networks import Grid


def exported():
    return Grid().add("CoordinateSystem", "crs", crsUrn="OpenDSSLocalBusCoordinates")


def on_two_phases(each):
    grid = exported().add("LinearShuntCompensator", "c", "a", bPerSection=0.004, sections=1)
    for phase in "AC":
        grid.add("LinearShuntCompensatorPhase", phase, ShuntCompensator="c", phase=phase, bPerSection=each)
    return grid.rewritten()


def test_two_elements_have_three_times_the_stated_admittance():
    output = on_two_phases(0.002)
    assert output.one("LinearShuntCompensator").bPerSection == pytest.approx(0.006) and not output.warnings


def test_one_element_that_lists_two_phases_is_on_the_first():
    output = on_two_phases(0.004)
    shunt = output.one("LinearShuntCompensator")
    assert (shunt.places, shunt.bPerSection) == ([("a", "C")], 0.004) and output.warns("c", "from C to earth")


def test_values_that_stand_for_lost_ones_are_warned_of():
    grid = exported().add("SeriesCompensator", "reactor", "a", "b", r=0, x=1555.009)
    output = grid.add("LinearShuntCompensator", "c", "a", bPerSection=3e-9, nomU=10_000).rewritten()
    assert output.warns("reactor", "default") and output.warns("c", "cuf")
