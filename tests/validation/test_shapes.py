import pytest

import cimconv
from tests.support import CIM100, MD, cimxml, element, header, run

PREFIXES = f"""
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix cim: <{CIM100}> .
@prefix md: <{MD}> .
@prefix my: <http://example.org/shapes#> .
"""
MODEL = cimxml(
    header("h"),
    element("BaseVoltage", "low", {"BaseVoltage.nominalVoltage": 20}, name="low"),
    element("BaseVoltage", "high", {"BaseVoltage.nominalVoltage": 400}, name="high"),
    element("Breaker", "an odd id"),
)
VOLTAGE = """my:Voltages sh:targetClass cim:BaseVoltage ; sh:property my:Distribution .
my:Distribution sh:path cim:BaseVoltage.nominalVoltage ; sh:datatype xsd:float ; sh:maxInclusive 150 ;
    sh:message "This is no distribution voltage." """


def query(text):
    return f'my:Query sh:targetClass cim:BaseVoltage ; sh:sparql [ sh:message "Found" ; sh:select """{text}""" ] .'


@pytest.fixture
def check(tmp_path):
    def check(*shapes, source=MODEL):
        (tmp_path / "grid.xml").write_bytes(source)
        paths = [tmp_path / f"shapes{number}.ttl" for number in range(len(shapes))]
        for path, text in zip(paths, shapes, strict=True):
            path.write_text(PREFIXES + text)
        findings = cimconv.validate(cimconv.read(tmp_path / "grid.xml"), shapes=paths)
        return [finding for finding in findings if finding.code.startswith("shape-")]

    return check


def test_a_violation_is_an_error_with_file_and_line_in_the_document_s_units(check):
    [finding] = check(VOLTAGE + ".")
    assert (finding.code, finding.severity, finding.mrid, finding.line) == (
        "shape-violation",
        "error",
        "high",
        8,
    )
    assert finding.file.endswith("grid.xml")
    assert "This is no distribution voltage, with the value 400 (shape Distribution)" in finding.message


@pytest.mark.parametrize(("stated", "severity"), [("Warning", "warning"), ("Info", "note")])
def test_a_shape_s_severity_holds(check, stated, severity):
    assert [finding.severity for finding in check(f"{VOLTAGE}; sh:severity sh:{stated} .")] == [severity]


def test_a_shape_for_an_abstract_class_holds_for_its_subclasses(check):
    shape = """my:Named sh:targetClass cim:ConductingEquipment ;
        sh:property [ sh:path cim:IdentifiedObject.name ; sh:minCount 1 ] ."""
    assert [finding.mrid for finding in check(shape)] == ["an odd id"]


def test_headers_are_checked(check):
    shape = (
        "my:Header sh:targetClass md:FullModel ; sh:property [ sh:path md:Model.version ; sh:minCount 1 ] ."
    )
    assert [(finding.mrid, finding.line) for finding in check(shape)] == [("h", 3)]


def test_a_query_is_run(check):
    text = f"SELECT $this WHERE {{ $this <{CIM100}BaseVoltage.nominalVoltage> ?v . FILTER (?v < 100) }}"
    assert [finding.name for finding in check(query(text))] == ["low"]


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        (
            'my:S sh:target [ a sh:SPARQLTarget ; sh:select "SELECT ?this WHERE { ?this a ?c }" ] .',
            "skips sh:target",
        ),
        ("my:C a sh:ConstraintComponent ; sh:parameter [ sh:path my:p ] .", "skips sh:parameter"),
        (query("SELECT nonsense"), "cannot run the query of Query"),
        (query("SELECT $this WHERE { SERVICE <http://127.0.0.1:9/> { $this ?p ?o } }"), "a remote service"),
        (query("SELECT $this WHERE { { FILTER (bound($this)) } }"), "unbound"),
        ("my:S sh:targetNode my:n ; owl:imports my:Other .", "is not fetched"),
        ("my:S sh:targetClass <http://example.org/cim16#BaseVoltage> .", "no class in the namespace"),
    ],
    ids=range(7),
)
def test_what_is_skipped_is_said_and_the_rest_is_run(check, shape, words):
    findings = check(shape, VOLTAGE + ".")
    assert any(finding.code == "shape-skipped" and words in finding.message for finding in findings)
    assert "high" in [finding.name for finding in findings]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("not turtle", "no shapes in Turtle"),
        ("my:a my:b my:c .", "holds no SHACL"),
    ],
)
def test_a_file_that_has_no_shapes_is_refused(check, text, words):
    with pytest.raises(cimconv.InputError, match=f"shapes0.ttl: .*{words}"):
        check(text)


def test_the_command_takes_several_files(check, tmp_path):
    check("my:S sh:targetNode my:n .", VOLTAGE + ".")
    grid, first, second = (tmp_path / name for name in ("grid.xml", "shapes0.ttl", "shapes1.ttl"))
    for arguments in ((grid, "--shapes", first, second), ("--shapes", second, grid)):
        result = run("validate", *arguments)
        assert result.exit_code == 1 and "grid.xml:8: BaseVoltage 'high'" in result.stdout
    assert run("validate", grid, "--shapes", first, "--report", first).exit_code == 2
