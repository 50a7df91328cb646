from tests.rewrites.networks import Grid


def test_wind_becomes_a_unit_that_pmd_reads():
    grid = Grid().add("PowerElectronicsConnection", "inverter", "a", p=-3, q=0)
    unit = (
        grid.add("PowerElectronicsWindUnit", "wind", PowerElectronicsConnection="inverter", maxP=9)
        .rewritten()
        .one("PowerElectronicsUnit")
    )
    assert (unit.cls, unit.mrid, unit.maxP) == ("PhotoVoltaicUnit", "wind", 9)


def test_a_battery_with_no_energy_is_warned_of():
    grid = Grid().add("PowerElectronicsConnection", "inverter", "a", p=0, q=0)
    output = grid.add("BatteryUnit", "battery", PowerElectronicsConnection="inverter", ratedE=9).rewritten()
    assert output.one("BatteryUnit").storedE == 0 and output.warns("battery", "storedE")
