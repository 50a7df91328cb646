"""Phases and solved voltages in the drawing."""

import cimconv
from cimconv.inspection.page import page_content
from cimconv.inspection.summary import summarise
from tests.support import SAMPLES


def drawing(model):
    return page_content(model, summarise(model, []))["drawing"]


def test_a_feeder_shows_its_phases():
    branches = drawing(cimconv.read(SAMPLES / "feeder.xml"))["branches"]
    assert {phases for branch in branches if branch[2] == "transformer" for phases in branch[6]} == {"ABC"}
    assert sorted(len(branch[6][0]) for branch in branches if branch[2] == "line")[:4] == [1, 1, 1, 3]


def test_a_solved_model_shows_its_voltages():
    model = cimconv.read(SAMPLES / "cgmes")
    wanted = {
        one.TopologicalNode.name: f"{one.v / one.TopologicalNode.BaseVoltage.nominalVoltage:.3f} pu"
        for one in model.of_class("SvVoltage")
    }
    assert {node[0]: node[4] for node in drawing(model)["nodes"]} == wanted
