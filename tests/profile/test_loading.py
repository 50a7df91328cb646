import pytest

from cimconv.compiler.api import compile_vocabulary
from cimconv.core import data
from cimconv.core.errors import InputError, UsageError
from cimconv.core.vocabulary import builtin
from cimconv.profile.loading import builtin_names, load_profile
from tests.profile.models import as_xml, grid, messages, saved
from tests.support import element


def test_built_in_profiles_are_loaded_once():
    assert builtin_names() == ["cgmes-2.4.15", "cgmes-3.0", "cim100", "pmd", "ravens"]
    assert all(load_profile(name) is load_profile(name) for name in builtin_names())


def test_a_part_has_only_its_own_properties():
    assert load_profile("cgmes-3.0/SSH").rules("Breaker")["Switch.open"] == (1, 1)
    assert "Switch.open" not in load_profile("cgmes-3.0/EQ").rules("Breaker")
    assert load_profile("cgmes-3.0/EQ+SSH").rules("SvVoltage") is None


@pytest.mark.parametrize(
    ("name", "message"),
    [("raven", "did you mean 'ravens'"), ("cgmes-3.0/ssh", "did you mean 'SSH'"), ("cim100/EQ", "no parts")],
)
def test_a_wrong_name_is_refused(name, message):
    with pytest.raises(UsageError, match=message):
        load_profile(name)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2", "has format 2"),
        ("format = true", "whole number"),
        ('extend = "ravens"', "did you mean 'extends'"),
        ('extends = "cim10"', "did you mean 'cim100'"),
        ('extends = "mine.toml"', "a cycle"),
        ('drop = "Breaker"', "must be a list"),
        ('drop = ["Braker"]', "did you mean 'Breaker'"),
        ('drop = ["acme:Switch.colour"]', r"under \[namespaces\]"),
        ('keep = ["Switch.open"]', r"under \[attributes\]"),
        ('require = ["PowerTransformerEnd.ratedu"]', "did you mean 'ratedU'"),
        ('require = ["Switch.open"]\ndrop = ["Switch.open"]', "both required and dropped"),
        ('require = ["Switch.name"]\ndrop = ["IdentifiedObject.name"]', "required and dropped on Switch"),
        ('drop = ["Switch.open"]\n[multiplicities]\nSwitch.open = 1', "both required and dropped"),
        ('[header]\ncreated = "yesterday"', "not a time"),
        ('[header]\nscenarioTime = "2026-13-02T03:30:00Z"', "not a time"),
        ('direction = ["Switch.open"]', "association"),
        ('id-style = "id"', "did you mean 'ID'"),
        ('derive = ["pdm"]', "none of pmd"),
        ('[attributes]\nBreaker = ["nmae"]', "did you mean 'name'"),
        ('[multiplicities]\n"Switch.open" = "2..1"', "not a multiplicity"),
        ('[enums]\nWindingConnection = ["Yn", "y"]', "did you mean 'Y'"),
        ('[units]\nVoltage = "kW"', "not in 'kW'"),
        ('[units]\n"Switch.open" = "V"', "has no unit"),
        ('[source-units]\n"ACLineSegment.length" = "m"', "write 'Conductor.length'"),
        ("drop = [", "not TOML"),
        ('{"kind": "layout"}', "neither"),
        ('{"kind": "vocabulary"}', "damaged"),
    ],
)
def test_a_slip_is_an_error_that_names_the_file(tmp_path, text, message):
    with pytest.raises(InputError, match=f"mine.toml.*{message}"):
        load_profile(saved(tmp_path, text))


def test_extends_is_relative_to_the_file_and_may_not_circle(tmp_path):
    base = saved(tmp_path, 'extends = "cim100"\ndrop = ["Breaker"]', "base.toml")
    mine = saved(tmp_path, 'extends = "base.toml"\ndrop = ["Fuse"]')
    profile = load_profile(mine)
    assert [cls for cls in ("Breaker", "Fuse", "Switch") if profile.rules(cls)] == ["Switch"]
    assert profile.files == (mine, base)
    base.write_text('extends = "mine.toml"')
    with pytest.raises(InputError, match="a cycle"):
        load_profile(mine)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_profile_in_any_encoding(tmp_path, encoding):
    text = "Профиль для передачи моделей электрической сети"
    (tmp_path / "p.toml").write_bytes(f'description = "{text}"'.encode(encoding))
    assert load_profile(tmp_path / "p.toml").description == text
    assert bool(messages(as_xml(grid(), tmp_path / "p.toml")[1], "encoding")) == (encoding == "cp1251")


def test_units_become_powers_of_ten(tmp_path):
    text = '[source-units]\nConductor.length = "m"\nLength = "km"\nResistancePerLength = "ohm/km"'
    scales = load_profile(saved(tmp_path, text + '\nReactivePower = "Mvar"')).source_scales
    keys = ("Conductor.length", "WireInfo.radius", "PerLengthSequenceImpedance.r", "EnergyConsumer.q")
    assert [scales[key] for key in keys] == [0, 3, -3, 6]


def test_the_data_files_name_what_the_vocabulary_has():
    facts = data.load("cgmes.toml")
    names = [
        *data.load("owners.toml")["roles"],
        *facts["boundary"]["companions"],
        *facts["boundary"]["flags"],
    ]
    names += [*facts["equivalents"], *facts["equivalents"].values()]
    for waiver in facts["waivers"]:
        names += [waiver["class"], *waiver["properties"], *filter(None, map(waiver.get, ("with", "without")))]
    assert [name for name in names if name not in {**builtin().properties, **builtin().classes}] == []


def test_the_russian_vocabulary_as_a_profile_and_as_a_base(corpus, tmp_path):
    (tmp_path / "gost.json").write_bytes(compile_vocabulary([corpus / "vocabularies/gost-58651"]))
    model = grid(element("gost:BusArrangement", "bus"), gost="http://gost.ru/2019/schema-cim01#")
    text, _ = as_xml(model, tmp_path / "gost.json")
    assert '<rf:BusArrangement rdf:ID="_bus">' in text
    mine = saved(
        tmp_path,
        'extends = "gost.json"\nrequire = ["PowerTransformerEnd.ratedU"]\ndrop = ["rf:BusArrangement"]',
    )
    text, findings = as_xml(model, mine)
    assert "BusArrangement" not in text
    assert any(
        "ratedU of PowerTransformerEnd: 1 object" in one for one in messages(findings, "unmet-requirement")
    )


def test_the_dutch_vocabulary_as_a_profile(corpus, tmp_path):
    source = corpus / "vocabularies/netbeheer-linkml/dp_nbl_forecast.yaml"
    (tmp_path / "nl.json").write_bytes(compile_vocabulary([source]))
    text, findings = as_xml(grid(), tmp_path / "nl.json")
    assert 'xmlns:cim="https://cim.ucaiug.io/ns#"' in text
    assert '<cim:PowerTransformer rdf:ID="_tr">' in text
    assert any(one.startswith("PhaseTapChangerLinear: 1") for one in messages(findings, "dropped-class"))


def test_times_and_whole_numbers_need_no_quotes(tmp_path):
    text = "[header]\ncreated = 2026-01-02T03:30:00Z\nversion = 3\n[multiplicities]\nSwitch.open = 1"
    profile = load_profile(saved(tmp_path, text))
    assert profile.header == {"created": "2026-01-02T03:30:00Z", "version": "3"}
    assert profile.rules("Breaker")["Switch.open"] == (1, 1)
