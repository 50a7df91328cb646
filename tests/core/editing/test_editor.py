"""The public draft."""

import operator
import random
from io import BytesIO

import pytest

import cimconv
from cimconv.testing import assert_round_trips, assert_same_model
from tests.receivers.powsybl import load as load_in_powsybl
from tests.receivers.powsybl import solved
from tests.statements import stated, statements
from tests.support import SAMPLES, corpus_paths

MODELS = {name: cimconv.read(SAMPLES / name) for name in ("feeder.xml", "cgmes")}
both = pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)


def node_of(equipment):
    terminal = equipment.Terminals[0]
    return terminal.ConnectivityNode or terminal.TopologicalNode


def documents(model, folder):
    cimconv.write(model, f"{folder}/")
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@both
def test_the_whole_interface(model):
    load = model.find("EnergyConsumer", name=model.of_class("EnergyConsumer")[0].name)
    line, before = model.of_class("ACLineSegment")[0], cimconv.to_ravens(model)
    assert load.quantity("p").to("kW").magnitude == pytest.approx(load.p / 1000)
    draft = model.edit()
    draft.update(model.table("EnergyConsumer"))
    draft[load.mrid]["p"] = 2e6
    draft[load.mrid].q = 2 * load.quantity("q").to("kvar")
    charger = draft.add("EnergyConsumer", name="charger", p=50e3, q=0, at=node_of(load))
    draft.remove(line)
    edited = draft.done()
    assert (edited[load.mrid].p, edited[load.mrid].q) == (2e6, pytest.approx(2 * load.q))
    assert node_of(edited[charger.mrid]).mrid == node_of(load).mrid
    assert not any(one.mrid in edited for one in (line, *line.Terminals))
    assert cimconv.to_ravens(model) == before


def test_a_value_lands_in_its_document_and_nothing_else_changes(tmp_path):
    model = MODELS["cgmes"]
    draft, load = model.edit(), model.of_class("EnergyConsumer")[0]
    draft[load].p = 2e6
    old, new = documents(model, tmp_path / "old"), documents(draft.done(), tmp_path / "new")
    assert [name for name in sorted(old) if old[name] != new[name]] == ["grid_SSH.xml"]
    assert len(statements(old["grid_SSH.xml"]) ^ statements(new["grid_SSH.xml"])) == 2
    assert stated(new["grid_SSH.xml"], load.mrid, "EnergyConsumer.p") == {2}


def test_powsybl_sees_a_new_load(tmp_path):
    model = MODELS["cgmes"]
    draft = model.edit()
    draft.add("EnergyConsumer", name="charger", p=5e6, q=0, at=node_of(model.of_class("EnergyConsumer")[0]))
    documents(draft.done(), tmp_path)
    assert solved(load_in_powsybl(tmp_path)).get_loads().set_index("name").p["charger"] == pytest.approx(5)


@pytest.mark.parametrize("path", corpus_paths("cgmes/2.4-smallgrid"))
def test_powsybl_sees_loads_that_a_table_raised_and_no_other_change(path, tmp_path):
    model = cimconv.read(path)
    loads = model.table("EnergyConsumer").to_pandas()
    loads["EnergyConsumer.p"] *= 1.1
    draft = model.edit()
    draft.update(loads)
    documents(model, tmp_path / "old")
    documents(draft.done(), tmp_path / "new")
    old, new = (load_in_powsybl(tmp_path / name) for name in ("old", "new"))
    assert list(new.get_loads().p0) == pytest.approx(list(1.1 * old.get_loads().p0))
    assert new.get_loads().drop(columns="p0").equals(old.get_loads().drop(columns="p0"))
    for kind in ("generators", "lines", "2_windings_transformers", "shunt_compensators", "buses"):
        assert getattr(new, f"get_{kind}")().equals(getattr(old, f"get_{kind}")())
    assert solved(new).get_loads().p.sum() == pytest.approx(1.1 * old.get_loads().p0.sum())


