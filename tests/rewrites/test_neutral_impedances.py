from pytest import approx

from tests.rewrites.networks import circuit


def test_the_neutral_impedance_is_in_every_entry_of_a_line():
    output = circuit("xfmr_neutral_reactor")
    line = output.one("ACLineSegment", "t_End_2_neutral")
    assert (line.length, line.matrix("x")) == (1, approx(6 * [0.4], rel=2e-4))
    assert line.places == [("b", "ABC"), output.one("PowerTransformer").places[1]]
