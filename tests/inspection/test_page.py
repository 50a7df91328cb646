import json

import pytest
from lxml import html

import cimconv
from cimconv.core.findings import Finding, Severity
from cimconv.core.memory import collector_paused
from cimconv.inspection.page import render_page
from cimconv.inspection.summary import summarise
from tests.inspection.grids import chain
from tests.support import SAMPLES, cimxml, corpus_paths, element


def page_of(source, findings=()):
    with collector_paused():
        model = cimconv.read(source)
        return render_page(model, summarise(model, [*model.diagnostics, *findings]))


def content_in(page):
    return json.loads(html.fromstring(page).get_element_by_id("content").text)


@pytest.mark.parametrize(
    "path", corpus_paths("feeders/*", "dialects/*", "ravens/*.json", "cgmes/*micro*", "cgmes/3*")
)
def test_every_node_of_a_corpus_model_has_a_place_of_its_own(path):
    content = content_in(page_of(path))
    assert bool(content["drawing"]["views"]) == bool(content["totals"]["nodes"])
    for view in content["drawing"]["views"]:
        assert (
            len(set(zip(view["points"][::2], view["points"][1::2], strict=True)))
            == content["totals"]["nodes"]
        )


def test_realgrid_is_aggregated_and_stays_under_5_mb(corpus):
    page = page_of(corpus / "cgmes" / "2.4-realgrid")
    content = content_in(page)
    assert len(page) < 5_000_000
    assert "6,258 nodes are drawn as their 4,875 substations" in content["drawing"]["notes"][0]
    assert len(content["transformers"]) == 1509


def test_a_flood_of_findings_neither_bloats_the_page_nor_hides_the_rest():
    flood = [Finding("flood", Severity.ERROR, f"{number} {'x' * 300}") for number in range(20_000)]
    page = page_of(SAMPLES / "cgmes", [*flood, Finding("rare", Severity.NOTE, "once")])
    groups = content_in(page)["findings"]
    assert len(page) < 2_000_000
    assert [(group["code"], group["count"]) for group in groups] == [("flood", 20_000), ("rare", 1)]


def test_a_name_cannot_end_the_element_that_holds_it():
    name = "</script><script>alert(1)</script><!-- $style Подстанция"
    page = page_of(cimxml(*chain("ab"), element("PowerTransformer", "t", name=name)))
    assert b"<script>alert" not in page
    assert len(html.fromstring(page).findall(".//script")) == 2
    assert content_in(page)["transformers"][0]["name"] == name


def test_the_page_refers_to_nothing_outside():
    page = html.fromstring(page_of(SAMPLES / "feeder.xml"))
    assert page.xpath("//@src | //@href") == ["data:,"]
    (policy,) = page.xpath("//meta[@http-equiv='Content-Security-Policy']/@content")
    assert policy.startswith("default-src 'none';") and "unsafe" not in policy
