"""A vocabulary in each container, encoding, syntax and dialect."""

import gzip
import json
import zipfile
from pathlib import Path

import pyoxigraph
import pytest

from cimconv.compiler.api import compile_vocabulary
from cimconv.core.errors import InputError
from tests.compiler.sources import CIMS, rdf, rdfs_class
from tests.support import CIM100, run

CASES = Path(__file__).parent / "cases"
CONTROL = CASES / "rdfs-isfixed-literal" / "control.rdf"
KILOVOLTS = {"base": "float", "unit": "V", "multiplier": "k"}
PREFIXES = f"""@prefix cim: <{CIM100}> . @prefix cims: <{CIMS}> . @prefix x: <http://example.org/x#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix qudt: <http://qudt.org/schema/qudt/> .
"""


def facts(*paths):
    return json.loads(compile_vocabulary(paths)) | {"sources": None}


@pytest.mark.parametrize(
    "name",
    [
        *(f"rdfs-isfixed-literal/{name}.rdf" for name in ("control", "quiet", "in")),
        *(f"vocabulary-utf16-zip-turtle/in.{suffix}" for suffix in ("rdf", "zip")),
    ],
)
def test_the_imported_profile_shows_the_unit(name, tmp_path):
    assert run("profile", "import", CASES / name, "-o", tmp_path / "p.json").exit_code == 0
    lines = run("profile", "show", tmp_path / "p.json", "BaseVoltage").stdout.splitlines()
    assert "kV" in next(line for line in lines if "nominalVoltage" in line).split()


def test_a_vocabulary_in_turtle():
    assert list(facts(CASES / "vocabulary-utf16-zip-turtle" / "in.ttl")["classes"]) == ["Breaker"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("suffix", ["rdf", "ttl", "trig", "nt", "nq", "jsonld"])
def test_each_syntax_encoding_and_container_gives_the_same(suffix, encoding, write, tmp_path):
    quads = pyoxigraph.parse(path=CASES / "rdfs-isfixed-literal" / "quiet.rdf")
    text = pyoxigraph.serialize(quads, format=pyoxigraph.RdfFormat.from_extension(suffix)).decode()
    content = text.replace('encoding="UTF-8"', "").encode(encoding)
    with zipfile.ZipFile(tmp_path / "v.zip", "w") as archive:
        archive.writestr("deep/v.gz", gzip.compress(content))
        archive.writestr("README.md", "# Notes")
    plain = write(content, "folder/v.txt")
    for path in (plain, plain.parent, write(gzip.compress(content), "v.gz"), tmp_path / "v.zip"):
        assert facts(path) == facts(CONTROL)


def test_a_guessed_code_page_is_reported(write, tmp_path):
    path = write(rdf(rdfs_class("Prüfung")).encode("cp1252"))
    result = run("profile", "import", path, "-o", tmp_path / "p.json")
    assert "read as windows-1252" in result.stderr
    assert list(json.loads((tmp_path / "p.json").read_bytes())["classes"]) == ["Prüfung"]


def test_models_and_shapes_beside_a_vocabulary_are_skipped(write):
    write(rdf('<x:Breaker rdf:ID="b"/>'), "folder/model.xml")
    write(PREFIXES + "x:Shape x:targetClass cim:Bay .", "folder/shapes.ttl")
    folder, findings = write(rdf(rdfs_class("Bay")), "folder/schema.rdf").parent, []
    assert json.loads(compile_vocabulary([folder], findings))["sources"] == ["schema.rdf"]
    assert [(one.code, Path(one.file).name) for one in findings] == [("skipped-file", "model.xml")]


def test_a_cimtool_profile_in_turtle(compiled):
    profile = """x:Bay a owl:Class ; rdfs:subClassOf cim:Bay,
        [ owl:onProperty cim:Bay.kind ; owl:allValuesFrom x:Kind ; owl:cardinality 1 ] .
        x:Kind a owl:Class ; rdfs:subClassOf cim:Kind ; owl:oneOf (cim:Kind.a cim:Kind.b) ."""
    vocabulary = compiled(PREFIXES + profile)
    assert vocabulary["properties"] == {"Bay.kind": {"type": "Kind", "required": True}}
    assert vocabulary["enums"] == {"Kind": ["a", "b"]}


def test_the_second_edition_keeps_its_units_enums_and_multiplicities(compiled):
    vocabulary = compiled(
        PREFIXES
        + """cim:Bay a owl:Class . cim:Float a owl:Class ; x:isPrimitive "True" .
        cim:Voltage a owl:Class ; x:isCIMDatatype "True" .
        cim:Kind a owl:Class ; owl:oneOf (cim:Kind.a cim:Kind.b) .
        cim:Voltage.value a owl:DatatypeProperty ; rdfs:domain cim:Voltage ; rdfs:range xsd:float .
        cim:Voltage.unit a owl:DatatypeProperty ; rdfs:domain cim:Voltage ; x:isFixed "True " ; rdf:value "V" .
        cim:Voltage.multiplier a owl:DatatypeProperty ; rdfs:domain cim:Voltage ; x:isFixed true ; rdf:value "k" .
        cim:Bay.Next a owl:ObjectProperty, owl:FunctionalProperty ; rdfs:domain cim:Bay ; rdfs:range cim:Bay .
        cim:Bay.Others a owl:ObjectProperty ; rdfs:domain cim:Bay ; rdfs:range cim:Bay ."""
    )
    assert list(vocabulary["classes"]) == ["Bay"]
    assert (vocabulary["datatypes"], vocabulary["enums"]) == ({"Voltage": KILOVOLTS}, {"Kind": ["a", "b"]})
    assert [name for name, entry in vocabulary["properties"].items() if entry.get("many")] == ["Bay.Others"]


def test_a_unit_on_the_attribute_becomes_a_datatype(compiled):
    attribute = """cim:Bay.{} a owl:DatatypeProperty ; rdfs:domain cim:Bay ; rdfs:range xsd:float ;
        qudt:hasQuantityKind cim:Voltage ;
        cim:unitSymbol cim:UnitSymbol.V ; cim:unitMultiplier cim:UnitMultiplier.{} ."""
    vocabulary = compiled(PREFIXES + attribute.format("u", "k"))
    assert vocabulary["properties"]["Bay.u"]["type"] == "Voltage"
    assert vocabulary["datatypes"] == {"Voltage": KILOVOLTS}
    with pytest.raises(InputError, match=r"Bay\.v: its unit is not that of the other"):
        compiled(PREFIXES + attribute.format("u", "k") + attribute.format("v", "M"))


def test_the_slips_of_uml_exports(compiled):
    role = (
        '<rdf:Property rdf:ID="Bay.Bays"><rdfs:domain rdf:resource="#Bay"/><rdfs:range rdf:resource="#Bay"/>'
        f'<cims:multiplicity rdf:resource="{CIMS}M:n..n"/></rdf:Property>'
    )
    vocabulary = compiled(rdf(*['<rdfs:Class rdf:ID="Bay"/>'] * 2, '<rdfs:Class rdf:ID="Bay Kind"/>', role))
    assert list(vocabulary["classes"]) == ["Bay", "BayKind"]
    assert vocabulary["properties"]["Bay.Bays"]["many"]


def test_malformed_turtle_names_its_line(compiled):
    with pytest.raises(InputError, match=r"source1\.txt:5: malformed Turtle"):
        compiled(PREFIXES + "cim:Bay a no:Class .")
