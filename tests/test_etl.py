"""What ETL jobs need of every model: to be sent to a worker, converted in a thread, and cut to a profile."""

import gc
import pickle
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest

import cimconv
from tests.formats.rdf.models import written
from tests.support import ROOT, SAMPLES, cimxml, corpus_paths, element

FORMATS = ("ravens", "cimxml", "turtle", "jsonld")
SOURCES = [SAMPLES / name for name in ("feeder.xml", "feeder.json", "cgmes")]


@pytest.mark.parametrize(
    "source",
    [*SOURCES, *corpus_paths("cgmes/3.0-microgrid", "dialects/gost-substation", "ravens/*mn.json")],
)
def test_a_pickled_model_writes_the_same_bytes(source):
    model = cimconv.read(source)
    neighbours = [one[key] for one in model for key in one]
    assert any(isinstance(one, cimconv.CimObject) for one in neighbours)
    copy = pickle.loads(pickle.dumps(model))
    assert copy.diagnostics == model.diagnostics
    for to in FORMATS:
        assert written(copy, to) == written(model, to)


def test_a_long_chain_of_links_can_be_pickled_after_walking_it():
    length = 10_000
    elements = []
    for number in range(length):
        elements += [element("ACLineSegment", f"L{number}"), element("ConnectivityNode", f"N{number}")]
        for node in {number, min(number + 1, length - 1)}:
            links = {
                "Terminal.ConductingEquipment": f"#_L{number}",
                "Terminal.ConnectivityNode": f"#_N{node}",
            }
            elements.append(element("Terminal", f"T{number}-{node}", links))
    model = cimconv.read(cimxml(*elements))
    walked = [node["ConnectivityNode.Terminals"] for node in model.of_class("ConnectivityNode")]
    copy = pickle.loads(pickle.dumps(model))
    assert [one.mrid for one in copy["N5000"]["ConnectivityNode.Terminals"]] == [
        one.mrid for one in walked[5000]
    ]
    assert written(copy, "cimxml") == written(model, "cimxml")


def test_values_that_nest_to_the_limit_can_be_pickled():
    nested = '<ex:a rdf:parseType="Resource">' * 28 + "<ex:b>1</ex:b>" + "</ex:a>" * 28
    model = cimconv.read(cimxml(f'<cim:Line rdf:ID="_L">{nested}</cim:Line>', ex="urn:ex#"))
    assert written(pickle.loads(pickle.dumps(model)), "cimxml") == written(model, "cimxml")


def test_an_object_and_an_error_can_be_pickled():
    terminal = cimconv.read(SOURCES[0]).of_class("Terminal")[0]
    copy = pickle.loads(pickle.dumps(terminal))
    assert copy["Terminal.ConductingEquipment"].mrid == terminal["Terminal.ConductingEquipment"].mrid
    with pytest.raises(cimconv.StrictError) as raised:
        cimconv.convert(SOURCES[0], BytesIO(), to="ravens", strict=True)
    assert pickle.loads(pickle.dumps(raised.value)).findings == raised.value.findings


def converted(job):
    source, to = job
    return written(cimconv.read(source), to)


@pytest.mark.parametrize("collecting", [True, False])
def test_conversions_in_threads_give_the_same_bytes_and_leave_the_collector(collecting):
    sources = [*SOURCES, *(converted((SOURCES[2], to)) for to in ("turtle", "jsonld"))]
    jobs = [(source, to) for source in sources for to in FORMATS]
    expected = list(map(converted, jobs))
    (gc.enable if collecting else gc.disable)()
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(converted, jobs)) == expected
        assert gc.isenabled() is collecting
    finally:
        gc.enable()


def test_threads_can_share_one_model():
    expected = [converted((SOURCES[0], to)) for to in FORMATS]
    model = cimconv.read(SOURCES[0])
    with ThreadPoolExecutor(8) as pool:
        tables = pool.map(cimconv.to_tables, [model] * 2)
        assert list(pool.map(written, [model] * 8, FORMATS * 2)) == expected * 2
        assert list(tables) == [cimconv.to_tables(model)] * 2


def test_a_profile_decides_what_tables_and_graphs_hold():
    properties = {"PowerTransformer.vectorGroup": "Dyn5", "IdentifiedObject.mRID": "T"}
    model = cimconv.read(cimxml(element("PowerTransformer", "T", properties, name="north")))
    for profile, is_kept in ((ROOT / "profiles/examples/dutch-transformer.toml", False), (None, True)):
        names = cimconv.to_tables(model, profile=profile)["PowerTransformer"].column_names
        predicates = [one.fragment for one in cimconv.to_rdflib(model, profile=profile).predicates()]
        for found in (names, predicates):
            assert "IdentifiedObject.name" in found
            assert ("PowerTransformer.vectorGroup" in found) is is_kept
