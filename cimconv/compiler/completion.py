"""Makes merged facts whole: every type resolves, and every association has one usual end."""

from cimconv.compiler.associations import settle_associations
from cimconv.compiler.facts import Class, Vocabulary, own_part
from cimconv.core.errors import InputError


def complete(vocabulary: Vocabulary) -> None:
    _complete_classes(vocabulary)
    for name, entry in vocabulary.properties.items():
        entry.type = (
            entry.type or vocabulary.common_ancestor(entry.targets) or _type_by_name(vocabulary, name)
        )
        if not entry.domain:
            raise InputError(f"{entry.origin}: {name} has no class in its name, and no domain")
        if not vocabulary.defines(entry.type):
            raise InputError(
                f"{entry.origin}: the type '{entry.type}' is not defined; give the file that has it too"
            )
    for datatype in vocabulary.datatypes.values():
        datatype.base = datatype.base or "float"
    settle_associations(vocabulary)


def _complete_classes(vocabulary: Vocabulary) -> None:
    classes = vocabulary.classes
    mentioned = [entry.parent for entry in classes.values()]
    mentioned += [entry.domain for entry in vocabulary.properties.values()]
    for name in filter(None, mentioned):
        classes.setdefault(name, Class())
    for name in sorted(classes):
        *_, last = vocabulary.lineage(name)
        if classes[last].parent is not None:
            raise InputError(f"{', '.join(vocabulary.sources)}: the class {last} is its own ancestor")


def _type_by_name(vocabulary: Vocabulary, name: str) -> str:
    """Where no source gives a type: a role is mostly named after its class, and text loses nothing."""
    return own_part(name) if own_part(name) in vocabulary.classes else "string"
