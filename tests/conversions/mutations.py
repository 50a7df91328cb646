"""Damages small documents, for the seeded test and for longer runs under a fuzzer.

python -m tests.conversions.mutations -max_total_time=600     (needs atheris)
"""

import copy
import io
import json
import random
import sys
import zipfile
from contextlib import suppress

from lxml import etree

import cimconv
from tests.support import CIM100, RDF, cimxml, element, header

XML = cimxml(
    header("h", depends_on=["absent"]),
    element("BaseVoltage", "v", {"BaseVoltage.nominalVoltage": 20}, name="20 kV"),
    element("PowerTransformer", "T", {"x:Extension.size": 1.5, "x:Extension.Other": "#_v"}, name="T"),
    *(
        element(
            "PowerTransformerEnd",
            f"e{n}",
            {
                "PowerTransformerEnd.PowerTransformer": "#_T",
                "PowerTransformerEnd.connectionKind": f"{CIM100}WindingConnection.D",
                "PowerTransformerEnd.ratedU": [20, 21][:n],
                "TransformerEnd.endNumber": n,
                "TransformerEnd.Terminal": f"#_t{n}",
                "TransformerEnd.BaseVoltage": "#_v",
            },
        )
        for n in (1, 2)
    ),
    *(element("Terminal", f"t{n}", {"Terminal.ConductingEquipment": "#_T"}) for n in (1, 2)),
    element("Terminal", "t1", {"ACDCTerminal.connected": True}, about=True),
    element("RegulatingControl", "c", {"RegulatingControl.Terminal": "#_t1", "IdentifiedObject.mRID": "m"}),
    element(
        "TransformerMeshImpedance",
        "z",
        {
            "TransformerMeshImpedance.FromTransformerEnd": "#_e1",
            "TransformerMeshImpedance.ToTransformerEnd": "#_e2",
        },
    ),
    element("TransformerTankInfo", "i", name="i"),
    element("Feeder", "f", {"EquipmentContainer.Equipments": ["#_T", "#_gone"]}),
    '<cim:Location rdf:ID="_l"><cim:Location.mainAddress><cim:StreetAddress>',
    "<cim:StreetAddress.postalCode>01</cim:StreetAddress.postalCode>",
    "</cim:StreetAddress></cim:Location.mainAddress></cim:Location>",
    x="urn:example#",
)
TRIG = f"""@prefix cim: <{CIM100}> . @prefix rdf: <{RDF}> . @prefix x: <http://example.org/x#> .
<#g> {{ <urn:uuid:h> a x:FullModel ; x:Model.profile "p"@en , [ x:a 1 ] . <urn:cimconv:model> x:a <> .
<#_l> a cim:ACLineSegment , cim:Equipment , x:Line , <Bay> ; cim:IdentifiedObject.name "a"@en , "b"@no ;
 cim:ACLineSegment.r "2"^^x:kohm ; cim:Conductor.length _:q ; x:list ( 1 2.10 ( _:a ) [] ) ; x:b true .
_:q cim:Length.value 1.5 ; cim:Length.multiplier cim:UnitMultiplier.k ; cim:Length.unit "m" .
_:a cim:IdentifiedObject.mRID "a" ; cim:Terminal.ConductingEquipment <#_l> ; cim:Terminal.phases cim:PhaseCode.A .
<#_p> a cim:Location ; cim:Location.mainAddress [ a cim:StreetAddress ; cim:StreetAddress.townDetail _:t ] .
_:t rdf:first <urn:cimconv:resource:r> ; rdf:rest rdf:nil ; rdf:type _:t ; x:c "c"^^<urn:cimconv:text:> . }}
""".encode()
JSONLD = {
    "@context": {
        "@vocab": CIM100,
        "@base": "urn:uuid:",
        "id": "@id",
        "names": {"@id": "IdentifiedObject.name", "@container": "@language"},
        "terminals": {"@reverse": "Terminal.ConductingEquipment", "@context": {"@vocab": None}},
    },
    "@graph": [
        {"id": "l", "@type": ["ACLineSegment"], "names": {"en": "a"}, "terminals": {"id": "_:t", "a": {}}},
        {"@graph": [{"id": "#_l", "Conductor.length": {"Length.value": 1.5, "Length.multiplier": "k"}}]},
        {"urn:x#list": {"@list": [1, {"@value": {"a": 1}, "@type": "@json"}]}},
    ],
}
TEXTS = [
    "",
    " ",
    "#",
    "_",
    "NaN",
    "1e999",
    "-0",
    "1,5",
    "9" * 30,
    "true",
    "a.b",
    "x::'y'",
    "Terminal::'t1'",
    "#_T",
    "cim:",
    "../x",
    "é",
    "Resource",
    "Literal",
]
VALUES = [
    *TEXTS,
    None,
    True,
    0,
    -1,
    2**70,
    1e308,
    float("nan"),
    [],
    {},
    [[]],
    [None],
    {"value": 1, "unit": "h"},
    "\x00",
    "\ud800",
]
ATTRIBUTES = [
    *(f"{{{RDF}}}{name}" for name in ("ID", "about", "resource", "nodeID", "parseType", "datatype", "type")),
    "plain",
    "{http://www.w3.org/XML/1998/namespace}lang",
    "{http://www.w3.org/XML/1998/namespace}base",
]
TAGS = [
    f"{{{RDF}}}Description",
    f"{{{RDF}}}type",
    f"{{{RDF}}}RDF",
    f"{{{CIM100}}}IdentifiedObject.name",
    f"{{{CIM100}}}IdentifiedObject.mRID",
    "bare",
]


