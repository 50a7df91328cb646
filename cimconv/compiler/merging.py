"""Joins what several sources say."""

from dataclasses import replace

from cimconv.compiler.facts import Datatype, Part, Property, Vocabulary


def add_peer(vocabulary: Vocabulary, peer: Vocabulary) -> None:
    """Add a source of equal standing, such as another part of CGMES: what either allows is allowed."""
    for name, entry in peer.properties.items():
        if known := vocabulary.properties.get(name):
            known.many = known.many or entry.many
            if entry.required is not None:
                known.required = entry.required and known.required is not False
            if entry.usual:
                known.usual = True
    add_fallback(vocabulary, peer)
    for name, other in peer.classes.items():
        # A profile may leave out ancestors that it has no use for, so the longer line is the true one.
        own = vocabulary.classes.get(name)
        line = list(vocabulary.lineage(other.parent))
        if own and name not in line and (own.parent is None or own.parent in line):
            own.parent = other.parent


def add_fallback(vocabulary: Vocabulary, other: Vocabulary) -> None:
    """Add what a less trusted source has and the vocabulary lacks. The values of an enum are united."""
    for name, kind in other.classes.items():
        if not vocabulary.defines(name):
            vocabulary.classes[name] = replace(kind)
    for name in other.datatypes:
        if not vocabulary.defines(name):
            vocabulary.datatypes[name] = Datatype()
    for name, values in other.enums.items():
        if name in vocabulary.enums or not vocabulary.defines(name):
            vocabulary.enums.setdefault(name, set()).update(values)
    for name, entry in other.properties.items():
        if entry.domain not in vocabulary.datatypes and entry.domain not in vocabulary.enums:
            vocabulary.properties.setdefault(name, replace(entry))
    for name, part in other.parts.items():
        _add_part(vocabulary.parts.setdefault(name, Part([])), part)
    vocabulary.namespace = vocabulary.namespace or other.namespace
    add_details(vocabulary, other)


def add_details(vocabulary: Vocabulary, other: Vocabulary) -> None:
    """Fill the gaps in the entries that the vocabulary has, and add no entry."""
    vocabulary.sources += other.sources
    vocabulary.pairs += other.pairs
    for name, kind in vocabulary.classes.items():
        kind.compound |= name in other.classes and other.classes[name].compound
    for name, datatype in vocabulary.datatypes.items():
        if known := other.datatypes.get(name):
            datatype.base = datatype.base or known.base
            if datatype.unit is None:
                datatype.unit, datatype.multiplier = known.unit, known.multiplier
    for name, entry in vocabulary.properties.items():
        if name in other.properties:
            _fill_property(entry, other.properties[name])


def _fill_property(entry: Property, other: Property) -> None:
    entry.type = entry.type or other.type
    entry.targets = entry.targets or other.targets
    entry.many = other.many if entry.many is None else entry.many
    entry.required = other.required if entry.required is None else entry.required
    entry.usual = other.usual if entry.usual is None else entry.usual


def _add_part(part: Part, other: Part) -> None:
    part.uris += [uri for uri in other.uris if uri not in part.uris]
    part.classes = other.classes | part.classes
    part.properties = other.properties | part.properties
    part.optional = other.optional | part.optional
