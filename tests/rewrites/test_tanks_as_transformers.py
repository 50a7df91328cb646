import math

from pytest import approx

import cimconv
from tests.rewrites.networks import CIRCUITS, Grid, circuit


def test_each_tank_of_a_bank_is_a_transformer_with_its_id_and_its_own_tap():
    source = cimconv.read(CIRCUITS / "regulator_unequal_taps.xml.gz")
    transformers = circuit("regulator_unequal_taps").all("PowerTransformer")
    assert [one.mrid for one in transformers] == [tank.mrid for tank in source.of_class("TransformerTank")]
    assert [one.places for one in transformers] == [[("a", phase), ("b", phase)] for phase in "ABC"]
    assert [one.ends[1].RatioTapChanger.step for one in transformers] == approx([1.0625, 1.0125, 1.0375])


def test_a_lone_tank_gives_way_to_its_transformer():
    (bank,) = cimconv.read(CIRCUITS / "tank_delta.xml.gz").of_class("PowerTransformer")
    transformer = circuit("tank_delta").one("PowerTransformer")
    assert (transformer.mrid, transformer.group, transformer.TransformerTanks) == (bank.mrid, "DY", [])


def test_two_phases_share_a_tanks_rating():
    per_phase = (12470 / math.sqrt(3)) ** 2 / 500e3
    assert circuit("tank_2ph").one("PowerTransformer").meshes == approx([(0.01 + 0.06j) * per_phase])


def test_a_tank_with_no_datasheet_is_warned_of():
    grid = Grid().add("PowerTransformer", "T", "a", "b").add("TransformerTank", "tank", PowerTransformer="T")
    assert grid.rewritten().warns("tank", "datasheet")
