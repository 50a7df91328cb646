"""Reads a RAVENS document of any generation: finds the objects in its containers and maps."""

from functools import cache
from typing import Any

from cimconv.core import codes
from cimconv.core.errors import NotAModelError
from cimconv.core.findings import Place, locate
from cimconv.core.limits import Limits
from cimconv.core.model import Model
from cimconv.core.ravens_layout import (
    LAYOUTS,
    LITERALLY,
    PROVENANCE_KEY,
    VERSION_CLASS,
    Form,
    Home,
    keys,
    layout,
)
from cimconv.core.records import Record
from cimconv.core.values import shown
from cimconv.core.vocabulary import builtin, suggestion
from cimconv.formats.interface import FileObjects, InputFile
from cimconv.formats.json_parsing import check_depth
from cimconv.formats.provenance.content import Provenance, restore, share_namespaces
from cimconv.formats.provenance.reader import decode
from cimconv.formats.ravens.foreign_json import extra_record
from cimconv.formats.ravens.migration import migrate
from cimconv.formats.ravens.object_reader import ObjectReader
from cimconv.formats.ravens.shapes import CLASS_KEY
from cimconv.formats.ravens.values import class_of


def read(source: InputFile) -> FileObjects:
    """The parsed JSON is used up, as its dicts become the records' properties."""
    document, label, model, limits = source.json, source.file.label, source.model, source.limits
    has_provenance = isinstance(document, dict) and PROVENANCE_KEY in document
    provenance = (
        decode(_take_provenance(document, label, limits), ((label,), PROVENANCE_KEY))
        if has_provenance
        else Provenance()
    )
    return read_document(document, label, provenance, model, limits)


def read_document(
    document: Any, label: str, provenance: Provenance, model: Model, limits: Limits
) -> FileObjects:
    share_namespaces(provenance, model, label)
    model.documents += provenance.documents
    objects = ObjectReader(provenance, model, limits)
    objects.look_ahead(document)
    walk = _Walk(objects, model, limits)
    walk.visit(document, (label,), (), None)
    if not provenance.is_ours and not objects.records and not walk.saw_version:
        raise NotAModelError(f"{label}: this JSON holds no RAVENS objects")
    for record in walk.extras:
        objects.add(record)
    objects.close()
    restore(provenance, objects.records, model)
    objects.attributes.settle(objects.records)
    migrate(provenance, objects.records)
    model.form |= objects.form.form(objects.groups, model.diagnostics)
    return FileObjects(objects.records, objects.groups, maps=list(objects.form.maps.values()))


def _take_provenance(document: dict[str, Any], label: str, limits: Limits) -> Any:
    provenance = document.pop(PROVENANCE_KEY)
    check_depth(provenance, 2, ((label,), PROVENANCE_KEY), limits)
    return provenance


