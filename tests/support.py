"""What many tests share: the corpus, the samples, and small documents written in place."""

import os
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import pytest
from click.testing import CliRunner

from cimconv.cli import main

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"
CORPUS = Path(os.environ.get("CIMCONV_CORPUS") or ROOT.parent / "shared" / "corpus")
NO_CORPUS = "the corpus is absent: set CIMCONV_CORPUS"


def corpus_paths(*patterns):
    """Parameters for the corpus paths that match, or one skipped parameter without a corpus."""
    if not CORPUS.is_dir():
        return [pytest.param(None, marks=pytest.mark.skip(reason=NO_CORPUS))]
    paths = [path for pattern in patterns for path in sorted(CORPUS.glob(pattern))]
    assert paths, f"nothing in the corpus matches {patterns}"
    return [pytest.param(path, id=path.name) for path in paths]


CIM100 = "http://iec.ch/TC57/CIM100#"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
MD = "http://iec.ch/TC57/61970-552/ModelDescription/1#"


def cimxml(*elements, cim=CIM100, **namespaces):
    """A CIMXML document, as bytes."""
    declared = {"rdf": RDF, "cim": cim, "md": MD} | namespaces
    attributes = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in declared.items())
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f"<rdf:RDF {attributes}>", *elements, "</rdf:RDF>"]
    return "\n".join(lines).encode()


def element(cls, id, properties=(), *, name=None, about=False):
    """One object. A value that starts with `#` or `http` is a resource, and a list repeats its property."""
    lines = [] if name is None else [_statement("IdentifiedObject.name", name)]
    for key, values in dict(properties).items():
        lines += [_statement(key, value) for value in (values if isinstance(values, list) else [values])]
    identity = f'rdf:about="#_{id}"' if about else f'rdf:ID="_{id}"'
    return "\n".join([f"<{_tag(cls)} {identity}>", *lines, f"</{_tag(cls)}>"])


def header(id, profile="CoreEquipment-EU", *, depends_on=(), time="2026-01-01T00:00:00Z"):
    """The header of a CGMES 3.0 document."""
    lines = [f'<md:Model.DependentOn rdf:resource="urn:uuid:{other}"/>' for other in depends_on]
    lines.append(f"<md:Model.profile>http://iec.ch/TC57/ns/CIM/{profile}/3.0</md:Model.profile>")
    lines.append(f"<md:Model.scenarioTime>{time}</md:Model.scenarioTime>")
    return f'<md:FullModel rdf:about="urn:uuid:{id}">{"".join(lines)}</md:FullModel>'


def _tag(name):
    return name if ":" in name else f"cim:{name}"


def _statement(key, value):
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if text.startswith(("#", "http")) and key != "IdentifiedObject.name":
        return f"  <{_tag(key)} rdf:resource={quoteattr(text)}/>"
    return f"  <{_tag(key)}>{escape(text, {chr(13): '&#13;'})}</{_tag(key)}>"


def run(*arguments, **options):
    """Run the command in this process. The result has `exit_code`, `stdout` and `stderr`."""
    return CliRunner().invoke(
        main, [str(argument) for argument in arguments], catch_exceptions=False, **options
    )
