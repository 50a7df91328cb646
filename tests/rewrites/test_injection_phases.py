from tests.rewrites.networks import Grid, circuit


def test_unequal_phases_become_a_load_each():
    loads = circuit("load_unequal_phases").all("EnergyConsumer")
    powers = {load.EnergyConsumerPhase[0].phase: load.power for load in loads}
    assert powers == {"A": 900e3 + 200e3j, "B": 400e3 + 200e3j, "C": 600e3 + 200e3j}


def test_a_load_lists_the_phases_of_its_terminal():
    load = Grid().add("EnergyConsumer", "load", "a", phases="BN", p=5, q=1).rewritten().one("EnergyConsumer")
    assert [(part.phase, part.power) for part in load.EnergyConsumerPhase] == [("B", 5 + 1j)]


def test_a_load_with_no_total_has_that_of_its_phases():
    grid = Grid().add("EnergyConsumer", "load", "a")
    for phase in "AB":
        grid.add("EnergyConsumerPhase", phase, EnergyConsumer="load", phase=phase, p=3, q=1)
    assert grid.rewritten().one("EnergyConsumer").power == 6 + 2j


def test_a_load_with_no_power_is_warned_of():
    assert Grid().add("EnergyConsumer", "load", "a").rewritten().warns("load", "no power")


def test_a_fixed_part_stands_in_for_each_power_that_is_missing():
    output = Grid().add("EnergyConsumer", "load", "a", p=900, qfixed=300).rewritten()
    assert output.one("EnergyConsumer").power == 900 + 300j
