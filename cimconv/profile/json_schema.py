"""A closed JSON Schema of the RAVENS that a profile admits."""

from typing import Any

from cimconv.core.errors import UsageError
from cimconv.core.ids import MRID
from cimconv.core.ravens_layout import (
    MESH_KEY,
    PROVENANCE_KEY,
    VERSION_CLASS,
    Form,
    Home,
    key_for,
    keys,
    layout,
    role_of,
)
from cimconv.core.ravens_transformers import BY_POSITION
from cimconv.core.vocabulary import Kind, Property, builtin
from cimconv.profile.profile import Profile
from cimconv.profile.ravens import RavensSchema
from cimconv.profile.rules import Rules
from cimconv.profile.schema import Schema

Json = dict[str, Any]

_TYPES = {Kind.TEXT: "string", Kind.INTEGER: "number", Kind.FLOAT: "number", Kind.BOOLEAN: "boolean"}
_TEXT = {"type": "string"}


def json_schema(profile: Profile, generation: str) -> Json:
    """Draft 2020-12. Like upstream's schemas, it refuses unknown keys and requires none."""
    if profile.schema.is_open:
        raise UsageError(f"the profile {profile.name} admits any class, so no closed schema describes it")
    return _Builder(profile.for_layout(generation), generation).document()


def _closed(properties: Json) -> Json:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _in_form(form: Form, one: Json) -> Json:
    if form.is_single:
        return one
    return (
        {"type": "object", "additionalProperties": one}
        if form is Form.MAP
        else {"type": "array", "items": one}
    )


def _any_of(choices: list[Json]) -> Json:
    return choices[0] if len(choices) == 1 else {"anyOf": choices} if choices else {"not": {}}


