from tests.rewrites.networks import Grid, circuit


def test_a_node_fed_on_two_phases_by_two_lines_gets_an_idle_switch():
    switch = circuit("bus_phase_union").one("Switch")
    assert (switch.places, switch.inService) == (2 * [("b", "AB")], False)


def test_a_load_on_a_phase_that_nothing_brings_is_warned_of():
    grid = Grid().line(phases="A").add("EnergyConsumer", "load", "b", phases="B", p=1, q=0)
    assert grid.rewritten().warns("load", "nothing brings phase B")