def written(to):
    cimconv.convert(XML, stream := io.BytesIO(), to=to)
    return stream.getvalue()


def zipped(content):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(zipfile.ZipInfo("EQ.xml"), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def damage_bytes(content, rng):
    content = bytearray(content)
    for _ in range(rng.randint(1, 3)):
        at, other, size = rng.randrange(len(content)), rng.randrange(len(content)), rng.randint(1, 30)
        piece = rng.choice([b"", rng.randbytes(1), content[other : other + size]])
        content[at : at + rng.choice([0, 1, size])] = piece
    return bytes(content)


def damage_words(content, rng):
    words = content.split(b" ")
    for _ in range(rng.randint(1, 3)):
        at, other = rng.randrange(len(words)), rng.choice([*words, *TRIG.split()])
        alike = [word for word in (*words, *TRIG.split()) if word[:1] == words[at][:1]]
        words[at] = rng.choice([other, rng.choice(alike), rng.choice(alike)])
    return b" ".join(words)


def damage_xml(content, rng):
    root = etree.fromstring(content)
    for _ in range(rng.randint(1, 4)):
        nodes = list(root.iter())
        node, other = rng.choice(nodes), rng.choice(nodes[1:])
        match rng.randrange(6):
            case 0:
                node.text = rng.choice(TEXTS)
            case 1:
                node.set(rng.choice([*ATTRIBUTES, other.tag]), rng.choice([*TEXTS, *other.attrib.values()]))
            case 2:
                node.tag = rng.choice([other.tag, other.tag, *TAGS])
            case 3:
                node.append(copy.deepcopy(other))
            case 4:
                node.attrib.clear()
            case 5:
                other.addnext(copy.deepcopy(other))
    return etree.tostring(root)


def damage_json(content, rng):
    document = json.loads(content)
    if rng.random() < 0.4:
        document.pop("cimconv", None)
    for _ in range(rng.randint(1, 3)):
        places = list(_places(document))
        if not places:
            break
        (holder, key), (other_holder, other_key) = rng.choice(places), rng.choice(places)
        match rng.randrange(5):
            case 0 | 1:
                holder[key] = copy.deepcopy(rng.choice(VALUES))
            case 2:
                holder[key] = copy.deepcopy(other_holder[other_key])
            case 3:
                del holder[key]
            case 4 if isinstance(holder, dict):
                holder[rng.choice([str(other_key), str(other_key), *TEXTS])] = holder.pop(key)
    return json.dumps(document).encode()


def _places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from _places(value[key])


def originals():
    """Each kind of input, with each way to damage it."""
    ravens, jsonld = written("ravens"), written("jsonld")
    return {
        "xml bytes": (XML, damage_bytes),
        "xml tree": (XML, damage_xml),
        "json bytes": (ravens, damage_bytes),
        "json tree": (ravens, damage_json),
        "zip bytes": (zipped(XML), damage_bytes),
        "turtle bytes": (written("turtle"), damage_bytes),
        "jsonld tree": (jsonld, damage_json),
        "trig words": (TRIG, damage_words),
        "nquads words": (written("nquads"), damage_words),
        "jsonld forms": (json.dumps(JSONLD).encode(), damage_json),
    }


def exercise(content):
    """Whether it could be read. Any exception that is no CimconvError is a fault, and passes through."""
    try:
        model = cimconv.read(content)
    except cimconv.CimconvError:
        return False
    cimconv.validate(model)
    for to in ("ravens", "cimxml", "turtle", "jsonld"):
        stream = io.BytesIO()
        with suppress(cimconv.OutputError):
            cimconv.write(model, stream, to=to)
            cimconv.read(stream.getvalue())  # whatever we write, we can read
    return True


def fuzz():
    import atheris

    with atheris.instrument_imports(include=["cimconv"]):
        kinds = list(originals().values())
        exercise(kinds[2][0])

    def one(data):
        """The first byte picks a seeded mutation, or leaves the fuzzer's own bytes as the input."""
        if data and data[0] < len(kinds):
            content, damage = kinds[data[0]]
            data = damage(content, random.Random(data))
        exercise(data)

    atheris.Setup(sys.argv, one)
    atheris.Fuzz()


if __name__ == "__main__":
    fuzz()
