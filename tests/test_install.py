"""cimconv works where a user installs it, away from the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, SAMPLES

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is absent")

# Runs the installed script, and prints every file as it is opened.
TRACED = """
import runpy, sys

sys.addaudithook(lambda event, args: print(args[0]) if event == "open" else None)
del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")
"""


def run(*command, cwd, **variables):
    # A git hook sets GIT_DIR and GIT_INDEX_FILE, which would point git at the checkout's repository.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    done = subprocess.run(command, cwd=cwd, env=environment | variables, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A new repository of the files that git does not ignore, so that an unpacked copy will do."""
    folder = tmp_path_factory.mktemp("repository")
    git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
    run(*git, "init", cwd=folder)
    run(*git, f"--git-dir={folder / '.git'}", f"--work-tree={ROOT}", "add", "--all", cwd=ROOT)
    run(*git, "commit", "--no-verify", "--message", "Snapshot", cwd=folder)
    run(*git, "checkout", "--", ".", cwd=folder)
    return folder


def built_wheel(repository, folder):
    # The wheel is built from the sdist, as a release is, so a file missing from either shows.
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder / "dist", cwd=repository)
    (wheel,) = folder.glob("dist/*.whl")
    return wheel


def git_url(repository, _folder):
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize(
    ("origin", "reader"),
    [
        pytest.param(
            built_wheel, "compiled", marks=pytest.mark.skipif(not shutil.which("cc"), reason="no compiler")
        ),
        (built_wheel, "python"),
        (git_url, "python"),
    ],
)
def test_an_installation_converts_the_sample(origin, reader, repository, tmp_path, monkeypatch):
    monkeypatch.delenv("CIMCONV_READER", raising=False)
    monkeypatch.setenv("CC", "cc" if reader == "compiled" else str(tmp_path / "no-compiler"))
    site = tmp_path / "site"
    install = ("install", "--no-deps", "--no-index", "--no-build-isolation", "--no-compile", "--target", site)
    run(sys.executable, "-m", "pip", *install, origin(repository, tmp_path), cwd=tmp_path)
    shutil.copy(SAMPLES / "feeder.xml", tmp_path)

    convert = (site / "bin" / "cimconv", "convert", "feeder.xml", "-o", "feeder.json")
    opened = run(sys.executable, "-c", TRACED, *convert, cwd=tmp_path, PYTHONPATH=str(site)).splitlines()

    version = run(sys.executable, convert[0], "--version", cwd=tmp_path, PYTHONPATH=str(site))
    assert version.endswith(f"with the {reader} CIMXML reader\n")
    document = json.loads((tmp_path / "feeder.json").read_bytes())
    transformers = document["PowerSystemResource"]["Equipment"]["ConductingEquipment"]["PowerTransformer"]
    ends = transformers["substation"]["PowerTransformer.PowerTransformerEnd"]
    assert [end["PowerTransformerEnd.ratedU"] for end in ends] == [115_000, 12_470, 4_160]

    assert str(site / "cimconv" / "__init__.py") in opened
    assert any(path.startswith(str(site / "cimconv" / "profiles")) for path in opened)
    assert [path for path in opened if path.startswith((str(ROOT / "cimconv"), str(ROOT / "profiles")))] == []
    assert (site / "cimconv" / "py.typed").is_file()
