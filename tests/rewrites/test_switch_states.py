import pytest

from tests.rewrites.networks import Grid


@pytest.mark.parametrize(("state", "is_open"), [(None, True), (False, False)])
def test_the_normal_state_counts_where_no_other_is_stated(state, is_open):
    assert (
        Grid().add("Breaker", "S", "a", "b", normalOpen=True, open=state).rewritten().one("Breaker").open
        is is_open
    )


def test_the_phases_of_an_open_switch_are_not_left_to_count_as_closed():
    grid = Grid().add("Fuse", "S", "a", "b", open=True).add("SwitchPhase", "pole", Switch="S", phaseSide1="B")
    switch = grid.rewritten().one("Fuse")
    assert (switch.SwitchPhase[0].closed, switch.places) == (False, [("a", "B"), ("b", "B")])


def test_open_and_closed_phases_become_two_switches():
    grid = Grid().add("Fuse", "S", "a", "b")
    for phase in "ABC":
        grid.add("SwitchPhase", phase, Switch="S", phaseSide1=phase, phaseSide2=phase, closed=phase != "B")
    assert [(one.places[0][1], bool(one.open)) for one in grid.rewritten().all("Fuse")] == [
        ("AC", False),
        ("B", True),
    ]
