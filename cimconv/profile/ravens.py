"""What RAVENS admits: the classes and links of a layout, and the attributes of its list."""

from collections.abc import Mapping
from functools import partial

from cimconv.core.dataset import Dataset
from cimconv.core.ravens_layout import LAYOUTS, keys, layout, role_of
from cimconv.core.ravens_transformers import BY_POSITION, Transformers
from cimconv.core.vocabulary import Kind, builtin
from cimconv.profile.rules import ANY, OPTIONAL, Rules
from cimconv.profile.schema import Schema


class RavensSchema(Schema):
    def __init__(self, generation: str = LAYOUTS[0]) -> None:
        super().__init__(builtin("ravens"))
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
        nested = {mesh for _, mesh in Transformers(model.records, partial(_pairs, model)).shown_meshes()}
        for role in dict.fromkeys(role for cls in classes for role in self._roles(cls)):
            owners = {cls for cls in classes if (link := self._layout.link(cls, role)) and link.form.nests}
            for owner, part in _pairs(model, role) if owners else ():
                if owner in model.records and model.records[owner].cls in owners:
                    nested.add(part)
        return [id for id, record in model.records.items() if record.cls in homeless and id not in nested]

    def for_layout(self, generation: str) -> Schema:
        return self if generation == self._generation else RavensSchema(generation)

    @property
    def enums(self) -> Mapping[str, list[str]]:
        return {}

    def _roles(self, cls: str) -> list[str]:
        roles = (role_of(cls, key) for key in self._layout.entries)
        return [role for role in roles if self._layout.link(cls, role)]


def _pairs(model: Dataset, role: str) -> list[tuple[str, str]]:
    held = model.links.holders(role)
    inverse = builtin().inverse(role)
    back = model.links.holders(inverse) if inverse else {}
    return [
        *((holder.id, id) for id, holders in held.items() for holder in holders),
        *((id, holder.id) for id, holders in back.items() for holder in holders),
    ]
