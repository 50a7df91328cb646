"""Builds the RAVENS document of a model."""

from collections.abc import Iterable, Iterator
from itertools import compress, filterfalse
from typing import Any

from cimconv.core import codes
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.memory import hold, in_blocks
from cimconv.core.model import Model
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from cimconv.ravens.arrangement import Arrangement
from cimconv.ravens.layout import MEMO_KEY, MESH_KEY, SHOWN_MESH, Form, Layout, Link
from cimconv.ravens.layout import layout as layout_of
from cimconv.ravens.memo import Copied, Memo, checksum, spellings_of
from cimconv.ravens.memo_writer import encode
from cimconv.ravens.nodes import Node, Nodes
from cimconv.ravens.pointers import outside_link
from cimconv.ravens.routes import Route, Router
from cimconv.ravens.transformers import BY_POSITION, END_TERMINAL, TERMINALS, Transformers


def build(
    model: Model, findings: list[Finding], *, key: str = "name", layout: str = "2025", pure: bool = False
) -> dict[str, Any]:
    """A `pure` document is RAVENS and nothing else: no `cimconv` key, no mRID where the CIM has none.

    An object that is nested in several owners is the same dict in each.
    """
    return _Writer(model, findings, layout_of(layout), by_name=key == "name").build(pure)


class _Writer:
    def __init__(self, model: Model, findings: list[Finding], layout: Layout, *, by_name: bool) -> None:
        self._model = model
        self._findings = findings
        self._layout = layout
        self._memo = Memo(model.documents, model.namespaces)
        self._nodes = Nodes(model, layout, self._memo, findings)
        self._router = Router(self._nodes, layout)
        self._transformers = Transformers(model.records, self._router.pairs)
        self._routes = self._router.route()
        self._nesting = self._with_transformers([route for route in self._routes if route.link.form.nests])
        self._shared = _count_owners(self._nesting)
        self._arrangement = Arrangement(layout, self._nodes, self._nesting, by_name)

    def build(self, pure: bool) -> dict[str, Any]:
        pointing = [
            route
            for route in self._routes
            if not route.link.form.nests and not (pure and route.role in BY_POSITION)
        ]
        for route in pointing:
            _put_pointers(route)
        for holder, link, id in self._router.outside:
            _put(holder, link, outside_link(self._model.outside.get(id, f"#_{id}")))
        for route in self._nesting:
            self._put_parts(route)
        root = self._arrangement.root()
        if pure:
            self._purify(pointing)
        else:
            root[MEMO_KEY] = encode(self._finish_memo())
        hold(self, root)
        return root

    def _with_transformers(self, nesting: list[Route]) -> list[Route]:
        if self._layout.facts["terminals-on-ends"]:
            on_ends = self._transformers.end_terminals()
            for route in nesting:
                if route.role == TERMINALS:
                    route.keep([(owner.record.id, part.record.id) not in on_ends for owner, part in route])
        nodes = self._nodes.of
        meshes = Route(Link(MESH_KEY, Form.OBJECT), SHOWN_MESH)
        for end, mesh in self._transformers.shown_meshes():
            if mesh in nodes and builtin().is_a(nodes[mesh].cls, "TransformerMeshImpedance"):
                meshes.add([nodes[end]], [nodes[mesh]])
        return [*nesting, meshes]

    def _put_parts(self, route: Route) -> None:
        key, owners, parts = route.link.key, route.subjects, route.others
        if route.link.form is Form.OBJECT:
            for owner, part in route:
                owner[key] = part
        elif route.link.form is Form.MAP:
            for owner, part in route:
                owner.setdefault(key, {})[part.key] = part
        else:
            for index in self._order(route, parts):
                owners[index].setdefault(key, []).append(parts[index])

    def _order(self, route: Route, parts: list[Node]) -> Iterable[int]:
        """Readers index these arrays. Parts with no number come last, as the source had them."""
        order = route.link.order
        if not order:
            return range(len(parts))
        numbers: list[Any] = [
            n if type(n := part.get(order)) is int else _number(part, order) for part in in_blocks(parts)
        ]
        if route.role == TERMINALS and (ranks := self._transformers.terminal_order()):
            # The terminals of ends go first, in their ends' order. Any number is far above these.
            for index, part in enumerate(parts):
                if route.subjects[index].cls == "PowerTransformer" and part.record.id in ranks:
                    numbers[index] = ranks[part.record.id] - 2**64
        return sorted(range(len(parts)), key=numbers.__getitem__)

    def _finish_memo(self) -> Memo:
        memo = self._memo
        memo.synonyms = list(self._router.synonyms)
        memo.unstated = {(id, role, "") for id, role, _ in self._transformers.implied()}
        memo.unstated |= {(id, END_TERMINAL, "") for id in self._transformers.ends_without_own_terminal()}
        memo.copies = _copies(self._shared, self._nesting)
        if memo.documents:
            memo.roles = self._router.unusual_roles()
            memo.unstated.update(self._router.one_sided())
            memo.spellings = spellings_of(self._nodes.groups, memo.documents, memo.roles)
        return memo

    def _purify(self, pointing: list[Route]) -> None:
        named = {target.record for route in pointing for target in route.others if target.owners}
        for group in self._nodes.groups:
            if not builtin().is_a(group[0].cls, "IdentifiedObject"):
                for record in filterfalse(named.__contains__, group):
                    del self._nodes.of[record.id][MRID]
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


def _put_pointers(route: Route) -> None:
    """A hot loop, which spells out `pointer` and the common case of `_put`."""
    key, is_single = route.link.key, route.link.form is Form.POINTER
    for node, target in route:
        if is_single and key not in node:
            node[key] = f"{target.cls}::'{target.key}'"
        else:
            _put(node, route.link, f"{target.cls}::'{target.key}'")


def _count_owners(nesting: list[Route]) -> list[Node]:
    """Gives the parts that have several."""
    shared = []
    for route in nesting:
        for part in in_blocks(route.others):
            part.owners += 1
            if part.owners == 2:
                shared.append(part)
    return shared


def _copies(shared: list[Node], nesting: list[Route]) -> dict[str, Copied]:
    """The objects that stand in the document more than once: shared parts, and their parts."""
    nodes = {id(node): node for node in _with_parts(shared)}
    owners: dict[int, list[Node]] = {}
    for route in nesting if nodes else ():
        for owner, part in compress(route, map(nodes.__contains__, map(id, route.others))):
            owners.setdefault(id(part), []).append(owner)

    def places(node: Node) -> int:
        return sum(map(places, owners[id(node)])) if id(node) in owners else 1

    return {node.record.id: Copied(checksum(node), places(node)) for node in nodes.values()}


def _with_parts(nodes: Iterable[object]) -> Iterator[Node]:
    for value in nodes:
        if isinstance(value, Node):
            yield value
        if isinstance(value, dict | list):
            yield from _with_parts(value.values() if isinstance(value, dict) else value)
