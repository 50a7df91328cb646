"""Builds the RAVENS document of a model."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import compress, filterfalse
from typing import Any

from cimconv.core import codes
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID
from cimconv.core.memory import hold, in_blocks
from cimconv.core.model import Model
from cimconv.core.ravens_layout import (
    LAYOUTS,
    MESH_KEY,
    PROVENANCE_KEY,
    SHOWN_MESH,
    Form,
    Link,
    is_named,
    keys,
)
from cimconv.core.ravens_layout import layout as layout_of
from cimconv.core.ravens_transformers import BY_POSITION, END_TERMINAL, TERMINALS, Transformers
from cimconv.core.source_form import SourceForm
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from cimconv.formats.interface import WriteOptions
from cimconv.formats.provenance.content import Copied, Provenance, checksum, spellings_of
from cimconv.formats.provenance.writer import encode
from cimconv.formats.ravens.arrangement import Arrangement
from cimconv.formats.ravens.closing import close_copies
from cimconv.formats.ravens.link_writer import LinkGroup, LinkWriter
from cimconv.formats.ravens.object_writer import JsonObject, ObjectWriter
from cimconv.formats.ravens.pointers import outside_link
from cimconv.formats.ravens.serialising import serialise
from cimconv.formats.ravens.spelled_pointers import respell_pointers
from cimconv.formats.ravens.spelled_values import respell
from cimconv.storage.targets import Output

_LEADING = {"Ravens": 0, "IdentifiedObject": 1}


def write(model: Model, options: WriteOptions, findings: list[Finding]) -> list[Output]:
    """With `options.pure` it is RAVENS and nothing else: no `cimconv` key, no mRID where the CIM has none."""
    writer = _Writer(model, findings, options)
    return [Output("model.json", serialise(writer.build(options)))]


class _Writer:
    def __init__(self, model: Model, findings: list[Finding], options: WriteOptions) -> None:
        self._model = model
        self._findings = findings
        self._form = form = _form_for(model, options)
        self._layout = layout = layout_of(form.layout or LAYOUTS[0])
        self._provenance = Provenance(model.documents, model.namespaces, form=form)
        self._objects = ObjectWriter(model, layout, self._provenance, findings)
        self._choose_links(form)
        if form.links and _nests_in_itself(self._nesting):
            self._choose_links(replace(form, links={}))
        self._shared = _count_owners(self._nesting)
        self._arrangement = Arrangement(layout, self._objects, self._nesting, form, options.keyed_by_name)

    def _choose_links(self, form: SourceForm) -> None:
        self._links = LinkWriter(self._objects, self._layout, form)
        self._transformers = Transformers(self._model.records, self._links.pairs)
        self._link_groups = self._links.groups()
        for links in self._link_groups if form.orders else ():
            links.order_as(form.orders)
        self._nesting = self._with_transformers([one for one in self._link_groups if one.link.form.nests])

    def build(self, options: WriteOptions) -> dict[str, Any]:
        pure, sorted_keys = options.pure, options.sorted_keys
        unshown = BY_POSITION if pure else ()
        pointing = [one for one in self._link_groups if not one.link.form.nests and one.role not in unshown]
        for links in pointing:
            _put_pointers(links)
            _sort_pointers(links, self._form)
        for holder, link, id in self._links.outside:
            _put(holder, link, outside_link(self._model.outside.get(id, f"#_{id}")))
        for links in self._nesting:
            self._put_parts(links)
        respell_pointers(self._objects, self._links, self._form, self._model)
        respell(self._objects, self._form, self._model)
        root = self._arrangement.root()
        if pure:
            self._purify(pointing)
        else:
            root[PROVENANCE_KEY] = encode(self._finish_provenance())
        if sorted_keys:
            _sort(self._objects.of.values())
        if options.is_strict:
            close_copies(self._layout, self._shared, self._nesting)
        hold(self, root)
        return root

    def _with_transformers(self, nesting: list[LinkGroup]) -> list[LinkGroup]:
        if self._layout.facts["terminals-on-ends"]:
            on_ends = self._transformers.end_terminals()
            for links in nesting:
                if links.role == TERMINALS:
                    links.keep([(owner.record.id, part.record.id) not in on_ends for owner, part in links])
        objects = self._objects.of
        meshes = LinkGroup(Link(MESH_KEY, Form.OBJECT), SHOWN_MESH)
        for end, mesh in self._transformers.shown_meshes():
            if mesh in objects and builtin().is_a(objects[mesh].cls, "TransformerMeshImpedance"):
                meshes.add([objects[end]], [objects[mesh]])
        return [*nesting, meshes]

    def _put_parts(self, links: LinkGroup) -> None:
        key, owners, parts = links.link.key, links.subjects, links.others
        if links.link.form is Form.OBJECT:
            for owner, part in links:
                owner[key] = part
        elif links.link.form is Form.MAP:
            for owner, part in links:
                owner.setdefault(key, {})[part.key] = part
        else:
            for index in self._order(links, parts):
                owners[index].setdefault(key, []).append(parts[index])

    def _order(self, links: LinkGroup, parts: list[JsonObject]) -> Iterable[int]:
        """Readers index these arrays. Parts with no number come last, as the source had them."""
        order = links.link.order
        if not order:
            return range(len(parts))
        numbers: list[Any] = [
            n if type(n := part.get(order)) is int else _number(part, order) for part in in_blocks(parts)
        ]
        if links.role == TERMINALS and (ranks := self._transformers.terminal_order()):
            # The terminals of ends go first, in their ends' order. Any number is far above these.
            for index, part in enumerate(parts):
                if links.subjects[index].cls == "PowerTransformer" and part.record.id in ranks:
                    numbers[index] = ranks[part.record.id] - 2**64
        for index, owner in enumerate(links.subjects) if self._form.orders else ():
            if links.role in self._form.orders.get(owner.record.id, ()):
                numbers[index] = 0  # they are in their source's order
        return sorted(range(len(parts)), key=numbers.__getitem__)

    def _finish_provenance(self) -> Provenance:
        provenance = self._provenance
        provenance.synonyms = list(self._links.synonyms)
        provenance.unstated = {(id, role, "") for id, role, _ in self._transformers.implied()}
        provenance.unstated |= {
            (id, END_TERMINAL, "") for id in self._transformers.ends_without_own_terminal()
        }
        # A 2024 file moves up when it is read again.
        provenance.form = (
            self._form if self._form.layout == keys()["newest"] else replace(self._form, layout=None)
        )
        provenance.checksums = self._arrangement.checksums
        provenance.copies = _copies(self._shared, self._nesting)
        if provenance.documents:
            provenance.roles = self._links.unusual_roles()
            provenance.unstated.update(self._links.one_sided())
            provenance.spellings = spellings_of(self._objects.groups, provenance.documents, provenance.roles)
        return provenance

    def _purify(self, pointing: list[LinkGroup]) -> None:
        named = {target.record for links in pointing for target in links.others if target.owners}
        for group in self._objects.groups:
            if not is_named(group[0].cls):
                for record in filterfalse(named.__contains__, group):
                    del self._objects.of[record.id][MRID]
        for end in () if self._layout.facts["terminals-on-ends"] else self._transformers.misplaced_ends():
            message = "RAVENS takes the transformer's n-th terminal for that of end n, so the link to its own is lost"
            self._findings.append(self._model.records[end].finding(codes.LOST_VALUE, message))
        for exact in self._provenance.exact:
            stated = {one.value for one in exact.statements or ()}
            if exact.shown is not exact.value or len(stated) > len(each(exact.value)):
                message = f"with no `cimconv` key, a value of {exact.key} that RAVENS cannot hold is lost"
                self._findings.append(self._model.records[exact.id].finding(codes.LOST_VALUE, message))


def _form_for(model: Model, options: WriteOptions) -> SourceForm:
    """The source's, but for what the options overrule."""
    form = replace(model.form)
    if options.layout:
        form = replace(form.keys_alone(), layout=options.layout)
    if options.key:
        form = replace(form, keys={}, by_mrid=options.key == "mrid")
    return form


