from tests.rewrites.networks import circuit


def test_a_wye_load_with_its_neutral_on_a_phase_draws_its_power_once():
    load = circuit("load_between_phases").one("EnergyConsumer", "d")
    assert (load.power, load.places) == (1200e3 + 400e3j, [("a_delta", "C")])


def test_an_inverter_rated_between_phases_is_put_there_with_a_warning():
    output = circuit("pv_1ph_delta")
    assert output.one("PowerElectronicsConnection").places == [("a_delta", "A")]
    assert output.warns("pv", "between phases")
