import math

from pytest import approx

from tests.rewrites.networks import Grid


def two_machines(**second):
    grid = Grid(cgmes=True).line().add("SynchronousMachine", "G", "a", p=-1, q=0, ratedS=9)
    return grid.add("SynchronousMachine", "H", "b", p=-1, q=0, ratedS=1, **second)


def test_the_source_has_the_solved_voltage_of_the_islands_reference():
    grid = two_machines().add("TopologicalIsland", "island", AngleRefTopologicalNode="bus-b")
    output = grid.add("SvVoltage", "v", TopologicalNode="bus-b", v=10_300, angle=-90).rewritten()
    source = output.one("EnergySource")
    assert (source.places, source.voltageMagnitude, source.nominalVoltage) == ([("b", "ABC")], 10_300, 10_000)
    assert (source.voltageAngle, output.warnings) == (approx(-math.pi / 2), [])


def test_a_machine_with_priority_gives_its_target_voltage():
    grid = two_machines(referencePriority=1, RegulatingControl="control")
    grid.add(
        "RegulatingControl",
        "control",
        mode="voltage",
        Terminal="H1",
        targetValue=10.5,
        targetValueUnitMultiplier="k",
    )
    source = grid.rewritten().one("EnergySource")
    assert (source.places, source.voltageMagnitude) == ([("b", "ABC")], 10_500)


def test_with_no_reference_the_largest_machine_is_taken_with_a_warning():
    output = two_machines().rewritten()
    assert output.one("EnergySource").places == [("a", "ABC")]
    assert output.warns("G", "nothing names the reference") and output.warns("a", "nominal voltage")


def test_each_island_gets_a_source():
    grid = two_machines().line("far", "c", "d").add("ExternalNetworkInjection", "net", "d", p=0, q=0)
    assert grid.rewritten().names("EnergySource") == ["a_reference", "d_reference"]


def test_a_generator_behind_an_open_switch_of_a_feeder_stays_dead():
    grid = Grid().add("Breaker", "S", "a", "b", open=True).add("SynchronousMachine", "G", "b", p=-1, q=0)
    assert grid.rewritten().names("EnergySource") == ["source"]
