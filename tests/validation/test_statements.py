import pytest

import cimconv
from tests.support import cimxml, element
from tests.validation.grids import changed, document, enum, transformer, verdict

CIM14 = "http://iec.ch/TC57/2009/CIM-schema-cim14#"
KIND = "PowerTransformerEnd.connectionKind"


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({"e1": {"PowerTransformerEnd.ratedU": "abc"}}, ("error", "invalid-value", "e1")),
        ({"e1": {"TransformerEnd.grounded": "perhaps"}}, ("error", "invalid-value", "e1")),
        ({"e2": {"PowerTransformerEnd.phaseAngleClock": 1.5}}, ("error", "invalid-value", "e2")),
        ({"e1": {"TransformerEnd.BaseVoltage": "high"}}, ("error", "invalid-value", "e1")),
        ({"e1": {"PowerTransformerEnd.b": "NaN"}}, ("warning", "not-finite", "e1")),
        ({"e1": {KIND: enum("WindingConnection.Q")}}, ("error", "invalid-enum", "e1")),
        ({"e1": {KIND: enum("PhaseShuntConnectionKind.D")}}, ("error", "invalid-enum", "e1")),
        ({"e1": {"TransformerEnd.BaseVoltage": "#_N1"}}, ("error", "wrong-target", "e1")),
        ({"e1": {"Conductor.length": 5}}, ("error", "wrong-domain", "e1")),
        ({"p": ("PositionPoint", {})}, ("warning", "not-identified", "p")),
        (
            {"two": ("RatioTapChanger", {"RatioTapChanger.TransformerEnd": "#_e1"})},
            ("error", "too-many-values", "e1"),
        ),
        ({"N2": {"ConnectivityNode.Terminals": "#_t1"}}, ("error", "too-many-values", "t1")),
    ],
)
def test_a_statement_that_the_vocabulary_refuses(changes, found):
    assert verdict(changed(transformer(), changes)) == [found]


def test_statements_that_it_admits():
    changes = {
        "e1": {KIND: enum("WindingConnection.Yn"), "TransformerEnd.RatioTapChanger": "#_tap"},
        "N1": {"ConnectivityNode.Terminals": "#_t1"},
    }
    assert verdict(changed(transformer(), changes)) == []


def test_an_enum_under_its_earlier_name_is_a_warning():
    def machine(value):
        return {"G": ("SynchronousMachine", {"SynchronousMachine.type": enum(value)})}

    assert verdict(machine("SynchronousMachineType.generator")) == [("warning", "enum-of-other-version", "G")]
    assert verdict(machine("SynchronousMachineType.toaster")) == [("error", "invalid-enum", "G")]


def test_a_version_that_the_vocabularies_do_not_cover_gets_warnings():
    source = cimxml(element("Breaker", "B", {"Conductor.length": 5}, name="B"), cim=CIM14)
    assert verdict(source) == [("warning", "wrong-domain", "B")]


def test_all_findings_come_at_once_each_with_its_object_and_place():
    changes = {"e1": {KIND: enum("WindingConnection.Yy")}, "e2": {"PowerTransformerEnd.ratedS": 0}}
    source = document(changed(transformer(), changes))
    model = cimconv.read(source, units="si")
    misspelt, unrated = cimconv.validate(model)
    assert "did you mean 'WindingConnection.Y" in misspelt.message
    assert (unrated.mrid, unrated.name) == ("e2", "e2")
    assert b'rdf:ID="_e2"' in source.splitlines()[unrated.line - 1]
    in_json = cimconv.validate(cimconv.read(cimconv.to_ravens(model)))
    assert in_json[1].path.endswith("/PowerTransformer/T/PowerTransformer.PowerTransformerEnd/1")


def test_only_a_model_can_be_validated():
    with pytest.raises(cimconv.UsageError, match="not str"):
        cimconv.validate("feeder.xml")
