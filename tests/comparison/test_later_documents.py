"""Newer documents, successors and difference models that do not quite fit."""

from pathlib import Path

import pytest

import cimconv
from tests.statements import statements
from tests.support import SAMPLES, cimxml, element, header, run

CASES = Path(__file__).parent / "update-cases"


def codes(model):
    return [finding.code for finding in model.diagnostics if finding.severity != "note"]


def changed(path, old, new):
    assert old in path.read_text()
    return path.read_text().replace(old, new).encode()


def test_a_reverse_value_may_be_the_base_rounded():
    base, difference = (CASES / "apply-rounded-reverse" / name for name in ("base.xml", "diff.xml"))
    assert cimconv.apply(base, difference).find("ACLineSegment").x == 20
    with pytest.raises(cimconv.InputError, match=r"12\.35568"):
        cimconv.apply(base, changed(difference, "12.34568", "12.35568"))


def test_a_difference_set_applies_and_is_no_model():
    base, difference = (CASES / "difference-set" / name for name in ("in.xml", "d.xml"))
    assert cimconv.apply(base, difference).find("ACLineSegment", name="A").length == 13_000
    with pytest.raises(cimconv.InputError, match="difference"):
        cimconv.read(difference)


def test_a_difference_for_another_base_is_warned_of():
    base, difference = (CASES / "difference-wrong-base" / name for name in ("in", "d3.xml"))
    assert codes(cimconv.apply(base, difference)) == ["wrong-base"]
    assert codes(cimconv.apply(base, changed(difference, "0077", "0001"))) == []


@pytest.mark.parametrize(
    ("time", "found"), [("03:30:00.0000000Z", []), ("04:30:00+01:00", []), ("03:30:00+01:00", ["snapshots"])]
)
def test_scenario_times_are_compared_as_instants(time, found):
    folder = CASES / "same-instant" / "in"
    second = changed(folder / "eq2.xml", "03:30:00.0000000Z", time)
    assert codes(cimconv.read([folder / "eq.xml", second])) == found


def test_an_object_that_only_the_ssh_describes_is_warned_of():
    model = cimconv.read(CASES / "ssh-orphan" / "in")
    for findings in (model.diagnostics, cimconv.validate(model)):
        assert [one.mrid for one in findings if one.code == "undefined-object"] == ["gone"]
    assert "undefined-object" not in codes(cimconv.read(CASES / "ssh-orphan" / "in" / "ssh.xml"))


def test_a_successor_wins_and_both_documents_come_back(tmp_path):
    folder = CASES / "superseded-ssh-wins" / "in"
    model = cimconv.read(folder)
    assert (model.find("EnergyConsumer").p, model.find("Breaker").open, codes(model)) == (25e6, True, [])
    cimconv.convert(cimconv.to_ravens(model), tmp_path)
    for path in folder.iterdir():
        assert statements((tmp_path / path.name).read_bytes()) == statements(path.read_bytes())


EQ = cimxml(header("eq"), element("EnergyConsumer", "L", name="L"), element("EnergyConsumer", "M", name="M"))


def ssh(id, **powers):
    loads = [
        element("EnergyConsumer", load, {"EnergyConsumer.p": p}, about=True) for load, p in powers.items()
    ]
    return cimxml(header(id, "SteadyStateHypothesis-EU", depends_on=["eq"]), *loads)


def test_an_update_replaces_the_whole_document():
    base = cimconv.read([EQ, ssh("old", L=1, M=2)])
    new = cimconv.apply(base, update=ssh("new", L=5))
    assert (new["L"].p, new["M"].p, codes(new)) == (5e6, None, [])
    assert (base["L"].p, base["M"].p) == (1e6, 2e6)


def test_an_update_of_a_base_without_such_a_document_is_added():
    assert cimconv.apply(EQ, update=ssh("new", L=5))["L"].p == 5e6


def test_an_older_document_is_refused():
    folder = CASES / "superseded-ssh-wins" / "in"
    with pytest.raises(cimconv.InputError, match="older"):
        cimconv.apply([folder / "A_EQ_001.xml", folder / "A_SSH_002.xml"], update=folder / "A_SSH_001.xml")


@pytest.mark.parametrize("through_ravens", [False, True])
def test_the_command_writes_the_newer_document_in_place_of_the_old(tmp_path, through_ravens):
    base = SAMPLES / "cgmes"
    if through_ravens:
        cimconv.convert(base, base := tmp_path / "base.json")
    draft = cimconv.read(base).edit()
    draft.of_class("EnergyConsumer")[0].p = 7e6
    cimconv.write(draft.done(), f"{tmp_path}/later/", renew_headers=True)
    newer = tmp_path / "later" / "grid_SSH.xml"
    result = run("apply", base, "--update", newer, "-o", f"{tmp_path}/out/")
    assert result.exit_code == 0 and "stale-results" in result.stderr
    for path in (SAMPLES / "cgmes").iterdir():
        wanted = newer if path.name == newer.name else path
        assert statements((tmp_path / "out" / path.name).read_bytes()) == statements(wanted.read_bytes())


def test_an_update_for_another_network_is_warned_of():
    new = cimconv.apply([EQ, ssh("old", L=1, M=2)], update=ssh("new", L=1, X=5, Y=6))
    (message,) = (one.message for one in new.diagnostics if one.code == "wrong-base")
    assert "another network: the base lacks 2 of the 3 objects" in message


@pytest.mark.parametrize("part", ["SSH", "TP", "SV"])
def test_a_document_of_the_same_network_is_not_warned_of_and_a_stranger_is(part):
    update = SAMPLES / "cgmes" / f"grid_{part}.xml"
    assert "wrong-base" not in codes(cimconv.apply(SAMPLES / "cgmes", update=update))
    assert "wrong-base" in codes(cimconv.apply(EQ, update=update))
