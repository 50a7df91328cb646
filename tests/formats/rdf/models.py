"""Models for the tests of graphs, and what must be the same after a round trip."""

import json
from io import BytesIO

import cimconv
from cimconv.core.draft import Draft
from cimconv.core.records import Record
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from tests.support import CIM100

FORMATS = ("turtle", "jsonld", "trig", "ntriples", "nquads")
XSD = "http://www.w3.org/2001/XMLSchema#"
CONTEXT = {"cim": CIM100, "xsd": XSD}
PREFIXES = f"""@prefix cim: <{CIM100}> .
@prefix md: <http://iec.ch/TC57/61970-552/ModelDescription/1#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix ex: <http://example.org/ext#> .
"""


def model_of(*objects, **namespaces):
    """From `(id, class, properties)`, so that it can hold what no XML can."""
    return cimconv.Model({id: Record(id, cls, props) for id, cls, props in objects}, namespaces=namespaces)


def written(model, to):
    content = BytesIO()
    cimconv.write(model, content, to=to)
    return content.getvalue()


def read_turtle(text, **options):
    return cimconv.read((PREFIXES + text).encode(), **options)


def read_jsonld(document, **options):
    return cimconv.read(json.dumps(document).encode(), **options)


def is_usual(role):
    known = builtin().property(role)
    return not known or known.usual


def content(model, kind=type):
    """Each object's class and values, with each link at its usual end."""
    return {
        record.id: (
            record.cls,
            {key: {(kind(one), one) for one in each(value)} for key, value in record.props.items()},
        )
        for record in Draft(model).turn(is_usual).records.values()
    }


def meaning(model):
    """The content, where 1 is as good as 1.0."""
    return content(model, lambda value: float if type(value) is int else type(value))


def codes(model):
    return [finding.code for finding in model.diagnostics]
