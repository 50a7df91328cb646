from pytest import approx

from tests.rewrites.networks import circuit


def test_a_fourth_conductor_is_reduced_out_with_a_warning():
    output = circuit("line_4wire_code")
    line = output.one("ACLineSegment", "l2")
    own = (0.3 + 0.8j - (0.06 + 0.4j) ** 2 / (0.5 + 0.9j)) / 1000
    assert (len(line.matrix("r")), complex(line.matrix("r")[0], line.matrix("x")[0])) == (6, approx(own))
    assert output.warns("l2", "earthed at both ends")
