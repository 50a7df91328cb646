"""Edits of a model that has a superseded document beside its successor."""

import pytest

import cimconv
from tests.statements import stated, statements
from tests.support import cimxml, element, header

SUPERSEDES = '<md:Model.Supersedes rdf:resource="urn:uuid:old"/></md:FullModel>'


def ssh(id, loads):
    head = header(id, "SteadyStateHypothesis-EU", depends_on=["eq"])
    values = [
        element("EnergyConsumer", load, {"EnergyConsumer.p": p}, about=True) for load, p in loads.items()
    ]
    return cimxml(head.replace("</md:FullModel>", SUPERSEDES) if id == "new" else head, *values)


def model_of(folder, old, new):
    folder.mkdir()
    (folder / "eq.xml").write_bytes(cimxml(header("eq"), *(element("EnergyConsumer", id) for id in "LM")))
    (folder / "1.xml").write_bytes(ssh("old", old))
    (folder / "2.xml").write_bytes(ssh("new", new))
    return cimconv.read(folder)


@pytest.mark.parametrize("new", [{"L": 2}, {"L": 1}, {"M": 2}], ids=["changed", "repeated", "only old"])
@pytest.mark.parametrize("through", ["xml", "ravens"])
def test_an_edit_goes_to_the_successor_alone(new, through, tmp_path):
    draft = model_of(tmp_path / "in", {"L": 1}, new).edit()
    draft["L"].p, draft["L"].q = 5e6, 3e6
    draft["L"].p = 7e6
    draft.add("EnergyConsumer", mrid="N", p=4e6)
    edited = draft.done()
    cimconv.convert(cimconv.to_ravens(edited) if through == "ravens" else edited, f"{tmp_path}/out/")
    old, newer = ((tmp_path / "out" / name).read_bytes() for name in ("1.xml", "2.xml"))
    assert statements(old) == statements(ssh("old", {"L": 1}))
    assert [stated(newer, id, f"EnergyConsumer.{key}") for id, key in ("Lp", "Lq", "Np")] == [{7}, {3}, {4}]
    assert cimconv.read(tmp_path / "out")["L"].p == 7e6


def test_a_removed_value_does_not_come_back_from_the_old_document(tmp_path):
    draft = model_of(tmp_path / "in", {"L": 1}, {"L": 2}).edit()
    del draft["L"].p
    cimconv.write(draft.done(), f"{tmp_path}/out/")
    assert cimconv.read(tmp_path / "out")["L"].p is None


def test_the_difference_of_an_edit_applies(tmp_path):
    model = model_of(tmp_path / "in", {"L": 1}, {"L": 2})
    draft = model.edit()
    draft["L"].p = 7e6
    differences = cimconv.diff(model, draft.done())
    assert [(one.old, one.new) for one in differences] == [(2e6, 7e6)]
    cimconv.write(cimconv.apply(model, differences), f"{tmp_path}/out/")
    assert cimconv.read(tmp_path / "out")["L"].p == 7e6
    assert stated((tmp_path / "out" / "1.xml").read_bytes(), "L", "EnergyConsumer.p") == {1}


@pytest.mark.parametrize("p", [1, 2])
def test_supersedes_follows_renewed_ids(p, tmp_path):
    cimconv.write(model_of(tmp_path / "in", {"L": 1}, {"L": p}), f"{tmp_path}/out/", renew_headers=True)
    again = cimconv.read(tmp_path / "out")
    old, new, _ = again.documents
    assert new.superseded == [old.headers[0].id] and old.headers[0].id not in ("old", new.headers[0].id)
    assert (again["L"].p, [one.code for one in again.diagnostics]) == (p * 1e6, ["superseded"])
