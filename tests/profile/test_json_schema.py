import json
from functools import cache

import pytest
from jsonschema import Draft202012Validator

import cimconv
from tests.conversions.test_ravens_places import CASES
from tests.statements import LOADS, at
from tests.support import SAMPLES, corpus_paths, run

each_layout = pytest.mark.parametrize("layout", ["2024", "2025", "0.3"])


@cache
def validator(profile, layout):
    result = run("profile", "schema", profile, "--layout", layout, "-o", "-")
    return Draft202012Validator(json.loads(result.stdout))


def test_it_is_a_valid_schema():
    Draft202012Validator.check_schema(validator("ravens", "0.3").schema)


@each_layout
@pytest.mark.parametrize(
    "source",
    [
        SAMPLES / "feeder.xml",
        SAMPLES / "cgmes",
        *corpus_paths("cgmes/3.0-m*", "feeders/ieee13", "dialects/g*", "ravens/*"),
    ],
    ids=lambda path: path and path.name,
)
def test_it_accepts_the_profile_s_output_and_no_stray_key(source, layout):
    document = cimconv.to_ravens(cimconv.read(source), profile="ravens", layout=layout)
    validator("ravens", layout).validate(document)
    assert not validator("ravens", layout).is_valid(document | {"Stray": {}})


@pytest.mark.parametrize("path", sorted(CASES.glob("*.json")), ids=lambda path: path.stem)
def test_it_accepts_results_costs_and_settings(path):
    validator("ravens", "0.3").validate(cimconv.to_ravens(cimconv.read(path), profile="ravens", layout="0.3"))


@pytest.mark.parametrize(
    ("step", "key", "value"),
    [
        ("", "EnergyConsumer.colour", "red"),
        ("", "EnergyConsumer.p", "much"),
        ("", "EnergyConsumer.phaseConnection", "PhaseShuntConnectionKind.Star"),
        ("/ConductingEquipment.Terminals/0", "ACDCTerminal.OperationalLimitSet", "OperationalLimitSet::'x'"),
    ],
)
def test_it_refuses_what_a_load_cannot_have(step, key, value):
    document = cimconv.to_ravens(cimconv.read(SAMPLES / "feeder.xml"), profile="ravens")
    at(document, f"{LOADS}/{next(iter(at(document, LOADS)))}{step}")[key] = value
    assert not validator("ravens", "2025").is_valid(document)


@pytest.mark.parametrize(("profile", "source"), [("pmd", "feeder.xml"), ("cgmes-3.0", "cgmes")])
def test_other_profiles_have_one(profile, source):
    validator(profile, "2025").validate(cimconv.to_ravens(cimconv.read(SAMPLES / source), profile=profile))


def test_it_follows_a_user_s_profile(tmp_path):
    (tmp_path / "mine.toml").write_text('extends = "ravens"\ndrop = ["EnergyConsumer.p"]')
    model, mine = cimconv.read(SAMPLES / "feeder.xml"), tmp_path / "mine.toml"
    assert validator(mine, "2025").is_valid(cimconv.to_ravens(model, profile=mine))
    assert not validator(mine, "2025").is_valid(cimconv.to_ravens(model, profile="ravens"))


def test_a_profile_that_admits_anything_has_none(tmp_path):
    (tmp_path / "open.toml").write_text('drop = ["Location"]')
    result = run("profile", "schema", tmp_path / "open.toml", "-o", "-")
    assert result.exit_code == 2 and "admits any class" in result.stderr
