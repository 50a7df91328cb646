"""Resolves the pointers of a document, and stores each link at the right end of its association."""

from collections import defaultdict
from collections.abc import Container

from cimconv.core import codes
from cimconv.core.caching import Cache
from cimconv.core.findings import locate
from cimconv.core.ids import bare
from cimconv.core.model import Model
from cimconv.core.ravens_layout import SHOWN_MESH, Form, keys, layout
from cimconv.core.ravens_transformers import BY_POSITION, END_TERMINAL, Transformers
from cimconv.core.records import Record
from cimconv.core.values import Ref, collect, each, shown
from cimconv.core.vocabulary import builtin
from cimconv.formats.provenance.content import Provenance
from cimconv.formats.ravens.pointer_notes import names_superclass
from cimconv.formats.ravens.pointer_targets import Resolver
from cimconv.formats.ravens.pointers import ambiguity, kept_dangling, parse_pointer, unresolved_id


class LinkReader:
    def __init__(
        self, records: dict[str, Record], resolver: Resolver, provenance: Provenance, model: Model
    ) -> None:
        self._records = records
        self._resolver = resolver
        self._provenance = provenance
        self._model = model
        self._resolved = Cache(resolver.plain)
        self._waiting: dict[str, list[Record]] = {}
        self._several: dict[tuple[Record, str], None] = {}
        self._stated_at: dict[tuple[str, str, str], Record] = {}
        self.new: set[str] = set()
        """The ids that were made on reading."""
        self.pointers: dict[str, list[tuple[Record, str]]] = defaultdict(list)
        """By role, links in text that are not among their record's properties."""
        self.parts: dict[str, list[tuple[str, str]]] = defaultdict(list)
        """By role, links whose target is known."""
        self.general: list[tuple[str, str, str]] = []
        """The holder, the role and the text of each pointer that names a superclass of its target."""

    def stays(self, role: str) -> bool:
        """Whether links that the JSON shows in this role are held in it, and only in it."""
        return role != SHOWN_MESH and self._ends(role) == (True, False)

    def waiting(self, role: str) -> list[Record]:
        """The records whose property in this role is a link still in text."""
        return self._waiting.setdefault(role, [])

    def link(self) -> None:
        resolved = self._resolved
        for role, records in self._waiting.items():
            stale = self._stale(role)
            for record in records:
                text = record.props[role]
                if record.id not in stale and (ref := resolved[text] or self._resolve(record, role, text)):
                    record.props[role] = ref
                else:
                    del record.props[role]
        for role, pointers in self.pointers.items():
            parts, stale = self.parts[role], self._stale(role)
            for record, text in pointers:
                if record.id not in stale and (ref := resolved[text] or self._resolve(record, role, text)):
                    parts.append((record.id, ref))
                    if record is not self._records[record.id]:
                        self._stated_at[record.id, role, ref] = record
        self._follow_positions()
        for role, parts in self.parts.items():
            if role != SHOWN_MESH:
                self._hold(role, parts)
        for record, role in self._several:
            self._settle(record, role)

    def _stale(self, role: str) -> Container[str]:
        """The objects whose pointers in a role are passed over. A part that was pasted from another
        transformer still points into that one, and its position tells better."""
        if role not in BY_POSITION or not self._provenance.documents:
            return ()
        nested = ("PowerTransformer.PowerTransformerEnd", "TransformerTank.TransformerTankEnds", SHOWN_MESH)
        pairs = (pair for key in nested for pair in self.parts.get(key, ()))
        return {part for _, part in pairs if part in self.new}

    def _follow_positions(self) -> None:
        transformers = Transformers(self._records, self._pairs)
        for end in transformers.ends_against_position():
            message = (
                f"{END_TERMINAL} is used, though the transformer has another terminal in this end's position"
            )
            if end in self._records and (end, END_TERMINAL, "") not in self._provenance.unstated:
                self._model.diagnostics.append(self._records[end].finding(codes.TERMINAL_POSITION, message))
        for id, role, target in list(transformers.implied()):
            if (id, role, "") not in self._provenance.unstated and id in self._records:
                self.parts[role].append((id, target))

    def _ends(self, role: str) -> tuple[bool, bool]:
        """Whether a link is held in this role, and whether in its inverse."""
        known = builtin().property(role)
        if not known or not known.inverse:
            return True, False
        here, there = role in self._provenance.roles, known.inverse in self._provenance.roles
        return (here, there) if here or there else (known.usual, not known.usual)

    def _pairs(self, role: str, among: Container[str] | None = None) -> list[tuple[str, str]]:
        def stated(role: str) -> list[tuple[str, str]]:
            waiting = self._waiting.get(role, ())
            held = [(record.id, record.props[role]) for record in waiting if role in record.props]
            return held + self.parts.get(role, [])

        turned = stated(builtin().inverse(role) or "")
        return [pair for pair in stated(role) if among is None or pair[0] in among] + [
            (target, holder) for holder, target in turned if among is None or target in among
        ]

    def _resolve(self, record: Record, role: str, text: str) -> Ref | None:
        """None if the link is to be left out."""
        place = (record.place, role)
        if not text.strip():
            self._model.diagnostics.append(
                record.finding(codes.EMPTY_VALUE, f"{role} is empty, and is left out", place=place)
            )
            return None
        found = self._resolver.candidates(text, role)
        pointer = parse_pointer(text)
        if len(found) == 1:
            if pointer and names_superclass(pointer[0], self._records[found[0]]):
                self.general.append((record.id, role, text))
            elif pointer:
                self._resolved[text] = Ref(found[0])
            return Ref(found[0])
        if found:
            message = ambiguity(role, text, [self._records[id] for id in found])
            self._model.diagnostics.append(record.finding(codes.AMBIGUOUS_POINTER, message, place=place))
        elif pointer:
            # The source stated this link on the other object, so with that object it has been removed.
            is_gone = bool(self._provenance.documents) and not self._ends(role)[0]
            left_out = f"{text}, which is not in the document; the link is left out"
            message = f"{role} points to {left_out if is_gone else kept_dangling(text)}"
            self._model.diagnostics.append(record.finding(codes.DANGLING_REFERENCE, message, place=place))
            if is_gone:
                return None
        spelled = unresolved_id(*pointer) if pointer else text
        ref = Ref(bare(spelled))
        self._model.outside.setdefault(ref, spelled)
        return ref

    def _hold(self, role: str, pairs: list[tuple[str, str]]) -> None:
        here, there = self._ends(role)
        inverse = builtin().inverse(role) or ""
        records = self._records
        for id, target_id in pairs:
            target = records.get(target_id)
            if target is None or not there:
                self._add(records[id], role, Ref(target_id))
            elif not here:
                self._add(target, inverse, Ref(id))
            else:
                self._hold_both(records[id], role, target, inverse)

    def _hold_both(self, record: Record, role: str, target: Record, inverse: str) -> None:
        """At each end whose source had the role, or else at one: the usual, unless that is known not to."""
        ends = [(record, role, target), (target, inverse, record)]
        known = builtin().property(role)
        ends = ends if known and known.usual else ends[::-1]
        possible = [end for end in ends if (end[0].id, end[1], end[2].id) not in self._provenance.unstated]
        stated = [
            (holder, key, other)
            for holder, key, other in possible
            if holder.origin and holder.origin.lists(key)
        ]
        for holder, key, other in stated or (possible or ends)[:1]:
            self._add(holder, key, Ref(other.id))

    def _add(self, record: Record, role: str, ref: Ref) -> None:
        held = record.props.setdefault(role, ref)
        if type(held) is list:
            held.append(ref)
        elif held is not ref:
            record.props[role] = [held, ref]
            self._several[record, role] = None

    def _settle(self, record: Record, role: str) -> None:
        refs = record.props[role] = collect(record.props[role])
        if isinstance(refs, list) and not builtin().is_many(role):
            is_turned = self._turn(record, role, refs)
            if is_turned and _may_be_shared(role):
                return
            targets = [self._records[ref].label if ref in self._records else shown(ref) for ref in refs]
            copy = self._stated_at.get((record.id, role, refs[-1]))
            where = f" (in the copy at {locate(copy.place)})" if copy else ""
            message = (
                f"{role} can be one object, but is {targets[0]} and {targets[-1]}{where}; CIMXML gets both"
            )
            self._model.diagnostics.append(record.finding(codes.CONTRADICTION, message))

    def _turn(self, record: Record, role: str, refs: list[Ref]) -> bool:
        """Stated by each owner, the links to a shared part read back from CIMXML as they were."""
        inverse = builtin().inverse(role)
        if not inverse or not builtin().is_many(inverse) or not self._records.keys() >= set(refs):
            return False
        if self._provenance.documents and not _may_be_shared(role):
            return False
        del record.props[role]
        for owner in map(self._records.__getitem__, refs):
            owner.props[inverse] = collect([*each(owner.props.get(inverse)), Ref(record.id)])
        return True


def _may_be_shared(role: str) -> bool:
    """RAVENS lets any number of owners point to one object, such as a limit set, where the CIM has one owner."""
    entry = layout(keys()["newest"]).entries.get(builtin().inverse(role) or "")
    return entry is not None and entry["form"] == Form.POINTER
