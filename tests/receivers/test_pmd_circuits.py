"""Holds the output that PMD was seen to solve as OpenDSS does. docs/pmd.md tells how it was judged.

Each circuit is a script, OpenDSS's export of it, and the golden output. If a golden file is to change, have PMD
solve the new output first, and then run these tests with `--cimconv-update`.
"""

import gzip
import json

import pytest

from tests.rewrites.networks import CIRCUITS, Output
from tests.support import SAMPLES, corpus_paths

SOURCES = {path.name.partition(".")[0]: path for path in sorted(CIRCUITS.glob("*.xml.gz"))}
SOURCES["feeder"] = SAMPLES / "feeder.xml"
# The one has no secondary in the output. The other's export does not tell it from `xfmr_yd`.
NOT_RIGHT = {"split_phase", "xfmr_yd_lead"}
WARNED = NOT_RIGHT | {"line_4wire_code", "load_zip", "pv_1ph_delta", "xfmr_step_up", "xfmr_yd"}


def values(content, path=""):
    if isinstance(content, dict | list):
        for key, value in content.items() if isinstance(content, dict) else enumerate(content):
            yield from values(value, f"{path}/{key}")
    else:
        yield path, content


@pytest.mark.parametrize("name", sorted(SOURCES.keys() - NOT_RIGHT))
def test_the_output_is_what_pmd_solved(name, request):
    output, golden = Output(SOURCES[name]), CIRCUITS / f"{name}.json.gz"
    if request.config.getoption("--cimconv-update"):
        golden.write_bytes(gzip.compress(output.content, mtime=0))
    # The last digits of a logarithm differ from one platform to the next.
    wanted = {
        path: pytest.approx(value, rel=1e-9, abs=1e-20) if type(value) is float else value
        for path, value in values(json.loads(gzip.decompress(golden.read_bytes())))
    }
    assert dict(values(output.json)) == wanted, "have PMD solve it again"


@pytest.mark.parametrize("name", SOURCES)
def test_only_the_doubtful_circuits_are_warned_of(name):
    assert bool(Output(SOURCES[name]).warnings) is (name in WARNED)


@pytest.mark.parametrize(
    "source",
    [
        *(pytest.param(path, id=name) for name, path in SOURCES.items()),
        SAMPLES / "cgmes",
        *corpus_paths("feeders/*", "cgmes/*-microgrid*", "cgmes/*-mini*", "cgmes/*-small*", "ravens/*.json"),
    ],
)
def test_converting_the_output_again_changes_nothing(source):
    first = Output(source)
    second = Output(first.content)
    assert second.content == first.content
    assert [one.message for one in second.findings if one.code == "pmd-derived"] == []


@pytest.mark.parametrize(
    "source", corpus_paths("feeders/*", "cgmes/*-microgrid*", "cgmes/*-mini*", "cgmes/*-small*")
)
def test_pmd_will_find_all_that_it_looks_up_in_a_real_model(source):
    assert [
        str(one) for one in Output(source).warnings if one.code in ("pmd-missing", "pmd-unsupported")
    ] == []
