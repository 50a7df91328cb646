from tests.rewrites.networks import Grid


def test_a_bus_gives_its_terminals_one_node_with_its_name():
    grid = Grid().line().add("TopologicalNode", "far").add("EnergyConsumer", "load", "b", p=1, q=0)
    for terminal in ("line2", "load1"):
        grid.set(terminal, ConnectivityNode=None, TopologicalNode="far")
    output = grid.rewritten()
    assert output.one("ACLineSegment").places[1] == output.one("EnergyConsumer").places[0] == ("far", "ABC")
