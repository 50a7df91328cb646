"""Resolves the pointers that lead from one input into another, as those of results lead into their network."""

from cimconv.core import codes
from cimconv.core.cross_checks import UNRESOLVED
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import Ref, collect, each
from cimconv.core.vocabulary import builtin
from cimconv.formats.provenance.content import Provenance
from cimconv.formats.ravens.pointer_notes import names_superclass
from cimconv.formats.ravens.pointer_targets import Resolver
from cimconv.formats.ravens.pointers import ambiguity, kept_dangling, outside_link, parse_pointer


def link_across(model: Model, map_keys: dict[str, str]) -> None:
    """Changes a model that is being read. `map_keys` has, by id, the keys that the inputs' maps gave."""
    if model.form.by_mrid:
        # Another input may be keyed by name.
        named = ((id, key) for id, key in map_keys.items() if id in model.records)
        model.form.keys |= {id: key for id, key in named if key != model.records[id].mrid}
    texts = {id: outside_link(id) for id in model.outside if id.startswith(UNRESOLVED)}
    if texts:
        _Linker(model, map_keys, texts).link()


class _Linker:
    def __init__(self, model: Model, map_keys: dict[str, str], texts: dict[str, str]) -> None:
        self._model = model
        self._texts = texts
        resolver = Resolver(model.records, Provenance())
        for id, record in model.records.items():
            if key := map_keys.get(id) or model.form.keys.get(id) or record.name:
                resolver.add_key(key, id)
        found = ((id, resolver.candidates(text, "")) for id, text in texts.items() if parse_pointer(text))
        self._candidates = {id: ids for id, ids in found if ids}
        self._targets = {id: Ref(ids[0]) for id, ids in self._candidates.items() if len(ids) == 1}

    def link(self) -> None:
        model, targets = self._model, self._targets
        endings = {kept_dangling(self._texts[id]) for id in self._candidates}
        was_ambiguous = {one.mrid for one in model.diagnostics if one.code == codes.AMBIGUOUS_POINTER.name}
        model.diagnostics = [
            one for one in model.diagnostics if one.message.rpartition(" points to ")[2] not in endings
        ]
        for record in model.records.values() if self._candidates else ():
            for role, value in list(record.props.items()):
                if refs := [one for one in each(value) if type(one) is Ref and one in self._candidates]:
                    self._resolve(record, role, refs, is_warned=record.mrid in was_ambiguous)
        for array in (array for own in model.form.pointers.values() for array in own.values()):
            array[:] = [[cls, str(targets.get(id, id))] for cls, id in array]
        model.outside = {id: spelled for id, spelled in model.outside.items() if id not in targets}

    def _resolve(self, record: Record, role: str, refs: list[Ref], *, is_warned: bool) -> None:
        records = self._model.records
        for ref in refs:
            text, found = self._texts[ref], self._candidates[ref]
            cls = text.partition("::")[0]
            if len(found) > 1 and not is_warned:
                message = ambiguity(role, text, [records[id] for id in found])
                finding = record.finding(codes.AMBIGUOUS_POINTER, message)
                self._model.diagnostics.append(finding)
            elif len(found) == 1 and names_superclass(cls, records[found[0]]):
                self._model.form.pointers.setdefault(record.id, {}).setdefault(role, [[cls, ref]])
        values = [
            self._targets.get(one, one) if type(one) is Ref else one for one in each(record.props[role])
        ]
        record.set(role, collect(values))
        self._turn(record, role, [self._targets[ref] for ref in refs if ref in self._targets])

    def _turn(self, record: Record, role: str, refs: list[Ref]) -> None:
        """A RAVENS source's links are held at their usual end, where that has room for them."""
        known = builtin().property(role)
        if not known or not known.inverse or known.usual:
            return
        for ref in refs:
            target = self._model.records[ref]
            held = collect([*each(target.props.get(known.inverse)), Ref(record.id)])
            if builtin().is_many(known.inverse) or not isinstance(held, list):
                target.set(known.inverse, held)
                record.set(role, collect(one for one in each(record.props.get(role)) if one != ref))
