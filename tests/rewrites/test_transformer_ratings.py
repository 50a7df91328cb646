from tests.rewrites.networks import Grid


def test_an_end_with_no_rating_has_another_ends():
    ends = Grid().transformer({"x": 4}, {"ratedS": None}).rewritten().one("PowerTransformer").ends
    assert [end.ratedS for end in ends] == [1e6, 1e6]