def _nests_in_itself(nesting: list[LinkGroup]) -> bool:
    owners: dict[int, list[int]] = {}
    for owner, part in (pair for links in nesting for pair in links):
        owners.setdefault(id(part), []).append(id(owner))
    try:
        TopologicalSorter(owners).prepare()
    except CycleError:
        return True
    return False


def _number(part: JsonObject, order: str) -> float:
    """An older CIM has the attribute on a subclass."""
    suffix = order[order.index(".") :]
    numbers = (value for key, value in part.items() if key.endswith(suffix) and type(value) in (int, float))
    return next(numbers, float("inf"))


def _sort(objects: Iterable[JsonObject]) -> None:
    """In each, its class and identity first, then its values and pointers, and then its parts."""
    orders: dict[tuple[Any, ...], list[str]] = {}
    for obj in objects:
        values = dict(obj)
        shape = [*obj, *map(type, obj.values())]
        for key, value in values.items() if list in shape else ():
            if type(value) is list:
                shape.append(_is_part(value))
                values[key] = sorted(value) if all(type(one) is str for one in value) else value
        if (order := orders.get(tuple(shape))) is None:
            ranks = {key: _LEADING.get(key.partition(".")[0], 2 + _is_part(obj[key])) for key in obj}
            order = orders[tuple(shape)] = sorted(obj, key=lambda key: (ranks[key], key))
        obj.clear()
        for key in order:
            obj[key] = values[key]


