import pytest

from tests.rewrites.networks import Grid


@pytest.mark.parametrize(("directions", "is_kept"), [(["high", "low"], True), (["high"], False), ([], False)])
def test_a_node_keeps_only_a_limit_set_with_both_sides(directions, is_kept):
    grid = Grid().set("a", OperationalLimitSet="limits").add("OperationalLimitSet", "limits")
    for direction in directions:
        grid.add("OperationalLimitType", direction, direction=direction)
        grid.add(
            "VoltageLimit",
            f"{direction}-limit",
            OperationalLimitSet="limits",
            OperationalLimitType=direction,
            value=1,
        )
    assert (
        "ConnectivityNode.OperationalLimitSet" in grid.rewritten().json["ConnectivityNode"]["a"]
    ) is is_kept
