import pytest

from cimconv.inspection import aggregation
from tests.inspection.grids import chain, content_of, drawing_of, equipment, line, nodes, voltages_of
from tests.support import SAMPLES, element

MEDIUM = element("BaseVoltage", "mv", {"BaseVoltage.nominalVoltage": 20_000})


def branches_of(drawing):
    return {row[0]: (row[2], [drawing["nodes"][at][0] for at in row[4]]) for row in drawing["branches"]}


@pytest.mark.parametrize("sample", ["feeder.xml", "feeder.json"])
def test_the_sample_feeder(sample):
    drawing = content_of(SAMPLES / sample)["drawing"]
    voltages = voltages_of(drawing)
    assert [voltages[name] for name in ("grid", "farm", "tertiary")] == ["115 kV", "12.47 kV", "4.16 kV"]
    assert branches_of(drawing)["substation"] == ("transformer", ["grid", "station", "tertiary"])
    assert branches_of(drawing)["regulator"] == ("transformer", ["station", "head"])
    assert {row[0]: row[2] for row in drawing["nodes"]}["mill"] == ["shunt", "load"]


def test_a_bus_branch_model():
    drawing = content_of(SAMPLES / "cgmes")["drawing"]
    assert voltages_of(drawing)["North 225"] == "225 kV"
    assert sorted(kind for kind, _ in branches_of(drawing).values()) == ["line"] * 4 + ["transformer"] * 2


def test_a_terminal_with_only_a_bus_joins_the_connectivity_node_of_that_bus():
    drawing = drawing_of(
        element("ConnectivityNode", "a", {"ConnectivityNode.TopologicalNode": "#_A"}, name="a"),
        element("TopologicalNode", "A", name="A"),
        element("TopologicalNode", "B", name="B"),
        *equipment("ACLineSegment", "tie", "AB", role="Terminal.TopologicalNode"),
    )
    assert len(drawing["nodes"]) == 2
    assert branches_of(drawing) == {"tie": ("line", ["a", "B"])}


def test_a_line_to_an_absent_node_is_drawn():
    assert branches_of(drawing_of(*nodes("a"), *line("tie", "a", "X"))) == {"tie": ("line", ["a", "X"])}


def test_voltage_passes_lines_and_switches_but_no_transformer():
    drawing = drawing_of(
        MEDIUM,
        *nodes(*"abcd"),
        *equipment("ACLineSegment", "ab", "ab", {"ConductingEquipment.BaseVoltage": "#_mv"}),
        *equipment("Breaker", "bc", "bc", {"Switch.normalOpen": True}),
        *equipment("PowerTransformer", "cd", "cd"),
    )
    assert voltages_of(drawing) == {"a": "20 kV", "b": "20 kV", "c": "20 kV", "d": "unknown"}
    assert branches_of(drawing)["bc"][0] == "open"


def test_a_switch_s_state_overrules_its_normal_state():
    switch = equipment("Breaker", "ab", "ab", {"Switch.normalOpen": True, "Switch.open": False})
    assert branches_of(drawing_of(*nodes(*"ab"), *switch))["ab"][0] == "switch"


def test_a_large_network_is_drawn_by_substation(monkeypatch):
    monkeypatch.setattr(aggregation, "DETAILED_NODES", 3)
    inside = [
        element("ConnectivityNode", name, {"ConnectivityNode.ConnectivityNodeContainer": f"#_{name[0]}"})
        for name in ("N1", "N2", "S1", "S2")
    ]
    substations = [element("Substation", name[0], name=name) for name in ("North", "South")]
    lines = line("inner", "N1", "N2") + line("one", "N1", "S1") + line("two", "S2", "N2")
    drawing = drawing_of(*substations, *inside, *lines)
    assert branches_of(drawing) == {"one": ("line", ["North", "South"])}
    assert drawing["branches"][0][5] == 2
    assert "4 nodes are drawn as their 2 substations" in drawing["notes"][0]


def test_a_long_feeder_is_shortened_and_stays_in_one_piece(monkeypatch):
    monkeypatch.setattr(aggregation, "MOST_NODES", 10)
    drawing = drawing_of(*chain(f"n{at}" for at in range(100)))
    assert (len(drawing["nodes"]), len(drawing["branches"])) == (10, 9)
    assert "100 nodes are drawn as 10" in drawing["notes"][0]


def test_what_cannot_be_joined_is_left_out_and_counted(monkeypatch):
    monkeypatch.setattr(aggregation, "MOST_NODES", 3)
    drawing = drawing_of(*nodes(*"abcde"))
    assert len(drawing["nodes"]) == 3
    assert drawing["notes"][0].startswith("Left out: 2 nodes and 0 branches")
