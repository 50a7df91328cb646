import gzip
import io
import json
import zipfile

import pytest

import cimconv
from cimconv.formats.cimxml.reader import DocumentReader
from cimconv.formats.ravens.object_reader import ObjectReader
from cimconv.roundtrip.trip import round_trip
from tests.support import CIM100, SAMPLES, cimxml, corpus_paths, element

NAME = "cim:IdentifiedObject.name"


def problems(source):
    outcome = round_trip(source)
    assert outcome.failure or outcome.statements
    return outcome.failure or outcome.details(10)


@pytest.mark.parametrize(
    "path",
    corpus_paths(
        "feeders/*", "dialects/*", "cgmes/2.4-[!r]*", "cgmes/3*", "ravens/*.json", "ravens/*/*.json"
    ),
)
def test_the_corpus_comes_back(path):
    assert problems(path) == []


FORMS = {
    "description": f'<rdf:Description rdf:about="#_a"><rdf:type rdf:resource="{CIM100}Bay"/></rdf:Description>',
    "type attribute": f'<rdf:Description rdf:about="#_a" rdf:type="{CIM100}Bay" {NAME}="001"/>',
    "untyped": f'<rdf:Description rdf:about="#_a"><{NAME}>A</{NAME}></rdf:Description>',
    "cdata": f'<cim:Bay rdf:ID="a"><{NAME}><![CDATA[<a>]]> b<!-- c -->d</{NAME}></cim:Bay>',
    "language": f'<cim:Bay rdf:ID="a"><{NAME} xml:lang="fr">a</{NAME}><{NAME} xml:lang="de">b</{NAME}></cim:Bay>',
    "datatype": '<cim:Line rdf:ID="a"><cim:Conductor.length rdf:datatype="http://www.w3.org/2001/XMLSchema#float">'
    " +1.50E0 </cim:Conductor.length></cim:Line>",
    "default namespace": f'<Bay xmlns="{CIM100}" rdf:ID="a"><IdentifiedObject.name>A</IdentifiedObject.name></Bay>',
    "nested": '<cim:Terminal rdf:ID="t"><cim:Terminal.ConductingEquipment><cim:Breaker rdf:ID="b"/>'
    "</cim:Terminal.ConductingEquipment></cim:Terminal>",
    "nested with no id": f'<cim:Terminal rdf:ID="t"><cim:Terminal.ConductingEquipment><cim:Breaker {NAME}="B"/>'
    "</cim:Terminal.ConductingEquipment></cim:Terminal>",
    "link as resource": f'<cim:Bay rdf:ID="a"><cim:Bay.VoltageLevel rdf:parseType="Resource"><{NAME}>V</{NAME}>'
    "</cim:Bay.VoltageLevel></cim:Bay>",
    "compound as resource": '<cim:Location rdf:ID="a"><cim:Location.mainAddress rdf:parseType="Resource">'
    "<cim:StreetAddress.postalCode>01</cim:StreetAddress.postalCode></cim:Location.mainAddress></cim:Location>",
    "markup": f'<cim:Bay rdf:ID="a"><{NAME} rdf:parseType="Literal">a &amp; <b>c</b></{NAME}></cim:Bay>',
    "no id": f'<cim:Bay {NAME}="A"/><cim:Bay {NAME}="B"/><cim:Bay cim:IdentifiedObject.mRID="m"/>',
    "node id": '<cim:Bay rdf:ID="a"><cim:Bay.VoltageLevel rdf:nodeID="n"/></cim:Bay><cim:VoltageLevel rdf:nodeID="n"/>',
    "references": '<cim:Terminal rdf:ID="t"><cim:Terminal.phases rdf:resource="cim:PhaseCode.A"/>'
    '<cim:Terminal.ConnectivityNode rdf:resource=""/><cim:Terminal.ConductingEquipment rdf:resource="EQ.xml#_b"/>'
    "</cim:Terminal>",
    "literals": element(
        "Breaker", "a", {"Switch.open": "1", "Switch.ratedCurrent": ["NaN", "-INF", "abc", "-0"]}
    ),
    "twice": element("Bay", "a", name="A") + element("Bay", "a", name="B"),
}


@pytest.mark.parametrize("form", FORMS)
def test_legal_forms_raise_no_alarm(form):
    assert problems(cimxml(FORMS[form])) == []


def test_xml_base_and_entities_raise_no_alarm():
    body = '<cim:Bay rdf:about="&m;#_a"><cim:Bay.VoltageLevel rdf:resource="&m;#_v"/></cim:Bay>'
    root = (
        b'<!DOCTYPE rdf:RDF [<!ENTITY m "http://grid.example/m">]><rdf:RDF xml:base="http://grid.example/m"'
    )
    assert problems(cimxml(body, element("VoltageLevel", "v")).replace(b"<rdf:RDF", root)) == []


@pytest.mark.parametrize(
    ("declared", "real"), [("UTF-16", "utf-16"), ("windows-1251", "cp1251"), ("windows-1251", "utf-8")]
)
def test_encodings(declared, real):
    assert (
        problems(cimxml(element("Bay", "a", name="Ячейка")).decode().replace("UTF-8", declared).encode(real))
        == []
    )


