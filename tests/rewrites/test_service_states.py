from tests.rewrites.networks import Grid


def test_a_disconnected_load_is_out_of_service():
    grid = Grid().add("EnergyConsumer", "load", "a", p=1, q=0).set("load1", connected=False)
    assert grid.rewritten().one("EnergyConsumer").inService is False


def test_a_line_that_is_open_at_one_end_stays_energised():
    line = Grid().line().line("other").set("line2", connected=False).rewritten().one("ACLineSegment", "line")
    assert (line.inService, line.places) == (None, [("a", "ABC"), ("line2_open", "ABC")])


def test_a_switch_with_a_disconnected_terminal_is_open():
    assert (
        Grid().add("Breaker", "S", "a", "b").set("S2", connected=False).rewritten().one("Breaker").open
        is True
    )


def test_the_solved_status_counts_where_no_other_is_stated():
    grid = Grid().line().add("SvStatus", "status", ConductingEquipment="line", inService=False)
    assert grid.rewritten().one("ACLineSegment").inService is False
