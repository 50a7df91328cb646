"""The manual's examples run, its links lead somewhere, and it lists every command, name and finding code."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from importlib import import_module

import click
import pytest

import cimconv
from cimconv import testing
from cimconv.cli import main
from cimconv.core.findings import Code
from cimconv.rewrites import codes as rewrite_codes
from cimconv.rewrites.codes import RECEIVERS
from tests.statements import without_key
from tests.support import ROOT, SAMPLES, cimxml

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def as_python(command):
    script = f'cimconv() {{ {shlex.quote(sys.executable)} -m cimconv "$@"; }}; {command}'
    status = 1 if command.endswith("# exit 1") else 0
    return f"assert subprocess.call({script!r}, shell=True) == {status}, {command!r}"


def examples(page):
    """A page's Python and its commands, in order, as either may use a file that the other wrote."""
    steps = []
    for language, block in blocks(page):
        if language == "python":
            steps.append(block)
        elif language == "sh":
            lines = block.replace("\\\n", "").splitlines()
            steps += [as_python(line) for line in lines if line.startswith("cimconv ")]
    return steps


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for language, block in blocks(page):
        if language == "toml" and (name := re.match(r"# (\S+\.toml)\n", block)):
            (tmp_path / name[1]).write_text(block, encoding="utf-8")
    (tmp_path / "examples.py").write_text("\n".join(["import subprocess", *examples(page)]), encoding="utf-8")
    result = subprocess.run([sys.executable, "examples.py"], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ]


def test_the_cimxml_in_the_readme_becomes_the_ravens_beside_it():
    shown = dict(blocks(ROOT / "README.md"))
    model = cimconv.read(cimxml(shown["xml"]), units="cgmes")
    written = without_key(cimconv.to_ravens(model))
    assert {key: one for key, one in written.items() if key != "Versions"} == json.loads(shown["json"])


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_findings_page_lists_each_code_once_with_its_severity():
    modules = [
        ".".join(path.relative_to(ROOT).with_suffix("").parts)
        for path in (ROOT / "cimconv").rglob("codes.py")
    ]
    codes = {
        code for name in modules for code in vars(import_module(name)).values() if isinstance(code, Code)
    }
    of_rewrites = {code for code in vars(rewrite_codes).values() if isinstance(code, Code)}
    prefixed = {Code(f"{name}-{code.name}", code.severity) for name in RECEIVERS for code in of_rewrites}
    codes = codes - of_rewrites | prefixed
    rows = re.findall(r"^\| `([\w-]+)` \| (\w+)", text_of("findings.md"), re.MULTILINE)
    assert sorted(rows) == sorted(codes)


def test_the_library_page_has_every_public_name():
    names = [*cimconv.__all__, *(f"testing.{name}" for name in testing.__all__)]
    assert [name for name in names if not re.search(rf"`{name}[`(]", text_of("library.md"))] == []


@pytest.mark.parametrize("name", main.list_commands(None))
def test_the_manual_has_every_command_and_option(name):
    assert f"\n## {name}\n" in text_of("commands.md")
    mentioned = set(re.findall(r"-[\w-]+", text_of("commands.md") + text_of("limits.md")))
    options = [one.opts for one in main.get_command(None, name).params if isinstance(one, click.Option)]
    assert [spellings for spellings in options if mentioned.isdisjoint(spellings)] == []