@pytest.mark.parametrize(
    ("edit", "why"),
    [
        (lambda draft, load: setattr(load, "pp", 1), "did you mean 'p'"),
        (lambda draft, load: setattr(load, "p", "1"), "takes a number"),
        (lambda draft, load: setattr(load, "p", float("nan")), "finite"),
        (
            lambda draft, load: setattr(load, "p", draft.of_class("ACLineSegment")[0].quantity("length")),
            "convert",
        ),
        (lambda draft, load: setattr(load, "phaseConnection", "star"), "no PhaseShuntConnectionKind"),
        (lambda draft, load: setattr(load, "BaseVoltage", load), "leads to a BaseVoltage"),
        (lambda draft, load: setattr(load, "mRID", "x"), "keeps its mRID"),
        (lambda draft, load: draft.add("EnergyConsumr"), "'EnergyConsumer'"),
        (lambda draft, load: draft.add("ACLineSegment", at=node_of(load)), "at 2 nodes"),
        (lambda draft, load: draft.add("Breaker", mrid=load.mrid), "already"),
        (lambda draft, load: draft.add("EnergyConsumer", at=[]), "at 1 node,"),
        (lambda draft, load: setattr(load, "q", load.quantity("p").to("kW")), "another kind of power"),
        (lambda draft, load: setattr(load, "p", load.quantity("q")), "another kind of power"),
        (lambda draft, load: setattr(load, "p", load.quantity("p").to("kVA")), "another kind of power"),
        (lambda draft, load: setattr(load, "name", "a\x01"), "cannot hold the character U.0001"),
        (lambda draft, load: operator.setitem(draft, load.mrid, load), "set one value"),
        (lambda draft, load: operator.delitem(draft, load.mrid), "draft.remove"),
        (lambda draft, load: draft.remove("nothing"), "no object"),
        (
            lambda draft, load: draft.update(draft.table("Breaker").drop_columns("mRID")),
            "needs a column mRID",
        ),
    ],
)
def test_a_wrong_edit_is_refused_and_changes_nothing(edit, why):
    model = MODELS["feeder.xml"]
    draft = model.edit()
    with pytest.raises(cimconv.CimconvError, match=why):
        edit(draft, draft.of_class("EnergyConsumer")[0])
    assert_same_model(draft.done(), model)


def test_an_edit_without_effect_is_an_error():
    model = MODELS["cgmes"]
    draft = model.edit()
    gone, kept, *_ = draft.of_class("EnergyConsumer")
    draft.remove(gone)
    with pytest.raises(cimconv.UsageError, match="was removed"):
        gone.p = 1
    draft.done()
    with pytest.raises(cimconv.UsageError, match="is done"):
        kept.p = 1
    with pytest.raises(cimconv.UsageError, match="never changes"):
        model[kept.mrid].p = 1


def test_the_phases_of_a_load_follow_its_power():
    model = MODELS["feeder.xml"]
    load = next(one for one in model.of_class("EnergyConsumer") if one.EnergyConsumerPhase)
    draft = model.edit()
    draft[load].p = 3 * load.p
    assert sum(phase.p for phase in draft.done()[load].EnergyConsumerPhase) == pytest.approx(3 * load.p)


def test_a_new_control_takes_a_quantity_in_the_unit_of_its_mode():
    volts = MODELS["cgmes"].find("BaseVoltage", nominalVoltage=400e3).quantity("nominalVoltage")
    control = cimconv.new().add(
        "RegulatingControl", targetValue=volts, mode="voltage", targetValueUnitMultiplier="k"
    )
    assert control.targetValue == 400


def test_a_model_from_nothing():
    draft = cimconv.new()
    a, b = (draft.add("ConnectivityNode", name=name) for name in "ab")
    draft.add("ACLineSegment", name="line", length=100, at=[a, b])
    cimconv.write(draft.done(), written := BytesIO(), to="cimxml")
    line = cimconv.read(written.getvalue()).find("ACLineSegment")
    assert (line.length, [one.ConnectivityNode.name for one in line.Terminals]) == (100, ["a", "b"])


def edit_at_random(draft, rng):
    def some(cls):
        return rng.choice(draft.of_class(cls) or [None])

    load, terminal, node = (
        some("EnergyConsumer"),
        some("Terminal"),
        some("ConnectivityNode") or some("TopologicalNode"),
    )
    action = rng.randrange(7)
    if action == 0 and load:
        load.p = rng.choice([None, rng.uniform(0, 1e6)])
    elif action == 1 and node:
        draft.add("EnergyConsumer", name=f"load{rng.randrange(3)}", p=1e3, at=node)
    elif action == 2 and node:
        draft.add("Breaker", open=True, at=[node, some(node.cim_class)])
    elif action == 3:
        draft.remove(rng.choice(list(draft)))
    elif action == 4 and terminal and node:
        terminal[node.cim_class] = node
    elif action == 5:
        some("IdentifiedObject").name = rng.choice(["a", "<&>", "a::'b'"])
    elif action == 6 and load:
        frame = draft.table("EnergyConsumer").to_pandas()
        draft.update(frame.assign(**{"EnergyConsumer.q": rng.uniform(0, 1e5)}))


@both
@pytest.mark.parametrize("seed", range(12))
def test_any_edits_leave_a_sound_model(model, seed, tmp_path):
    draft, rng = model.edit(), random.Random(seed)
    for _ in range(25):
        edit_at_random(draft, rng)
    edited = draft.done()
    for target in (f"{tmp_path}/xml/", tmp_path / "a.json"):
        cimconv.write(edited, target)
        again = cimconv.read(target, units="auto" if model is MODELS["cgmes"] else "si")
        assert_same_model(again, edited)
        assert "dangling-reference" not in {finding.code for finding in again.diagnostics}
        assert_round_trips(target)
    assert_same_model(cimconv.apply(model, cimconv.diff(model, edited)), edited)
