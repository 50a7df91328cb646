import pytest
from pytest import approx

from tests.rewrites.networks import Grid, circuit

BASE = 12470**2 / 3e6


@pytest.mark.parametrize("name", ["xfmr_3w", "xfmr_3w_star"])
def test_all_meshes_are_referred_to_the_first_end(name):
    transformer = circuit(name).one("PowerTransformer")
    percent = [0.8 + 6j, 1 + 9j, 1 + 4j]
    assert transformer.meshes == approx([z / 100 * BASE for z in percent], rel=1e-5)
    assert transformer.ends[2].r == approx(0.006 * 480**2 / 3e6, rel=1e-4)


def test_the_ends_own_impedances_add_up_through_the_ratio():
    transformer = Grid().transformer({"r": 1, "x": 4}, {"r": 0.5, "x": 2}).rewritten().one("PowerTransformer")
    assert transformer.meshes == approx([3 + 12j]) and [end.r for end in transformer.ends] == approx([1, 0.5])


def test_a_mesh_from_the_second_end_keeps_its_id():
    grid = Grid().transformer({}, {})
    grid.add("TransformerMeshImpedance", "z", FromTransformerEnd="e2", ToTransformerEnd="e1", r=0.25, x=1)
    mesh = grid.rewritten().one("TransformerMeshImpedance")
    assert (mesh.mrid, mesh.r, mesh.x) == ("z", approx(1), approx(4))


def test_the_ends_own_admittances_become_one_core_with_pmds_sign():
    grid = Grid().transformer({"x": 4, "g": 1e-6, "b": -2e-6}, {"b": -4e-6})
    core = grid.rewritten().one("PowerTransformer").ends[0].CoreAdmittance
    assert (core.g, core.b) == approx((1e-6, 3e-6))


def test_another_zero_sequence_reactance_is_warned_of():
    assert Grid().transformer({"x": 4, "x0": 3}, {}).rewritten().warns("T", "zero sequence")
