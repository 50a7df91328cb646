"""What CIMXML and RAVENS files say, read without cimconv, so that its faults cannot cancel out."""

import io
import re

from lxml import etree

import cimconv
from tests.support import RDF

EQUIPMENT = "PowerSystemResource/Equipment/ConductingEquipment"
LOADS = f"{EQUIPMENT}/EnergyConnection/EnergyConsumer"
LINES = f"{EQUIPMENT}/Conductor/ACLineSegment"
TRANSFORMERS = f"{EQUIPMENT}/PowerTransformer"
SWITCHES = f"{EQUIPMENT}/Switch"
CLASS = "Ravens.cimObjectType"
MRID = "IdentifiedObject.mRID"
NAME = "IdentifiedObject.name"


def ravens(source, **options):
    """The RAVENS form of a source whose numbers are in base units."""
    return cimconv.to_ravens(cimconv.read(source, units="si"), **options)


def xml(source, **options):
    stream = io.BytesIO()
    cimconv.convert(source, stream, to="cimxml", **options)
    return stream.getvalue()


def codes(source, **options):
    return [finding.code for finding in cimconv.read(source, **{"units": "si"} | options).diagnostics]


def at(document, path):
    for step in path.split("/"):
        document = document[int(step) if isinstance(document, list) else step]
    return document


def placed(path, content):
    """A RAVENS document with nothing but this content, at this path."""
    for step in reversed(path.split("/")):
        content = {step: content}
    return content


def without_key(document):
    return {key: value for key, value in document.items() if key != "cimconv"}


def objects(value):
    """Every JSON object that has a class, at any depth."""
    if isinstance(value, dict) and any(
        isinstance(value.get(key), str) for key in (CLASS, "Ravens.CimObjectType")
    ):
        yield value
    for member in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from objects(member)


def statements(content):
    """Each class, id spelling and property of a CIMXML document, as (id, tag, value)."""
    found = set()
    for node in etree.fromstring(content).iterchildren(etree.Element):
        spelled = "".join(node.attrib.values())
        found.add((_bare(spelled), "element", (node.tag, *node.attrib, spelled)))
        found.update((_bare(spelled), child.tag, _value(child)) for child in node.iterchildren(etree.Element))
    return found


def stated(content, id, name):
    """The values that a CIMXML document gives one property of one object."""
    return {
        value for subject, tag, value in statements(content) if subject == id and tag.endswith("}" + name)
    }


def _bare(spelled):
    return re.sub("^(urn:uuid:)?#?_?", "", spelled)


def _value(node):
    if f"{{{RDF}}}resource" in node.attrib:
        return "->" + _bare(node.get(f"{{{RDF}}}resource"))
    if len(node):
        return frozenset((child.tag, _value(child)) for child in node)
    text = node.text or ""
    if not re.search(r"\.(name|mRID|description|version)$", node.tag):
        if text.strip().lower() in ("true", "false"):
            return text.strip().lower() == "true"
        if re.fullmatch(r"\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*", text):
            return float(text)
    return text


def assert_lossless(content, **options):
    """Gives the RAVENS form on the way."""
    document = ravens(content, **options)
    assert statements(xml(document)) == statements(content)
    return document
