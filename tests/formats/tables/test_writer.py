import math
import os
import subprocess
import sys

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import cimconv
from cimconv.core.values import Compound, NonFinite, RawText, Ref
from tests.formats.rdf.models import model_of
from tests.support import CIM100, ROOT, SAMPLES, cimxml, corpus_paths, element

NAME = "IdentifiedObject.name"


def columns(model, cls):
    return cimconv.to_tables(model)[cls].to_pydict()


def test_columns_have_the_vocabulary_s_types_and_units():
    end = {
        "IdentifiedObject.mRID": "E",
        "PowerTransformerEnd.ratedU": 16.1,
        "TransformerEnd.endNumber": 2,
        "TransformerEnd.grounded": True,
        "PowerTransformerEnd.connectionKind": CIM100 + "WindingConnection.D",
        "PowerTransformerEnd.PowerTransformer": "#_T",
    }
    source = cimxml(
        element("PowerTransformerEnd", "E", end, name="001"),
        element("PowerTransformerEnd", "F"),
        element("PowerTransformer", "T", {"IdentifiedObject.mRID": "T-mRID"}),
    )
    tables = cimconv.to_tables(cimconv.read(source, units="cgmes"))
    ends = tables["PowerTransformerEnd"]
    assert [(field.name, field.type, ends[field.name].to_pylist()) for field in ends.schema] == [
        ("mRID", pa.string(), ["E", "F"]),
        (NAME, pa.string(), ["001", None]),
        ("TransformerEnd.endNumber", pa.int64(), [2, None]),
        ("TransformerEnd.grounded", pa.bool_(), [True, None]),
        ("PowerTransformerEnd.PowerTransformer", pa.string(), ["T-mRID", None]),
        ("PowerTransformerEnd.connectionKind", pa.string(), ["WindingConnection.D", None]),
        ("PowerTransformerEnd.ratedU", pa.float64(), [16100, None]),
    ]
    assert ends.field("PowerTransformerEnd.ratedU").metadata == {
        b"kind": b"float",
        b"type": b"Voltage",
        b"unit": b"V",
    }
    assert tables["PowerTransformer"].to_pylist() == [{"mRID": "T-mRID", "id": "T"}]


def test_a_link_is_at_its_single_valued_end_and_a_dangling_one_stays():
    model = model_of(
        ("I", "TopologicalIsland", {"TopologicalIsland.TopologicalNodes": [Ref("N"), Ref("absent")]}),
        ("N", "TopologicalNode", {"TopologicalNode.BaseVoltage": Ref("gone")}),
    )
    assert columns(model, "TopologicalIsland") == {
        "mRID": ["I"],
        "TopologicalIsland.TopologicalNodes": [["absent"]],
    }
    assert columns(model, "TopologicalNode") == {
        "mRID": ["N"],
        "TopologicalNode.BaseVoltage": ["gone"],
        "TopologicalNode.TopologicalIsland": ["I"],
    }


def test_many_to_many_is_the_same_list_whichever_end_the_source_used():
    one = model_of(("A", "Asset", {"Asset.PowerSystemResources": Ref("L")}), ("L", "Line", {}))
    other = model_of(("A", "Asset", {}), ("L", "Line", {"PowerSystemResource.Assets": Ref("A")}))
    assert cimconv.to_tables(one) == cimconv.to_tables(other)
    assert columns(other, "Asset")["Asset.PowerSystemResources"] == [["L"]]


def test_what_a_typed_column_cannot_hold_is_beside_it():
    values = ["1,5", [2, 3], "NaN", 4]
    source = cimxml(*(element("ACLineSegment", row, {"ACLineSegment.r": r}) for row, r in enumerate(values)))
    found = columns(cimconv.read(source), "ACLineSegment")
    assert str(found["ACLineSegment.r"]) == "[None, 2.0, nan, 4.0]"
    assert found["ACLineSegment.r:other"] == [["1,5"], ["3.0"], None, None]


def test_two_owners_of_one_terminal_are_both_kept():
    owners = [(id, "Breaker", {"ConductingEquipment.Terminals": Ref("T")}) for id in "AB"]
    found = columns(model_of(*owners, ("T", "Terminal", {})), "Terminal")
    assert (found["Terminal.ConductingEquipment"], found["Terminal.ConductingEquipment:other"]) == (
        ["A"],
        [["B"]],
    )


def test_an_odd_spelling_is_no_contradiction():
    source = cimxml(
        element("Terminal", "T", {"Terminal.phases": "ABC", "Terminal.ConductingEquipment": "#_B"}),
        element("Breaker", "B"),
    ).replace(b'"#_B"', b'"EQ.xml#_B"')
    assert columns(cimconv.read(source), "Terminal") == {
        "mRID": ["T"],
        "Terminal.ConductingEquipment": ["B"],
        "Terminal.phases": ["PhaseCode.ABC"],
    }


def test_a_fraction_makes_an_integer_column_float():
    model = model_of(*((str(step), "RatioTapChanger", {"TapChanger.normalStep": step}) for step in (1, 2.5)))
    assert columns(model, "RatioTapChanger")["TapChanger.normalStep"] == [1, 2.5]


