import json

import pytest

import cimconv
from tests.rewrites.networks import Grid, Output, circuit
from tests.support import SAMPLES, run


def machines(*powers):
    grid = Grid()
    for n, p in enumerate(powers):
        grid.add("SynchronousMachine", f"G{n}-", "a", p=p, q=0)
    return grid


def tap(step):
    return (
        Grid()
        .transformer()
        .add("RatioTapChanger", "tap", TransformerEnd="e1", step=step, stepVoltageIncrement=1)
    )


def powers(output):
    return [machine.p for machine in output.all("SynchronousMachine")]


def assumed(output):
    return [one.message for one in output.findings if one.code == "pmd-convention"]


def test_the_sign_is_decided_once_for_all_machines():
    output = machines(5, 3, -1).rewritten()
    assert (powers(output), output.warnings) == ([-5, -3, 1], [])
    assert assumed(output) == [
        "taken generation=positive, as the values suggest it; --convention generation=... settles it"
    ]


def test_the_option_wins_and_values_against_it_are_a_warning():
    output = machines(5, 3).rewritten(conventions={"generation": "negative"})
    assert powers(output) == [5, 3] and output.warns("G0-", "suggest generation=positive")


def test_the_producer_wins_over_the_values_with_a_warning():
    output = Grid(cgmes=True).add("SynchronousMachine", "G", "a", p=5, q=0).rewritten()
    assert powers(output) == [5] and output.warns("G", "the header names CGMES")


@pytest.mark.parametrize(("step", "ratio"), [(7, 1.07), (0, 1), (1.05, 1.05), (1, 1.01)])
def test_a_taps_value_tells_its_form(step, ratio):
    assert tap(step).rewritten().one("RatioTapChanger").step == pytest.approx(ratio)


def test_a_step_of_one_in_bare_ravens_is_a_ratio_unless_the_option_says_otherwise():
    bare = cimconv.to_ravens(cimconv.read(tap(1).document(), units="si"), profile="ravens")
    assert Output(bare).one("RatioTapChanger").step == 1
    assert Output(bare, conventions={"taps": "position"}).one("RatioTapChanger").step == 1.01


def test_a_position_in_a_model_in_pmds_form_is_a_warning():
    document = circuit("xfmr_ltc").json
    document["PowerSystemResource"]["TapChanger"]["RatioTapChanger"]["t"]["TapChanger.step"] = 7
    assert Output(document).warns("t", "suggest taps=position")


def test_a_battery_with_no_state_follows_the_machines():
    grid = machines(5).add("PowerElectronicsConnection", "inverter", "a", p=2, q=0)
    grid.add("BatteryUnit", "battery", PowerElectronicsConnection="inverter")
    assert grid.rewritten().one("PowerElectronicsConnection").p == 2
    assert grid.set("battery", batteryState="charging").rewritten().one("PowerElectronicsConnection").p == -2


def test_a_convention_that_does_not_matter_is_not_reported():
    assert assumed(Grid().line().rewritten()) == []


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"profile": "pmd", "conventions": {"tap": "ratio"}}, "it can be generation"),
        ({"profile": "pmd", "conventions": {"taps": "steps"}}, "it can be position, ratio"),
        ({"profile": "pmd", "conventions": "taps=ratio"}, "is a dict"),
        ({"conventions": {"taps": "ratio"}}, "only under a profile"),
    ],
)
def test_a_slip_is_a_usage_error(options, words, tmp_path):
    with pytest.raises(cimconv.UsageError, match=words):
        cimconv.convert(SAMPLES / "feeder.xml", tmp_path / "out.json", **options)


def test_the_command_line_and_a_resumed_batch_take_the_option(tmp_path):
    def sign(*options):
        arguments = SAMPLES / "feeder.xml", "-o", tmp_path, "--to", "ravens", "--profile", "pmd", "--resume"
        assert run("batch", *arguments, *options).exit_code == 0
        model = cimconv.read(json.loads((tmp_path / "feeder.json").read_bytes()))
        return {
            one.name: one["PowerElectronicsConnection.p"]
            for one in model.of_class("PowerElectronicsConnection")
        }

    assert sign() == {"solar_array": -400e3, "battery": 100e3}
    assert sign("--convention", "discharge=negative") == {"solar_array": -400e3, "battery": -100e3}
