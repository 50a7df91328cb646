"""Reads a CIMTool profile: OWL classes that restrict the classes and properties of the CIM."""

from rdflib import OWL, RDF, RDFS, Namespace, URIRef
from rdflib.term import Node

from cimconv.compiler.facts import Class, Datatype, Property, Vocabulary
from cimconv.compiler.graph import Schema
from cimconv.compiler.names import cim_namespace, enum_value, primitive
from cimconv.core.errors import InputError

UML = Namespace("http://langdale.com.au/2005/UML#")


def read_owl(schema: Schema) -> Vocabulary:
    vocabulary = Vocabulary(sources=[schema.file.name])
    nodes = [node for node in schema.instances(OWL.Class) if node != OWL.Thing]
    # A profile's class is a subclass of the CIM class that it stands for, and of its parent in the profile.
    bases = {node: next((uri for uri in _parents(schema, node) if uri not in nodes), node) for node in nodes}
    vocabulary.namespace = cim_namespace(bases.values())
    for node, base in bases.items():
        name, stereotypes = schema.name(base), schema.words(node, UML.hasStereotype)
        if "enumeration" in stereotypes or (node, OWL.oneOf, None) in schema.graph:
            vocabulary.enums.setdefault(name, set()).update(map(enum_value, schema.choices(node)))
        else:
            parents = [schema.name(bases[uri]) for uri in _parents(schema, node) if uri in bases]
            parent = next((other for other in parents if other != name), None)
            vocabulary.classes.setdefault(name, Class(parent, "compound" in stereotypes))
    for node, base in bases.items():
        for uri, restrictions in _restrictions(schema, node).items():
            found = _property(schema, schema.name(base), uri, restrictions)
            found.type = _type(schema, vocabulary, bases, restrictions)
            _add_property(vocabulary, schema.name(uri), found)
    return vocabulary


def _parents(schema: Schema, node: Node) -> list[URIRef]:
    return [
        parent
        for parent in schema.objects(node, RDFS.subClassOf)
        if isinstance(parent, URIRef) and parent != OWL.Thing
    ]


def _restrictions(schema: Schema, node: URIRef) -> dict[URIRef, list[Node]]:
    by_property: dict[URIRef, list[Node]] = {}
    for restriction in schema.objects(node, RDFS.subClassOf):
        if uri := schema.uri(restriction, OWL.onProperty):
            by_property.setdefault(uri, []).append(restriction)
    return dict(sorted(by_property.items()))


def _property(schema: Schema, owner: str, uri: URIRef, restrictions: list[Node]) -> Property:
    origin = f"{schema.file}: {schema.name(uri)}"

    def bounds(predicate: URIRef) -> list[int]:
        texts = [schema.text(node, kind) for node in restrictions for kind in (predicate, OWL.cardinality)]
        if wrong := sorted(text for text in texts if text is not None and not text.isdecimal()):
            raise InputError(f"{origin}: the cardinality '{wrong[0]}' is not a whole number")
        return [int(text) for text in texts if text]

    # CIMTool leaves out the upper bound of an attribute, which is always one.
    is_attribute = any(
        "attribute" in schema.words(values, UML.hasStereotype)
        or (values, RDF.type, RDFS.Datatype) in schema.graph
        for node in restrictions
        for values in schema.objects(node, OWL.allValuesFrom)
    )
    many = min(bounds(OWL.maxCardinality), default=1 if is_attribute else 2) > 1
    return Property(owner, many=many, required=any(bounds(OWL.minCardinality)), origin=origin)


def _type(
    schema: Schema, vocabulary: Vocabulary, bases: dict[URIRef, URIRef], restrictions: list[Node]
) -> str | None:
    """The type of the values. One that the profile only mentions joins the vocabulary."""
    choices = []
    for node in restrictions:
        for values in schema.objects(node, OWL.allValuesFrom):
            named = values if isinstance(values, URIRef) else None
            if uri := named or schema.uri(values, OWL.equivalentClass) or schema.uri(values, RDFS.subClassOf):
                choices.append((bases.get(uri, uri), values))
    if not choices:
        return None
    uri, values = min(choices, key=lambda choice: choice[0])
    if base := primitive(uri):
        return base
    name, stereotypes = schema.name(uri), schema.words(values, UML.hasStereotype)
    if vocabulary.defines(name):
        return name
    if (values, RDF.type, RDFS.Datatype) in schema.graph:
        vocabulary.datatypes[name] = Datatype()
    elif "enumeration" in stereotypes:
        vocabulary.enums[name] = set()
    else:
        vocabulary.classes[name] = Class(compound="attribute" in stereotypes)
    return name


def _add_property(vocabulary: Vocabulary, name: str, found: Property) -> None:
    """A profile may restrict an inherited property in several subclasses; it still has one domain."""
    defining = name.rpartition(":")[2].rpartition(".")[0]
    if defining and (":" not in name or defining in vocabulary.classes):
        found.domain = defining
    known = vocabulary.properties.setdefault(name, found)
    known.many = known.many or found.many
    known.required = known.required and found.required
