import re

import pytest

from tests.support import SAMPLES, run


@pytest.fixture
def changed(tmp_path):
    """The sample feeder with one length changed, beside the difference model that does it."""
    path = tmp_path / "changed.xml"
    path.write_bytes(
        re.sub(rb"(<cim:Conductor.length>)[^<]*", rb"\g<1>77", (SAMPLES / "feeder.xml").read_bytes(), count=1)
    )
    assert run("diff", SAMPLES / "feeder.xml", path, "-o", tmp_path / "changes.xml").exit_code == 1
    return path


@pytest.mark.parametrize(("base", "out"), [("feeder.xml", "out.json"), ("feeder.json", "out.zip")])
def test_a_base_in_either_format(changed, tmp_path, base, out):
    assert (
        run("apply", SAMPLES / base, "--diff", tmp_path / "changes.xml", "-o", tmp_path / out).exit_code == 0
    )
    assert run("diff", changed, tmp_path / out).exit_code == 0


def test_a_misfit_writes_nothing(changed, tmp_path):
    result = run("apply", changed, "--diff", tmp_path / "changes.xml", "-o", tmp_path / "out.xml")
    assert result.exit_code == 2
    assert re.search(r"changes.xml:\d+: reverse statement: .* but the base has 77 m", result.stderr)
    assert not (tmp_path / "out.xml").exists()


def test_the_difference_is_not_written_over(changed, tmp_path):
    result = run(
        "apply", SAMPLES / "feeder.xml", "--diff", tmp_path / "changes.xml", "-o", tmp_path / "changes.xml"
    )
    assert result.exit_code == 2
    assert "it is an input" in result.stderr


def test_convert_points_to_apply(changed, tmp_path):
    assert "cimconv apply" in run("convert", tmp_path / "changes.xml", "-o", tmp_path / "out.json").stderr
