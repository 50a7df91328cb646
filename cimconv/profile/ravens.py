"""What RAVENS admits: the classes and links of a layout, and the attributes of its list."""

from cimconv.core.dataset import Dataset
from cimconv.core.ids import MRID, NAME
from cimconv.core.links import column
from cimconv.core.ravens_layout import LAYOUTS, is_named, keys, layout, role_of
from cimconv.core.ravens_transformers import BY_POSITION, Transformers
from cimconv.core.records import Record
from cimconv.core.values import Ref, each
from cimconv.core.vocabulary import Kind, builtin
from cimconv.profile.ravens_links import unlisted_links
from cimconv.profile.rules import ANY, OPTIONAL, Rules
from cimconv.profile.schema import Schema


class RavensSchema(Schema):
    def __init__(self, generation: str = LAYOUTS[0], *, is_strict: bool = True) -> None:
        super().__init__(builtin("ravens"))
        self.is_strict = is_strict
        self._generation = generation
        self._layout = layout(generation)

    def rules(self, cls: str, boundary: bool | None = None) -> Rules | None:
        lineage = self.lineage(cls)
        # Such a class carries its subclasses' attributes, and is read back as the subclass.
        general = next((name for name in keys()["told-by-attributes"] if name in lineage), None)
        if not general and not self.defines(cls):
            return None
        lent = [owner for owner in self.declared if general and builtin().is_a(owner, general)]
        listed = {
            known.name: ANY if known.many else OPTIONAL
            for owner in (*reversed(lineage), *lent)
            for known in self.declared.get(owner, ())
            if known.kind is not Kind.LINK
        }
        listed |= {MRID: OPTIONAL, NAME: OPTIONAL} if is_named(cls) else {}
        listed |= {role: OPTIONAL for role in BY_POSITION if role.partition(".")[0] in lineage}
        for role in self._roles(cls):
            link = self._layout.link(cls, role)
            listed[role] = OPTIONAL if link and link.form.is_single else ANY
        return Rules(listed)

    def defines(self, cls: str) -> bool:
        return cls in self._layout.admitted

    def unplaced(self, model: Dataset) -> list[str]:
        """Objects that stand only inside an owner, and have none."""
        classes = dict.fromkeys(group[0].cls for group in model.groups)
        homeless = {
            cls
            for cls in classes
            if self._layout.homes.keys().isdisjoint(self.lineage(cls)) and cls not in keys()["wrappers"]
        }
        nested = {mesh for _, mesh in Transformers(model.records, model.links.pairs).shown_meshes()}
        for role in dict.fromkeys(role for cls in classes for role in self._roles(cls)):
            nested.update(self._nested(model, role, homeless))
        return [id for id, record in model.records.items() if record.cls in homeless and id not in nested]

    def _nested(self, model: Dataset, role: str, among: set[str]) -> list[str]:
        """The ids of the objects of some classes that stand inside an owner in a role."""
        owners = {group[0].cls for group in model.groups}
        fitting = {
            (owner, cls) for owner in owners for cls in among if self._layout.can_nest(owner, role, cls)
        }
        inverse, nested = builtin().inverse(role), []
        for group in model.groups if fitting else ():
            cls = group[0].cls
            if role in group[0].props:
                parts = _targets(model, group, role)[1]
                nested += [part.id for part in parts if part and (cls, part.cls) in fitting]
            if inverse and inverse in group[0].props:
                pairs = zip(*_targets(model, group, inverse), strict=True)
                nested += [part.id for part, owner in pairs if owner and (owner.cls, cls) in fitting]
        return nested

    def unlisted(self, model: Dataset) -> list[tuple[Record, str]]:
        return list(unlisted_links(model, self._layout)) if self.is_strict else []

    def for_layout(self, generation: str, *, is_strict: bool) -> Schema:
        is_same = (generation, is_strict) == (self._generation, self.is_strict)
        return self if is_same else RavensSchema(generation, is_strict=is_strict)

    def _roles(self, cls: str) -> list[str]:
        roles = (role_of(cls, key) for key in self._layout.entries)
        has_key = self._layout.lists_role if self.is_strict else self._layout.link
        return [role for role in roles if has_key(cls, role)]


def _targets(model: Dataset, group: list[Record], role: str) -> tuple[list[Record], list[Record | None]]:
    """The holder of each link that a group holds in a role, and the target of each."""
    refs = column(group, role)
    if set(map(type, refs)) != {Ref}:
        links = [
            (one, ref) for one, own in zip(group, refs, strict=True) for ref in each(own) if type(ref) is Ref
        ]
        group, refs = [one for one, _ in links], [ref for _, ref in links]
    return group, list(map(model.records.get, refs))
