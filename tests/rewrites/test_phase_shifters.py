import cmath
import math
from itertools import product

import pytest
from pytest import approx

from tests.rewrites.networks import Grid


def two_port(output):
    """The positive-sequence admittances between `a` and `b`, where a delta leads a wye by 30 degrees."""
    matrix = dict.fromkeys(("aa", "ab", "ba", "bb"), 0j)
    for one in output.all("PowerTransformer"):
        ratios = [
            end.ratedU
            * (end.RatioTapChanger.step if end.RatioTapChanger else 1)
            * cmath.rect(1, math.pi / 6 * (end.connectionKind == "D"))
            for end in one.ends
        ]
        for (i, near), (j, far) in product(zip("ab", ratios, strict=True), repeat=2):
            matrix[i + j] += (
                (1 if i == j else -1) * one.ends[0].ratedU ** 2 / one.meshes[0] / near.conjugate() / far
            )
    for shunt in output.all("LinearShuntCompensator"):
        matrix[2 * shunt.places[0][0]] += complex(shunt.gPerSection, shunt.bPerSection)
    return matrix


@pytest.mark.parametrize(
    ("cls", "values", "ratio"),
    [
        ("PhaseTapChangerLinear", {"stepPhaseShiftIncrement": 2}, cmath.rect(1, math.radians(8))),
        ("PhaseTapChangerLinear", {"stepPhaseShiftIncrement": -10}, cmath.rect(1, math.radians(-40))),
        ("PhaseTapChangerSymmetrical", {"voltageStepIncrement": 2}, cmath.rect(1, 2 * math.atan(0.04))),
        ("PhaseTapChangerAsymmetrical", {"voltageStepIncrement": 2, "windingConnectionAngle": 90}, 1 + 0.08j),
    ],
)
def test_the_replacement_has_the_admittances_of_the_shifter(cls, values, ratio):
    grid = (
        Grid()
        .transformer({"r": 1, "x": 4}, {})
        .add(cls, "tap", TransformerEnd="e1", step=4, neutralStep=0, **values)
    )
    output, y = grid.rewritten(), 1 / (1 + 4j)
    wanted = {"aa": y / abs(ratio) ** 2, "ab": -2 * y / ratio.conjugate(), "ba": -2 * y / ratio, "bb": 4 * y}
    assert two_port(output) == approx(wanted)
    assert output.warns("T", "phase shift")


def test_the_reactance_grows_towards_the_last_position():
    grid = (
        Grid()
        .transformer()
        .add("PhaseTapChangerLinear", "tap", TransformerEnd="e1", stepPhaseShiftIncrement=2)
    )
    output = grid.set("tap", step=5, neutralStep=0, lowStep=-5, highStep=5, xMin=4, xMax=5).rewritten()
    assert two_port(output)["aa"] == approx(1 / 5j)


def test_a_shifter_at_neutral_is_a_plain_transformer():
    output = Grid().transformer().add("PhaseTapChangerLinear", "tap", TransformerEnd="e1", step=0).rewritten()
    assert (output.names("PowerTransformer"), output.warnings) == (["T"], [])
