from tests.rewrites.networks import Grid


def test_an_island_with_no_source_goes_and_its_load_is_warned_of():
    output = (
        Grid()
        .line()
        .line("far", "c", "d")
        .add("EnergyConsumer", "load", "d", p=1, q=0)
        .nodes("spare")
        .rewritten()
    )
    assert (output.names("ConnectivityNode"), output.names("ACLineSegment")) == (["a", "b"], ["line"])
    assert [one.name for one in output.warnings] == ["load"]
