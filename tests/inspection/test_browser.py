"""Drives the page in headless Chromium."""

import shutil

import pytest

import cimconv
from cimconv.core.findings import Finding, Severity
from cimconv.inspection.page import render_page
from cimconv.inspection.summary import summarise
from tests.inspection.grids import line, nodes
from tests.support import SAMPLES, cimxml, element

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
FINDINGS = [
    Finding("tap-range", Severity.ERROR, "T1 is out of range"),
    Finding("no-terminal", Severity.WARNING, "pump has no terminal"),
    Finding("no-terminal", Severity.WARNING, "kiln has no terminal"),
    Finding("odd-phase", Severity.WARNING, "lateral is on phase N"),
    Finding("skipped", Severity.NOTE, "readme was skipped"),
]


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if chromium is None:
        pytest.skip("there is no chromium on PATH")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=chromium, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def open_page(browser, tmp_path):
    """Opens a model's page. The test fails if the page complains, opens a dialog or asks for anything."""
    page = browser.new_page(viewport={"width": 1200, "height": 800})
    path = tmp_path / "page.html"
    events = []
    page.on("request", lambda request: events.append(request.url))
    page.on("console", lambda message: events.append(message.text))
    page.on("pageerror", lambda error: events.append(error))
    page.on("dialog", lambda dialog: (events.append(dialog.message), dialog.dismiss()))

    def open_page(source, findings=()):
        model = cimconv.read(source)
        path.write_bytes(render_page(model, summarise(model, list(findings))))
        page.goto(path.as_uri())
        return page

    yield open_page
    page.close()
    assert set(events) == {path.as_uri()}


def drawn_box(page):
    """Where the network is on the screen, once the next frame is drawn."""
    return page.evaluate(
        """async () => {
            await new Promise(requestAnimationFrame);
            return document.getElementById("world").getBoundingClientRect().toJSON();
        }"""
    )


def test_pan_zoom_and_fit(open_page):
    page = open_page(SAMPLES / "feeder.xml")
    start = drawn_box(page)
    page.mouse.move(600, 300)
    page.mouse.down()
    page.mouse.move(680, 350, steps=2)
    page.mouse.up()
    panned = drawn_box(page)
    assert (panned["x"] - start["x"], panned["y"] - start["y"]) == pytest.approx((80, 50), abs=0.5)

    page.mouse.wheel(0, -300)
    while (zoomed := drawn_box(page)) == panned:
        assert page.evaluate("performance.now()") < 30_000, "the wheel did nothing"
    factor = zoomed["width"] / panned["width"]
    assert factor > 1.5
    assert 680 - zoomed["x"] == pytest.approx((680 - panned["x"]) * factor, abs=2)  # about the pointer

    page.get_by_role("button", name="Fit").click()
    assert drawn_box(page) == pytest.approx(start)


def test_hover_search_legend_and_views(open_page):
    page = open_page(SAMPLES / "feeder.xml")
    box = drawn_box(page)
    page.mouse.move(box["left"], box["top"] + box["height"] * 1000 / 1700)  # the bus at 0,1000
    expect(page.locator("#tooltip b")).to_have_text("grid")
    expect(page.locator("#tooltip")).to_contain_text("115 kV")

    page.locator("#find").fill("ORCHARD")
    page.keyboard.press("Enter")
    expect(page.locator("#tooltip b")).to_have_text("orchard")

    page.get_by_role("button", name="Schematic").click()
    expect(page.locator("#drawing-note")).to_contain_text("Laid out from the connections")
    expect(page.locator("#world > g:visible")).to_have_count(3)
    page.get_by_role("button", name="12.47 kV").click()
    expect(page.locator("#world > g:visible")).to_have_count(2)


def test_filters(open_page):
    page = open_page(SAMPLES / "feeder.xml", FINDINGS)
    groups = page.locator(".finding")
    expect(groups).to_have_count(4)
    page.get_by_role("button", name="3 warnings").click()
    expect(groups).to_contain_text(["T1", "readme"])
    expect(groups).to_have_count(2)
    page.get_by_role("button", name="3 warnings").click()
    page.select_option("#finding-code", "no-terminal")
    groups.locator("summary").click()
    expect(groups.locator("p")).to_have_text(["pump has no terminal", "kiln has no terminal"])
    page.fill("#finding-text", "KILN")
    expect(groups.locator("summary")).to_contain_text(["kiln has no terminal"])
    expect(page.locator("#finding-note")).to_contain_text("1 of 5 findings")

    page.fill("#transformer-text", "tertiary")
    expect(page.locator("#transformer-rows tbody th")).to_contain_text(["substation"])
    expect(page.locator("#transformer-rows tbody")).to_have_count(1)


def test_a_name_with_a_script_tag_stays_text(open_page):
    name = "</script><script>alert(1)</script><img src=x onerror=alert(2)>"
    source = cimxml(
        element("ConnectivityNode", "a", name=name),
        *nodes("b"),
        *line("ab", "a", "b"),
        element("PowerTransformer", "t", name=name),
    )
    page = open_page(source, [Finding("odd", Severity.ERROR, name)])
    page.locator("#find").fill("script")
    page.keyboard.press("Enter")
    for place in ("#tooltip b", "#transformer-rows tbody th", ".finding summary"):
        expect(page.locator(place)).to_contain_text(name)
    expect(page.locator("#overlay")).to_contain_text("</script><script>")
    expect(page.locator("script, img")).to_have_count(2)


def test_a_model_with_no_network(open_page):
    page = open_page(cimxml(element("Substation", "s")))
    expect(page.locator("#network")).to_have_text("The model has no nodes to draw.")
    expect(page.locator("#classes")).to_contain_text("1 object of 1 class")


def test_a_voltage_has_one_colour_in_every_model(open_page):
    def colour(*voltages):
        bases = [element("BaseVoltage", f"v{one}", {"BaseVoltage.nominalVoltage": one}) for one in voltages]
        buses = [
            element("TopologicalNode", f"n{one}", {"TopologicalNode.BaseVoltage": f"#_v{one}"})
            for one in voltages
        ]
        page = open_page(cimxml(*bases, *buses))
        return page.locator("#levels i").last.get_attribute("style")

    assert colour(380_000) == colour(400_000, 380_000) != colour(220_000)
    assert len({colour(volts) for volts in (400_000, 380_000, 225_000, 220_000)}) == 4
