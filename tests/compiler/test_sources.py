import json
import os
import shutil
import subprocess
import sys

import pytest

from cimconv.compiler.api import compile_vocabulary
from cimconv.core.data import PROFILES
from cimconv.core.errors import InputError, UsageError
from tests.compiler.sources import rdf, rdfs_class
from tests.support import ROOT


def test_a_folder_may_hold_other_files(write):
    write("Notes.", "folder/README.md")
    folder = write(rdf(rdfs_class("Bay")), "folder/deep/schema.dat").parent.parent
    assert json.loads(compile_vocabulary([folder]))["sources"] == ["schema.dat"]


def test_what_is_no_vocabulary(write, tmp_path):
    notes = write("Notes.", "notes.md")
    with pytest.raises(InputError, match=r"notes.md:1: not RDFS"):
        compile_vocabulary([notes])
    with pytest.raises(InputError, match="no file in this folder is RDFS"):
        compile_vocabulary([tmp_path])
    with pytest.raises(InputError, match=r"absent.rdf: cannot be read"):
        compile_vocabulary([tmp_path / "absent.rdf"])
    with pytest.raises(UsageError):
        compile_vocabulary([])


def test_a_compiled_file_of_a_later_format_is_refused(compiled):
    with pytest.raises(InputError, match="/format: must be 1"):
        compiled('{"format": 2, "kind": "vocabulary"}')


@pytest.mark.parametrize("name", ["cgmes-2.4.15", "ravens"])
def test_a_compiled_vocabulary_compiles_to_itself(name):
    path = PROFILES / "vocabularies" / f"{name}.json"
    assert compile_vocabulary([path]) == path.read_bytes()


def test_the_result_ignores_hash_seed_order_and_location(corpus, tmp_path):
    patterns = ["cimhub/*.owl", "headers/*", "netbeheer-linkml/*", "cgmes-2.4.15/*Boundary*"]
    paths = [path for pattern in patterns for path in sorted((corpus / "vocabularies").glob(pattern))]
    copies = [shutil.copy(path, tmp_path) for path in reversed(paths)]
    script = (
        "import pathlib, sys; from cimconv.compiler.api import compile_vocabulary;"
        "sys.stdout.buffer.write(compile_vocabulary([pathlib.Path(name) for name in sys.argv[1:]]))"
    )

    def run(seed, files):
        environment = os.environ | {"PYTHONHASHSEED": seed}
        command = [sys.executable, "-c", script, *files]
        return subprocess.run(command, env=environment, cwd=ROOT, capture_output=True, check=True)

    first, second = run("1", paths), run("2", copies)
    assert first.stdout == second.stdout
    assert len(json.loads(first.stdout)["sources"]) == len(paths)
    assert first.stderr == b""
