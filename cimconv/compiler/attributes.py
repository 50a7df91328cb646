"""Reads the list of the attributes that the RAVENS schema admits, with their types and units."""

from cimconv.compiler.facts import Class, Datatype, Property, Vocabulary, class_part
from cimconv.compiler.files import Node
from cimconv.compiler.names import primitive

# The list gives a quantity's unit and not its datatype. Where several have the unit, this is the general one.
_GENERAL_DATATYPES = ("Admittance", "AngleDegrees", "Frequency", "Impedance", "Length", "PerCent")


def read_attributes(document: Node, source: str) -> Vocabulary:
    vocabulary = Vocabulary(sources=[source])
    for name, entry in document["datatypes"].entries():
        multiplier = entry["multiplier"].optional_text()
        vocabulary.datatypes[name] = Datatype(
            None, entry["unit"].text(), None if multiplier == "none" else multiplier
        )
    for name, values in document["enums"].entries():
        vocabulary.enums[name] = set(values.texts())
    for name, entry in document["attributes"].entries():
        if not class_part(name):
            raise entry.error("expected a name of the form Class.attribute")
        vocabulary.classes.setdefault(class_part(name), Class())
        vocabulary.properties[name] = Property(class_part(name), _type(entry, vocabulary), origin=entry.place)
    return vocabulary


def _type(entry: Node, vocabulary: Vocabulary) -> str | None:
    match entry.text().split():
        case ["enum", name]:
            return name
        case ["quantity", unit]:
            datatypes = vocabulary.datatypes
            if fitting := [name for name in datatypes if datatypes[name].unit == unit]:
                return min(
                    fitting, key=lambda n: (bool(datatypes[n].multiplier), n not in _GENERAL_DATATYPES, n)
                )
            raise entry.error(f"no datatype has the unit '{unit}'")
        case ["number"]:
            return "float"
        case ["object"]:
            return None
        case [name] if primitive(name):
            return primitive(name)
    raise entry.error(f"'{entry.text()}' is not a type")
