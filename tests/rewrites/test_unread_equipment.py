from tests.rewrites.networks import Grid


def test_what_pmd_does_not_read_is_left_out_with_a_warning():
    output = Grid().add("FrequencyConverter", "x", "a", "b").add("Breaker", "S", "a").rewritten()
    assert output.warns("x", "does not read the class") and output.warns("S", "1 of its 2 terminals")
    assert output.all("Breaker") == []


def test_what_carries_no_current_is_no_warning():
    assert (
        Grid()
        .add("GroundDisconnector", "S", "a", "b", open=True)
        .add("BusbarSection", "bar", "a")
        .rewritten()
        .warnings
        == []
    )
