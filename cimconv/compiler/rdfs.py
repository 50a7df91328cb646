"""Reads RDFS with the CIM's extensions (IEC 61970-501), as CGMES, CIMTool and GOST 58651 write it.

The standard's second edition uses OWL and annotations in place of those extensions. Some publishers state
each attribute's unit with QUDT in place of the CIM's datatypes. Both are read too.
"""

import re

from rdflib import DCAT, OWL, RDF, RDFS, Namespace, URIRef

from cimconv.compiler.datatypes import fold_units
from cimconv.compiler.facts import Class, Datatype, Multiplicity, Part, Property, Vocabulary, own_part
from cimconv.compiler.graph import Schema
from cimconv.compiler.names import cim_namespace, enum_value, primitive
from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.errors import InputError
from cimconv.core.units.stated import unit_named
from cimconv.core.vocabulary import builtin

CIMS = Namespace("http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#")
QUDT = Namespace("http://qudt.org/schema/qudt/")

# The annotations that stand for stereotypes in the second edition.
_FLAGS = {"isCIMDatatype": "cimdatatype", "isPrimitive": "primitive", "isCompound": "compound"}
# CGMES 3.0 respelt the keyword of this part.
_PART_NAMES = {"EQBD": "EQ_BD"}


def read_rdfs(schema: Schema) -> Vocabulary:
    return _Reader(schema).read()


