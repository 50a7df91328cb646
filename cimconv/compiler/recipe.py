"""Follows a recipe: a TOML file that ranks sources, and adds facts of its own. See profiles/README.md."""

import tomllib
from collections.abc import Collection, Sequence
from pathlib import Path

from cimconv.compiler.facts import Vocabulary
from cimconv.compiler.files import Node, SourceFile
from cimconv.compiler.merging import add_details, add_fallback
from cimconv.compiler.names import Names
from cimconv.compiler.sources import find_sources, read_sources
from cimconv.compiler.tables import check_format, read_tables
from cimconv.core.errors import InputError

_KEYS = (
    *("format", "kind", "namespace", "namespaces", "sources", "details", "admit", "keep", "drop"),
    *("parts", "required", "classes", "properties", "datatypes", "enums"),
)


def follow_recipe(file: SourceFile, folder: Path, search: Sequence[Path], names: Names) -> Vocabulary:
    """`folder` is where the recipe lies."""
    recipe = _load(file)

    def sources(key: str) -> list[Vocabulary]:
        found = [_locate(entry, search, folder) for entry in recipe[key].elements()]
        return [read_sources(find_sources([source], file.findings), names) for source in found]

    vocabulary = read_tables(recipe, names)
    vocabulary.sources.append(file.name)
    own = dict(vocabulary.properties)
    usual = {name for name, entry in own.items() if entry.usual}
    for source in sources("sources"):
        add_fallback(vocabulary, source)
    for source in sources("details"):
        add_details(vocabulary, source)
    for entry in own.values():
        if entry.type is None and not entry.targets:
            raise InputError(f"{entry.origin}: no source has this property, so it needs a type")
    _overrule_ends(vocabulary, usual)
    _drop(vocabulary, _known_names(vocabulary, recipe["drop"]))
    if admitted := sources("admit"):
        _keep_admitted(vocabulary, admitted, _known_names(vocabulary, recipe["keep"]))
    if recipe["parts"].flag() is False:
        vocabulary.parts.clear()
    if recipe["required"].flag() is False:
        for entry in vocabulary.properties.values():
            entry.required = False
    return vocabulary


def _load(file: SourceFile) -> Node:
    try:
        recipe = Node(tomllib.loads(file.text()), file)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{file}: not TOML: {error}") from error
    check_format(recipe)
    recipe.admit_only(*_KEYS)
    return recipe


def _locate(entry: Node, search: Sequence[Path], beside: Path) -> Path:
    """A source is one of the paths given or lies in one; failing that, it lies beside the recipe."""
    name = entry.text()
    candidates = [path if path.name == name else path / name for path in search]
    found = sorted({path.resolve() for path in candidates if path.exists()})
    if len(found) > 1:
        raise entry.error(f"'{name}' is both {found[0]} and {found[1]}; give only one")
    if not found and not (beside / name).exists():
        raise entry.error(f"'{name}' was not found; give it, or the folder that holds it")
    return found[0] if found else beside / name


def _overrule_ends(vocabulary: Vocabulary, usual: Collection[str]) -> None:
    """Where the recipe calls one end usual, a source's word for the other end does not count."""
    for pair in vocabulary.pairs:
        for one, other in (pair, pair[::-1]):
            if one in usual and other in vocabulary.properties:
                vocabulary.properties[other].usual = False


def _known_names(vocabulary: Vocabulary, listing: Node) -> set[str]:
    for entry in listing.elements():
        if not vocabulary.defines(entry.text()) and entry.text() not in vocabulary.properties:
            raise entry.error(f"no source has '{entry.text()}'")
    return set(listing.texts())


def _drop(vocabulary: Vocabulary, dropped: set[str]) -> None:
    """Remove entries, with the properties that need them. The children of a class move up."""
    for kind in vocabulary.classes.values():
        kind.parent = next((name for name in vocabulary.lineage(kind.parent) if name not in dropped), None)
    gone = dropped | {
        name for name, entry in vocabulary.properties.items() if {entry.domain, entry.type} & dropped
    }
    for name in gone:
        for table in (vocabulary.classes, vocabulary.properties, vocabulary.datatypes, vocabulary.enums):
            table.pop(name, None)
        for part in vocabulary.parts.values():
            part.classes.pop(name, None)
            part.properties.pop(name, None)
    for part in vocabulary.parts.values():
        part.optional = {
            uri: [name for name in own if name not in gone] for uri, own in part.optional.items()
        }


def _keep_admitted(vocabulary: Vocabulary, admitted: list[Vocabulary], also: set[str]) -> None:
    """Keep what the admitting sources name, and what that needs: inverses, types, members and ancestors."""
    pending = set(also)
    for source in admitted:
        pending.update(source.classes, source.properties)
        vocabulary.sources += source.sources
    kept: set[str] = set()
    while pending:
        name = pending.pop()
        kept.add(name)
        pending.update(need for need in _needs(vocabulary, name) if need and need not in kept)
    everything = {*vocabulary.classes, *vocabulary.properties, *vocabulary.datatypes, *vocabulary.enums}
    _drop(vocabulary, everything - kept)


def _needs(vocabulary: Vocabulary, name: str) -> list[str | None]:
    if entry := vocabulary.properties.get(name):
        return [entry.domain, entry.type, entry.inverse]
    kind = vocabulary.classes.get(name)
    if kind and kind.compound:
        return [member for member, entry in vocabulary.properties.items() if entry.domain == name]
    return [kind.parent] if kind else []