def test_containers_and_streams():
    first, second = (cimxml(element("Bay", id)) for id in "ab")
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        members = {
            "1/EQ.xml": first,
            "2/EQ.xml.gz": gzip.compress(second),
            "notes.xml": "<notes/>",
            "a.html": "<p>a<br>",
        }
        for name, content in members.items():
            archive.writestr(name, content)
    for source in (
        stream.getvalue(),
        io.BytesIO(first),
        io.StringIO(first.decode()),
        [first, second],
        cimconv.read(first),
    ):
        assert problems(source) == []


def test_odd_ravens_raises_no_alarm():
    points = [{"PositionPoint.xPosition": 1}, {}, {"PositionPoint.xPosition": 2.5}]
    document = {
        "BaseVoltage": {
            "bad": {"BaseVoltage.nominalVoltage": "abc"},
            "kilo": {"BaseVoltage.nominalVoltage": {"value": 16.1, "multiplier": "k", "unit": "V"}},
        },
        "Location": {"a": {"IdentifiedObject.name": 650, "Location.PositionPoints": points}},
        "MySettings": {"steps": [1, 2], "solver": {"a.b": True}},
    }
    assert problems(document) == []


def test_units_reach_the_cimxml_that_ravens_remembers():
    source = cimxml(element("BaseVoltage", "v", {"BaseVoltage.nominalVoltage": 0.4}))
    document = cimconv.to_ravens(cimconv.read(source, units="si"))
    assert not round_trip(document).passed
    assert round_trip(document, units="si").passed


def test_a_mixture_is_refused():
    with pytest.raises(cimconv.InputError, match="either CIMXML or RAVENS"):
        round_trip([SAMPLES / "cgmes", SAMPLES / "feeder.json"])


def spoil_xml_reader(monkeypatch, spoil):
    close = DocumentReader.close

    def faulty(reader):
        part = close(reader)
        for record in part.records.values():
            spoil(record.props)
        return part

    monkeypatch.setattr(DocumentReader, "close", faulty)


@pytest.mark.parametrize(
    ("key", "wrong", "lost"),
    [
        ("ACLineSegment.bch", 0.0, "ACLineSegment.bch = 1e-20"),
        ("IdentifiedObject.name", "1", "IdentifiedObject.name = '001'"),
    ],
)
def test_a_fault_in_the_xml_reader_shows_though_diff_is_blind_to_it(monkeypatch, key, wrong, lost):
    source = cimxml(element("ACLineSegment", "l", {"ACLineSegment.bch": "1e-20"}, name="001"))
    spoil_xml_reader(monkeypatch, lambda props: props.update({key: wrong}))
    assert not cimconv.diff(source, cimconv.to_ravens(cimconv.read(source)))
    first, second = problems(source)
    assert first.startswith(f"lost: model.xml: ACLineSegment '001' (l): {lost}")
    assert second.startswith("added: ")


def test_a_statement_that_moves_to_another_document_shows(monkeypatch):
    write = cimconv.api.write

    def faulty(model, *arguments, **options):
        model.documents[1].name, model.documents[2].name = model.documents[2].name, model.documents[1].name
        monkeypatch.undo()
        return write(model, *arguments, **options)

    monkeypatch.setattr(cimconv.api, "write", faulty)
    assert problems(SAMPLES / "cgmes")[0].startswith("lost: grid_S")


@pytest.mark.parametrize(
    "key",
    ["Conductor.length", "PhaseImpedanceData.r", "Terminal.ConnectivityNode", "Terminal.ConductingEquipment"],
)
@pytest.mark.parametrize("with_mrids", [True, False])
def test_a_fault_in_the_ravens_reader_shows(monkeypatch, key, with_mrids):
    def parsed(node):
        by_mrid = () if with_mrids else (".mRID", "End.Terminal", "FromTransformerEnd", "ToTransformerEnd")
        return {name: value for name, value in node.items() if not name.endswith(by_mrid)}

    document = json.loads((SAMPLES / "feeder.json").read_bytes(), object_hook=parsed)
    del document["cimconv"]
    assert problems(document) == []
    close = ObjectReader.close

    def faulty(reader):
        close(reader)
        del next(record for record in reader.records.values() if key in record.props).props[key]

    monkeypatch.setattr(ObjectReader, "close", faulty)
    assert problems(document)[0].startswith("lost: /")


def test_what_the_other_format_cannot_hold_is_a_failure():
    outcome = round_trip({"BaseVoltage": {"a": {"IdentifiedObject.name": "a\x00"}}})
    assert not outcome.passed
    assert "XML cannot hold" in outcome.summary


def test_the_loss_of_a_root_language_shows(monkeypatch):
    source = cimxml(element("Line", "a", name="Hafen")).replace(b"<rdf:RDF", b'<rdf:RDF xml:lang="de"')
    assert round_trip(source).passed
    close = DocumentReader.close

    def faulty(reader):
        part = close(reader)
        part.document.language = None
        return part

    monkeypatch.setattr(DocumentReader, "close", faulty)
    assert 'xml:lang="de"' in "".join(round_trip(source).details(10))