class _Reader:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.vocabulary = Vocabulary(sources=[schema.file.name])
        self.members: dict[URIRef, list[URIRef]] = {}
        for node in schema.instances(RDF.Property, OWL.ObjectProperty, OWL.DatatypeProperty):
            if domain := schema.uri(node, RDFS.domain):
                self.members.setdefault(domain, []).append(node)
            if len(schema.objects(node, RDFS.domain)) > bool(domain):
                kept = f"only {schema.name(domain)} gets it" if domain else "it is left out"
                self._warn(f"{schema.name(node)} has several classes for its domain; {kept}")
        #: The classes that objects can have: no datatypes, enums or bookkeeping.
        self.classes: list[URIRef] = []
        #: The fixed values of the class with which a CGMES 2.4.15 profile describes itself.
        self.version: dict[str, str] = {}
        self._stereotypes = Cache(self._find_stereotypes)

    def read(self) -> Vocabulary:
        # An extension adds properties to classes that it does not declare.
        nodes = sorted({*self.schema.instances(RDFS.Class, OWL.Class), *self.members}, key=str)
        self.vocabulary.namespace = cim_namespace(nodes)
        for node in nodes:
            self._add_type(node)
        for node in self.classes:
            for member in self.members.get(node, ()):
                self._add_property(member, node)
        self._add_part()
        return self.vocabulary

    def _warn(self, message: str) -> None:
        self.schema.file.findings.append(codes.LOST_VALUE.at((self.schema.file.label,), message))

    def _add_type(self, node: URIRef) -> None:
        stereotypes = self._stereotypes[node]
        is_bare = not stereotypes and node not in self.members and not self.schema.uri(node, RDFS.subClassOf)
        if "primitive" in stereotypes or (is_bare and primitive(node)):
            return
        fixed = self._fixed_values(node)
        if "cimdatatype" in stereotypes:
            self.vocabulary.datatypes[self.schema.name(node)] = self._datatype(node, fixed)
        elif (
            values := self.schema.instances(node) + self.schema.choices(node)
        ) or "enumeration" in stereotypes:
            self.vocabulary.enums[self.schema.name(node)] = set(map(enum_value, values))
        elif "shortName" in fixed:
            self.version = fixed
        else:
            parents = [one for one in self.schema.objects(node, RDFS.subClassOf) if isinstance(one, URIRef)]
            parent = next((one for one in parents if one != node), None)
            if len(set(parents) - {node, OWL.Thing, RDFS.Resource}) > 1 and parent:
                self._warn(
                    f"{self.schema.name(node)} has several parents; only {self.schema.name(parent)} counts"
                )
            self.vocabulary.classes[self.schema.name(node)] = Class(
                self.schema.name(parent) if parent else None, "compound" in stereotypes
            )
            self.classes.append(node)

    def _datatype(self, node: URIRef, fixed: dict[str, str]) -> Datatype:
        types = {own_part(member): self._range(member) or "" for member in self.members.get(node, ())}
        # A currency is not a unit that a value can be converted from.
        if types.get("unit", "").endswith("Currency"):
            fixed.pop("unit", None)
        try:
            return Datatype(primitive(types.get("value", "")), *fold_units(fixed))
        except ValueError as error:
            raise InputError(f"{self.schema.file}: {self.schema.name(node)}: {error}") from error

    def _add_property(self, node: URIRef, domain: URIRef) -> None:
        name = self.schema.name(node)
        least, most = self._multiplicity(node)
        used = self.schema.text(node, CIMS.AssociationUsed)
        self.vocabulary.properties[name] = Property(
            domain=self.schema.name(domain),
            type=self._type(node),
            many=most is None or most > 1,
            required=least > 0,
            usual=None if used is None else used.lower() == "yes",
            origin=f"{self.schema.file}: {name}",
        )
        if inverse := self.schema.uri(node, CIMS.inverseRoleName) or self.schema.uri(node, OWL.inverseOf):
            self.vocabulary.pairs.append((name, self.schema.name(inverse)))

    def _type(self, node: URIRef) -> str | None:
        target = self._range(node)
        if target is None:
            return None
        if (kind := self.schema.uri(node, QUDT.hasQuantityKind)) and primitive(target):
            return self._quantity_kind(node, self.schema.name(kind), primitive(target))
        if "primitive" in self._stereotypes[target] or str(target).startswith(
            ("http://www.w3.org/2001/", str(RDFS))
        ):
            return primitive(target) or "string"
        name = self.schema.name(target)
        if self.vocabulary.defines(name):
            return name
        if base := primitive(name):
            return base
        # The file only mentions this type, so its use has to tell its kind.
        if self.schema.uri(node, CIMS.dataType):
            self.vocabulary.datatypes[name] = Datatype()
        elif "attribute" in self._stereotypes[node]:
            self.vocabulary.enums[name] = set()
        else:
            self.vocabulary.classes[name] = Class()
        return name

    def _quantity_kind(self, node: URIRef, name: str, base: str | None) -> str:
        """The datatype that an attribute's own unit and multiplier amount to."""
        stated = self.schema.annotations(node)
        members = {"unit": stated.get("unitSymbol"), "multiplier": stated.get("unitMultiplier")}
        fixed = {key: enum_value(uri) for key, uri in members.items() if uri}
        ours = builtin().property(self.schema.name(node))
        if not fixed and (unit := self.schema.uri(node, QUDT.hasUnit)):
            try:
                fixed["unit"], fixed["multiplier"] = unit_named(unit.rpartition("/")[2], ours and ours.unit)
            except ValueError as error:
                self._warn(f"{self.schema.name(node)}: {error}")
        datatype = Datatype(base, *fold_units(fixed))
        # A document's units go by the CIM's datatypes, so another name for one gives way.
        if name not in builtin().datatypes and ours and ours.unit and ours.unit == datatype.unit:
            name = ours.type
        if self.vocabulary.datatypes.setdefault(name, datatype) != datatype:
            problem = f"its unit is not that of the other attributes of the kind {name}"
            raise InputError(f"{self.schema.file}: {self.schema.name(node)}: {problem}")
        return name

    def _add_part(self) -> None:
        name, uris = self._profile()
        if name is None or not uris:
            return
        part = self.vocabulary.parts[_PART_NAMES.get(name, name)] = Part(list(uris.values()))
        extras = dict(list(uris.items())[1:])
        for node in self.classes:
            stereotypes = self._stereotypes[node]
            listed = {}
            if "concrete" in stereotypes:
                part.classes[self.schema.name(node)] = "about" if "description" in stereotypes else "ID"
                listed[node] = stereotypes
            for member in self.members.get(node, ()):
                if self.vocabulary.properties[self.schema.name(member)].usual is not False:
                    part.properties[self.schema.name(member)] = self._multiplicity(member)
                    own = self._stereotypes[member]
                    listed[member] = own if own & extras.keys() else stereotypes
            for entry, marks in listed.items():
                for mark in marks & extras.keys():
                    part.optional.setdefault(extras[mark], []).append(self.schema.name(entry))
        self._describe_ancestors(part)

    def _describe_ancestors(self, part: Part) -> None:
        """CGMES 3.0's SSH leaves Equipment unmarked, though like its subclasses there it only adds to EQ's objects."""
        for cls in [cls for cls, style in part.classes.items() if style == "about"]:
            for ancestor in part.classes.keys() & self.vocabulary.lineage(cls):
                part.classes[ancestor] = "about"

    def _profile(self) -> tuple[str | None, dict[str, str]]:
        """The part's name, and its URIs (core first) by the stereotype that marks the members of each."""
        ontologies = [
            one for one in self.schema.instances(OWL.Ontology) if self.schema.text(one, OWL.versionIRI)
        ]
        if len({self.schema.text(one, DCAT.keyword) for one in ontologies} - {None}) > 1:
            self._warn("it holds several profiles, which become one part; give each a file of its own")
        for ontology in ontologies:
            if uri := self.schema.text(ontology, OWL.versionIRI):
                return self.schema.text(ontology, DCAT.keyword), {"core": uri}
        uris = {
            key.removeprefix("entsoeURI").lower() or "core": uri
            for key, uri in self.version.items()
            if key.startswith("entsoeURI")
        }
        return self.version.get("shortName"), dict(sorted(uris.items(), key=lambda item: item[0] != "core"))

    def _fixed_values(self, node: URIRef) -> dict[str, str]:
        members = self.members.get(node, ())
        return {own_part(member): text for member in members if (text := self._fixed_value(member))}

    def _fixed_value(self, node: URIRef) -> str | None:
        stated = self.schema.annotations(node)
        fixed = stated.get("isFixed", "")
        value = stated.get("value") if fixed.lower() == "true" and "value" in stated else fixed
        # A unit may be given as a value of its enum.
        return (
            enum_value(value) if value and own_part(node).lower().endswith(("unit", "multiplier")) else value
        )

    def _multiplicity(self, node: URIRef) -> Multiplicity:
        text = self.schema.text(node, CIMS.multiplicity)
        if text is None:
            kinds = self.schema.objects(node, RDF.type)
            return 0, None if OWL.ObjectProperty in kinds and OWL.FunctionalProperty not in kinds else 1
        found = re.fullmatch(r"(?:.*M:)?(?:(?:(\d{1,9})|n)\.\.)?(\d{1,9}|[nN*])", text)
        if not found:
            name = self.schema.name(node)
            raise InputError(f"{self.schema.file}: {name}: '{text}' is not a multiplicity such as M:0..n")
        most = int(found[2]) if found[2].isdigit() else None
        return int(found[1] or most or 0), most

    def _range(self, node: URIRef) -> URIRef | None:
        return self.schema.uri(node, CIMS.dataType) or self.schema.uri(node, RDFS.range)

    def _find_stereotypes(self, node: URIRef) -> set[str]:
        stated = self.schema.annotations(node)
        flagged = {word for flag, word in _FLAGS.items() if stated.get(flag, "").lower() == "true"}
        return self.schema.words(node, CIMS.stereotype) | flagged
