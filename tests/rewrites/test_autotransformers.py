from pytest import approx

from tests.rewrites.networks import Grid


def test_a_series_and_a_common_winding_become_separate_ones():
    series, common = {"ratedU": 6000, "x": 3, "grounded": False, "BaseVoltage": "kv"}, {"ratedU": 4000}
    output = Grid().transformer(series, common).add("Breaker", "jumper", "b").rewritten()
    transformer = output.one("PowerTransformer")
    assert [end.ratedU for end in transformer.ends] == [10_000, 4000]
    assert transformer.meshes == approx([3j]) and (output.all("Breaker"), output.warnings) == ([], [])


def test_the_tertiary_sees_both_windings_from_the_high_side():
    series = {"ratedU": 6000, "x": 36, "grounded": False, "BaseVoltage": "kv"}
    grid = Grid().transformer(series, {"ratedU": 4000, "x": 32}, {"ratedU": 1000, "x": 3})
    legs = 1e-6, 2e-6, 3e-6
    high_to_tertiary = 0.6**2 * legs[0] + 0.4**2 * legs[1] + legs[2]
    assert grid.rewritten().one("PowerTransformer").meshes == approx([108j, high_to_tertiary * 1e8j, 500j])
