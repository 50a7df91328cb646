"""What follows an edit: phases, topological nodes, contents and documents."""

import pytest

import cimconv
from tests.inspection.grids import equipment, nodes
from tests.support import SAMPLES, cimxml, corpus_paths, element

GRID = cimconv.read(SAMPLES / "cgmes")


def phased(cls, own, part, *values):
    """A model with the equipment `E`, and a phase for each set of values."""
    role = {
        "Breaker": "SwitchPhase.Switch",
        "LinearShuntCompensator": "ShuntCompensatorPhase.ShuntCompensator",
    }
    link = {role.get(cls, f"{part}.{cls}"): "#_E"}
    phases = [element(part, name, link | one) for name, one in zip("ABC", values, strict=False)]
    return cimconv.read(cimxml(element(cls, "E", own), *phases), units="si")


def warnings(model, code):
    return [one.message for one in model.diagnostics if one.code == code]


@pytest.mark.parametrize(
    ("cls", "key", "old", "new", "part_key", "before", "after"),
    [
        ("EnergyConsumer", "EnergyConsumer.p", 30, 60, "EnergyConsumerPhase.p", [10, 20], [20, 40]),
        ("EnergyConsumer", "EnergyConsumer.p", 0, 60, "EnergyConsumerPhase.p", [0, 0], [30, 30]),
        ("EnergyConsumer", "EnergyConsumer.p", None, 60, "EnergyConsumerPhase.p", [10, 20], [20, 40]),
        ("EnergyConsumer", "EnergyConsumer.p", 30, None, "EnergyConsumerPhase.p", [10, 20], [None, None]),
        ("SynchronousMachine", "RotatingMachine.q", 4, 2, "SynchronousMachinePhase.q", [1, 3], [0.5, 1.5]),
        ("Breaker", "Switch.open", False, True, "SwitchPhase.closed", [True, True], [False, False]),
        ("Breaker", "Switch.normalOpen", False, True, "SwitchPhase.normalOpen", [False], [True]),
        (
            "LinearShuntCompensator",
            "ShuntCompensator.sections",
            1,
            0,
            "ShuntCompensatorPhase.sections",
            [1],
            [0],
        ),
        (
            "LinearShuntCompensator",
            "LinearShuntCompensator.bPerSection",
            2,
            4,
            "LinearShuntCompensatorPhase.bPerSection",
            [1, 2],
            [2, 4],
        ),
        (
            "LinearShuntCompensator",
            "LinearShuntCompensator.bPerSection",
            None,
            4,
            "LinearShuntCompensatorPhase.bPerSection",
            [1, 2],
            [4, 4],
        ),
    ],
)
@pytest.mark.parametrize("way", ["assignment", "table", "parquet"])
def test_phases_follow(way, tmp_path, *, cls, key, old, new, part_key, before, after):
    part = f"{cls}Phase" if cls != "Breaker" else "SwitchPhase"
    model = phased(cls, {} if old is None else {key: old}, part, *({part_key: one} for one in before))
    draft, frame = model.edit(), model.table(cls).to_pandas().assign(**{key: new})
    if way == "assignment":
        draft["E"][key] = new
    elif way == "table":
        draft.update(frame)
    else:
        cimconv.write(model, tmp_path, to="parquet")
        frame.to_parquet(tmp_path / f"{cls}.parquet")
    edited = cimconv.read(tmp_path) if way == "parquet" else draft.done()
    assert edited["E"].get(key) == new
    assert [one.get(part_key) for one in edited.of_class(part)] == after


def test_closing_a_switch_closes_a_phase_that_was_open_alone():
    states = ({"SwitchPhase.closed": one} for one in (True, False))
    draft = phased("Breaker", {"Switch.open": False}, "SwitchPhase", *states).edit()
    draft["E"].open = False
    assert [one.closed for one in draft["E"].SwitchPhase] == [True, True]


def test_phases_that_were_changed_in_parquet_and_do_not_add_up_are_warned_of(tmp_path):
    model = phased(
        "EnergyConsumer", {"EnergyConsumer.p": 30}, "EnergyConsumerPhase", {"EnergyConsumerPhase.p": 30}
    )
    cimconv.write(model, tmp_path, to="parquet")
    assert warnings(cimconv.read(tmp_path), "ineffective-edit") == []
    frame = model.table("EnergyConsumerPhase").to_pandas().assign(**{"EnergyConsumerPhase.p": 5.0})
    frame.to_parquet(tmp_path / "EnergyConsumerPhase.parquet")
    (message,) = warnings(cimconv.read(tmp_path), "ineffective-edit")
    assert "is 30, but its phases add up to 5" in message


