import pytest

import cimconv
from cimconv.core.draft import Draft
from cimconv.core.records import Record
from cimconv.core.values import Ref
from tests.support import SAMPLES, cimxml, element

EQUIPMENT, TERMINALS = "Terminal.ConductingEquipment", "ConductingEquipment.Terminals"
NODE = "Terminal.ConnectivityNode"


def grid(spare_nodes=0):
    return cimconv.read(
        cimxml(
            element("ConnectivityNode", "n1"),
            element("ConnectivityNode", "n2", {"ConnectivityNode.Terminals": "#_t2"}),
            element("Breaker", "b", {"Switch.open": False}),
            element("Terminal", "t1", {EQUIPMENT: "#_b", NODE: "#_n1"}),
            element("Terminal", "t2", {EQUIPMENT: "#_b"}),
            element("RegulatingControl", "c", {"RegulatingControl.Terminal": "#_t1"}),
            *(element("ConnectivityNode", f"spare{n}") for n in range(spare_nodes)),
        )
    )


def content(model):
    return {id: (record.cls, dict(record.props)) for id, record in model.records.items()}


def test_the_base_never_changes():
    model = grid()
    before, draft = content(model), Draft(model)
    draft.set(model.records["b"], "Switch.open", True)
    draft.reclass(model.records["b"], "Fuse")
    draft.remove([model.records["n1"]])
    edited = draft.done(cimconv.Model)
    assert (edited["b"].cim_class, edited["b"]["Switch.open"], "n1" in edited) == ("Fuse", True, False)
    assert content(model) == before and model["t1"][NODE] is model["n1"]


def test_a_small_edit_shares_every_record_that_it_does_not_touch():
    model = grid(spare_nodes=1000)
    draft = Draft(model)
    draft.remove([model.records["n1"]])
    edited = draft.done(cimconv.Model)
    assert [id for id, record in edited.records.items() if record is not model.records[id]] == ["t1"]


@pytest.mark.parametrize("spare_nodes", [0, 1000])
def test_an_object_goes_with_its_parts_and_the_links_to_them(spare_nodes):
    draft = Draft(grid(spare_nodes))
    removal = draft.remove([draft.record("b")])
    assert {part.id: owner.id for part, owner in removal.parts.items()} == {"t1": "b", "t2": "b"}
    assert {"b", "t1", "t2"}.isdisjoint(draft.records)
    assert draft.records["n2"].props == draft.records["c"].props == {}


def test_a_link_replaces_the_old_one_at_whichever_end_that_was():
    draft = Draft(grid())
    draft.link(draft.record("t2"), NODE, draft.record("n1"))
    assert draft.links.ids(draft.record("n1"), "ConnectivityNode.Terminals") == ["t1", "t2"]
    assert draft.links.ids(draft.record("n2"), "ConnectivityNode.Terminals") == []


def test_a_new_object_is_found_by_class_and_from_the_far_end():
    draft = Draft(grid())
    new = draft.add(Record("t3", "Terminal", {EQUIPMENT: Ref("b")}))
    assert draft.instances("ACDCTerminal")[-1] is new
    assert draft.links.all(draft.record("b"), TERMINALS)[-1] is new
    with pytest.raises(ValueError, match="already"):
        draft.add(Record("t3", "Terminal", {}))


def test_links_to_a_merged_object_lead_to_its_successor():
    draft = Draft(grid())
    draft.merge({"t1": "t2"})
    assert draft.records["c"].props == {"RegulatingControl.Terminal": "t2"}


def test_a_changed_value_stays_in_the_document_that_stated_it(tmp_path):
    draft = Draft(cimconv.read(SAMPLES / "cgmes"))
    draft.set(draft.instances("EnergyConsumer")[0], "EnergyConsumer.p", 123e6)
    cimconv.write(draft.done(cimconv.Model), tmp_path)
    (name,) = [path.name for path in tmp_path.iterdir() if b"EnergyConsumer.p>123" in path.read_bytes()]
    assert "SSH" in name


def test_turning_holds_each_association_once_at_the_wanted_end():
    breaker = element("Breaker", "b", {TERMINALS: ["#_t1", "#_t2", "#_absent"]})
    terminals = element("Terminal", "t1", {EQUIPMENT: "#_b"}), element("Terminal", "t2")
    turned = Draft(cimconv.read(cimxml(breaker, *terminals))).turn(lambda role: role == EQUIPMENT)
    assert [record.props for record in turned.records.values()] == [
        {TERMINALS: "absent"},
        {EQUIPMENT: "b"},
        {EQUIPMENT: "b"},
    ]
