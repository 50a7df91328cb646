"""The objects, values and links of RAVENS documents, from a plain walk of the JSON.

This shares tables of facts with the converter's reader, but no code: a fault there must not be repeated here.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote

from cimconv.core import data
from cimconv.core.errors import InputError
from cimconv.core.vocabulary import Kind, builtin
from cimconv.roundtrip.json_values import currency_of, is_quantity, plain

MRID = "IdentifiedObject.mRID"
NAME = "IdentifiedObject.name"
CLASS = "class"

_POINTER = re.compile(r"([^\s']+)::'(.*)'", re.DOTALL)
_LOOKS_LIKE_LINK = re.compile(rf"#_.*|urn:uuid:.*|{_POINTER.pattern}", re.DOTALL)

Path = tuple[str, ...]


@dataclass(eq=False)
class JsonObject:
    """All the copies of one mRID, or one object that has none."""

    path: Path
    id: str | None
    owner: "JsonObject | None"
    key: str | None = None
    values: dict[tuple[str, Any], None] = field(default_factory=dict)
    links: list[tuple[str, "JsonObject | str"]] = field(default_factory=list)
    """Each key with a nested object or the text of a pointer."""
    places: set[Path] = field(default_factory=set)
    """The path of each copy. Holes in an array do not count there."""
    is_of_2024: bool = False

    def all(self, key: str) -> list[Any]:
        return [value for name, value in self.values if name == key]

    def __str__(self) -> str:
        return "/" + "/".join(self.path)


class JsonObjects:
    def __init__(self) -> None:
        self.documents = 0
        self.objects: list[JsonObject] = []
        """An owner comes before what it holds."""
        self.by_id: dict[str, JsonObject] = {}
        self.loose: dict[tuple[Path, str], None] = {}
        """Values outside any object, each with its path."""
        self._stand_ins: dict[str, str] = {}
        """By the mRID that is shown, the one that the object really shares with another."""
        self._positions: dict[Path, str] = {}
        """By the path of an array's member that follows a hole, its index among the others."""
        self._by_key: dict[str, dict[JsonObject, None]] = {}
        self._by_name: dict[str, dict[JsonObject, None]] = {}

    def add(self, text: bytes, label: str, *, is_member: bool) -> None:
        try:
            document = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise InputError(f"{label}: malformed JSON: {error}") from None
        first = document[0] if isinstance(document, list) and document else document
        is_jsonld = isinstance(first, dict) and not first.keys().isdisjoint(("@context", "@graph", "@id"))
        if is_jsonld or (is_member and not re.search(rb'"(Ravens|IdentifiedObject)\.', text)):
            return
        self.documents += 1
        memo = document.pop("cimconv", {}) if isinstance(document, dict) else {}
        exact = memo.get("exact", ())
        self._stand_ins |= {
            bare(entry["shown"]): bare(entry["value"])
            for entry in exact
            if entry["property"] == MRID and type(entry.get("shown")) is type(entry["value"]) is str
        }
        self._container(document, ())
        mrids = {id: mrid for mrid, id in memo.get("ids", {}).items()}
        for entry in exact:
            self._withheld(entry, mrids)

    def count(self) -> int:
        return len(self.loose) + sum(len(one.values) + len(one.links) for one in self.objects)

    def targets(self, link: "JsonObject | str") -> list[JsonObject]:
        """The objects that a link can mean."""
        if isinstance(link, JsonObject):
            return [link]
        pointer = _POINTER.fullmatch(link)
        key = pointer[2] if pointer else link
        ids = [key] if pointer else [key, unquote(key.replace("#", "/").rpartition("/")[2])]
        by_id = [self.by_id[bare(id)] for id in ids if bare(id) in self.by_id]
        if by_id and not pointer:
            return by_id[:1]
        keyed = [*self._by_key.get(key, ()), *by_id]
        exact = [one for one in keyed if pointer and (CLASS, pointer[1]) in one.values]
        return exact or [*keyed, *self._by_name.get(key, ())]

    def _container(self, value: Any, path: Path, key: str | None = None) -> None:
        if path == ("Versions", "RavensVersion"):
            return  # it describes the file, not the grid
        if _is_object(value):
            self._object(value, path, None, key)
        elif isinstance(value, dict):
            for name, member in value.items():
                self._container(member, (*path, name), name)
        elif isinstance(value, list):
            for step, member in self._members(value, path):
                self._container(member, step)
        elif value is not None:
            self.loose[path, repr(plain("", value))] = None

    def _members(self, array: list[Any], path: Path) -> Iterator[tuple[Path, Any]]:
        filled = [(index, member) for index, member in enumerate(array) if member not in (None, {})]
        for position, (index, member) in enumerate(filled):
            if position != index:
                self._positions[*path, str(index)] = str(position)
            yield (*path, str(index)), member

    def _object(
        self, node: dict[str, Any], path: Path, owner: JsonObject | None, key: str | None
    ) -> JsonObject:
        mrid = node.get(MRID)
        shown = bare(str(mrid)) if mrid is not None else ""
        id = self._stand_ins.get(shown) or shown or None
        found = self.by_id.get(id) if id else None
        if found is None:
            self.objects.append(found := JsonObject(path, id, owner, None if key == mrid else key))
        if id:
            self.by_id[id] = self.by_id[shown] = found
        found.places.add(
            tuple(self._positions.get(path[:end], path[end - 1]) for end in range(1, len(path) + 1))
            if self._positions
            else path
        )
        found.is_of_2024 |= "Ravens.CimObjectType" in node or bool(owner and owner.is_of_2024)
        if key is not None:
            self._by_key.setdefault(key, {})[found] = None
        if NAME in node:
            self._by_name.setdefault(str(node[NAME]), {})[found] = None
        for name, member in node.items():
            if name.lower() == "ravens.cimobjecttype":
                found.values[CLASS, str(member).removeprefix("Ravens.")] = None
            elif name != MRID:
                self._member(found, name, member, (*path, name))
        return found

    def _member(
        self, holder: JsonObject, key: str, value: Any, path: Path, map_key: str | None = None
    ) -> None:
        name = key.removeprefix("cim:")
        if isinstance(value, list):
            for step, member in self._members(value, path):
                self._member(holder, key, member, step)
        elif isinstance(value, dict) and not is_quantity(name, value):
            if _is_object(value) or not all(isinstance(member, dict) for member in value.values()):
                holder.links.append((key, self._object(value, path, holder, map_key)))
            else:
                for step, member in value.items():
                    self._member(holder, key, member, (*path, step), step)
        elif isinstance(value, str) and _is_link(name, value):
            holder.links += [(key, value)] if value.strip() else []
        elif value is not None:
            holder.values[name, plain(name, value)] = None
            if isinstance(value, dict) and (currency := currency_of(name, value)):
                holder.values[f"the currency of {name}", currency] = None

    def _withheld(self, entry: dict[str, Any], mrids: dict[str, str]) -> None:
        """The `cimconv` key holds the values that RAVENS has no place for."""
        holder, key = self.by_id.get(bare(mrids.get(entry["id"]) or entry["id"])), entry["property"]
        if holder and key != MRID:
            for stated in [entry, *entry.get("statements", ())]:
                for value in _unwrapped(stated.get("value"), mrids):
                    self._member(holder, key, value, holder.path)


