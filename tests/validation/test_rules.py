"""Each rule, with a model that breaks it and a like one that does not."""

import pytest

from tests.validation.grids import changed, enum, terminal, transformer, verdict

END = "PowerTransformerEnd."
NUMBER = "TransformerEnd.endNumber"
STAR = {"s": ("TransformerStarImpedance", {}), "e1": {"TransformerEnd.StarImpedance": "#_s"}}
LEVEL = {"level": ("VoltageLevel", {})}
BASE = {"base": ("BaseVoltage", {})}


def mesh(start, *ends):
    to = [f"#_{end}" for end in ends]
    properties = {
        "TransformerMeshImpedance.FromTransformerEnd": f"#_{start}",
        "TransformerMeshImpedance.ToTransformerEnd": to,
    }
    return {f"mesh-{start}": ("TransformerMeshImpedance", properties)}


def shifter(cls, **values):
    properties = {key.replace("_", "."): value for key, value in values.items()}
    return {"shifter": (cls, {"PhaseTapChanger.TransformerEnd": "#_e1"} | properties)}


def angle(degrees):
    return shifter("PhaseTapChangerAsymmetrical", PhaseTapChangerAsymmetrical_windingConnectionAngle=degrees)


def position(step):
    return {"state": ("SvTapStep", {"SvTapStep.TapChanger": "#_tap", "SvTapStep.position": step})}


def limits(low, high):
    names = ("RegulatingControl.minAllowedTargetValue", "RegulatingControl.maxAllowedTargetValue")
    return {"control": dict(zip(names, (low, high), strict=True))}


def switch(first, second, numbers=(1, 2)):
    return {
        "S": ("Breaker", {}),
        "N9": ("ConnectivityNode", {}),
        "s1": terminal("S", "N2", numbers[0], first),
        "s2": terminal("S", "N9", numbers[1], second),
    }


def load(phases, listed=None):
    objects = {"L": ("EnergyConsumer", {}), "l": terminal("L", "N2", 1, phases)}
    if listed:
        properties = {
            "EnergyConsumerPhase.EnergyConsumer": "#_L",
            "EnergyConsumerPhase.phase": enum(f"SinglePhaseKind.{listed}"),
        }
        objects["part"] = ("EnergyConsumerPhase", properties)
    return objects


def tanks(*numbers):
    objects = {}
    for index, ends in enumerate(numbers):
        objects[f"tank{index}"] = ("TransformerTank", {"TransformerTank.PowerTransformer": "#_T"})
        for place, number in enumerate(ends):
            properties = {"TransformerTankEnd.TransformerTank": f"#_tank{index}", NUMBER: number}
            objects[f"w{index}{place}"] = ("TransformerTankEnd", properties)
    return objects