class _Walk:
    def __init__(self, objects: ObjectReader, model: Model, limits: Limits) -> None:
        self._objects = objects
        self._findings = model.diagnostics
        self._limits = limits
        self.extras: list[Record] = []
        self.saw_version = False

    def visit(self, value: Any, place: Place, path: tuple[str, ...], cls: str | None) -> None:
        """`cls` is the class that the containers so far suggest."""
        if len(path) >= self._limits.nesting:
            self._limits.check("nesting", len(path) + 1, locate(place))
        if path == ("Versions", VERSION_CLASS):
            self.saw_version = True  # it describes the file, not the grid
        elif isinstance(value, list) and all(isinstance(member, dict | None) for member in value):
            for index, member in enumerate(value):
                if member:
                    self._objects.root(
                        member, (place, index), cls, Home(path, Form.ARRAY), seed=(*path, str(index))
                    )
        elif not isinstance(value, dict):
            self._keep_extra(value, place, path)
        elif _is_object(value, at_root=not path):
            self._objects.root(value, place, cls, Home(path, Form.OBJECT), seed=path)
        else:
            self._container(value, place, path, cls)

    def _container(
        self, members: dict[str, Any], place: Place, path: tuple[str, ...], cls: str | None
    ) -> None:
        home = Home(path, Form.MAP)
        read, is_named = self._objects.root, _container_names().__contains__
        for key, value in members.items():
            if type(value) is dict and type(value.get(CLASS_KEY)) is str and path and not is_named(key):
                read(value, (place, key), cls, home, key=key)  # the common case, by a short cut
            elif value is not None:
                self._member(key, value, (place, key), (*path, key), cls)

    def _member(self, key: str, value: Any, place: Place, path: tuple[str, ...], cls: str | None) -> None:
        named = _container_names().get(key.removeprefix(LITERALLY))
        in_map = cls is not None and path[:-1] not in _containers()
        if isinstance(value, dict) and in_map and (named is None or _is_object(value) or _wrapped(value)):
            if wrapped := _wrapped(value):
                self.visit(value[wrapped[0]], (place, wrapped[0]), (*path, wrapped[0]), wrapped[1])
            elif _is_object(value) or not any(map(_is_object, value.values())):
                self._objects.root(value, place, cls, Home(path[:-1], Form.MAP), key=key)
            else:
                self.visit(value, place, path, cls)
        elif named is not None:
            self.visit(value, place, path, named or cls)
        elif self._holds_objects(value, key, place, len(path) + 1):
            if len(path) == 1 or path[:-1] in _containers():
                self._check_spelling(key, value, place)
            if len(path) > 1 and _is_object(value):
                self._objects.root(value, place, None, Home(path[:-1], Form.MAP), key=key)
            else:
                self.visit(value, place, path, None)
        else:
            self._keep_extra(value, place, path)

    def _holds_objects(self, value: Any, key: str, place: Place, depth: int) -> bool:
        """Whether something under an unknown key is CIM, or is a map of the unknown class that the key names."""
        check_depth(value, depth, place, self._limits)
        level = [value]
        while level := [one for one in level if isinstance(one, dict | list)]:
            for obj in (one for one in level if isinstance(one, dict)):
                cls = class_of(obj)
                if isinstance(cls, str) and (cls == key.removeprefix(LITERALLY) or cls in builtin().classes):
                    return True
                if cls is None and any(map(builtin().properties.__contains__, obj)):
                    return True
                if isinstance(cls, str) and depth > 2 and obj is value:
                    return True
            level = [member for one in level for member in (one.values() if isinstance(one, dict) else one)]
        return False

    def _check_spelling(self, key: str, value: Any, place: Place) -> None:
        first = next(iter(value.values()), None) if isinstance(value, dict) else None
        is_own_map = isinstance(first, dict) and class_of(first) == key.removeprefix(LITERALLY)
        if not is_own_map and (meant := suggestion(key, _container_names())):
            message = f"{shown(key)} is no RAVENS map, though its objects are read{meant}"
            self._findings.append(codes.UNKNOWN_NAME.at(place, message))

    def _keep_extra(self, value: Any, place: Place, path: tuple[str, ...]) -> None:
        if not path:
            return
        check_depth(value, len(path) + 1, place, self._limits)
        self.extras.append(extra_record(path, value, place))
        meant = suggestion(path[-1], (*_container_names(), PROVENANCE_KEY))
        message = f"{shown(path[-1])} holds no objects of a class that cimconv knows, and is carried as it is{meant}"
        self._findings.append((codes.UNKNOWN_NAME if meant else codes.EXTRA_JSON).at(place, message))


def _is_object(value: Any, *, at_root: bool = False) -> bool:
    """A map has only objects for members, though its keys may look like anything."""
    if not isinstance(value, dict) or (len(value) > 100 and set(map(type, value.values())) == {dict}):
        return False
    return any(
        (not isinstance(member, dict | list | None) and (not at_root or "." in key))
        or (key in builtin().properties and key not in _container_names() and not _is_keyed(key, member))
        for key, member in value.items()
    )


def _is_keyed(key: str, member: Any) -> bool:
    """Whether a key that looks like a property is in truth the name of what it holds."""
    if isinstance(member, dict) and _wrapped(member):
        return True
    return isinstance(member, dict) and key in (
        member.get("IdentifiedObject.name"),
        member.get("IdentifiedObject.mRID"),
    )


def _wrapped(value: dict[str, Any]) -> tuple[str, str] | None:
    """The key and the class of the parts, if this is a bare wrapper around them."""
    for cls, key in keys()["wrappers"].items():
        if list(value) == [key]:
            return key, cls
    return None


@cache
def _containers() -> set[tuple[str, ...]]:
    return {path for name in LAYOUTS for path in layout(name).containers}


@cache
def _container_names() -> dict[str, str]:
    """Each key that can name a container or a map, with the class that it suggests, if any."""
    names = {cls: cls for cls in builtin().classes}
    for name in LAYOUTS:
        for cls, home in layout(name).homes.items():
            for step in home.path[:-1]:
                names.setdefault(step, "")
            names.setdefault(home.path[-1], cls)
    return {f"{name}s": cls for name, cls in names.items()} | names
