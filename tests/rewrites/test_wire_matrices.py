import math

from pytest import approx

from tests.rewrites.networks import Grid, circuit

MILE, FOOT, INCH = 1609.344, 0.3048, 0.0254


def overhead():
    """Configuration 601 of the IEEE 13-node feeder, whose wires hang B, A, C."""
    grid = (
        Grid()
        .add("ACLineSegment", "line", "a", "b", length=1, WireSpacingInfo="pole")
        .add("WireSpacingInfo", "pole")
    )
    grid.add("OverheadWireInfo", "phase", gmr=0.0313 * FOOT, radius=0.927 / 2 * INCH, rAC25=0.1859 / MILE)
    grid.add("OverheadWireInfo", "neutral", gmr=0.00814 * FOOT, radius=0.563 / 2 * INCH, rAC25=0.592 / MILE)
    for n, (phase, x, y) in enumerate([("B", 0, 28), ("A", 2.5, 28), ("C", 7, 28), ("N", 4, 24)], 1):
        grid.add(
            "WirePosition",
            f"at{n}",
            WireSpacingInfo="pole",
            sequenceNumber=n,
            xCoord=x * FOOT,
            yCoord=y * FOOT,
        )
        wire = "neutral" if phase == "N" else "phase"
        grid.add(
            "ACLineSegmentPhase", phase, ACLineSegment="line", phase=phase, sequenceNumber=n, WireInfo=wire
        )
    return grid


def per_mile(line, quantity):
    return [value * MILE for value in line.matrix(quantity)]


def test_overhead_wires_give_the_published_matrix_in_their_own_order():
    line = overhead().rewritten(conventions={"frequency": 60}).one("ACLineSegment")
    assert [part.phase for part in line.ACLineSegmentPhases] == ["B", "A", "C"]
    assert per_mile(line, "r") == approx([0.3375, 0.1560, 0.3465, 0.1535, 0.1580, 0.3414], abs=2e-4)
    assert per_mile(line, "x") == approx([1.0478, 0.5017, 1.0179, 0.3849, 0.4236, 1.0348], abs=2e-4)
    assert per_mile(line, "b")[:3] == approx([5.9597e-6, -1.9958e-6, 6.2998e-6], rel=2e-3)


def test_the_frequency_scales_the_susceptance():
    fifty, sixty = (
        overhead().rewritten(conventions={"frequency": hz}).one("ACLineSegment") for hz in (50, 60)
    )
    assert fifty.matrix("b") == approx([b * 5 / 6 for b in sixty.matrix("b")])


def test_concentric_neutrals_give_the_published_matrix():
    """The cables of configuration 606, 15 cm apart and not 6 inches."""
    line = circuit("line_concentric_neutral").one("ACLineSegment", "l2")
    assert per_mile(line, "r")[:3] == approx([0.7982, 0.3192, 0.7891], abs=2e-3)
    assert per_mile(line, "x")[:3] == approx([0.4463, 0.0328, 0.4041], abs=2e-3)


def test_a_tape_shield_and_a_bare_neutral_reduce_to_one_conductor():
    line = circuit("line_tape_shield").one("ACLineSegment", "l2")
    capacitance = 2 * math.pi * 8.854e-12 * 2.3 / math.log(10.5 / 4.9)
    assert line.matrix("b") == approx([2 * math.pi * 60 * capacitance], rel=1e-4)


def test_an_incomplete_datasheet_is_warned_of():
    assert overhead().set("neutral", rAC25=None).rewritten().warns("line", "complete wire datasheets")
