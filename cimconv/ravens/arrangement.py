"""Gives each object that nothing holds its place in the document, and each map its keys."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from cimconv.core.caching import Cache
from cimconv.core.ids import MRID, NAME
from cimconv.core.memory import in_blocks
from cimconv.core.records import Record
from cimconv.ravens.extras import EXTRA, extra_content
from cimconv.ravens.layout import MEMO_KEY, VERSION_CLASS, Form, Home, Layout, keys
from cimconv.ravens.nodes import Node, Nodes
from cimconv.ravens.routes import Route

_EXTRAS = Home((EXTRA,), Form.MAP)


class Arrangement:
    """The nodes' `owners` are counted already. It sets their `key`."""

    def __init__(self, layout: Layout, nodes: Nodes, nesting: list[Route], by_name: bool) -> None:
        self._layout = layout
        self._nodes = nodes
        self._wrappers: dict[str, str] = keys()["wrappers"]
        self._homes = self._find_homes()
        if by_name:
            self._key_by_name(nesting)

    def root(self) -> dict[str, Any]:
        facts = self._layout.facts
        version = {f"{VERSION_CLASS}.{name}": facts[name] for name in ("version", "date")}
        root: dict[str, Any] = {"Versions": {VERSION_CLASS: {facts["class-key"]: VERSION_CLASS} | version}}
        for home, nodes in self._homes.items():
            if home != _EXTRAS:
                _container(root, home.path[:-1])[home.path[-1]] = self._content(home, nodes)
        if left := [node for node in self._homes.get(_EXTRAS, ()) if not _put_extra(root, node.record)]:
            root[EXTRA] = self._content(_EXTRAS, left)
        return root

    def _find_homes(self) -> dict[Home, list[Node]]:
        homes: dict[Home, list[Node]] = {home: [] for home in self._layout.homes.values()}

        def members(cls: str) -> list[Node]:
            owner = self._wrappers.get(cls, "").partition(".")[0]
            return homes.setdefault(self._layout.home(owner or cls), [])

        by_class = Cache(members)
        for node in in_blocks(list(self._nodes.of.values())):
            if not node.owners:
                by_class[node.cls].append(node)
        # Where the layout expects a single object and the model has several, they form a map.
        return {
            home._replace(form=Form.MAP) if home.form is Form.OBJECT and len(nodes) > 1 else home: nodes
            for home, nodes in homes.items()
            if nodes
        }

    def _key_by_name(self, nesting: list[Route]) -> None:
        for home, nodes in self._homes.items():
            if home.form is Form.MAP:
                for node, key in zip(nodes, _keys_by_name(nodes, self._nodes.by_mrid), strict=True):
                    node.key = key
        # A pointer does not say whose part it means, so all the maps of a class that nests in maps count as one.
        for classes in (
            {part.cls for part in route.others} for route in nesting if route.link.form is Form.MAP
        ):
            nodes = [
                self._nodes.of[one.id]
                for group in self._nodes.groups
                if group[0].cls in classes
                for one in group
            ]
            for node, key in zip(nodes, _keys_by_name(nodes, self._nodes.by_mrid), strict=True):
                node.key = key if node.owners or node.key == key else node[MRID]

    def _content(self, home: Home, nodes: list[Node]) -> Any:
        if home.form is not Form.MAP:
            return nodes[0] if home.form is Form.OBJECT else nodes
        content: dict[str, Any] = {node.key: node for node in in_blocks(nodes)}
        for cls, wrapper in self._wrappers.items():
            if home.path[-1] == wrapper.partition(".")[0]:
                is_map = self._layout.entries[wrapper]["form"] == Form.MAP
                for node in (node for node in nodes if node.cls == cls):
                    content[node.key] = {wrapper: {node.key: node} if is_map else [node]}
        return content


def _keys_by_name(nodes: list[Node], by_mrid: Mapping[str, Record]) -> list[str]:
    """The keys of one map: each object's name where that will do, and else its mRID."""
    names = [name if type(name := node.get(NAME)) is str else "" for node in in_blocks(nodes)]
    unfit = {name for name, count in Counter(names).items() if count > 1 or "'" in name or "::" in name} | {
        ""
    }
    # Nor will a name do that is the mRID of another object that a pointer could mean.
    if clashes := by_mrid.keys() & (set(names) - unfit):
        members = {node.record for node in nodes}
        for node, name in zip(nodes, names, strict=True):
            other = by_mrid[name] if name in clashes else node.record
            if other is not node.record and (other in members or other.cls == node.cls):
                unfit.add(name)
    return [node[MRID] if name in unfit else name for node, name in zip(nodes, names, strict=True)]


def _container(root: dict[str, Any], path: Sequence[str]) -> Any:
    """The dict at a path, made if need be; or None if something else is in the way."""
    found: Any = root
    for step in path:
        found = found.setdefault(step, {}) if isinstance(found, dict) else None
    return found if isinstance(found, dict) else None


def _put_extra(root: dict[str, Any], record: Record) -> bool:
    path, value = extra_content(record) or ([MEMO_KEY], None)
    container = None if path[0] in (MEMO_KEY, EXTRA) else _container(root, path[:-1])
    if container is None or path[-1] in container:
        return False
    container[path[-1]] = value
    return True