@pytest.mark.parametrize(
    ("values", "type", "cells"),
    [
        ([1, 2], pa.int64(), [1, 2]),
        ([1, NonFinite(math.inf)], pa.float64(), [1, math.inf]),
        ([True, 1, "a", RawText("b"), Ref("c")], pa.string(), ["true", "1", "a", "b", "c"]),
        ([[1, 2], 3], pa.list_(pa.int64()), [[1, 2], [3]]),
        ([[Compound("C", {"a": 1}), "x"]], pa.list_(pa.string()), [['{"@type":"C","a":1}', "x"]]),
    ],
)
def test_an_extension_is_typed_by_its_values(values, type, cells):
    model = model_of(*((str(row), "Line", {"ex:a": value}) for row, value in enumerate(values)), ex="urn:ex#")
    table = cimconv.to_tables(model)["Line"]
    assert (table["ex:a"].type, table["ex:a"].to_pylist()) == (type, cells)
    assert table.field("ex:a").metadata[b"namespace"] == b"urn:ex#"


def test_a_whole_number_that_a_column_would_round_is_kept_as_text():
    model = model_of(("A", "Line", {"a": 2**53 + 1, "b": 2**70}), ("B", "Line", {"a": 0.5}))
    found = columns(model, "Line")
    assert (found["a"], found["a:other"][0], found["b:other"][0]) == (
        [None, 0.5],
        [str(2**53 + 1)],
        [str(2**70)],
    )


def test_a_compound_has_a_column_for_each_member():
    town = Compound("TownDetail", {"TownDetail.name": "Bern"})
    address = Compound("StreetAddress", {"StreetAddress.townDetail": town})
    model = model_of(("A", "Location", {"Location.mainAddress": address}), ("B", "Location", {"mRID": "x"}))
    assert columns(model, "Location") == {
        "mRID": ["A", "B"],
        "Location.mainAddress/StreetAddress.townDetail/TownDetail.name": ["Bern", None],
        "mRID_": [None, "x"],
    }


def test_text_that_arrow_cannot_hold_names_the_object():
    model = model_of(
        ("A", "Line", {NAME: "a"}), ("B", "Line", {NAME: "b", "note": "\ud800"}), ("C", "Line", {})
    )
    with pytest.raises(cimconv.OutputError, match=r"Line 'b': .*U\+D800"):
        cimconv.to_tables(model)


def test_a_shared_mrid_is_reported(tmp_path):
    model = model_of(*((id, "Line", {"IdentifiedObject.mRID": "same"}) for id in "AB"))
    assert [finding.code for finding in cimconv.write(model, tmp_path, to="parquet")] == ["duplicate-mrid"]


def test_file_names_are_safe_and_differ(tmp_path):
    classes = ["LINE", "Line", "../Line", "eu:Point", "NUL", "Линия", "x" * 300]
    cimconv.write(model_of(*((cls, cls, {}) for cls in classes)), tmp_path, to="parquet")
    assert {
        path.stem: pq.read_schema(path).metadata[b"class"].decode() for path in tmp_path.glob("*.parquet")
    } == {
        "Line": "Line",
        "Line-2": "../Line",
        "LINE-3": "LINE",
        "eu_Point": "eu:Point",
        "NUL-2": "NUL",
        "class": "Линия",
        "x" * 100: "x" * 300,
    }


def test_an_empty_model_has_no_tables(tmp_path):
    assert cimconv.to_tables(model_of()) == {}
    with pytest.raises(cimconv.OutputError, match="no objects"):
        cimconv.write(model_of(), tmp_path / "out", to="parquet")


@pytest.mark.parametrize(
    "path", [SAMPLES / "feeder.xml", *corpus_paths("cgmes/3.0-fullgrid", "dialects/*", "ravens/*.json")]
)
def test_the_files_hold_the_tables_and_the_tables_every_object(path, tmp_path):
    model = cimconv.read(path)
    tables = cimconv.to_tables(model)
    cimconv.write(model, tmp_path, to="parquet")
    files = {
        table.schema.metadata[b"class"].decode(): table
        for table in map(pq.read_table, tmp_path.glob("*.parquet"))
    }
    assert files.keys() == tables.keys()
    for cls, table in tables.items():
        assert files[cls].schema.equals(table.schema, check_metadata=True)
        assert str(files[cls].to_pydict()) == str(table.to_pydict())
    rows = [(cls, mrid) for cls, table in tables.items() for mrid in table["mRID"].to_pylist()]
    assert sorted(rows) == sorted((one.cim_class, one.mrid) for one in model)


def test_the_bytes_do_not_depend_on_the_hash_seed(tmp_path):
    for seed in "12":
        command = ["convert", "samples/feeder.xml", "--to", "parquet", "-o", tmp_path / f"{seed}.zip"]
        environment = os.environ | {"PYTHONHASHSEED": seed}
        subprocess.run([sys.executable, "-m", "cimconv", *command], cwd=ROOT, env=environment, check=True)
    assert (tmp_path / "1.zip").read_bytes() == (tmp_path / "2.zip").read_bytes()


def test_without_pyarrow_the_error_gives_the_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(cimconv.UsageError, match=r"pip install .*tables"):
        cimconv.to_tables(model_of())
