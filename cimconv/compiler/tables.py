"""Reads facts in the form of a compiled vocabulary, which is also how a recipe states its own."""

from cimconv.compiler.facts import (
    PRIMITIVES,
    Class,
    Datatype,
    Multiplicity,
    Part,
    Property,
    Vocabulary,
    class_part,
)
from cimconv.compiler.files import Node
from cimconv.compiler.names import Names
from cimconv.compiler.output import FORMAT


def check_format(document: Node) -> None:
    if document["format"].value != FORMAT:
        raise document["format"].error(f"must be {FORMAT}, the only format that this version reads")


def read_compiled(document: Node, names: Names) -> Vocabulary:
    check_format(document)
    if document["kind"].value != "vocabulary":
        raise document["kind"].error("is not 'vocabulary'")
    vocabulary = read_tables(document, names)
    vocabulary.sources = document["sources"].texts()
    for entry in vocabulary.properties.values():
        # The file leaves false flags out. A role with no inverse is usual only for want of another end.
        entry.many, entry.required = bool(entry.many), bool(entry.required)
        entry.usual = bool(entry.usual) if entry.inverse else None
    for name, part in document["parts"].entries():
        vocabulary.parts[name] = _part(part, _Renamer(document, names))
    return vocabulary


def read_tables(document: Node, names: Names) -> Vocabulary:
    rename = _Renamer(document, names)
    vocabulary = Vocabulary(namespace=document["namespace"].optional_text())
    for key, entry in document["classes"].entries():
        entry.admit_only("parent", "compound")
        vocabulary.classes[rename(key, entry)] = Class(
            rename.value(entry["parent"]), bool(entry["compound"].flag())
        )
    for key, entry in document["properties"].entries():
        name = rename(key, entry)
        found = vocabulary.properties[name] = _property(name, entry, rename)
        if found.inverse:
            vocabulary.pairs.append((name, found.inverse))
    for key, entry in document["datatypes"].entries():
        entry.admit_only("base", "unit", "multiplier")
        datatype = Datatype(*(entry[member].optional_text() for member in ("base", "unit", "multiplier")))
        if datatype.base not in (None, *PRIMITIVES):
            raise entry["base"].error(f"must be one of {', '.join(sorted(PRIMITIVES))}")
        vocabulary.datatypes[rename(key, entry)] = datatype
    for key, entry in document["enums"].entries():
        vocabulary.enums[rename(key, entry)] = set(entry.texts())
    return vocabulary


class _Renamer:
    """Gives a name the prefix that its namespace has in this compilation."""

    def __init__(self, document: Node, names: Names) -> None:
        self._names = names
        self._declared = {prefix: uri.text() for prefix, uri in document["namespaces"].entries()}

    def __call__(self, name: str, place: Node) -> str:
        if ":" not in name:
            return name
        if name.partition(":")[0] not in self._declared:
            raise place.error(f"the prefix of '{name}' is not among the namespaces")
        return self._names.expanding(name, self._declared)

    def value(self, node: Node) -> str | None:
        return None if node.value is None else self(node.text(), node)


def _property(name: str, entry: Node, rename: _Renamer) -> Property:
    if isinstance(entry.value, str):
        return Property(class_part(name), rename.value(entry), origin=entry.place)
    entry.admit_only("type", "domain", "inverse", "usual", "many", "required")
    return Property(
        domain=rename.value(entry["domain"]) or class_part(name),
        type=rename.value(entry["type"]),
        many=entry["many"].flag(),
        required=entry["required"].flag(),
        usual=entry["usual"].flag(),
        inverse=rename.value(entry["inverse"]),
        origin=entry.place,
    )


def _part(part: Node, rename: _Renamer) -> Part:
    return Part(
        part["uris"].texts(),
        {rename(name, style): style.text() for name, style in part["classes"].entries()},
        {rename(name, bounds): _multiplicity(bounds) for name, bounds in part["properties"].entries()},
        {uri: [rename(name, own) for name in own.texts()] for uri, own in part["optional"].entries()},
    )


def _multiplicity(bounds: Node) -> Multiplicity:
    match bounds.value:
        case [int(least), int() | None as most]:
            return least, most
    raise bounds.error("expected [least, most]")
