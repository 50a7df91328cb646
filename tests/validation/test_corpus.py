from collections import Counter

import pytest

import cimconv
from cimconv.core.findings import grouped
from tests.support import SAMPLES, corpus_paths

# Each was looked up in its file, and is a real fault of the model.
CONFORMITY_ERRORS = {
    # Its windingConnectionAngle is 5 degrees.
    "2.4-microgrid-t4-be": [("tap-angle", "BE-TR2_2")],
    # In both, an object with its own rdf:ID has the mRID element of another.
    "3.0-belgovia": [("duplicate-mrid", "BP_SD-EH3")],
    "3.0-microgrid": [("duplicate-mrid", "TieLine_XZE_ST24")],
}
# OpenDSS writes g0ch as a second b0ch.
FEEDER_ERRORS = {"j1red": {"contradiction": 40}}
# An ellipsis stands between two of its objects, which is a fault of the XML alone.
SYNTAX_FAULTS = {"gmdm-cim18": {("lost-value", "warning", None): 1}}


def errors(findings):
    return [(finding.code, finding.name) for finding in findings if finding.severity == "error"]


def verdict(model):
    """Only CIMXML has units to guess, and only a folder files to pass over."""
    findings = cimconv.validate(model)
    return Counter(
        (finding.code, finding.severity, finding.mrid)
        for finding in findings
        if finding.severity != "note" and not finding.code.startswith(("units-", "unknown-"))
    )


# RealGrid, which has no errors either way, is left out for its size.
@pytest.mark.parametrize("path", [one for one in corpus_paths("cgmes/*") if one.id != "2.4-realgrid"])
def test_the_errors_of_the_conformity_models(path):
    model = cimconv.read(path)
    expected = CONFORMITY_ERRORS.get(path.name, [])
    assert errors(cimconv.validate(model)) == expected
    assert (
        errors(cimconv.validate(model, profile=f"cgmes-{path.name[:3].replace('2.4', '2.4.15')}")) == expected
    )


@pytest.mark.parametrize("path", corpus_paths("feeders/*"))
def test_the_errors_of_the_feeders(path):
    found = Counter(code for code, _ in errors(cimconv.validate(cimconv.read(path))))
    assert found == FEEDER_ERRORS.get(path.name, {})


@pytest.mark.parametrize(
    "path", corpus_paths("cgmes/3.0-*", "cgmes/2.4-mi*-be", "dialects/*", "feeders/ieee13*")
)
def test_the_verdict_is_the_same_in_ravens(path):
    model = cimconv.read(path)
    of_syntax = Counter(SYNTAX_FAULTS.get(path.name))
    assert verdict(cimconv.read(cimconv.to_ravens(model))) + of_syntax == verdict(model)


@pytest.mark.parametrize("name", ["2.4-microgrid-be", "2.4-smallgrid", "3.0-microgrid"])
def test_without_its_boundary_a_model_has_one_group_of_warnings(corpus, name):
    findings = cimconv.validate(
        cimconv.read([path for path in (corpus / "cgmes" / name).iterdir() if "_BD" not in path.name])
    )
    assert errors(findings) == []
    assert len(grouped(finding for finding in findings if finding.code == "dangling-reference")) == 1


@pytest.mark.parametrize("name", ["feeder.xml", "feeder.json", "cgmes"])
def test_the_samples_are_valid(name):
    assert errors(cimconv.validate(cimconv.read(SAMPLES / name))) == []
