from tests.rewrites.networks import Grid


def test_each_phase_gets_its_own_wire_of_an_assembly():
    grid = Grid().line(phases="AB", AssetDatasheet="set").add("WireAssemblyInfo", "set")
    for phase in "AB":
        grid.add("OverheadWireInfo", f"wire{phase}")
        grid.add(
            "WirePhaseInfo", f"use{phase}", WireAssemblyInfo="set", WireInfo=f"wire{phase}", phaseInfo=phase
        )
    assert [one.AssetDatasheet.name for one in grid.rewritten().all("ACLineSegmentPhase")] == [
        "wireA",
        "wireB",
    ]


def test_a_spacing_is_found_through_an_asset():
    grid = (
        Grid()
        .line()
        .add("WireSpacingInfo", "pole")
        .add("Asset", "asset", PowerSystemResources="line", AssetInfo="pole")
    )
    assert grid.rewritten().one("ACLineSegment").WireSpacingInfo.name == "pole"


def test_a_load_has_the_base_voltage_of_its_node():
    assert (
        Grid().add("EnergyConsumer", "load", "a", p=1, q=0).rewritten().one("EnergyConsumer").BaseVoltage.name
        == "kv"
    )
