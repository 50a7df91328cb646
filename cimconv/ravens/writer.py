"""Builds the RAVENS document of a model."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import orjson

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.errors import OutputError
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from cimconv.ravens import layout as layouts
from cimconv.ravens.extras import EXTRA, extra_content
from cimconv.ravens.layout import MEMO_KEY, MESH_KEY, VERSION_CLASS, Form, Home, Link
from cimconv.ravens.memo import Memo, checksum, spellings_of
from cimconv.ravens.memo_writer import encode
from cimconv.ravens.nodes import Node, Nodes
from cimconv.ravens.pointers import keys_by_name, outside_link, pointer
from cimconv.ravens.routes import Route, Router
from cimconv.ravens.transformers import TERMINALS, Transformers


def build(
    model: Model, findings: list[Finding], *, key: str = "name", layout: str = "2025", pure: bool = False
) -> Node:
    """A `pure` document is RAVENS and nothing else: no `cimconv` key, no mRID where the CIM has none.

    An object that is nested in several owners is the same dict in each.
    """
    return _Writer(model, findings, layouts.layout(layout), by_name=key == "name").build(pure)


def serialise(document: Node) -> bytes:
    try:
        return orjson.dumps(document, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)
    except orjson.JSONEncodeError as error:
        raise OutputError(f"JSON cannot hold this model: {error}") from None


class _Writer:
    def __init__(
        self, model: Model, findings: list[Finding], layout: layouts.Layout, *, by_name: bool
    ) -> None:
        self._model = model
        self._findings = findings
        self._layout = layout
        self._by_name = by_name
        self._memo = Memo(model.documents, model.namespaces)
        self._nodes = Nodes(model, layout, self._memo, findings)
        self._router = Router(model, layout, self._nodes.holders)
        self._transformers = Transformers(model.records, self._router.pairs)
        self._keys: dict[Record, str] = {}
        self._pointers = Cache(self._pointer)

    def build(self, pure: bool) -> Node:
        routes = self._router.route()
        nesting = self._with_transformers([route for route in routes if route.link.form.nests])
        homes = self._homes(nesting)
        self._assign_keys(homes, nesting)
        for route in routes:
            if not route.link.form.nests:
                self._put_pointers(route)
        for holder, link, id in self._router.outside:
            _put(self._nodes.of[holder], link, outside_link(self._model.outside.get(id, f"#_{id}")))
        for route in nesting:
            self._put_parts(route)
        root = self._root(homes)
        if pure:
            self._purify()
        else:
            root[MEMO_KEY] = encode(self._finish_memo(nesting))
        return root

    def _with_transformers(self, nesting: list[Route]) -> list[Route]:
        records = self._model.records
        if self._layout.facts["terminals-on-ends"]:
            on_ends = self._transformers.end_terminals()
            for route in nesting:
                if route.role == TERMINALS:
                    route.pairs = [pair for pair in route.pairs if (pair[0].id, pair[1].id) not in on_ends]
        meshes = [
            (records[end], records[mesh])
            for end, mesh in self._transformers.shown_meshes()
            if mesh in records and builtin().is_a(records[mesh].cls, "TransformerMeshImpedance")
        ]
        return [*nesting, Route(Link(MESH_KEY, Form.OBJECT), MESH_KEY, meshes)]

    def _homes(self, nesting: list[Route]) -> dict[Home, list[Record]]:
        """The objects that nothing holds, by where they stand."""
        nested = {part for route in nesting for _, part in route.pairs}
        homes: dict[Home, list[Record]] = {home: [] for home in self._layout.homes.values()}
        members: Cache[str, list[Record]] = Cache(
            lambda cls: homes.setdefault(self._layout.home(self._wrapper(cls)[0] or cls), [])
        )
        for record in self._model.records.values():
            if record not in nested:
                members[record.cls].append(record)
        # Where the layout expects a single object and the model has several, they form a map.
        return {
            home._replace(form=Form.MAP) if home.form is Form.OBJECT and len(records) > 1 else home: records
            for home, records in homes.items()
            if records
        }

    def _wrapper(self, cls: str) -> tuple[str, str]:
        key = layouts.keys()["wrappers"].get(cls, "")
        return key.partition(".")[0], key

    def _assign_keys(self, homes: dict[Home, list[Record]], nesting: list[Route]) -> None:
        maps = [records for home, records in homes.items() if home.form is Form.MAP]
        # A pointer to a part in a nested map must not meet a namesake in another, or in a root map.
        for route in nesting:
            if route.link.form is Form.MAP:
                classes = {part.cls for _, part in route.pairs}
                maps.append(
                    [record for group in self._nodes.groups if group[0].cls in classes for record in group]
                )
        nodes = self._nodes.of
        namesakes = (
            {**self._model.records, **self._nodes.odd_mrids} if self._nodes.odd_mrids else self._model.records
        )
        for records in maps:
            mrids = [nodes[record][MRID] for record in records]
            keys = keys_by_name(records, mrids, namesakes) if self._by_name else mrids
            if not self._keys.keys().isdisjoint(records):
                keys = [
                    key if self._keys.get(record, key) == key else mrid
                    for record, key, mrid in zip(records, keys, mrids, strict=True)
                ]
            self._keys.update(zip(records, keys, strict=True))

    def _pointer(self, target: Record) -> str:
        return pointer(target.cls, self._keys.get(target) or self._nodes.of[target][MRID])

    def _put_pointers(self, route: Route) -> None:
        nodes, pointers, link = self._nodes.of, self._pointers, route.link
        key, is_single = link.key, link.form is Form.POINTER
        for subject, target in route.pairs:
            node = nodes[subject]
            if is_single and key not in node:
                node[key] = pointers[target]
            else:
                _put(node, link, pointers[target])

    def _put_parts(self, route: Route) -> None:
        nodes, key = self._nodes.of, route.link.key
        if route.link.form is Form.OBJECT:
            for owner, part in route.pairs:
                nodes[owner][key] = nodes[part]
        elif route.link.form is Form.MAP:
            for owner, part in route.pairs:
                nodes[owner].setdefault(key, {})[self._keys[part]] = nodes[part]
        else:
            for owner, part in self._ordered(route):
                nodes[owner].setdefault(key, []).append(nodes[part])

    def _ordered(self, route: Route) -> list[tuple[Record, Record]]:
        """Readers index these arrays. Parts with no number come last, as the source had them."""
        order = route.link.order
        if not order:
            return route.pairs
        suffix = order[order.index(".") :]
        last = float("inf")

        def number(pair: tuple[Record, Record]) -> Any:
            props = pair[1].props
            value = props.get(order)
            if value is None:  # an older CIM has it on a subclass
                value = next((value for key, value in props.items() if key.endswith(suffix)), None)
            return value if type(value) in (int, float) else last

        pairs = sorted(route.pairs, key=number)
        if route.role == TERMINALS and (ranks := self._transformers.terminal_order()):
            pairs.sort(key=lambda pair: ranks.get(pair[1].id, last))
        return pairs

    def _root(self, homes: dict[Home, list[Record]]) -> Node:
        facts = self._layout.facts
        version = {facts["class-key"]: VERSION_CLASS} | {
            f"{VERSION_CLASS}.{name}": facts[name] for name in ("version", "date")
        }
        root: Node = {"Versions": {VERSION_CLASS: version}}
        for home, records in homes.items():
            if home.path != (EXTRA,):
                _container(root, home.path[:-1])[home.path[-1]] = self._content(home, records)
        extras = homes.get(Home((EXTRA,), Form.MAP), [])
        if left := [record for record in extras if not _put_extra(root, record)]:
            root[EXTRA] = self._content(Home((EXTRA,), Form.MAP), left)
        return root

    def _content(self, home: Home, records: list[Record]) -> Any:
        nodes = self._nodes.of
        if home.form is not Form.MAP:
            return nodes[records[0]] if home.form is Form.OBJECT else [nodes[record] for record in records]
        content = {self._keys[record]: nodes[record] for record in records}
        wrappers = layouts.keys()["wrappers"]
        for record in (
            records if any(key.startswith(f"{home.path[-1]}.") for key in wrappers.values()) else ()
        ):
            if wrapper := wrappers.get(record.cls):
                key = self._keys[record]
                is_map = self._layout.entries[wrapper]["form"] == Form.MAP
                content[key] = {wrapper: {key: nodes[record]} if is_map else [nodes[record]]}
        return content

    def _finish_memo(self, nesting: list[Route]) -> Memo:
        memo = self._memo
        memo.synonyms = list(self._router.synonyms)
        # Which terminal position implies is not worth knowing: none is to be added.
        memo.unstated = {(id, role, "") for id, role, _ in self._transformers.implied()}
        memo.copies = {record.id: checksum(self._nodes.of[record]) for record in _repeated(nesting)}
        if memo.documents:
            memo.roles = self._router.unusual_roles()
            memo.unstated.update(self._router.one_sided())
            memo.spellings = spellings_of(self._nodes.groups, memo.documents, memo.roles)
        return memo

    def _purify(self) -> None:
        for group in self._nodes.groups:
            if not builtin().is_a(group[0].cls, "IdentifiedObject"):
                for record in group:
                    if record in self._keys or record not in self._pointers:
                        del self._nodes.of[record][MRID]
        for exact in self._memo.exact:
            if exact.shown is not exact.value or len({one.value for one in exact.statements or ()}) > len(
                each(exact.value)
            ):
                message = f"with no `cimconv` key, a value of {exact.key} that RAVENS cannot hold is lost"
                self._findings.append(self._model.records[exact.id].finding(codes.LOST_VALUE, message))


def _put(node: Node, link: Link, text: str) -> None:
    held = node.get(link.key)
    if held is None:
        node[link.key] = text if link.form is Form.POINTER else [text]
    elif type(held) is list:
        held.append(text)
    else:
        node[link.key] = [held, text]


def _container(root: Node, path: tuple[str, ...] | list[str]) -> Any:
    for step in path:
        root = root.setdefault(step, {})
    return root


def _put_extra(root: Node, record: Record) -> bool:
    path, value = extra_content(record) or ([], None)
    place: Any = root
    for step in path[:-1]:
        place = place.setdefault(step, {}) if isinstance(place, dict) else None
    if not path or path[0] in (MEMO_KEY, EXTRA) or not isinstance(place, dict) or path[-1] in place:
        return False
    place[path[-1]] = value
    return True


def _repeated(nesting: list[Route]) -> Iterator[Record]:
    """The objects that stand in the document more than once: shared parts, and their parts."""
    counts = Counter(part for route in nesting for _, part in route.pairs)
    found = dict.fromkeys(part for part, count in counts.items() if count > 1)
    while found:
        yield from found
        found = dict.fromkeys(part for route in nesting for owner, part in route.pairs if owner in found)
