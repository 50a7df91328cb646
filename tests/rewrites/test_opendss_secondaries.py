from tests.rewrites.networks import circuit


def test_s1_and_s2_behind_a_three_phase_winding_are_a_and_b():
    output = circuit("lv_208_1ph")
    assert output.one("EnergyConsumer").places == [("b", "A")]
    assert output.one("PowerElectronicsConnection").places == [("b", "B")]
    assert output.warnings == []


def test_a_shunt_whose_phase_is_spelt_letter_by_letter():
    assert circuit("lv_208_cap").one("LinearShuntCompensator").places == [("b", "B")]


def test_a_wye_bank_of_120_volt_tanks_is_no_split_phase_secondary():
    assert "b" in circuit("tank_208_bank").names("ConnectivityNode")
