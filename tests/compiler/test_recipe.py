import json

import pytest

from cimconv.compiler.api import compile_vocabulary
from cimconv.core.errors import InputError
from tests.compiler.sources import rdf, rdfs_class, rdfs_property, recipe

FIRST = rdf(
    rdfs_class("Bay", "Container"),
    rdfs_class("Container", "Resource"),
    rdfs_property("Bay.size", "Integer", "1"),
    rdfs_property("Bay.Site", "Site", inverse="Site.Bays", used="Yes"),
    rdfs_property("Site.Bays", "Bay", "0..n", used="No"),
)
SECOND = rdf(
    rdfs_class("Bay", "Resource"), rdfs_property("Bay.size", "Float"), rdfs_property("Bay.tag", "String")
)


@pytest.fixture
def follow(write):
    def follow(body):
        write(SECOND, "sources/second.rdf")
        folder = write(FIRST, "sources/first.rdf").parent
        return json.loads(compile_vocabulary([folder, write(recipe(body), "recipe.toml")]))

    return follow


def test_the_earlier_source_wins_and_the_later_adds(follow):
    vocabulary = follow('sources = ["second.rdf", "first.rdf"]')
    assert vocabulary["classes"]["Bay"] == {"parent": "Resource"}
    assert vocabulary["properties"]["Bay.size"] == {"type": "float"}
    assert "Bay.Site" in vocabulary["properties"]
    assert vocabulary["sources"] == ["first.rdf", "recipe.toml", "second.rdf"]


def test_details_add_no_entry(follow):
    assert "Bay.tag" not in follow('sources = ["first.rdf"]\ndetails = ["second.rdf"]')["properties"]


def test_own_facts_win_field_by_field(follow):
    body = 'sources = ["first.rdf"]\n[properties]\n"Site.Bays" = {usual = true}\n"Bay.size" = "string"'
    assert follow(body)["properties"] == {
        "Bay.Site": {"type": "Site", "inverse": "Site.Bays"},
        "Bay.size": {"type": "string", "required": True},
        "Site.Bays": {"type": "Bay", "inverse": "Bay.Site", "usual": True, "many": True},
    }


def test_a_drop_leaves_nothing_dangling(follow):
    vocabulary = follow('sources = ["first.rdf"]\ndrop = ["Container", "Site"]\nrequired = false')
    assert vocabulary["classes"] == {"Bay": {"parent": "Resource"}, "Resource": {}}
    assert vocabulary["properties"] == {"Bay.size": {"type": "integer"}}


def test_admitting_keeps_ancestors(follow):
    vocabulary = follow('sources = ["first.rdf"]\nadmit = ["second.rdf"]')
    assert list(vocabulary["classes"]) == ["Bay", "Container", "Resource"]
    assert list(vocabulary["properties"]) == ["Bay.size"]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("sources = [", r"recipe.toml: not TOML"),
        ('source = ["first.rdf"]', r"recipe.toml: /source: unknown key"),
        ('sources = ["third.rdf"]', r"/sources/0: 'third.rdf' was not found"),
        ('sources = ["recipe.toml"]', r"a recipe cannot be the source of another"),
        ('sources = ["first.rdf"]\ndrop = ["Bey"]', r"/drop/0: no source has 'Bey'"),
        ('[properties]\n"Bay.Sight" = {usual = true}', r"/properties/Bay.Sight: no source has this property"),
        ('[properties]\n"Bay.u" = "Voltige"', r"/properties/Bay.u: the type 'Voltige' is not defined"),
    ],
)
def test_bad_input(follow, body, message):
    with pytest.raises(InputError, match=message):
        follow(body)
