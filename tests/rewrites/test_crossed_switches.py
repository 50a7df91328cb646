from tests.rewrites.networks import circuit


def test_a_switch_between_unlike_phases_is_a_transformer():
    output = circuit("switch_crossed")
    stage = output.one("PowerTransformer")
    assert (stage.places, output.all("Switch")) == ([("a", "A"), ("b", "B")], [])
    assert stage.ends[0].ratedU == stage.ends[1].ratedU
