from tests.rewrites.networks import Grid


def test_a_line_with_no_impedance_is_a_closed_jumper():
    output = Grid().line(phases="BC", r=0, x=0, r0=0, x0=0).rewritten()
    jumper = output.one("Jumper")
    assert (jumper.mrid, jumper.open, jumper.places, output.warnings) == (
        "line",
        False,
        [("a", "BC"), ("b", "BC")],
        [],
    )