E, W = "error", "warning"
# What is found, the change that breaks the rule, and one that keeps it.
RULES = [
    ((E, "end-transformer", "e2"), {"e2": {END + "PowerTransformer": None}}, {}),
    ((E, "end-terminal", "e2"), {"e2": {"TransformerEnd.Terminal": None}}, {}),
    (
        (E, "end-terminal", "e2"),
        {"e2": {"TransformerEnd.Terminal": "#_t1"}},
        {"e1": {"TransformerEnd.Terminal": "#_t2"}, "e2": {"TransformerEnd.Terminal": "#_t1"}},
    ),
    ((E, "end-terminal", "e2"), load(None) | {"e2": {"TransformerEnd.Terminal": "#_l"}}, load(None)),
    ((E, "end-number-repeated", "e2"), {"e2": {NUMBER: 1}}, {}),
    ((E, "end-number-repeated", "w11"), tanks((1, 2), (1, 1)), tanks((1, 2), (1, 2))),
    ((W, "end-number-gap", "T"), {"e2": {NUMBER: 3}}, {}),
    ((W, "end-number-gap", "tank0"), tanks((2, 3)), tanks((2, 1))),
    ((E, "end-rating", "e2"), {"e2": {END + "ratedU": 0}}, {"e2": {END + "ratedU": 0.1}}),
    ((E, "end-rating", "e2"), {"e2": {END + "ratedS": -1}}, {"e2": {END + "ratedS": None}}),
    ((W, "rated-voltage-rises", "e2"), {"e2": {END + "ratedU": 120001}}, {"e2": {END + "ratedU": 120000}}),
    ((W, "rated-power-differs", "T"), {"e2": {END + "ratedS": 30e6}}, {}),
    *(
        ((W, "second-end-impedance", "e2"), {"e2": {END + name: 1}}, {"e2": {END + name: 1}} | other)
        for name, other in (("r", STAR), ("x", mesh("e1", "e2")), ("r0", STAR), ("x0", STAR))
    ),
    (
        (E, "end-resistance", "e1"),
        {"e1": {END + "r": -1}, "T": {"Equipment.aggregate": False}},
        {"e1": {END + "r": -1, END + "b": -1}, "T": {"Equipment.aggregate": True}},
    ),
    ((E, "end-clock", "e2"), {"e2": {END + "phaseAngleClock": 12}}, {"e2": {END + "phaseAngleClock": 11}}),
    ((E, "end-clock", "e1"), {"e1": {END + "phaseAngleClock": -1}}, {}),
    (
        (W, "first-end-clock", "e1"),
        {"e1": {END + "phaseAngleClock": 5}},
        {"e1": {END + "phaseAngleClock": 0}},
    ),
    *(
        (
            (W, "end-grounding", "e1"),
            {"e1": {f"TransformerEnd.{name}": 5, "TransformerEnd.grounded": False}},
            {"e1": {f"TransformerEnd.{name}": 5, "TransformerEnd.grounded": True}},
        )
        for name in ("rground", "xground")
    ),
    (
        (W, "transformer-base-voltage", "T"),
        BASE | {"T": {"ConductingEquipment.BaseVoltage": "#_base"}},
        BASE | {"e1": {"TransformerEnd.BaseVoltage": "#_base"}},
    ),
    ((E, "tap-range", "tap"), {"tap": {"TapChanger.highStep": -9}}, {"tap": {"TapChanger.highStep": 2}}),
    *(
        ((E, "tap-step", "tap"), {"tap": {f"TapChanger.{name}": bad}}, {"tap": {f"TapChanger.{name}": good}})
        for name, bad, good in (("neutralStep", 9, 8), ("normalStep", -9, -8), ("step", 8.5, 7.5))
    ),
    *(
        ((E, "tap-angle", "shifter"), angle(bad), angle(good))
        for bad, good in ((0, 30), (45, -150), (180, 150))
    ),
    *(
        ((W, "tap-reactance", "shifter"), shifter(cls, **{key: 11}), shifter(cls, **{key: 12.001}))
        for cls, key in (
            ("PhaseTapChangerLinear", "PhaseTapChangerLinear_xMin"),
            ("PhaseTapChangerSymmetrical", "PhaseTapChangerNonLinear_xMin"),
        )
    ),
    (
        (E, "control-deadband", "control"),
        {"control": {"RegulatingControl.targetDeadband": -0.5}},
        {"control": {"RegulatingControl.targetDeadband": 0}},
    ),
    ((W, "control-target", "control"), limits(61, 70), limits(60, 70)),
    ((W, "control-target", "control"), limits(None, 59), limits(None, 60)),
    ((W, "terminal-sequence", "S"), switch(None, None, (0, 1)), switch(None, None, (2, 1))),
    ((W, "terminal-sequence", "S"), switch(None, None, (1, 1)), switch(None, None, (1, 2))),
    ((W, "equipment-phases", "S"), switch("A", "B"), switch("A", "AN")),
    ((W, "equipment-phases", "S"), switch("A", None), switch("ABCN", None)),
    ((W, "equipment-phases", "L"), load("A", listed="B"), load("AB", listed="B")),
    ((W, "node-phases", "N2"), load("s12"), load("B")),
    ((W, "node-phases", "N2"), load(None, listed="s1"), load(None, listed="C")),
]


