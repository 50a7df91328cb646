"""A table changes the cells that differ, and nothing else."""

import pandas
import pytest

import cimconv
from tests.formats.tables.test_reader import ODD
from tests.support import SAMPLES, corpus_paths

SOURCES = [
    SAMPLES / "feeder.xml",
    pytest.param(ODD, id="odd"),
    *(
        one
        for one in corpus_paths("cgmes/*", "dialects/*", "feeders/*", "ravens/*")
        if one.id != "2.4-realgrid"
    ),
]


def content(model):
    return {id: (record.props, record.verbatim) for id, record in model.records.items()}


@pytest.mark.parametrize("source", SOURCES)
def test_an_unchanged_table_changes_nothing(source):
    model = cimconv.read(source)
    draft = model.edit()
    for cls in sorted({one.cim_class for one in model} | {"Equipment"}):
        table = model.table(cls)
        draft.update(table)
        draft.update(table.to_pandas())
    edited = draft.done()
    assert content(edited) == content(model)
    assert edited.diagnostics == model.diagnostics


def test_short_columns_set_and_remove_and_leave_what_they_cannot_show():
    draft = cimconv.read(ODD).edit()
    draft.update(pandas.DataFrame({"mRID": ["A", "B"], "r": [None, 2], "x": [None, 3]}))
    assert [(str(one.r), one.x) for one in draft.of_class("ACLineSegment")] == [("1,5", None), ("2.0", 3)]


@pytest.mark.parametrize(
    ("columns", "why"),
    [
        ({}, "no column to set"),
        ({"rr": [None]}, "did you mean"),
        ({"Terminal.ConnectivityNode": [None]}, "has no"),
        ({"ACLineSegment.x": [True]}, "takes a number"),
        ({"ACLineSegment.r:other": [["2,5"]]}, "cannot change the column"),
    ],
)
def test_a_wrong_column_is_refused(columns, why):
    with pytest.raises(cimconv.CimconvError, match=why):
        cimconv.read(ODD).edit().update(pandas.DataFrame({"mRID": ["A"], **columns}))
