import os
import stat
import sys

import pytest

import cimconv
from cimconv.storage import staging
from cimconv.storage.locations import location
from cimconv.storage.targets import Output, write_file, write_folder
from tests.batching.folders import contents, fill, model


def test_a_file_url_is_decoded(tmp_path):
    [source] = fill(tmp_path, {"my grids/é #1?.xml": model("a")})
    cimconv.convert(source.as_uri(), (tmp_path / "my out").as_uri() + "/")
    cimconv.convert(source.parent.as_uri(), (tmp_path / "100%.json").as_uri())
    assert contents(tmp_path).keys() == {"my grids/é #1?.xml", "my out/é #1?.xml", "100%.json"}


def test_a_file_url_may_name_an_existing_folder(tmp_path):
    (tmp_path / "my out").mkdir()
    cimconv.convert(model("a"), (tmp_path / "my out").as_uri())
    assert list(contents(tmp_path)) == ["my out/model.xml"]


def test_a_file_url_that_names_a_file_only_as_it_stands_is_not_decoded(tmp_path):
    [source] = fill(tmp_path, {"a%20b.xml": model("a")})
    assert location(f"file://{source}") == str(source)


@pytest.mark.parametrize(
    "url", ["file:///a%20b", "FILE://localhost/a%20b", "file:/a%20b", "file://me:pass@localhost/a%20b?sig=x"]
)
def test_the_spellings_of_a_file_url(url):
    assert location(url) == "/a b"


@pytest.fixture
def group():
    """One that new files do not get by themselves."""
    if sys.platform != "linux":
        pytest.skip("needs Linux's groups")
    others = [4321] if os.geteuid() == 0 else [one for one in os.getgroups() if one != os.getegid()]
    return others[0] if others else pytest.skip("the user is in one group only")


@pytest.mark.parametrize("way", ["at once", "one by one", "staged inside"])
@pytest.mark.parametrize(
    ("target", "names"),
    [
        ("a.json", []),
        ("deep/a.json", []),
        ("", ["a"]),
        ("", ["old", "b", "sub/c"]),
        ("new/deep", ["a", "sub/c"]),
    ],
)
def test_output_takes_the_group_of_a_setgid_folder(tmp_path, monkeypatch, group, way, target, names):
    if way == "one by one":
        monkeypatch.setattr(staging, "_update_at_once", lambda *arguments: False)
    elif way == "staged inside":  # as for a user who may write there, and is not in the group
        monkeypatch.setattr(os, "geteuid", lambda: 1000)
        monkeypatch.setattr(os, "getgroups", list)
    shared = tmp_path / "shared"
    shared.mkdir()
    os.chown(shared, -1, group)
    shared.chmod(0o2775)
    fill(shared, {"old": b"old"})
    if way == "staged inside":
        monkeypatch.setattr(os, "chown", refuse)
    if names:
        write_folder(shared / target, [Output(name, [b"new"]) for name in names])
    else:
        write_file(shared / target, [b"new"])
    found = [shared, *shared.rglob("*")]
    assert len(found) > 2 and {path.stat().st_gid for path in found} == {group}
    assert all(path.stat().st_mode & stat.S_ISGID for path in found if path.is_dir())


def refuse(*arguments):
    raise PermissionError


def test_a_replaced_file_keeps_its_group(tmp_path, group):
    [path] = fill(tmp_path, {"a.json": b"old"})
    os.chown(path, -1, group)
    write_file(path, [b"new"])
    assert (path.read_bytes(), path.stat().st_gid) == (b"new", group)
