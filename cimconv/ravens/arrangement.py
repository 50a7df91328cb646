"""Gives each object that nothing holds its place in the document, and each map its keys."""

from collections.abc import Sequence
from itertools import filterfalse
from operator import attrgetter
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.ids import MRID
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.ravens.extras import EXTRA, extra_content
from cimconv.ravens.layout import MEMO_KEY, VERSION_CLASS, Form, Home, Layout, keys
from cimconv.ravens.nodes import Node, Nodes
from cimconv.ravens.pointers import keys_by_name
from cimconv.ravens.routes import Route

_EXTRAS = Home((EXTRA,), Form.MAP)


class Arrangement:
    def __init__(
        self, model: Model, layout: Layout, nodes: Nodes, nesting: list[Route], by_name: bool
    ) -> None:
        self._records = model.records
        self._layout = layout
        self._nodes = nodes
        self._wrappers: dict[str, str] = keys()["wrappers"]
        self._homes = self._find_homes(nesting)
        self.keys: dict[Record, str] = {}
        """The key of each object that stands in a map."""
        for records in self._maps(nesting):
            self._assign_keys(records, by_name)

    def root(self) -> Node:
        facts = self._layout.facts
        version = {f"{VERSION_CLASS}.{name}": facts[name] for name in ("version", "date")}
        root: Node = {"Versions": {VERSION_CLASS: {facts["class-key"]: VERSION_CLASS} | version}}
        for home, records in self._homes.items():
            if home != _EXTRAS:
                _container(root, home.path[:-1])[home.path[-1]] = self._content(home, records)
        if left := [record for record in self._homes.get(_EXTRAS, ()) if not _put_extra(root, record)]:
            root[EXTRA] = self._content(_EXTRAS, left)
        return root

    def _find_homes(self, nesting: list[Route]) -> dict[Home, list[Record]]:
        homes: dict[Home, list[Record]] = {home: [] for home in self._layout.homes.values()}

        def members(cls: str) -> list[Record]:
            owner = self._wrappers.get(cls, "").partition(".")[0]
            return homes.setdefault(self._layout.home(owner or cls), [])

        by_class = Cache(members)
        nested = set[Record]().union(*(route.others for route in nesting))
        for record in filterfalse(nested.__contains__, self._records.values()):
            by_class[record.cls].append(record)
        # Where the layout expects a single object and the model has several, they form a map.
        return {
            home._replace(form=Form.MAP) if home.form is Form.OBJECT and len(records) > 1 else home: records
            for home, records in homes.items()
            if records
        }

    def _maps(self, nesting: list[Route]) -> list[list[Record]]:
        """The sets of objects within which keys must differ. A pointer does not say whose part it means,
        so the nested maps of a class count as one."""
        classes = [
            set(map(attrgetter("cls"), route.others)) for route in nesting if route.link.form is Form.MAP
        ]
        return [records for home, records in self._homes.items() if home.form is Form.MAP] + [
            [record for group in self._nodes.groups if group[0].cls in found for record in group]
            for found in classes
        ]

    def _assign_keys(self, records: list[Record], by_name: bool) -> None:
        nodes = self._nodes.all(records)
        mrids = [node[MRID] for node in nodes]
        found = keys_by_name(records, nodes, self._nodes.by_mrid) if by_name else mrids
        if not self.keys.keys().isdisjoint(records):  # a name must do in both sets
            rows = zip(records, found, mrids, strict=True)
            found = [key if self.keys.get(record, key) == key else mrid for record, key, mrid in rows]
        self.keys.update(zip(records, found, strict=True))

    def _content(self, home: Home, records: list[Record]) -> Any:
        nodes = self._nodes.all(records)
        if home.form is not Form.MAP:
            return nodes[0] if home.form is Form.OBJECT else nodes
        content = dict(zip(map(self.keys.__getitem__, records), nodes, strict=True))
        for cls, wrapper in self._wrappers.items():
            if home.path[-1] == wrapper.partition(".")[0]:
                is_map = self._layout.entries[wrapper]["form"] == Form.MAP
                for key in (self.keys[record] for record in records if record.cls == cls):
                    content[key] = {wrapper: {key: content[key]} if is_map else [content[key]]}
        return content


def _container(root: Node, path: Sequence[str]) -> Any:
    """The dict at a path, made if need be; or None if something else is in the way."""
    found: Any = root
    for step in path:
        found = found.setdefault(step, {}) if isinstance(found, dict) else None
    return found if isinstance(found, dict) else None


def _put_extra(root: Node, record: Record) -> bool:
    path, value = extra_content(record) or ([MEMO_KEY], None)
    container = None if path[0] in (MEMO_KEY, EXTRA) else _container(root, path[:-1])
    if container is None or path[-1] in container:
        return False
    container[path[-1]] = value
    return True
