"""Reads a LinkML schema. Its `imports` are not followed: give the imported files as well."""

from collections.abc import Hashable
from typing import Any

import yaml

from cimconv.compiler.facts import Class, Datatype, Property, Vocabulary, class_part, own_part
from cimconv.compiler.files import Node, SourceFile
from cimconv.compiler.names import Names, cim_namespace, primitive
from cimconv.core.errors import InputError, LimitError

_MOST_DEPTH = 100
_MOST_ALIASED_NODES = 1_000_000


class _Loader(yaml.CSafeLoader):
    """Keeps keys as text, for YAML would make the enum values `on`, `no` and `010` into other things."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        if isinstance(node, yaml.MappingNode):
            self.flatten_mapping(node)
            for key, _ in node.value:
                key.tag = self.DEFAULT_SCALAR_TAG
        return super().construct_mapping(node, deep)


def read_linkml(file: SourceFile, names: Names) -> Vocabulary:
    return _Reader(_load(file), names).read(file.name)


def _load(file: SourceFile) -> Node:
    text = file.text()
    try:
        _check_bounds(file, text)
        return Node(yaml.load(text, _Loader), file)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"{file}:{line}: not YAML: {error.problem}") from error
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"{file}: not YAML: {error}") from error


def _check_bounds(file: SourceFile, text: str) -> None:
    """Refuse what would exhaust the stack or, through aliases and merge keys, the memory."""
    sizes: dict[str | None, int] = {}
    open_nodes: list[tuple[str | None, int]] = []
    total = aliased = 0
    for event in yaml.parse(text, _Loader):
        total += 1
        if isinstance(event, yaml.CollectionStartEvent):
            open_nodes.append((event.anchor, total))
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = open_nodes.pop()
            sizes[anchor] = total - start
        elif isinstance(event, yaml.AliasEvent):
            total += sizes.get(event.anchor, 1)
            aliased += sizes.get(event.anchor, 1)
        if len(open_nodes) > _MOST_DEPTH or aliased > _MOST_ALIASED_NODES:
            problem = "aliases expand too far" if aliased > _MOST_ALIASED_NODES else "nested too deeply"
            raise LimitError(f"{file}:{event.start_mark.line + 1 if event.start_mark else 1}: {problem}")


class _Reader:
    def __init__(self, schema: Node, names: Names) -> None:
        self.schema = schema
        self.names = names
        self.vocabulary = Vocabulary()
        #: The classes that list each property.
        self.owners: dict[str, list[str]] = {}
        self.prefixes = {
            prefix: (entry["prefix_reference"] if isinstance(entry.value, dict) else entry).text()
            for prefix, entry in schema["prefixes"].entries()
        }
        self.classes = dict(schema["classes"].entries())
        self.enums = dict(schema["enums"].entries())
        self.types = {key: self._name(key, node["class_uri"]) for key, node in self.classes.items()}
        self.types |= {key: self._name(key, node["enum_uri"]) for key, node in self.enums.items()}

    def read(self, source: str) -> Vocabulary:
        self.vocabulary.sources = [source]
        self.vocabulary.namespace = cim_namespace(self.prefixes.values())
        for key, node in self.enums.items():
            self.vocabulary.enums[self.types[key]] = {
                value for value, _ in node["permissible_values"].entries()
            }
        for key, node in self.classes.items():
            if self._is_datatype(node):
                base = self._type(node["attributes"]["value"]["range"].optional_text() or "float")
                self.vocabulary.datatypes[self.types[key]] = Datatype(primitive(base))
            else:
                self._add_class(key)
        for name, owners in self.owners.items():
            defining = class_part(name)
            domain = (
                defining if defining in self.vocabulary.classes else self.vocabulary.common_ancestor(owners)
            )
            self.vocabulary.properties[name].domain = domain or owners[0]
        self._mark_compounds()
        return self.vocabulary

    def _is_datatype(self, node: Node) -> bool:
        annotations = node["annotations"]
        if isinstance(annotations.value, dict) and annotations["represents_cim_data_type"].value:
            return True
        # `FloatQuantity` and its kin have the members of a datatype, but a document states all three.
        is_compound = (node["class_uri"].optional_text() or "").endswith("Quantity")
        return {key for key, _ in node["attributes"].entries()} == {
            "value",
            "unit",
            "multiplier",
        } and not is_compound

    def _add_class(self, key: str) -> None:
        name, parent = self.types[key], self.classes[key]["is_a"].optional_text()
        parent = None if parent is None else self._type(parent)
        # A class that narrows another may keep its URI.
        if parent != name:
            self.vocabulary.classes[name] = Class(parent)
        # The slots of a mixin belong to the classes that use it.
        for owner in [] if self.classes[key]["mixin"].flag() else self._with_mixins(key):
            for slot, definitions in self._slots(self.classes[owner]).items():
                self._add_property(name, slot, definitions)

    def _with_mixins(self, key: str) -> list[str]:
        keys = [key]
        for current in keys:
            node = self.classes[current]
            parent = node["is_a"].optional_text()
            inherited = [parent] if parent in self.classes and self.classes[parent]["mixin"].flag() else []
            keys += [
                new
                for new in (*node["mixins"].texts(), *inherited)
                if new in self.classes and new not in keys
            ]
        return keys

    def _slots(self, node: Node) -> dict[str, list[Node]]:
        """The definitions of each slot of a class, the most specific first."""
        slots = {slot: [self.schema["slots"][slot]] for slot in node["slots"].texts()}
        slots |= {slot: [definition] for slot, definition in node["attributes"].entries()}
        for slot, usage in node["slot_usage"].entries():
            # Narrowing an inherited slot makes no new property, unless it gets a URI of its own.
            if slot in slots or usage["slot_uri"].value:
                slots[slot] = [usage, *slots.get(slot, [self.schema["slots"][slot]])]
        return slots

    def _add_property(self, owner: str, slot: str, definitions: list[Node]) -> None:
        def setting(key: str) -> Node:
            return next(
                (node[key] for node in definitions if node[key].value is not None), definitions[0][key]
            )

        name = self._name(slot, setting("slot_uri"))
        range_ = setting("range").optional_text() or self.schema["default_range"].optional_text()
        self.owners.setdefault(name, []).append(owner)
        found = Property(
            domain=owner,
            type=self._type(range_ or "string"),
            many=bool(setting("multivalued").flag()),
            required=bool(setting("required").flag() or setting("identifier").flag()),
            origin=definitions[0].place,
        )
        self.vocabulary.properties.setdefault(name, found)
        if (inverse := setting("inverse").optional_text()) and range_ in self.classes:
            for definition in self._slots(self.classes[range_]).get(inverse, [])[::-1]:
                self.vocabulary.pairs.append((name, self._name(inverse, definition["slot_uri"])))

    def _type(self, key: str) -> str:
        seen = set()
        while key not in self.types and key not in seen and (own := self.schema["types"][key]).value:
            seen.add(key)
            key = own["typeof"].optional_text() or primitive(own["uri"].optional_text() or "") or "string"
        return self.types.get(key) or primitive(key) or key

    def _name(self, key: str, uri: Node) -> str:
        default = self.schema["default_prefix"].optional_text()
        name = uri.optional_text() or (f"{default}:{key}" if default in self.prefixes else key)
        prefix, colon, rest = name.partition(":")
        if colon and prefix not in self.prefixes and "/" not in rest and prefix != "urn":
            raise uri.error(f"the prefix '{prefix}' is not among the schema's prefixes")
        return self.names.expanding(name, self.prefixes)

    def _mark_compounds(self) -> None:
        """LinkML has no compounds, but the CIM starts a role with a capital and an attribute without."""
        classes, properties = self.vocabulary.classes, self.vocabulary.properties
        parents = {entry.parent for entry in classes.values()}
        as_role = {entry.type for name, entry in properties.items() if not own_part(name)[:1].islower()}
        identified = {entry.domain for name, entry in properties.items() if own_part(name) == "mRID"}
        for name, entry in properties.items():
            target = classes.get(entry.type or "")
            if target and class_part(name) and target.parent is None:
                target.compound = not any(entry.type in others for others in (parents, as_role, identified))
