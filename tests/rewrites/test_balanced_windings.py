from tests.rewrites.networks import Grid


def test_a_cgmes_transformer_has_no_shift_and_no_stages():
    grid = Grid(cgmes=True).transformer(
        {"x": 4, "grounded": False}, {"connectionKind": "D", "phaseAngleClock": 5}
    )
    transformer = (
        grid.add("ExternalNetworkInjection", "net", "a", p=0, q=0).rewritten().one("PowerTransformer")
    )
    assert (transformer.group, transformer.places) == ("YnYn", [("a", "ABC"), ("b", "ABC")])
