import cimconv
from tests.rewrites.networks import Grid
from tests.support import SAMPLES


def test_each_kind_of_change_is_reported_once_with_a_count():
    notes = [
        one.message for one in Grid().line().line("other").rewritten().findings if one.code == "pmd-derived"
    ]
    assert len(notes) == len(set(notes))
    assert "derived the phases of a line that lists none: 2, such as for ACLineSegment 'line'" in notes


def test_the_given_model_stays_as_it_was():
    model = cimconv.read(SAMPLES / "feeder.xml")
    before = cimconv.to_ravens(model)
    assert cimconv.to_ravens(model, profile="pmd") == cimconv.to_ravens(model, profile="pmd") != before
    assert cimconv.to_ravens(model) == before
