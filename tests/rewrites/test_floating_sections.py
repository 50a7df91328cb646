from tests.rewrites.networks import Grid, circuit


def behind_a_delta():
    return Grid().transformer({"x": 4, "connectionKind": "D"}, {"connectionKind": "D"})


def test_a_section_behind_a_delta_is_earthed_for_the_zero_sequence_alone():
    line = behind_a_delta().rewritten().one("ACLineSegment")
    assert line.places[0] == ("b", "ABC") and len(set(line.matrix("g"))) == 1 and line.matrix("g")[0] > 0


def test_a_load_to_earth_is_left_to_move_the_neutral():
    assert (
        behind_a_delta()
        .add("EnergyConsumer", "load", "b", phases="A", p=1, q=0)
        .rewritten()
        .all("ACLineSegment")
        == []
    )


def test_a_section_with_an_earthed_wye_needs_none():
    assert circuit("xfmr_dy").names("ACLineSegment") == ["l1"]
