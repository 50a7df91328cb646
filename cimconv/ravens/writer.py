"""Builds the RAVENS document of a model."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, compress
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
from cimconv.ravens.arrangement import Arrangement
from cimconv.ravens.layout import MEMO_KEY, MESH_KEY, Form, Layout, Link
from cimconv.ravens.layout import layout as layout_of
from cimconv.ravens.memo import Memo, checksum, spellings_of
from cimconv.ravens.memo_writer import encode
from cimconv.ravens.nodes import Node, Nodes
from cimconv.ravens.pointers import outside_link, pointer
from cimconv.ravens.routes import Route, Router
from cimconv.ravens.transformers import BY_POSITION, TERMINALS, Transformers


def build(
    model: Model, findings: list[Finding], *, key: str = "name", layout: str = "2025", pure: bool = False
) -> Node:
    """A `pure` document is RAVENS and nothing else: no `cimconv` key, no mRID where the CIM has none.

    An object that is nested in several owners is the same dict in each.
    """
    return _Writer(model, findings, layout_of(layout), by_name=key == "name").build(pure)


def serialise(document: Node) -> bytes:
    try:
        return orjson.dumps(document, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)
    except orjson.JSONEncodeError as error:
        raise OutputError(f"JSON cannot hold this model: {error}") from None


class _Writer:
    def __init__(self, model: Model, findings: list[Finding], layout: Layout, *, by_name: bool) -> None:
        self._model = model
        self._findings = findings
        self._layout = layout
        self._memo = Memo(model.documents, model.namespaces)
        self._nodes = Nodes(model, layout, self._memo, findings)
        self._router = Router(model, layout, self._nodes.held)
        self._transformers = Transformers(model.records, self._router.pairs)
        self._routes = self._router.route()
        self._nesting = self._with_transformers([route for route in self._routes if route.link.form.nests])
        self._arrangement = Arrangement(model, layout, self._nodes, self._nesting, by_name)
        self._keys = self._arrangement.keys
        self._pointers = Cache(self._pointer)

    def build(self, pure: bool) -> Node:
        for route in self._routes:
            if not route.link.form.nests and not (pure and route.role in BY_POSITION):
                self._put_pointers(route)
        for holder, link, id in self._router.outside:
            _put(self._nodes.of[holder], link, outside_link(self._model.outside.get(id, f"#_{id}")))
        for route in self._nesting:
            self._put_parts(route)
        root = self._arrangement.root()
        if pure:
            self._purify()
        else:
            root[MEMO_KEY] = encode(self._finish_memo())
        return root

    def _with_transformers(self, nesting: list[Route]) -> list[Route]:
        if self._layout.facts["terminals-on-ends"]:
            on_ends = self._transformers.end_terminals()
            for route in nesting:
                if route.role == TERMINALS:
                    route.keep([(owner.id, terminal.id) not in on_ends for owner, terminal in route])
        records = self._model.records
        meshes = Route(Link(MESH_KEY, Form.OBJECT), MESH_KEY)
        for end, mesh in self._transformers.shown_meshes():
            if mesh in records and builtin().is_a(records[mesh].cls, "TransformerMeshImpedance"):
                meshes.add([records[end]], [records[mesh]])
        return [*nesting, meshes]

    def _pointer(self, target: Record) -> str:
        return pointer(target.cls, self._keys.get(target) or self._nodes.of[target][MRID])

    def _put_pointers(self, route: Route) -> None:
        link = route.link
        key, is_single = link.key, link.form is Form.POINTER
        texts = map(self._pointers.__getitem__, route.others)
        for node, text in zip(self._nodes.all(route.subjects), texts, strict=True):
            if is_single and key not in node:
                node[key] = text
            else:
                _put(node, link, text)

    def _put_parts(self, route: Route) -> None:
        key = route.link.key
        owners, parts = self._nodes.all(route.subjects), self._nodes.all(route.others)
        if route.link.form is Form.OBJECT:
            for owner, part in zip(owners, parts, strict=True):
                owner[key] = part
        elif route.link.form is Form.MAP:
            for owner, part, record in zip(owners, parts, route.others, strict=True):
                owner.setdefault(key, {})[self._keys[record]] = part
        else:
            for index in self._order(route, parts):
                owners[index].setdefault(key, []).append(parts[index])

    def _order(self, route: Route, parts: list[Node]) -> Iterable[int]:
        """Readers index these arrays. Parts with no number come last, as the source had them."""
        order = route.link.order
        if not order:
            return range(len(parts))
        numbers: list[Any] = [
            n if type(n := part.get(order)) is int else _number(part, order) for part in parts
        ]
        if route.role == TERMINALS and (ranks := self._transformers.terminal_order()):
            # The terminals of ends go first, in their ends' order. Any number is far above these.
            numbers = [
                ranks[one.id] - 2**64 if one.id in ranks else number
                for one, number in zip(route.others, numbers, strict=True)
            ]
        return sorted(range(len(parts)), key=numbers.__getitem__)

    def _finish_memo(self) -> Memo:
        memo = self._memo
        memo.synonyms = list(self._router.synonyms)
        memo.unstated = {(id, role, "") for id, role, _ in self._transformers.implied()}
        memo.copies = {record.id: checksum(self._nodes.of[record]) for record in _repeated(self._nesting)}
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
        for end in () if self._layout.facts["terminals-on-ends"] else self._transformers.misplaced_ends():
            message = "RAVENS takes the transformer's n-th terminal for that of end n, so the link to its own is lost"
            self._findings.append(self._model.records[end].finding(codes.LOST_VALUE, message))
        for exact in self._memo.exact:
            stated = {one.value for one in exact.statements or ()}
            if exact.shown is not exact.value or len(stated) > len(each(exact.value)):
                message = f"with no `cimconv` key, a value of {exact.key} that RAVENS cannot hold is lost"
                self._findings.append(self._model.records[exact.id].finding(codes.LOST_VALUE, message))


def _number(part: Node, order: str) -> float:
    """An older CIM has the attribute on a subclass."""
    suffix = order[order.index(".") :]
    numbers = (value for key, value in part.items() if key.endswith(suffix) and type(value) in (int, float))
    return next(numbers, float("inf"))


def _put(node: Node, link: Link, text: str) -> None:
    held = node.get(link.key)
    if held is None:
        node[link.key] = text if link.form is Form.POINTER else [text]
    elif type(held) is list:
        held.append(text)
    else:
        node[link.key] = [held, text]


def _repeated(nesting: list[Route]) -> Iterator[Record]:
    """The objects that stand in the document more than once: shared parts, and their parts."""
    counts = Counter(chain.from_iterable(route.others for route in nesting))
    found = dict.fromkeys(part for part, count in counts.items() if count > 1)
    while found:
        yield from found
        parts = (compress(route.others, map(found.__contains__, route.subjects)) for route in nesting)
        found = dict.fromkeys(chain.from_iterable(parts))
