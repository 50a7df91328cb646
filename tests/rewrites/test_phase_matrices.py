import pytest
from pytest import approx

from tests.rewrites.networks import Grid


def triangle(own, mutual):
    return approx([own, mutual, own, mutual, mutual, own])


def test_sequence_impedances_per_length_give_a_transposed_line():
    grid = Grid().line(PerLengthImpedance="z")
    line = (
        grid.add("PerLengthSequenceImpedance", "z", r=0.3, r0=0.9, x=0.6, x0=2.1, bch=9e-6, b0ch=3e-6)
        .rewritten()
        .one("ACLineSegment")
    )
    assert (line.matrix("r"), line.matrix("x")) == (triangle(0.5, 0.2), triangle(1.1, 0.5))
    assert line.matrix("b") == triangle(7e-6, -2e-6)


@pytest.mark.parametrize(("length", "per"), [(100, 100), (None, 1), (0, 1)])
def test_a_lines_own_impedances_are_spread_over_its_length(length, per):
    line = Grid().line(length=length).rewritten().one("ACLineSegment")
    assert (line.matrix("x"), line.length or 1) == (triangle(1.1 / per, 0.5 / per), per)


def test_a_missing_zero_sequence_is_warned_of_in_a_feeder_alone():
    feeder, grid = (Grid(cgmes=cgmes).line(r0=None, x0=None).rewritten() for cgmes in (False, True))
    assert (
        feeder.one("ACLineSegment").matrix("x") == grid.one("ACLineSegment").matrix("x") == triangle(0.006, 0)
    )
    assert feeder.warns("line", "zero-sequence") and not grid.warns("line", "zero-sequence")
