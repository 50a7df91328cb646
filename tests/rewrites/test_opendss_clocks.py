from tests.rewrites.networks import circuit


def test_a_delta_on_the_low_side_lags_even_as_the_first_winding():
    output = circuit("xfmr_step_up")
    assert output.one("PowerTransformer", "t").places == [("t_End_1_winding", "ABC"), ("a", "ABC")]
    assert output.warns("t", "leadlag")


def test_a_delta_on_the_high_side_needs_no_stage_and_no_warning():
    output = circuit("xfmr_dy")
    assert (output.names("PowerTransformer"), output.warnings) == (["t"], [])