@pytest.mark.parametrize(("found", "breaking", "keeping"), RULES, ids=[rule[0][1] for rule in RULES])
def test_a_rule_is_reported_only_where_it_is_broken(found, breaking, keeping):
    assert verdict(changed(transformer(), breaking)) == [found]
    assert verdict(changed(transformer(), keeping)) == []


def test_an_end_is_in_no_container():
    in_level = {"Equipment.EquipmentContainer": "#_level"}
    assert verdict(changed(transformer(), LEVEL | {"e1": in_level})) == [(E, "end-container", "e1")]
    assert verdict(changed(transformer(), LEVEL | {"T": in_level})) == []


def test_an_end_belongs_to_one_transformer():
    changes = {"U": ("PowerTransformer", {}), "e2": {END + "PowerTransformer": ["#_T", "#_U"]}}
    assert verdict(changed(transformer(), changes)) == [(E, "contradiction", "e2")]


def test_equal_steps_are_no_range():
    steps = {f"TapChanger.{name}": 0 for name in ("lowStep", "highStep", "normalStep", "step")}
    assert verdict(changed(transformer(), {"tap": steps})) == [(E, "tap-range", "tap")]


def test_a_solved_position_lies_in_the_range_and_need_not_be_whole():
    assert (E, "tap-step", "state") in verdict(changed(transformer(), position(8.5)))
    assert (E, "tap-step", "state") not in verdict(changed(transformer(), position(7.5)))


def test_three_windings_have_their_own_ratings_and_legs():
    changes = {"e2": {END + "ratedS": 10e6, END + "x": -0.4, END + "g": 1e-6}, "e3": {END + "x": 2}}
    assert verdict(changed(transformer(3), changes)) == []


def test_a_grounding_transformer_has_one_end():
    assert verdict(transformer(1)) == []


def test_four_ends_need_mesh_impedances_and_no_star():
    meshes = mesh("e1", "e2", "e3", "e4")
    assert verdict(transformer(4)) == [(E, "mesh-required", "T")]
    assert verdict(changed(transformer(4), mesh("e1", "e2", "e3"))) == [(E, "mesh-required", "T")]
    assert verdict(changed(transformer(4), meshes | STAR)) == [(E, "mesh-required", "T")]
    assert verdict(changed(transformer(4), meshes)) == []


@pytest.mark.parametrize(
    ("cls", "default", "other"), [("GroundDisconnector", "N", "ABC"), ("Fuse", "ABC", "N")]
)
def test_the_default_phases_depend_on_the_equipment(cls, default, other):
    assert verdict(changed(transformer(), switch(None, default) | {"S": (cls, {})})) == []
    assert verdict(changed(transformer(), switch(None, other) | {"S": (cls, {})})) == [
        (W, "equipment-phases", "S")
    ]


def test_each_tank_may_number_its_own_terminals():
    bank = changed(transformer(0), tanks((1,), (1,)) | {"tap": {"RatioTapChanger.TransformerEnd": None}})
    bank |= {"N": ("ConnectivityNode", {}), "a": terminal("T", "N"), "b": terminal("T", "N")}
    assert verdict(bank) == [(W, "terminal-sequence", "T")]
    own = {"w00": {"TransformerEnd.Terminal": "#_a"}, "w10": {"TransformerEnd.Terminal": "#_b"}}
    assert verdict(changed(bank, own)) == []


@pytest.mark.parametrize(("cls", "is_reported"), [("TransformerWinding", False), ("EnergyConsumer", True)])
def test_only_a_winding_may_number_its_one_terminal_2(cls, is_reported):
    objects = {"w": (cls, {}), "N": ("ConnectivityNode", {}), "t": terminal("w", "N", 2)}
    assert (("warning", "terminal-sequence", "w") in verdict(objects)) == is_reported
