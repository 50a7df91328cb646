from pytest import approx

from tests.rewrites.networks import Grid, circuit


def test_a_resistance_of_zero_becomes_tiny():
    source = circuit("source_no_resistance").one("EnergySource")
    assert (source.r, source.x) == approx((2e-6, 2))


def test_a_missing_zero_sequence_is_the_positive_one():
    source = Grid().rewritten().one("EnergySource")
    assert (source.r0, source.x0, source.voltageAngle) == (0.1, 1, 0)


def test_a_single_phase_source_is_warned_of():
    assert Grid().set("source1", phases="A").rewritten().warns("source", "three-phase")
