"""Puts each top-level object in its place in the document, and chooses the keys of each map."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.ids import MRID, NAME
from cimconv.core.memory import in_blocks
from cimconv.core.ravens_layout import PROVENANCE_KEY, VERSION_CLASS, Form, Home, Layout, keys
from cimconv.core.records import Record
from cimconv.core.source_form import SourceForm
from cimconv.formats.provenance.content import keys_checksum
from cimconv.formats.ravens.foreign_json import EXTRA, extra_content
from cimconv.formats.ravens.link_writer import LinkGroup
from cimconv.formats.ravens.object_writer import JsonObject, ObjectWriter

_EXTRAS = Home((EXTRA,), Form.MAP)


class Arrangement:
    """Places the top-level objects and sets their `key`. Their `owners` must be counted first."""

    def __init__(
        self,
        layout: Layout,
        objects: ObjectWriter,
        nesting: list[LinkGroup],
        form: SourceForm,
        keyed_by_name: Sequence[str],
    ) -> None:
        self._layout = layout
        self._objects = objects
        self._form = form
        self._wrappers: dict[str, str] = keys()["wrappers"]
        self._homes = self._find_homes()
        self.checksums: dict[str, str] = {}
        """Of the keys of each map."""
        for home, members in self._homes.items():
            if home.form is Form.MAP or members[0].record.id in form.places:
                by_name = not form.by_mrid or home.path[-1] in keyed_by_name
                for obj, key in zip(members, self._keys(members, by_name), strict=True):
                    obj.key = key
        self._key_parts(nesting)

    def _keys(self, objects: list[JsonObject], by_name: bool) -> list[str]:
        """The source's key for each object, unless another object needs it; else the usual one."""
        usual = _keys_by_name(objects, self._objects.by_mrid) if by_name else [obj.key for obj in objects]
        if not self._form.keys:
            return usual
        wanted = [self._form.keys.get(obj.record.id, key) for obj, key in zip(objects, usual, strict=True)]
        counts = Counter(wanted)
        chosen = [own if counts[own] == 1 else key for own, key in zip(wanted, usual, strict=True)]
        return chosen if len(set(chosen)) == len(chosen) else usual

    def root(self) -> dict[str, Any]:
        facts = self._layout.facts
        version = {f"{VERSION_CLASS}.{name}": facts[name] for name in ("version", "date") if name in facts}
        root: dict[str, Any] = {"Versions": {VERSION_CLASS: {facts["class-key"]: VERSION_CLASS} | version}}
        for home, objects in self._homes.items():
            if home != _EXTRAS:
                _container(root, home.path[:-1])[home.path[-1]] = self._content(home, objects)
        if left := [obj for obj in self._homes.get(_EXTRAS, ()) if not _put_extra(root, obj.record)]:
            root[EXTRA] = self._content(_EXTRAS, left)
        return root

    def _find_homes(self) -> dict[Home, list[JsonObject]]:
        homes: dict[Home, list[JsonObject]] = {home: [] for home in self._layout.homes.values()}

        def members(cls: str) -> list[JsonObject]:
            owner = self._wrappers.get(cls, "").partition(".")[0]
            return homes.setdefault(self._layout.home(owner or cls), [])

        by_class = Cache(members)
        places = self._form.places
        for obj in in_blocks(list(self._objects.of.values())):
            if places and obj.record.id in places:
                homes.setdefault(places[obj.record.id], []).append(obj)
            elif not obj.owners:
                by_class[obj.cls].append(obj)
        # A source's place gives way where another map or container has come to need its path.
        for home in dict.fromkeys(places.values()):
            if home in homes and any(_collides(home, other) for other, own in homes.items() if own):
                for obj in (obj for obj in homes.pop(home) if not obj.owners):
                    members(obj.cls).append(obj)
        # Where the layout expects a single object and the model has several, they form a map.
        return {
            home._replace(form=Form.MAP) if home.form is Form.OBJECT and len(objects) > 1 else home: objects
            for home, objects in homes.items()
            if objects
        }

    def _key_parts(self, nesting: list[LinkGroup]) -> None:
        # A pointer does not say whose part it means, so all the maps of a class that nests in maps count as one.
        for classes in (
            {part.cls for part in links.others} for links in nesting if links.link.form is Form.MAP
        ):
            objects = [
                self._objects.of[one.id]
                for group in self._objects.groups
                if group[0].cls in classes
                for one in group
            ]
            for obj, key in zip(objects, self._keys(objects, not self._form.by_mrid), strict=True):
                obj.key = key if obj.owners or obj.key == key else obj[MRID]

    def _content(self, home: Home, objects: list[JsonObject]) -> Any:
        if home.form is not Form.MAP:
            return objects[0] if home.form is Form.OBJECT else objects
        content: dict[str, Any] = {obj.key: obj for obj in in_blocks(objects)}
        self.checksums["/".join(home.path)] = keys_checksum(content)
        for cls, wrapper in self._wrappers.items():
            if home.path[-1] == wrapper.partition(".")[0]:
                is_map = self._layout.entries[wrapper]["form"] == Form.MAP
                for obj in (obj for obj in objects if obj.cls == cls):
                    content[obj.key] = {wrapper: {obj.key: obj} if is_map else [obj]}
        return content


def _collides(home: Home, other: Home) -> bool:
    shared = min(len(home.path), len(other.path))
    is_reserved = home.path[0] in (PROVENANCE_KEY, EXTRA) or home.path in (
        ("Versions",),
        ("Versions", VERSION_CLASS),
    )
    return is_reserved or (home != other and home.path[:shared] == other.path[:shared])


def _keys_by_name(objects: list[JsonObject], by_mrid: Mapping[str, Record]) -> list[str]:
    """The keys of one map: each object's name where that will do, and else its mRID."""
    names = [name if type(name := obj.get(NAME)) is str else "" for obj in in_blocks(objects)]
    unfit = {name for name, n in Counter(names).items() if n > 1 or not name or "'" in name or "::" in name}
    # Nor will a name do that is the mRID of another object that a pointer could mean.
    if clashes := by_mrid.keys() & (set(names) - unfit):
        members = {obj.record for obj in objects}
        for obj, name in zip(objects, names, strict=True):
            other = by_mrid[name] if name in clashes else obj.record
            if other is not obj.record and (other in members or other.cls == obj.cls):
                unfit.add(name)
    return [obj[MRID] if name in unfit else name for obj, name in zip(objects, names, strict=True)]


def _container(root: dict[str, Any], path: Sequence[str]) -> Any:
    """The dict at a path, made if need be; or None if something else is in the way."""
    found: Any = root
    for step in path:
        found = found.setdefault(step, {}) if isinstance(found, dict) else None
    return found if isinstance(found, dict) else None


def _put_extra(root: dict[str, Any], record: Record) -> bool:
    path, value = extra_content(record) or ([PROVENANCE_KEY], None)
    container = None if path[0] in (PROVENANCE_KEY, EXTRA) else _container(root, path[:-1])
    if container is None or path[-1] in container:
        return False
    container[path[-1]] = value
    return True
