"""A password or a token in a URL reaches the server, and no output."""

import logging
import re
import traceback
from pathlib import Path

import pytest

import cimconv
from cimconv import CimconvError
from cimconv.testing import assert_same_model
from tests.batching.folders import contents, model, statuses
from tests.storage.archives import zipped
from tests.storage.servers import serving_files
from tests.support import SAMPLES, run

SECRET = re.compile("alice|hunter2|t0ken|n3xt", re.IGNORECASE)
FILES = {
    "/feeder.xml": (SAMPLES / "feeder.xml").read_bytes(),
    "/grid.zip": zipped(contents(SAMPLES / "cgmes") | {"notes.txt": b"skipped"}),
    "/plain.json": b'{"Group": {"g": {"Ravens.cimObjectType": "Substation", "Substation.odd": 1}}}',
    "/cut.xml": model("a")[:-5],
    "/empty.zip": zipped({"notes.txt": b"no model"}),
    "/loop.xml": "/loop.xml?sig=n3xt-t0ken",
    "/moved.xml": "/denied.xml?sig=n3xt-t0ken",
}
NAMES = [*FILES, "/denied.xml", "/absent.xml"]
COMMANDS = [
    "convert URL -o a.json --report report.json",
    "convert URL -o documents/",
    "convert URL -o a.ttl",
    "validate URL --report report.json",
    "inspect URL --html page.html",
    "roundtrip URL --junit junit.xml",
    "diff URL FEEDER --json -o changes.xml",
    "apply FEEDER --diff URL -o a.json",
    "apply URL --update URL -o a.json --report report.json",
    "extract URL --container none -o a.json",
]


@pytest.fixture(scope="module")
def server():
    with serving_files(FILES) as server:
        server.denied.add("/denied.xml")
        yield server


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch, caplog):
    monkeypatch.chdir(tmp_path)
    caplog.set_level(logging.DEBUG, "cimconv")


def signed(server, name):
    return f"http://alice:hunter2@{server.address}{name}?sig=a%2Ft0ken/b.xml&x=1#t0ken"


def told(command, url):
    words = {"URL": url, "FEEDER": str(SAMPLES / "feeder.xml")}
    result = run(*(re.sub("URL|FEEDER", lambda found: words[found[0]], word) for word in command.split()))
    return result.exit_code, result.stdout + result.stderr


def written(folder):
    return repr(contents(folder))


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_gives_what_it_gives_without_them(server, tmp_path, caplog, command, name):
    plain = told(command, f"http://{server.address}{name}"), contents(tmp_path)
    assert (told(command, signed(server, name)), contents(tmp_path)) == plain
    assert not SECRET.search(repr(plain) + caplog.text)


def test_they_reach_the_server(server, monkeypatch):
    seen, application = [], server.application

    def spy(environment, respond):
        seen.append((environment["HTTP_AUTHORIZATION"], environment["QUERY_STRING"]))
        return application(environment, respond)

    monkeypatch.setattr(server, "application", spy)
    read = cimconv.read(f"http://alice:hunter2@{server.address}/feeder.xml?sig=t0ken")
    assert seen == [("Basic YWxpY2U6aHVudGVyMg==", "sig=t0ken")]
    assert [document.name for document in read.documents] == ["feeder.xml"]
    assert {finding.file for finding in read.diagnostics} == {f"http://{server.address}/feeder.xml"}


@pytest.mark.parametrize(
    "command",
    [
        "convert FEEDER -o URL",
        "convert FEEDER -oURL",
        "convert FEEDER -o a.json --report=URL",
        "convert FEEDER -o a.json --profile URL",
        "convert FEEDER -o a.json --to URL",
        "convert FEEDER -o a.json --max-members URL",
        "convert URL -o URL",
        "validate FEEDER --shapes URL",
        "inspect FEEDER --html URL",
        "roundtrip FEEDER --junit URL",
        "diff FEEDER FEEDER URL",
        "batch FEEDER --to ravens -o URL",
        "batch URL URL2 --to ravens -o out",
        "profile show URL",
        "profile import URL -o a.json",
        "profile schema ravens -o URL",
        "URL",
    ],
)
def test_a_url_that_is_refused_is_shown_without_them(server, tmp_path, caplog, command):
    status, text = told(command, signed(server, "/feeder.xml"))
    assert status == 2 and f"{server.address}/feeder.xml" in text
    assert not SECRET.search(text + written(tmp_path) + caplog.text)


def test_a_batch_keeps_them_from_its_results_report_and_state(server, tmp_path, caplog):
    urls, events = [signed(server, name) for name in NAMES], []
    results = cimconv.batch(urls, "out", to="ravens", jobs=1, progress=events.append)
    assert statuses(results) == ["converted"] * 3 + ["failed"] * 6
    assert results[-2].error == f"http://{server.address}/denied.xml: the server answered 403 Forbidden"
    # Tomorrow's token is another, and the models are the same.
    renewed = [url.replace("x=1", "x=2") for url in urls]
    again = run(
        "batch", *renewed, "-o", "out", "--to", "ravens", "-j", 1, "--resume", "--report", "report.json"
    )
    assert "0 converted, 3 skipped, 6 failed" in again.stderr
    shown = [result.as_json() for result in results], events, again.stderr, caplog.text, written(tmp_path)
    assert not SECRET.search(repr(shown))


@pytest.mark.parametrize("name", NAMES[3:])
@pytest.mark.parametrize("start", ["", "simplecache::", "zip://a.xml::"])
def test_a_traceback_does_not_hold_them(server, start, name):
    url = start + signed(server, name)
    with pytest.raises(CimconvError) as refusal:
        cimconv.read(url)
    text = "".join(traceback.format_exception(refusal.value))
    assert f"{server.address}{name}" in text and not SECRET.search(text)


@pytest.mark.parametrize("user", ["", "alice:hunter2@"])
def test_a_url_that_was_made_a_path_does_not_show_them(server, user):
    with pytest.raises(CimconvError, match=r"a\.xml: ") as refusal:
        cimconv.read(Path(f"http://{user}{server.address}/a.xml?sig=t0ken"))
    assert not SECRET.search(str(refusal.value))


def test_the_address_of_a_scheduler_does_not_show_them():
    pytest.importorskip("distributed")
    status, text = told(
        "batch FEEDER --to ravens -o out --scheduler URL", "nonesuch://alice:hunter2@127.0.0.1"
    )
    assert status == 2 and "nonesuch://127.0.0.1: no Dask" in text and not SECRET.search(text)


def test_a_member_of_a_zip_at_a_url_does_not_hold_them(server):
    read = cimconv.read(f"zip://grid_EQ.xml::simplecache::{signed(server, '/grid.zip')}")
    assert [document.name for document in read.documents] == ["grid_EQ.xml"]
    assert not SECRET.search(repr((read.inputs, cimconv.validate(read), cimconv.to_ravens(read))))


def test_a_failed_assertion_does_not_hold_them(server):
    urls = signed(server, "/feeder.xml"), signed(server, "/grid.zip")
    with pytest.raises(AssertionError) as failure:
        assert_same_model(*urls)
    assert not SECRET.search(str(failure.value))
