from tests.rewrites.networks import Grid, circuit


def test_the_load_moves_to_the_primary_with_a_warning():
    output = circuit("split_phase")
    load = output.one("EnergyConsumer")
    assert (load.power, load.places, load.EnergyConsumerPhase[0].phase) == (20e3 + 6e3j, [("a", "A")], "A")
    assert (output.all("PowerTransformer"), output.names("ConnectivityNode")) == ([], ["a", "src"])
    assert output.warns("t", "moved to ConnectivityNode 'a'")


def secondary(primary):
    grid = Grid().add("PowerTransformer", "T", "a", "b", "b").add("TransformerTankInfo", "sheet")
    grid.add("TransformerTank", "tank", PowerTransformer="T", TransformerTankInfo="sheet")
    for n, (order, volts) in enumerate([(primary, 6000), ("s1N", 120), ("Ns2", 120)], 1):
        grid.add(
            "TransformerTankEnd",
            f"e{n}",
            TransformerTank="tank",
            Terminal=f"T{n}",
            endNumber=n,
            orderedPhases=order,
        )
        grid.add("TransformerEndInfo", f"i{n}", TransformerTankInfo="sheet", endNumber=n, ratedU=volts)
        grid.set(f"i{n}", TransformerStarImpedance=f"z{n}").add("TransformerStarImpedance", f"z{n}", x=1)
    return grid.line("drop", "b", "house", phases="s12")


def test_generation_down_the_service_drop_moves_too():
    output = (
        secondary("CN")
        .add("PowerElectronicsConnection", "pv", "house", phases="s12", p=-4000, q=0)
        .rewritten()
    )
    inverter = output.one("PowerElectronicsConnection")
    assert (inverter.power, inverter.places, output.all("ACLineSegment")) == (-4000, [("a", "C")], [])


def test_a_primary_between_phases_makes_a_delta_load():
    output = secondary("BC").add("EnergyConsumer", "load", "house", phases="s1", p=900, q=0).rewritten()
    assert output.one("EnergyConsumer").places == [("a_delta", "C")]


def test_a_load_behind_an_open_switch_is_not_brought_to_life():
    grid = secondary("AN").add("Fuse", "fuse", "house", "shed", phases="s12", open=True)
    output = grid.add("EnergyConsumer", "load", "shed", phases="s1", p=900, q=0).rewritten()
    assert output.all("EnergyConsumer") == [] and output.warns("load", "left out")
