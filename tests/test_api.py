import gc
import io
import json
import subprocess
import sys

import pytest

import cimconv
from tests.support import ROOT, SAMPLES

FEEDER = SAMPLES / "feeder.xml"


def test_every_public_name_exists():
    assert all(callable(getattr(cimconv, name)) for name in cimconv.__all__)


def test_every_kind_of_source_is_read():
    size = len(cimconv.read(FEEDER))
    with FEEDER.open("rb") as binary, FEEDER.open(encoding="utf-8") as text:
        sources = [
            str(FEEDER),
            [FEEDER],
            FEEDER.read_bytes(),
            binary,
            text,
            json.loads((SAMPLES / "feeder.json").read_bytes()),
        ]
        assert [len(cimconv.read(source)) for source in sources] == [size] * 6


def test_writing_leaves_the_model_as_it_was(capsys):
    model = cimconv.read(FEEDER)
    before = cimconv.to_ravens(model)
    cimconv.write(model, io.BytesIO(), to="cimxml")
    cimconv.write(model, text := io.StringIO(), to="ravens")
    assert json.loads(text.getvalue()) == before
    assert capsys.readouterr() == ("", "")
    assert gc.isenabled()


def test_strict_raises_with_the_findings_and_writes_nothing(tmp_path):
    with pytest.raises(cimconv.StrictError) as refusal:
        cimconv.convert(FEEDER, tmp_path / "x.json", strict=True)
    assert "units-assumed" in [finding.code for finding in refusal.value.findings]
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"target": "x.txt"}, "tells no format"),
        ({"key": "id"}, "name, mrid"),
        ({"units": "kV"}, "auto, si, cgmes"),
        ({"source": 3}, "not int"),
        ({"source": []}, "no input"),
    ],
)
def test_a_wrong_option_says_what_would_do(options, message, tmp_path):
    with pytest.raises(cimconv.UsageError, match=message):
        cimconv.convert(**{"source": FEEDER, "target": tmp_path / "x.json"} | options)


def test_an_ordinary_conversion_loads_no_heavy_library(tmp_path):
    script = """
import sys
from cimconv.cli import main
for source, target in zip(sys.argv[1:], sys.argv[2:]):
    main(["convert", source, "-o", target], standalone_mode=False)
print(sorted({"pint", "rdflib", "rich", "yaml", "pyarrow", "fsspec", "dask"} & set(sys.modules)))
"""
    command = [sys.executable, "-c", script, FEEDER, tmp_path / "x.json", tmp_path / "x.xml"]
    assert subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout == "[]\n"