def _unwrapped(value: Any, mrids: dict[str, str]) -> Iterator[Any]:
    if isinstance(value, list):
        for member in value:
            yield from _unwrapped(member, mrids)
    elif not isinstance(value, dict):
        yield value
    elif unresolved := re.fullmatch("urn:ravens:([^:]*):(.*)", value.get("link", "")):
        yield f"{unquote(unresolved[1])}::'{unquote(unresolved[2])}'"
    elif "link" in value:
        yield f"#_{bare(mrids.get(value['link']) or value['link'])}"
    elif str(value.get("datatype")).endswith("#JSON"):
        yield json.loads(value["text"])
    else:
        yield from (value[key] for key in ("text", "number", "enum") if key in value)


def _is_object(value: Any) -> bool:
    """A map has only objects for members, whatever its keys look like."""
    return isinstance(value, dict) and any(
        ("." in key and (not isinstance(member, dict | list | None) or _is_property(key, member)))
        or (key in data.load("layouts/keys.toml")["read-only"] and isinstance(member, str))
        for key, member in value.items()
    )


def _is_property(key: str, member: Any) -> bool:
    is_named_so = isinstance(member, dict) and key in (member.get(NAME), member.get(MRID))
    is_wrapper = key in data.load("layouts/keys.toml")["wrappers"].values()
    return key in builtin().properties and not is_named_so and not is_wrapper


def _is_link(key: str, text: str) -> bool:
    known = builtin().property(key)
    if known and known.kind is not Kind.COMPOUND:
        return known.kind is Kind.LINK
    return _LOOKS_LIKE_LINK.fullmatch(text) is not None


def bare(spelled: str) -> str:
    return spelled.removeprefix("urn:uuid:").removeprefix("#").removeprefix("_")
