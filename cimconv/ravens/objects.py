"""Makes records of JSON objects and of the objects nested in them."""

from typing import Any

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.errors import InputError
from cimconv.core.findings import Place, locate
from cimconv.core.ids import MRID, NAME, name_based
from cimconv.core.limits import Limits
from cimconv.core.literals import complaint, suits
from cimconv.core.memory import large_dict
from cimconv.core.model import Model
from cimconv.core.records import Origin, Record
from cimconv.core.units.quantities import is_label
from cimconv.core.values import EnumValue, shown
from cimconv.core.vocabulary import Kind, builtin
from cimconv.ravens.copies import Copies, HeldBack
from cimconv.ravens.linking import Linker
from cimconv.ravens.memo import Memo
from cimconv.ravens.parsing import check_depth
from cimconv.ravens.plans import CLASS_KEY, Member, Plan, Planner
from cimconv.ravens.pointers import looks_like_link
from cimconv.ravens.resolver import Resolver
from cimconv.ravens.transformers import share_repeated_meshes
from cimconv.ravens.values import class_of, from_json, holds_objects, json_text, quantity_unit

Node = dict[str, Any]


class ObjectReader:
    def __init__(self, memo: Memo, model: Model, limits: Limits) -> None:
        self.records: dict[str, Record] = large_dict()
        self._memo = memo
        self._findings = model.diagnostics
        self._limits = limits
        self._resolver = Resolver(self.records, memo)
        self._linker = Linker(self.records, self._resolver, memo, model)
        self._planner = Planner(memo, self._linker, model.diagnostics)
        self._plans: dict[tuple[Any, ...], Plan] = {}
        self._origins = {id: spelling.origin for spelling in memo.spellings for id in spelling.ids}
        self._copies = Copies(memo, model.diagnostics)
        self._has_odd_ids = bool(memo.ids) or not memo.documents
        self._states_mrid = Cache(self._has_mrid_element)

    @property
    def groups(self) -> list[list[Record]]:
        return [plan.members for plan in self._plans.values() if plan.members]

    def root(
        self,
        node: Node,
        place: Place,
        cls: str | None,
        depth: int,
        *,
        key: str | None = None,
        seed: tuple[str, ...] = (),
    ) -> None:
        """Read an object that no other holds: one with a `key` in a map, or else one at the path `seed`."""
        self._copies.root_keys.setdefault(self._object(node, place, cls, depth, seed, key, True), key)

    def add(self, record: Record) -> None:
        record.origin = self._origins.get(record.id) or self._planner.origin_of(record.cls)
        self.records.setdefault(record.id, record)

    def close(self) -> None:
        for record, plan, pointers in self._copies.release(self.records):
            self._keep(record, plan)
            for role, text in pointers:
                self._linker.pointers[role].append((record, text))
        self._linker.link()

    def _object(
        self,
        node: Node,
        place: Place,
        expected: str | None,
        depth: int,
        seed: tuple[Any, ...],
        key: str | None = None,
        is_root: bool = False,
    ) -> str:
        """Gives the object's id. The node becomes the record's properties.

        This is the hot loop, so it asks before each step whether there is anything to do.
        """
        cls = node.get(CLASS_KEY) or class_of(node)
        shape = (cls if type(cls) is str else None, expected, *node, *map(type, node.values()))
        plan = self._plans.get(shape) or self._new_plan(shape, node, place)
        id = mrid = node.get(MRID)
        if type(id) is not str or id[:1] in "_#u" or self._has_odd_ids:
            id = self._identify(node, plan, seed, key)
        is_unedited_copy = id in self._memo.copies and self._copies.is_unedited(id, node)
        for dropped in plan.dropped:
            del node[dropped]
        first = self.records.get(id)
        if first and self._copies.is_another_object(first, place, key, is_root=is_root):
            id, first = self._copies.split(first, node, place, (*seed, key)), None
            self._linker.new.add(id)
        origin = self._origins.get(id, plan.origin)
        record = Record(id, plan.cls, node, origin, place)
        if not self._states_mrid[origin or plan.cls] and node.get(MRID) == id:
            del node[MRID]
        if key is not None:
            self._resolver.add_key(key, id)
            if NAME not in node and key != mrid and not (mrid and self._memo.documents):
                node[NAME] = key
        links = self._attributes(record, plan, depth) if plan.enums or plan.attributes else plan.links
        linked = [(member, node.pop(member.key)) for member in links] if links else ()
        if is_unedited_copy:
            self._copies.held_back.setdefault(id, HeldBack(record, plan, []))
        elif first:
            for role, _ in plan.pointers:
                self._linker.pointers[role].append((record, node.pop(role)))
            self._copies.merge(first, record)
        else:
            self._keep(record, plan)
        for member, value in linked:
            self._links(record, member, value, depth + 1, is_unedited_copy)
        return id

    def _new_plan(self, shape: tuple[Any, ...], node: Node, place: Place) -> Plan:
        return self._plans.setdefault(shape, self._planner.plan(node, shape[1], place))

    def _attributes(self, record: Record, plan: Plan, depth: int) -> list[Member]:
        """Read the values that need it, and give the members that are links."""
        node, links = record.props, plan.links
        for name, values in plan.enums:
            if type(value := values[node[name]]) is EnumValue:
                node[name] = value
            else:
                self._attribute(record, Member(name, name, Kind.ENUM), depth)
        for member in plan.attributes:
            if not self._attribute(record, member, depth):
                links = [*links, member]
        return links

    def _keep(self, record: Record, plan: Plan) -> None:
        self.records[record.id] = record
        plan.members.append(record)
        for _, waiting in plan.pointers:
            waiting.append(record)

    def _links(self, owner: Record, member: Member, value: Any, depth: int, is_held_back: bool) -> None:
        """A role's value is an object, a pointer, or an array or a map of them."""
        place = (owner.place, member.key)
        if depth >= self._limits.nesting:
            check_depth(value, depth, place, self._limits)
        entries: Any
        if type(value) is list:
            entries = enumerate(value)
            if member.order and len(value) > 1 and not (type(value[0]) is dict and MRID in value[0]):
                _number(value, member.order)
            if member.cls in ("PowerTransformerEnd", "TransformerTankEnd"):
                self._linker.new.update(share_repeated_meshes(value, owner.id))
        elif type(value) is dict and _is_map(value):
            entries = value.items()
        else:
            entries = ((None, value),)
        role, parts = member.role, self._linker.parts[member.role]
        for step, entry in entries:
            if type(entry) is dict and entry:
                where = place if step is None else (place, step)
                key = step if type(step) is str else None
                id = self._object(
                    entry, where, member.cls, depth + (step is not None), (owner.id, role, step), key
                )
                parts.append((owner.id, id))
            elif type(entry) is not str:
                if entry not in (None, {}):
                    raise InputError(f"{locate(place)}: a link is a pointer or an object, not {shown(entry)}")
            elif is_held_back:
                self._copies.held_back[owner.id].pointers.append((role, entry))
            else:
                self._linker.pointers[role].append((owner, entry))

    def _attribute(self, record: Record, member: Member, depth: int) -> bool:
        """Read a value in place. False if it turns out to be a link, which the key alone did not tell."""
        key, role, kind = member.key, member.role, member.kind
        value = record.props[key]
        known = builtin().property(role)
        place = (record.place, key)
        check_depth(value, depth + 1, place, self._limits)
        may_link = not known or known.kind is Kind.COMPOUND
        if may_link and (holds_objects(value) or (kind is not Kind.TEXT and _are_pointers(value))):
            return False
        if key != role:
            del record.props[key]
        try:
            read = record.props[role] = from_json(role, value, kind)
        except ValueError as error:
            raise InputError(f"{locate(place)}: {record.label}: {error}") from None
        if known and not suits(read, known.kind):
            self._findings.append(record.finding(codes.INVALID_VALUE, complaint(read, known), place=place))
        elif known and isinstance(value, dict) and is_label(unit := quantity_unit(value), known):
            message = f"{role} is in {shown(unit)}; the CIM has a place for the number only"
            self._findings.append(record.finding(codes.DROPPED_UNIT, message, place=place))
        return True

    def _identify(self, node: Node, plan: Plan, seed: tuple[Any, ...], key: str | None) -> str:
        """The id that the mRID means, or else one from the class and key, or from the owner and position."""
        if type(node.get(MRID)) in (str, int) and node[MRID] != "":
            return self._resolver.id_of(str(node[MRID]))
        parts = [plan.cls, *map(str, seed or [key])]
        if self._memo.documents and seed:
            parts.append(json_text(node))  # an earlier object may have had this position, and so this id
        while (id := name_based(*parts)) in self.records:
            parts.append("")
        if node.get(MRID, "") == "":
            node[MRID] = id
        self._linker.new.add(id)
        return id

    def _has_mrid_element(self, of: Origin | str) -> bool:
        """For an object with this origin, or for a new one of this class."""
        if isinstance(of, Origin):
            return of.lists(MRID)
        is_usual = not self._memo.spellings or any(
            one.origin and one.origin.lists(MRID) for one in self._memo.spellings
        )
        return is_usual and (builtin().is_a(of, "IdentifiedObject") or of not in builtin().classes)


def _number(parts: list[Any], order: str) -> None:
    """CIMXML has no order but by number, so parts with neither a number nor an mRID get that of their position."""
    nodes = [part for part in parts if type(part) is dict and part]
    if not any(MRID in node or order in node for node in nodes):
        for number, node in enumerate(nodes, 1):
            node[order] = number


def _is_map(value: Node) -> bool:
    """An object has a key of the form `Class.attribute` with a plain value, or is nothing but such keys."""
    return all(type(member) is dict for member in value.values()) and not all(
        key in builtin().properties and class_of(member) is None for key, member in value.items()
    )


def _are_pointers(value: Any) -> bool:
    texts = value if isinstance(value, list) else [value]
    return bool(texts) and all(isinstance(text, str) and looks_like_link(text) for text in texts)
