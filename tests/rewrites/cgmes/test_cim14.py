from tests.rewrites.cgmes.sets import Set
from tests.support import cimxml, element

CIM14 = "http://iec.ch/TC57/2009/CIM-schema-cim14#"


def upgraded(*elements):
    return Set(cimxml(*elements, cim=CIM14), units="cgmes")


def winding(id, kind, kilovolts):
    values = {
        "TransformerWinding.MemberOf_PowerTransformer": "#_T",
        "TransformerWinding.windingType": f"{CIM14}WindingType.{kind}",
        "TransformerWinding.ratedU": kilovolts,
        "TransformerWinding.x": 12 if kind == "primary" else 0,
    }
    terminal = element("Terminal", f"{id}-t", {"Terminal.ConductingEquipment": f"#_{id}"}, name=f"{id}-t")
    return element("TransformerWinding", id, values, name=id) + terminal


TRANSFORMER = (
    element("PowerTransformer", "T"),
    winding("low", "secondary", 110),
    winding("high", "primary", 380),
)


def test_windings_become_ends_and_their_terminals_the_transformer_s():
    ends = upgraded(*TRANSFORMER).one("PowerTransformer").ends
    found = [
        (end.endNumber, end.ratedU, end.Terminal.name, end.Terminal.ConductingEquipment.mrid) for end in ends
    ]
    assert sorted(found) == [(1, 380_000, "high-t", "T"), (2, 110_000, "low-t", "T")]


def test_a_phase_tap_changer_gets_its_class_and_the_solved_step():
    values = {"PhaseTapChanger.TransformerWinding": "#_high", "PhaseTapChanger.stepPhaseShiftIncrement": 0.5}
    state = element(
        "SvTapStep", "state", {"SvTapStep.TapChanger": "#_tap", "SvTapStep.continuousPosition": 4}
    )
    changer = upgraded(*TRANSFORMER, element("PhaseTapChanger", "tap", values), state).one(
        "PhaseTapChangerLinear"
    )
    assert (changer.stepPhaseShiftIncrement, changer.step, changer.xMin) == (0.5, 4, 12)
    assert changer.TransformerEnd.name == "high"


def test_a_shunt_becomes_a_linear_one():
    shunt = element("ShuntCompensator", "c", {"ShuntCompensator.bPerSection": 0.01})
    assert upgraded(shunt).one("LinearShuntCompensator").bPerSection == 0.01


def test_a_shunt_gets_the_voltage_and_the_sections_without_which_receivers_drop_it():
    level = element("BaseVoltage", "kv", {"BaseVoltage.nominalVoltage": 20})
    bus = element("TopologicalNode", "bus", {"TopologicalNode.BaseVoltage": "#_kv"})
    terminal = element(
        "Terminal", "t", {"Terminal.ConductingEquipment": "#_c", "Terminal.TopologicalNode": "#_bus"}
    )
    shunt = upgraded(level, bus, terminal, element("ShuntCompensator", "c")).one("LinearShuntCompensator")
    assert (shunt.nomU, shunt.normalSections, shunt.maximumSections) == (20_000, 1, 1)
