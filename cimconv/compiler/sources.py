"""Finds the vocabularies among files and folders, tells their kind by content, and reads them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum, auto
from pathlib import Path

from cimconv.compiler.attributes import read_attributes
from cimconv.compiler.facts import Vocabulary
from cimconv.compiler.files import encoding_of, read_bytes, read_json
from cimconv.compiler.layout import layout_facts, read_layout
from cimconv.compiler.merging import add_fallback, add_peer
from cimconv.compiler.names import Names
from cimconv.compiler.tables import read_compiled
from cimconv.core.errors import InputError

_KINDS = "RDFS or CIMTool OWL in RDF/XML, LinkML, a RAVENS attribute list or layout, or a recipe"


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


@dataclass(frozen=True)
class Source:
    path: Path
    kind: Kind


def recognise(path: Path) -> Kind | None:
    content = read_bytes(path)
    text = content.decode(encoding_of(content), errors="replace").removeprefix("\ufeff")
    return next(
        (kind for kind, sign in _SIGNS.items() if re.search(sign, text, re.MULTILINE | re.DOTALL)), None
    )


def find_sources(paths: Iterable[Path]) -> list[Source]:
    """The sources in an order that depends only on their kinds, names and contents."""
    sources = {source.path.resolve(): source for path in paths for source in _sources_at(path)}
    return sorted(
        sources.values(), key=lambda source: (source.kind, source.path.name, read_bytes(source.path))
    )


def _sources_at(path: Path) -> list[Source]:
    if not path.is_dir():
        kind = recognise(path)
        if kind is None or kind is Kind.RECIPE:
            problem = "a recipe cannot be the source of another" if kind else f"not {_KINDS}"
            raise InputError(f"{path}:1: {problem}")
        return [Source(path, kind)]
    files = [file for file in sorted(path.rglob("*")) if file.is_file() and not _is_hidden(file, path)]
    sources = [Source(file, kind) for file in files if (kind := recognise(file)) and kind is not Kind.RECIPE]
    if not sources:
        raise InputError(f"{path}: no file in this folder is {_KINDS}")
    return sources


def _is_hidden(file: Path, folder: Path) -> bool:
    return any(part.startswith(".") for part in file.relative_to(folder).parts)


def read_sources(sources: Iterable[Source], names: Names) -> Vocabulary:
    vocabulary = Vocabulary()
    for source in sources:
        facts = _read(source, names)
        if not (facts.classes or facts.enums or facts.datatypes):
            raise InputError(f"{source.path}:1: defines no class, so it is not a vocabulary")
        # The later kinds only imply multiplicities or parents, so they may add but not widen.
        (add_peer if source.kind < Kind.OWL else add_fallback)(vocabulary, facts)
    return vocabulary


def _read(source: Source, names: Names) -> Vocabulary:
    # rdflib and yaml are slow to import, and most compilations need only one of them.
    match source.kind:
        case Kind.RDFS | Kind.OWL:
            from cimconv.compiler import graph, owl, rdfs

            read = owl.read_owl if source.kind is Kind.OWL else rdfs.read_rdfs
            return read(graph.Schema(source.path, names))
        case Kind.LINKML:
            from cimconv.compiler.linkml import read_linkml

            return read_linkml(source.path, names)
        case Kind.LAYOUT:
            return layout_facts(read_layout(source.path))
        case Kind.ATTRIBUTES:
            return read_attributes(read_json(source.path), source.path.name)
        case _:
            return read_compiled(read_json(source.path), names)
