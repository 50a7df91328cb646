"""Gives pointers the order, the repeats and the classes that a RAVENS source had. See `SourceForm.pointers`."""

from collections import defaultdict

from cimconv.core.caching import Cache
from cimconv.core.model import Model
from cimconv.core.ravens_layout import keys, role_of
from cimconv.core.source_form import SourceForm
from cimconv.core.values import each
from cimconv.core.vocabulary import builtin
from cimconv.formats.ravens.link_writer import LinkWriter
from cimconv.formats.ravens.object_writer import JsonObject, ObjectWriter
from cimconv.formats.ravens.pointers import outside_link, pointer


def respell_pointers(objects: ObjectWriter, links: LinkWriter, form: SourceForm, model: Model) -> None:
    """The objects must have their usual pointers. A link that was added comes last, and one that is gone stays so."""
    by_key: dict[str, list[JsonObject]] = defaultdict(list)
    for obj in objects.of.values() if form.pointers else ():
        by_key[obj.key].append(obj)
    linked: Cache[str, set[tuple[str, str]]] = Cache(lambda role: set(links.pairs(role)))

    def spellings(cls: str, id: str) -> tuple[str, str]:
        """The usual one, and the source's if that still means this object alone."""
        target = objects.of.get(id)
        if target is None:
            text = outside_link(model.outside.get(id, f"#_{id}"))
            return text, text
        meant = [one.record for one in by_key[target.key] if builtin().is_a(one.cls, cls)]
        usual = pointer(target.cls, target.key)
        return usual, pointer(cls, target.key) if meant == [target.record] else usual

    for id, members in form.pointers.items():
        for key, targets in members.items() if id in objects.of else ():
            holder = objects.of[id]
            if key not in holder and key in keys()["read-only"]:
                # Others of its class nest this link, so it is nested here as well.
                if targets and (id, targets[0][1]) in linked[role_of(holder.cls, key)]:
                    holder[key] = spellings(*targets[0])[1]
            elif key in holder:
                _respell(holder, key, [spellings(*one) for one in targets])


def _respell(holder: JsonObject, key: str, spellings: list[tuple[str, str]]) -> None:
    written, known = each(holder[key]), dict(spellings)
    if type(holder[key]) is str:
        holder[key] = known.get(holder[key], holder[key])
    elif all(type(text) is str for text in written):
        present = set(written)
        kept = [own for usual, own in spellings if usual in present]
        holder[key] = kept + [text for text in written if text not in known]
