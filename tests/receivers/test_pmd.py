"""What is left to warn of after the rewrites."""

from tests.rewrites.networks import Grid


def test_a_model_with_no_source():
    assert any(
        "no source or reference" in one.message for one in Grid(cgmes=True).line().rewritten().warnings
    )


def test_a_line_with_no_impedance():
    assert Grid().add("ACLineSegment", "line", "a", "b").rewritten().warns("line", "PerLengthImpedance")


def test_a_matrix_for_other_conductors():
    grid = (
        Grid().line(phases="A", PerLengthImpedance="z").add("PerLengthPhaseImpedance", "z", conductorCount=3)
    )
    assert grid.rewritten().warns("line", "its impedance is for 3 conductors")


def test_a_transformer_with_no_reactance_or_no_voltage():
    assert Grid().transformer({}, {}).rewritten().warns("T", "take the reactance as 0")
    assert Grid().transformer({"x": 4}, {"ratedU": 0}).rewritten().warns("T", "above 0")


def test_what_a_users_profile_drops(tmp_path):
    (profile := tmp_path / "mine.toml").write_text('extends = "pmd"\ndrop = ["EnergyConsumer.LoadResponse"]')
    grid = Grid().add("EnergyConsumer", "load", "a", p=1, q=0)
    assert grid.rewritten(profile=profile).warns("load", "EnergyConsumer.LoadResponse")


def test_the_older_layout_is_warned_of():
    assert Grid().rewritten(layout="2024").warns(None, "PMD fails on the layout 2024")
