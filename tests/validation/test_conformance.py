import pytest

import cimconv
from tests.support import ROOT, SAMPLES, run
from tests.validation import grids
from tests.validation.grids import changed, document, enum, verdict

DUTCH, RUSSIAN = (
    next((ROOT / "profiles" / "examples").glob(f"{name}*.toml")) for name in ("dutch", "russian")
)


def transformer(windings=2):
    """With the links that CIM100 requires."""
    contained = {
        f"N{n + 1}": {"ConnectivityNode.ConnectivityNodeContainer": "#_site"} for n in range(windings)
    }
    others = {"site": ("Substation", {}), "tap": {"TapChanger.TapChangerControl": "#_control"}}
    return changed(grids.transformer(windings), contained | others)


@pytest.fixture
def profile(tmp_path):
    def write(text):
        path = tmp_path / "ours.toml"
        path.write_text(f'format = 1\nextends = "cim100"\n{text}')
        return path

    return write


def test_the_russian_example_requires_a_rated_voltage():
    unrated = changed(transformer(), {"e2": {"PowerTransformerEnd.ratedU": None}})
    assert verdict(unrated, profile=RUSSIAN) == [("error", "missing-required", "e2")]
    assert verdict(unrated) == []
    assert verdict(transformer(), profile=RUSSIAN) == []


def test_the_dutch_example_admits_few_attributes_of_a_transformer():
    def found(properties):
        return verdict(
            {"T": ("PowerTransformer", {"IdentifiedObject.mRID": "T"} | properties)}, profile=DUTCH
        )

    assert found({"Equipment.aggregate": False, "IdentifiedObject.description": "spare"}) == []
    assert found({"PowerTransformer.vectorGroup": "Dyn11"}) == [("error", "excluded-by-profile", "T")]


def test_the_dutch_example_wants_an_mrid_which_converting_adds(tmp_path):
    objects = {"T": ("PowerTransformer", {})}
    assert verdict(objects, profile=DUTCH) == [("warning", "mrid-not-stated", "T")]
    cimconv.convert(document(objects), tmp_path / "dutch.xml", profile=DUTCH)
    assert verdict(tmp_path / "dutch.xml", profile=DUTCH) == []


def test_a_multiplicity_is_counted_from_either_end(profile):
    two = profile('[multiplicities]\n"PowerTransformer.PowerTransformerEnd" = "2"')
    assert verdict(transformer(2), profile=two) == []
    assert verdict(transformer(3), profile=two) == [("error", "too-many-values", "T")]
    assert verdict(transformer(1), profile=two) == [("error", "missing-required", "T")]


def test_a_profile_narrows_an_enum(profile):
    def found(word):
        changes = {"e1": {"PowerTransformerEnd.connectionKind": enum(f"WindingConnection.{word}")}}
        return verdict(
            changed(transformer(), changes), profile=profile('[enums]\nWindingConnection = ["D", "Y"]')
        )

    assert found("D") == []
    assert found("Z") == [("error", "enum-not-in-profile", "e1")]
    assert found("Q") == [("error", "invalid-enum", "e1")]


def test_a_dropped_class_is_an_error_and_one_that_the_receiver_lacks_a_warning(profile):
    objects = {"S": ("Disconnector", {})}
    assert verdict(objects, profile=profile('drop = ["Switch"]')) == [("error", "excluded-by-profile", "S")]
    assert verdict(objects, profile="ravens") == [("warning", "not-in-profile", "S")]


def test_a_link_is_admitted_from_either_end():
    objects = {"S": ("Breaker", {}), "t": ("Terminal", {"Terminal.ConductingEquipment": "#_S"})}
    assert verdict(objects, profile="ravens") == []


def test_what_a_rule_has_said_a_profile_does_not_repeat(profile):
    loose = changed(transformer(), {"e2": {"TransformerEnd.Terminal": None}})
    strict = profile('require = ["PowerTransformerEnd.Terminal"]')
    assert verdict(loose, profile=strict) == [("error", "end-terminal", "e2")]


def test_only_the_parts_that_are_given_are_demanded():
    equipment = SAMPLES / "cgmes" / "grid_EQ.xml"
    findings = cimconv.validate(cimconv.read(equipment), profile="cgmes-2.4.15")
    assert [finding for finding in findings if finding.severity == "error"] == []
    unnamed = equipment.read_bytes().replace(
        b"cim:IdentifiedObject.name", b"cim:IdentifiedObject.description"
    )
    findings = cimconv.validate(cimconv.read(unnamed), profile="cgmes-2.4.15")
    assert any("lacks IdentifiedObject.name" in finding.message for finding in findings)


def test_the_command_takes_a_profile(tmp_path):
    path = tmp_path / "grid.xml"
    path.write_bytes(document(changed(transformer(), {"e2": {"PowerTransformerEnd.ratedU": None}})))
    assert run("validate", path).exit_code == 0
    assert run("validate", path, "--profile", RUSSIAN).exit_code == 1
    assert run("validate", path, "--profile", "no-such-profile").exit_code == 2
