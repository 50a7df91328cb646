"""Damages CIMXML at random, and holds the compiled reader to the Python one: `mutations.py SEED ROUNDS`."""

import os
import random
import re
import sys
from pathlib import Path
from unittest.mock import patch

import cimconv
from cimconv.storage import sources

SAMPLES = Path(__file__).parents[3] / "samples"
PIECES = [
    *(bytes([byte]) for byte in b"<>/\"'&#_:=!?]-+.eE0 \t\r\n\0\x0b\x7f\x80\xc3\xed\xef\xff"),
    *(text.encode() for text in ("é", "Ж", "😀", "\ufffe", "\ufffd", "\x85", "\u2028", "\r\n", "\n" * 700)),
    *b"&amp; &#10; &#x41; &no; ]]> <![CDATA[<a>]]> <!--<a>--> <!-- --> <?a?> <?a<b>?> urn:uuid: 1e999 NaN".split(),
    *b"<a/> </a> <a> /> </rdf:RDF> <!DOCTYPE stray \xed\xa0\x80 \xc0\xaf \xf4\x90\x80\x80".split(),
    b' xml:lang="de"',
    b' xmlns:cim="http://a.example/#"',
    b' xmlns="http://iec.ch/TC57/CIM100#"',
    b' rdf:resource="#_a"',
    b' rdf:datatype="http://a.example/#kW"',
    b' note="a>b"',
    b"x" * 70_000,
]
SPELLINGS = [
    (rb"\n", b"\r\n"),
    (rb">\s+<", b"><"),
    (rb"\n +", b"\n"),
    (rb"/>", b" />"),
    (rb'"', b"'"),
    (rb'ID="_', b'about="urn:uuid:'),
    (rb"(</?)cim:|(xmlns):cim", rb"\1\2"),
    (rb"\brdf\b(?!-)", b"r"),
    (rb"name>[^<\s][^<]*</[^>]*>", b"name/>"),
    (rb"name>(\w)", "name>é\\1".encode()),
]


def documents():
    return [path.read_bytes() for path in (SAMPLES / "feeder.xml", *sorted((SAMPLES / "cgmes").iterdir()))]


def mutated(chance, content):
    for pattern, replacement in SPELLINGS:
        if chance.random() < 0.12:
            content = re.sub(pattern, replacement, content)
    for _ in range(chance.choice([0, 1, 1, 1, 2, 4])):
        start = chance.randrange(len(content) + 1)
        if chance.random() < 0.6:  # at the edge of a value or of an element
            start = content.find(chance.choice([b">", b'"']), start) + chance.randrange(2)
        source = chance.randrange(len(content) + 1)
        piece = chance.choice([*PIECES, b"", b"", content[source : source + chance.randrange(400)]])
        content = content[:start] + piece + content[start + chance.choice([0, 0, 0, 1, 7, 10**6]) :]
    return content


def outcome(source, reader, chunk=sources.CHUNK):
    """All that reading gives, with the type of each value and the place of each object; or its refusal."""
    with patch.dict(os.environ, CIMCONV_READER=reader), patch.object(sources, "CHUNK", chunk):
        try:
            model = cimconv.read(source)
        except cimconv.CimconvError as error:
            return str(error)
    records = [
        (repr(record), [type(value) for value in record.props.values()]) for record in model.records.values()
    ]
    return records, model.diagnostics, model.outside, model.namespaces


def disagreements(seed, rounds):
    """The inputs that the two readers read differently. With two faults in a file, either may be named."""
    chance, originals = random.Random(seed), documents()
    for _ in range(rounds):
        content, chunk = mutated(chance, chance.choice(originals)), chance.choice([997, 4096, 65536])
        compiled, python = (outcome(content, reader, chunk) for reader in ("compiled", "python"))
        if compiled != python and not (isinstance(compiled, str) and isinstance(python, str)):
            yield content


if __name__ == "__main__":
    for number, found in enumerate(disagreements(int(sys.argv[1]), int(sys.argv[2]))):
        Path(f"disagreement-{number}.xml").write_bytes(found)
        sys.exit(f"the readers differ on disagreement-{number}.xml")
