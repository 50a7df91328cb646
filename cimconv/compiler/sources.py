"""Finds the vocabularies among files, folders and archives, tells their kind by content, and reads them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from pathlib import Path

from cimconv.compiler.attributes import read_attributes
from cimconv.compiler.facts import Vocabulary
from cimconv.compiler.files import SourceFile, files_at, read_json
from cimconv.compiler.layout import layout_facts, read_layout
from cimconv.compiler.merging import add_fallback, add_peer
from cimconv.compiler.names import Names
from cimconv.compiler.tables import read_compiled
from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.findings import Finding
from cimconv.formats.registry import is_turtle
from cimconv.storage.encoding import opening

_KINDS = "RDFS or OWL, LinkML, a RAVENS attribute list or layout, or a recipe"


class Kind(IntEnum):
    """The kinds of source, the most trusted first."""

    RDFS = auto()
    LINKML = auto()
    COMPILED = auto()
    OWL = auto()
    LAYOUT = auto()
    ATTRIBUTES = auto()
    RECIPE = auto()


_SIGNS = {
    # A CIMTool profile gives its properties by restrictions, and no domains.
    Kind.OWL: r"\A(?!.*[<:]domain\s)\s*<.*?[<:]onProperty\b",
    Kind.RDFS: r"\A\s*<.*?[<:]RDF\b",
    Kind.COMPILED: r'\A\s*\{.*?"kind"\s*:\s*"vocabulary"',
    Kind.ATTRIBUTES: r'\A\s*\{.*?"attributes"\s*:\s*\{\s*"\w+\.\w+"',
    Kind.RECIPE: r"""^kind\s*=\s*["']recipe["']""",
    Kind.LINKML: r"^(classes|enums|slots):",
    Kind.LAYOUT: r"^ *\w+\{name\}",
}


# What a graph in another syntax than RDF/XML has if it declares a class, and a model or its shapes have not.
_DECLARES = r'[:#"](Class|domain)[\s>",;.]'
_JSON_LD = r'\A\s*[{\[].*?"@(context|graph|id)"\s*:'


@dataclass(frozen=True)
class Source:
    file: SourceFile
    kind: Kind


def recognise(path: Path) -> Kind | None:
    """The kind of a file, or of the first source in an archive. A recipe in a zip counts for nothing."""
    kinds = ((_kind(file), file) for file in files_at(path, []))
    return next((kind for kind, file in kinds if kind and not (file.is_member and kind is Kind.RECIPE)), None)


def _kind(file: SourceFile) -> Kind | None:
    start = opening(file.content)
    text = start.decode(errors="replace")

    def has(sign: str) -> bool:
        return re.search(sign, text, re.MULTILINE | re.DOTALL) is not None

    if has(_JSON_LD) or is_turtle(start):
        if file.is_member and not has(_DECLARES):
            return None
        return Kind.OWL if has(r'[:#"]onProperty\b') and not has(r'[:#"]domain[\s>"]') else Kind.RDFS
    return next((kind for kind, sign in _SIGNS.items() if has(sign)), None)


def find_sources(paths: Iterable[Path], findings: list[Finding]) -> list[Source]:
    """The sources in an order that depends only on their kinds, names and contents."""
    sources = {
        (source.kind, source.file.name, source.file.content): source
        for path in paths
        for source in _sources_at(path, findings)
    }
    return [sources[key] for key in sorted(sources)]


def _sources_at(path: Path, findings: list[Finding]) -> list[Source]:
    sources = []
    for file in files_at(path, findings):
        kind = _kind(file)
        if kind and kind is not Kind.RECIPE:
            sources.append(Source(file, kind))
        elif not file.is_member:
            problem = "a recipe cannot be the source of another" if kind else f"not {_KINDS}"
            raise InputError(f"{file}:1: {problem}")
    if not sources:
        raise InputError(f"{path}: no file in this {'folder' if path.is_dir() else 'archive'} is {_KINDS}")
    return sources


def read_sources(sources: Sequence[Source], names: Names) -> Vocabulary:
    """In a folder or a zip, a graph that defines no class is skipped: it is a model, say, or its shapes."""
    vocabulary, skipped = Vocabulary(), 0
    for source in sources:
        facts = _read(source, names)
        if facts.classes or facts.enums or facts.datatypes:
            # The later kinds only imply multiplicities or parents, so they may add but not widen.
            (add_peer if source.kind < Kind.OWL else add_fallback)(vocabulary, facts)
            continue
        skipped += 1
        if not source.file.is_member or skipped == len(sources):
            raise InputError(f"{source.file}:1: defines no class, so it is not a vocabulary")
        source.file.findings.append(
            codes.SKIPPED_FILE.at((source.file.label,), "it defines no class; skipped")
        )
    return vocabulary


def _read(source: Source, names: Names) -> Vocabulary:
    # rdflib and yaml are slow to import, and most compilations need only one of them.
    match source.kind:
        case Kind.RDFS | Kind.OWL:
            from cimconv.compiler import graph, owl, rdfs

            read = owl.read_owl if source.kind is Kind.OWL else rdfs.read_rdfs
            return read(graph.Schema(source.file, names))
        case Kind.LINKML:
            from cimconv.compiler.linkml import read_linkml

            return read_linkml(source.file, names)
        case Kind.LAYOUT:
            return layout_facts(read_layout(source.file))
        case Kind.ATTRIBUTES:
            return read_attributes(read_json(source.file), source.file.name)
        case _:
            return read_compiled(read_json(source.file), names)