class _Builder:
    def __init__(self, profile: Profile, generation: str) -> None:
        self._profile = profile
        self._generation = generation
        self._layout = layout(generation)
        self._is_strict = profile.schema.is_strict
        names = dict.fromkeys([*builtin().classes, *profile.schema.vocabulary.classes])
        self._classes = [
            cls for cls in sorted(names) if profile.written_as(cls) == cls and not _is_compound(cls)
        ]
        self._cim = Schema(builtin())
        self._definitions: Json = {}

    def document(self) -> Json:
        version = {f"{VERSION_CLASS}.{name}": _TEXT for name in ("version", "date")}
        root = _closed(
            {"Versions": _closed({VERSION_CLASS: _closed(self._class_key(VERSION_CLASS) | version)})}
        )
        for home, choices in self._homes().items():
            container = root
            for step in home.path[:-1]:
                container = container["properties"].setdefault(step, _closed({}))
            content = _in_form(home.form, _any_of(choices))
            # Where the layout expects a single object and the model has several, they form a map.
            several = [_in_form(Form.MAP, content)] if home.form is Form.OBJECT else []
            container["properties"][home.path[-1]] = _any_of([content, *several])
        if not self._profile.pure:
            root["properties"][PROVENANCE_KEY] = {"type": "object"}
        title = f"RAVENS {self._generation}, as the profile {self._profile.name} admits it"
        head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": title}
        return head | root | {"$defs": dict(sorted(self._definitions.items()))}

    def _homes(self) -> dict[Home, list[Json]]:
        homes: dict[Home, list[Json]] = {}
        for cls in (cls for cls in self._classes if cls != VERSION_CLASS):
            if wrapper := keys()["wrappers"].get(cls):
                owner = wrapper.partition(".")[0]
                bodies = self._layout.bodies_under(owner, wrapper)
                parts = _in_form(
                    Form(self._layout.entries[wrapper]["form"]), self._object(cls, min(bodies, default=0))
                )
                homes.setdefault(self._layout.home(owner), []).append(_closed({wrapper: parts}))
            elif not self._is_strict or not self._layout.homes.keys().isdisjoint(builtin().lineage(cls)):
                body = min(self._layout.bodies_at_home(cls), default=0)
                homes.setdefault(self._layout.home(cls), []).append(self._object(cls, body))
        return homes

    def _class_key(self, cls: str) -> Json:
        return {self._layout.facts["class-key"]: {"const": cls}}

    def _object(self, cls: str, body: int, *, is_nested: bool = False) -> Json:
        """A class has a definition for each set of links that the layout lists for it."""
        is_renamed = is_nested and cls in keys()["nested-keys"]
        body = body if self._is_strict and self._layout.body(body, cls) else 0
        name = cls + (f".{body}" if body else "") + ".nested" * is_renamed
        if name not in self._definitions:
            self._definitions[name] = {}
            members = self._members(cls, body)
            for old, new in keys()["nested-keys"][cls].items() if is_renamed else ():
                members |= {new: members.pop(old)} if old in members else {}
            self._definitions[name] = _closed(self._class_key(cls) | {MRID: _TEXT} | members)
        return {"$ref": f"#/$defs/{name}"}

    def _members(self, cls: str, body: int) -> Json:
        rules = self._profile.rules(cls)
        entries = {role_of(cls, entry.key): entry for entry in self._layout.body(body, cls)}
        members: Json = {}
        for key in [*rules.listed, *self._turned(cls, rules)] if rules else ():
            known = self._profile.schema.known(key)
            bare = key.removeprefix(f"{cls}.")
            if bare in keys()["bare-members"].get(cls, ()):
                members[bare] = {} if bare == "value" else _TEXT
            elif known is None:
                members[key] = {}
            elif known.kind is not Kind.LINK:
                members[key_for(cls, key)] = self._value(known)
            elif not (self._is_strict and self._layout.lists_role(cls, key) and key not in entries):
                members |= self._link(cls, known, entries[key].body if key in entries else 0)
        if builtin().is_a(cls, "TransformerEnd") and "TransformerMeshImpedance" in self._classes:
            members[MESH_KEY] = self._object("TransformerMeshImpedance", 0)
        return members

    def _turned(self, cls: str, rules: Rules) -> list[str]:
        """A vocabulary of CIMXML may state a link from one end, and RAVENS shows it at the other."""
        stated = (
            {}
            if isinstance(self._profile.schema, RavensSchema)
            else self._profile.schema.vocabulary.properties
        )
        roles = (one for one in self._cim.properties_of(cls) if one.inverse in stated)
        return [one.name for one in roles if one.name not in rules.excluded]

    def _link(self, cls: str, known: Property, body: int) -> Json:
        link = self._layout.link(cls, known.name)
        pointers = _any_of([_TEXT, _in_form(Form.POINTERS, _TEXT)])
        if link is None:
            is_unshown = self._profile.pure and known.name in BY_POSITION
            synonym = keys()["synonyms"].get(known.name)
            return (
                {}
                if is_unshown
                else dict.fromkeys(filter(None, (key_for(cls, known.name), synonym)), pointers)
            )
        if not link.form.nests:
            return {link.key: _in_form(link.form, _TEXT)}
        classes = [one for one in self._classes if self._layout.can_nest(cls, known.name, one)]
        nested = _in_form(link.form, _any_of([self._object(one, body, is_nested=True) for one in classes]))
        # A link to an absent object cannot nest, and stands under the role's own name.
        return {
            link.key: nested,
            f"cim:{known.name}": pointers,
            **({known.name: pointers} if known.name != link.key else {}),
        }

    def _value(self, known: Property) -> Json:
        one = {"$ref": f"#/$defs/{self._datatype(known)}"} if known.kind is not Kind.TEXT else _TEXT
        return _any_of([one, _in_form(Form.ARRAY, one)]) if known.many else one

    def _datatype(self, known: Property) -> str:
        is_number = known.kind in (Kind.FLOAT, Kind.INTEGER)
        name = "_Number" if is_number else f"_{known.type}"
        if name not in self._definitions:
            self._definitions[name] = {}
            self._definitions[name] = self._described(known)
        return name

    def _described(self, known: Property) -> Json:
        vocabulary = self._profile.schema.vocabulary
        if known.kind is Kind.COMPOUND:
            members = self._profile.schema.properties_of(known.type)
            values = {one.name: self._value(one) for one in members if one.kind is not Kind.LINK}
            bare = {name.partition(".")[2]: value for name, value in values.items()}
            return _closed(self._class_key(known.type) | bare | values)
        if known.kind is Kind.ENUM:
            words = (
                self._profile.enums.get(known.type)
                or builtin().enums.get(known.type)
                or vocabulary.enums.get(known.type)
            )
            prefix = "" if self._layout.facts["bare-enums"] else f"{known.type.rpartition(':')[2]}."
            return {"enum": [prefix + word for word in words]} if words else _TEXT
        plain = {"type": _TYPES[known.kind]}
        quantity = _closed({"value": plain, "unit": _TEXT, "multiplier": _TEXT}) | {"required": ["value"]}
        return plain if known.kind is Kind.BOOLEAN else _any_of([plain, quantity])


def _is_compound(cls: str) -> bool:
    return bool(builtin().classes.get(cls, {}).get("compound"))
