from io import BytesIO

import pytest

import cimconv
from cimconv.formats.registry import FORMATS, formats_opening
from tests.support import SAMPLES


@pytest.mark.parametrize("name", [name for name, row in FORMATS.items() if row.read])
def test_each_format_is_recognised_by_what_it_writes(name):
    model = cimconv.read(SAMPLES / "feeder.xml")
    cimconv.write(model, written := BytesIO(), to=name)
    assert FORMATS[name] in formats_opening(written.getvalue()[:1000])
    assert not cimconv.diff(model, cimconv.read(written.getvalue()))


def test_no_two_formats_share_a_suffix():
    suffixes = [suffix for row in FORMATS.values() for suffix in row.suffixes]
    assert len(suffixes) == len(set(suffixes))
