"""An object store, as a real server behaves. boto3 plays the other programs that use it."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

import cimconv
from cimconv import InputError, OutputError
from tests.batching.folders import COMMAND, contents, model, statuses
from tests.storage.servers import serving_s3
from tests.support import SAMPLES, run

GRID = contents(SAMPLES / "cgmes")


@pytest.fixture(scope="module")
def server():
    with serving_s3() as server:
        yield server


@pytest.fixture(scope="module")
def client(server):
    return pytest.importorskip("boto3").Session().client("s3", endpoint_url=f"http://{server.address}")


@pytest.fixture(autouse=True)
def bucket(server, client):
    client.create_bucket(Bucket="grids")
    put(client, {"in/a.xml": model("a"), "in/b.xml": model("b")})
    put(client, {f"in/grid/{name}": content for name, content in GRID.items()})
    server.requests.clear()
    yield
    server.denied.clear()
    for key in keys(client):
        client.delete_object(Bucket="grids", Key=key)


def put(client, objects):
    for key, content in objects.items():
        client.put_object(Bucket="grids", Key=key, Body=content)


def keys(client, prefix=""):
    return [one["Key"] for one in client.list_objects_v2(Bucket="grids", Prefix=prefix).get("Contents", [])]


def held(client, prefix):
    return {
        key.removeprefix(prefix): client.get_object(Bucket="grids", Key=key)["Body"].read()
        for key in keys(client, prefix)
    }


def batch(inputs, output, **options):
    with ThreadPoolExecutor(1) as thread:
        return cimconv.batch(inputs, output, executor=thread, **{"to": "ravens"} | options)


@pytest.mark.parametrize("name", ["a.json", "a.zip", "folder/", "[1] é#+%20/a.json", "[1]/"])
def test_an_object_gets_the_bytes_that_a_file_gets(client, tmp_path, name):
    for _ in range(2):
        cimconv.convert("s3://grids/in/grid", f"s3://grids/out/{name}")
    cimconv.convert(SAMPLES / "cgmes", f"{tmp_path}/{name}")
    assert held(client, "out/") == contents(tmp_path)
    assert len(cimconv.read(f"s3://grids/out/{name}")) == len(cimconv.read(SAMPLES / "cgmes"))


@pytest.mark.parametrize("source", ["s3://grids/in/grid", "s3://grids/in/grid/"])
@pytest.mark.parametrize(
    "markers",
    [["in/", "in/grid/", "in/grid/empty/"], ["in/grid"], ["in/grid_$folder$", "in/grid/a_$folder$"]],
)
def test_a_folder_marker_is_no_file(client, source, markers):
    put(client, dict.fromkeys(markers, b""))
    read, local = cimconv.read(source), cimconv.read(SAMPLES / "cgmes")
    assert (cimconv.to_ravens(read), read.diagnostics) == (cimconv.to_ravens(local), local.diagnostics)


@pytest.mark.parametrize("markers", [["in/", "in/grid/"], ["in", "in/grid"], ["in/grid_$folder$"]])
def test_a_folder_marker_is_no_item_of_a_batch(client, tmp_path, markers):
    put(client, dict.fromkeys(markers, b""))
    results = batch("s3://grids/in/*", tmp_path)
    assert [(result.input, result.status) for result in results] == [
        (f"s3://grids/in/{name}", "converted") for name in ("a.xml", "b.xml", "grid")
    ]


def test_a_folder_is_not_its_neighbour_with_a_longer_name(client):
    put(client, {"in/grid2/c.xml": model("c"), "in/grid.xml": model("d")})
    assert len(cimconv.read("s3://grids/in/grid")) == len(cimconv.read(SAMPLES / "cgmes"))


@pytest.mark.parametrize("scheme", ["s3", "s3a", "simplecache::s3"])
def test_what_another_program_adds_or_removes_is_seen(client, scheme):
    def names():
        return [document.name for document in cimconv.read(f"{scheme}://grids/new").documents]

    put(client, {"new/a.xml": model("a")})
    assert names() == ["a.xml"]
    put(client, {"new/b.xml": model("b")})
    assert names() == ["a.xml", "b.xml"]
    client.delete_object(Bucket="grids", Key="new/a.xml")
    assert names() == ["b.xml"]


def test_a_batch_resumes_and_sees_what_changed(client):
    def resumed():
        return statuses(batch("s3://grids/in/*.xml", "s3://grids/out", resume=True))

    assert resumed() == ["converted", "converted"]
    assert resumed() == ["skipped", "skipped"]
    put(client, {"in/a.xml": model("a", 9), "in/c.xml": model("c")})
    assert resumed() == ["converted", "skipped", "converted"]
    client.delete_object(Bucket="grids", Key="out/b.json")
    assert resumed() == ["skipped", "converted", "skipped"]
    assert len(cimconv.read("s3://grids/out/a.json")) == 9


@pytest.mark.parametrize(
    "arguments",
    [
        ("convert", "-o", "s3://gridz/a.json"),
        ("convert", "-o", "s3://gridz/deep/folder/"),
        ("convert", "-o", "simplecache::s3://gridz/deep/a.zip"),
        ("validate", "--report", "s3://gridz/deep/report.json"),
        ("batch", "--to", "ravens", "-o", "s3://gridz/out"),
    ],
)
def test_a_missing_bucket_is_not_made(client, arguments):
    refused = run(*arguments, "s3://grids/in/grid")
    assert refused.exit_code == 2 and "there is no such bucket" in refused.stderr
    assert [bucket["Name"] for bucket in client.list_buckets()["Buckets"]] == ["grids"]


@pytest.mark.parametrize("command", ["convert", "validate", "inspect", "roundtrip"])
def test_a_command_fetches_an_object_once(server, tmp_path, command):
    output = ("-o", tmp_path / "a.json") if command == "convert" else ()
    assert run(command, "s3://grids/in/grid", *output).exit_code == 0
    assert {server.fetches(f"/grids/in/grid/{name}") for name in GRID} == {1}


def test_a_batch_fetches_each_input_once_and_no_output(server):
    assert statuses(batch("s3://grids/in/*", "s3://grids/out", to="cimxml")) == ["converted"] * 3
    fetched = [path for method, path in server.requests if method == "GET" and path.endswith(".xml")]
    assert sorted(fetched) == [
        "/grids/in/a.xml",
        "/grids/in/b.xml",
        *(f"/grids/in/grid/{n}" for n in sorted(GRID)),
    ]


@pytest.mark.parametrize("inputs", [["s3://grids/in/*.xml"], ["s3://grids/in/a.xml", "s3://grids/in/b.xml"]])
def test_a_403_costs_a_batch_one_item(server, client, tmp_path, inputs):
    server.denied.add("/grids/in/a.xml")
    options = ("-o", "s3://grids/out", "--to", "ravens", "--jobs", "1", "--report", tmp_path / "report.json")
    done = subprocess.run([*COMMAND, "batch", *inputs, *options], capture_output=True, text=True)
    first, second = json.loads((tmp_path / "report.json").read_bytes())["items"]
    assert (done.returncode, first["status"], second["status"]) == (1, "failed", "converted")
    assert first["error"] in ("s3://grids/in/a.xml: Forbidden", "s3://grids/in/a.xml: Access Denied")
    assert keys(client, "out/") == ["out/.cimconv-batch.json", "out/b.json"]


def test_a_403_on_an_output_costs_a_batch_one_item(server):
    server.denied.add("/grids/out/a.json")
    first, second = batch("s3://grids/in/*.xml", "s3://grids/out")
    assert "s3://grids/out/a.json: it cannot be written: Access Denied" in first.error
    assert second.status == "converted"


def test_a_bucket_that_cannot_be_listed_still_gives_and_takes_objects(server, client):
    server.denied |= {"/grids", "/grids/in/grid"}  # S3 then answers 403 for a key that is not there
    results = batch(["s3://grids/in/a.xml", "s3://grids/in/grid"], "s3://grids/out")
    assert statuses(results) == ["converted", "failed"]
    assert results[1].error in ("s3://grids/in/grid: Forbidden", "s3://grids/in/grid: Access Denied")
    with pytest.raises(InputError, match=r"s3://grids/in/\*: Access Denied"):
        batch("s3://grids/in/*", "s3://grids/out")


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("s3://grids/in/a.xml", "s3a://grids/in/a.xml"),
        ("s3://grids/in/a.xml", "s3:///grids/in/a.xml"),
        ("s3://grids/in/a.xml", "s3://grids/in/a.xml?versionId=null"),
        ("simplecache::s3://grids/in/a.xml", "s3://grids/in/a.xml"),
        ("s3://grids/in/a.xml", "simplecache::s3://grids/in/a.xml"),
        ("s3://grids/in/grid", "s3a://grids/in/grid/"),
    ],
)
def test_an_object_that_is_an_input_is_not_written_over(server, source, target):
    with pytest.raises(OutputError, match="is an input"):
        cimconv.convert(source, target)
    assert {method for method, _ in server.requests} <= {"GET", "HEAD"}


@pytest.mark.parametrize("place", [("a.xml",), ("-o", "a.json")])
def test_keys_in_a_url_are_not_shown(place):
    *option, name = place
    url = f"s3://AKIADUMMY:s3cr3t/k3y+tail@grids/{name}"
    refused = run("convert", *([SAMPLES / "feeder.xml", *option, url] if option else [url, "-o", "-"]))
    assert refused.exit_code == 2 and f"s3://grids/{name}" in refused.stderr
    assert [part for part in ("AKIADUMMY", "s3cr3t", "k3y") if part in refused.stderr] == []


def test_a_signed_url_is_read_in_one_request(server, client, tmp_path):
    url = client.generate_presigned_url("get_object", {"Bucket": "grids", "Key": "in/a.xml"})
    [result] = batch(url, tmp_path)
    assert (result.input, result.output) == (url.partition("?")[0], str(tmp_path / "a.json"))
    assert server.requests == [("GET", "/grids/in/a.xml")]
