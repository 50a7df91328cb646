from tests.rewrites.networks import Grid


def test_a_line_has_the_phases_of_its_terminals():
    line = Grid().line(phases="ACN").rewritten().one("ACLineSegment")
    assert [part.phase for part in line.ACLineSegmentPhases] == ["A", "C"]


def test_the_phase_of_a_one_conductor_line_is_not_guessed():
    output = (
        Grid().line(PerLengthImpedance="z").add("PerLengthPhaseImpedance", "z", conductorCount=1).rewritten()
    )
    assert output.all("ACLineSegmentPhase") == [] and output.warns("line", "ACLineSegment.ACLineSegmentPhase")