@pytest.mark.parametrize("path", corpus_paths("feeders/ieee13"))
def test_pmd_gets_an_opened_switch_and_a_larger_capacitor(path, tmp_path):
    draft = cimconv.read(path).edit()
    switch = next(one for one in draft.of_class("Switch") if one.SwitchPhase)
    shunt = next(one for one in draft.of_class("ShuntCompensator") if one.ShuntCompensatorPhase)
    switch.open, shunt.sections, shunt.bPerSection = True, 2, 0.02
    cimconv.write(draft.done(), tmp_path / "a.json", profile="pmd")
    sent = cimconv.read(tmp_path / "a.json")
    assert sent[switch.mrid].open is True
    assert sent[shunt.mrid].bPerSection == pytest.approx(0.04)


def two_buses():
    """The loads `L` and `M` at the nodes `a` and `b`, on the buses `A` and `B`. The node `c` is on none."""
    buses = [element("TopologicalNode", name) for name in "AB"]
    on_bus = [
        element("Terminal", f"{load}.1", {"Terminal.TopologicalNode": f"#_{bus}"}, about=True)
        for load, bus in ("LA", "MB")
    ]
    loads = [*equipment("EnergyConsumer", "L", "a"), *equipment("EnergyConsumer", "M", "b")]
    return cimconv.read([cimxml(*nodes(*"abc"), *loads), cimxml(*buses, *on_bus)]).edit()


def test_a_terminal_takes_the_bus_of_its_new_node():
    draft = two_buses()
    draft["L.1"].ConnectivityNode = "b"
    assert draft["L.1"].TopologicalNode.mrid == "B"
    draft["c"].Terminals = ["M.1"]
    assert draft["M.1"].TopologicalNode is None


def test_terminals_that_swap_nodes_in_a_table_keep_the_buses_that_it_gives():
    draft = two_buses()
    frame = draft.table("Terminal").to_pandas()
    draft.update(
        frame.assign(**{"Terminal.ConnectivityNode": ["b", "a"], "Terminal.TopologicalNode": ["B", "A"]})
    )
    edited = draft.done()
    assert [one.TopologicalNode.mrid for one in edited.of_class("Terminal")] == ["B", "A"]
    assert warnings(edited, "ineffective-edit") == []


def test_a_bus_that_is_not_that_of_the_node_is_warned_of():
    draft = two_buses()
    draft["a"].TopologicalNode = "A"
    draft["L.1"].TopologicalNode = "B"
    (message,) = warnings(draft.done(), "ineffective-edit")
    assert "set Terminal.ConnectivityNode too" in message


def test_a_substation_goes_with_its_contents_and_the_lines_to_it_are_named():
    substation = GRID.find("Substation", name="East")
    levels = substation.VoltageLevels
    buses = [bus for level in levels for bus in level.TopologicalNode]
    inside = [*levels, *buses, *(one for level in levels for one in level.Equipments)]
    lines = {one.ConductingEquipment for bus in buses for one in bus.Terminal} & {
        *GRID.of_class("ACLineSegment")
    }
    draft = GRID.edit()
    draft.remove(substation)
    edited = draft.done()
    assert lines and not any(one in edited for one in inside)
    assert {one.mrid for one in edited.diagnostics if one.code == "cut-link"} == {one.mrid for one in lines}


def test_a_region_leaves_its_substations_and_a_mended_link_is_no_cut():
    region = GRID.find("Substation", name="East").Region
    draft = GRID.edit()
    draft.remove(region)
    draft.find("Substation", name="East").Region = draft.add("SubGeographicalRegion")
    edited = draft.done()
    assert len(edited.of_class("Substation")) == len(GRID.of_class("Substation"))
    named = {one.name for one in edited.diagnostics if one.code == "cut-link"}
    assert named >= {one.name for one in region.Substations} - {"East"} and "East" not in named


@pytest.mark.parametrize("path", corpus_paths("cgmes/3.0-microgrid"))
@pytest.mark.parametrize("side", ["BE", "NL"])
def test_a_new_terminal_is_in_the_documents_of_its_equipment(path, side, tmp_path):
    draft = cimconv.read(path).edit()
    load = next(one for one in draft.of_class("EnergyConsumer") if one.name.startswith(side))
    new = draft.add("EnergyConsumer", p=1e6, at=load.Terminals[0].TopologicalNode)
    bare = draft.add("EnergyConsumer", p=1e6, at=load.Terminals[0].TopologicalNode, EquipmentContainer=None)
    ids = [one.mrid for own in (new, bare) for one in (own, *own.Terminals)]
    cimconv.write(draft.done(), tmp_path)
    for id in ids:
        holders = {
            one.name.split("_1D_")[-1] for one in tmp_path.iterdir() if id.encode() in one.read_bytes()
        }
        assert holders - {"ASSEMBLED_TP_9.xml"} == {f"{side}_EQ_9.xml", f"{side}_SSH_9.xml"}