def _is_part(value: object) -> bool:
    return isinstance(value[0] if type(value) is list and value else value, dict)


def _put(obj: JsonObject, link: Link, text: str) -> None:
    held = obj.get(link.key)
    if held is None:
        obj[link.key] = text if link.form is Form.POINTER else [text]
    elif type(held) is list:
        held.append(text)
    else:
        obj[link.key] = [held, text]


def _put_pointers(links: LinkGroup) -> None:
    """A hot loop, which spells out `pointer` and the common case of `_put`."""
    key, is_single = links.link.key, links.link.form is Form.POINTER
    for obj, target in links:
        if is_single and key not in obj:
            obj[key] = f"{target.cls}::'{target.key}'"
        else:
            _put(obj, links.link, f"{target.cls}::'{target.key}'")


def _sort_pointers(links: LinkGroup, form: SourceForm) -> None:
    """So that an array comes back in the same order, in whatever order CIMXML had the objects."""
    for obj in {id(obj): obj for obj in links.subjects}.values() if links.is_unordered else ():
        if links.role not in form.orders.get(obj.record.id, ()):
            obj[links.link.key].sort()


def _count_owners(nesting: list[LinkGroup]) -> list[JsonObject]:
    """Gives the parts that have several."""
    shared = []
    for links in nesting:
        for part in in_blocks(links.others):
            part.owners += 1
            if part.owners == 2:
                shared.append(part)
    return shared


def _copies(shared: list[JsonObject], nesting: list[LinkGroup]) -> dict[str, Copied]:
    """The objects that stand in the document more than once: shared parts, and their parts."""
    objects = {id(obj): obj for obj in _with_parts(shared)}
    owners: dict[int, list[JsonObject]] = {}
    for links in nesting if objects else ():
        for owner, part in compress(links, map(objects.__contains__, map(id, links.others))):
            owners.setdefault(id(part), []).append(owner)
    return {obj.record.id: Copied(checksum(obj), _places(obj, owners)) for obj in objects.values()}


def _places(obj: JsonObject, owners: dict[int, list[JsonObject]]) -> int:
    return sum(_places(owner, owners) for owner in owners[id(obj)]) if id(obj) in owners else 1


def _with_parts(objects: Iterable[object]) -> Iterator[JsonObject]:
    for value in objects:
        if isinstance(value, JsonObject):
            yield value
        if isinstance(value, dict | list):
            yield from _with_parts(value.values() if isinstance(value, dict) else value)
