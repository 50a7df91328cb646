"""A vocabulary that is split into parts, as CGMES is into EQ, SSH, TP and the rest."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.ids import MRID
from cimconv.core.vocabulary import Vocabulary
from cimconv.profile.boundary import boundary_ids, names_boundary
from cimconv.profile.rules import Multiplicity, Rules
from cimconv.profile.schema import Schema


class Share(NamedTuple):
    """What one part states about the objects of a class."""

    part: str
    cls: str
    """The class that it calls them: theirs, or an ancestor."""
    defines: bool
    properties: dict[str, Multiplicity]


class PartSchema(Schema):
    """`parts` are those that count. What belongs only to an `undeclared` URI is admitted, but not required."""

    def __init__(
        self, vocabulary: Vocabulary, parts: Collection[str] | None = None, undeclared: Iterable[str] = ()
    ) -> None:
        super().__init__(vocabulary)
        usual = list(data.load("cgmes.toml")["dependencies"])
        order = sorted(vocabulary.parts, key=lambda name: usual.index(name) if name in usual else len(usual))
        self.all_parts = {name: vocabulary.parts[name] for name in order}
        self.parts = [name for name in order if parts is None or name in parts]
        self._waived = {
            name
            for uri in undeclared
            for part in self.all_parts.values()
            for name in part.get("optional", {}).get(uri, ())
        }
        self._waived |= {key for key, entry in vocabulary.properties.items() if entry["type"] in self._waived}
        self._shares = Cache(self._shares_of)

    def rules(self, cls: str, boundary: bool | None = None) -> Rules | None:
        shares = [share for share in self._shares[cls] if share.part in self.parts]
        if not shares:
            return None
        # Boundary objects answer to the boundary parts alone, and other objects to the other parts.
        outer = [self.is_boundary(share.part) for share in shares]
        answers_to_boundary = all(outer) or (bool(boundary) and any(outer))
        listed: dict[str, Multiplicity] = {}
        for share in shares if boundary is None else self.shares(cls, boundary):
            if share.part not in self.parts:
                continue
            is_binding = self.is_boundary(share.part) == answers_to_boundary
            for key, (least, most) in share.properties.items():
                least = least if is_binding and key not in self._waived else 0
                listed[key] = Multiplicity(max(least, listed[key].min if key in listed else 0), most)
        return Rules(listed)

    def shares(self, cls: str, boundary: bool) -> list[Share]:
        """The parts that state an object, the defining one first."""
        inner = [share for share in self._shares[cls] if not self.is_boundary(share.part)]
        outer = [share for share in self._shares[cls] if self.is_boundary(share.part)]
        if any(share.defines for share in outer) and (boundary or not any(one.defines for one in inner)):
            inner = outer + [share for share in inner if not share.defines]
        return sorted(inner, key=lambda share: not share.defines)

    def defines(self, cls: str) -> bool:
        return any(share.defines for share in self._shares[cls])

    def is_boundary(self, part: str) -> bool:
        return names_boundary(self.all_parts[part]["uris"][0])

    def renames(self) -> Mapping[str, str]:
        pairs = data.load("cgmes.toml")["equivalents"]
        return {**pairs, **{new: old for old, new in pairs.items()}}

    def whole(self) -> "PartSchema":
        return self if len(self.parts) == len(self.all_parts) else PartSchema(self.vocabulary)

    def for_model(self, model: Dataset) -> Schema:
        uris = {uri for document in model.documents for uri in document.profiles}
        if not any(uris.intersection(part["uris"]) for part in self.all_parts.values()):
            uris = {uri for part, names in self._content(model).items() for uri in self.uris(part, names)}
        declared = [name for name in self.parts if uris.intersection(self.all_parts[name]["uris"])]
        optional = {uri for part in self.all_parts.values() for uri in part.get("optional", ())}
        # Parts that were asked for by name are demanded, whatever the model declares.
        is_whole = len(self.parts) == len(self.all_parts)
        return PartSchema(self.vocabulary, declared if is_whole and declared else self.parts, optional - uris)

    def uris(self, part: str, names: Collection[str]) -> list[str]:
        """The profiles that a document of a part declares, given the classes and properties in it."""
        optional = self.all_parts[part].get("optional", {})
        signs = data.load("cgmes.toml")["signs"]
        return [
            uri
            for uri in self.all_parts[part]["uris"]
            if uri not in optional or any(name in names for name in signs.get(uri, optional[uri]))
        ]

    def _content(self, model: Dataset) -> dict[str, set[str]]:
        """By each part that the model has something for, the names of that."""
        content: dict[str, set[str]] = {}
        boundary = boundary_ids(model)
        for group in model.groups:
            cls, keys = group[0].cls, set(group[0].props) - {MRID}
            for is_outer in {record.id in boundary for record in group}:
                left = set(keys)
                for share in self.shares(cls, is_outer):
                    own = left.intersection(share.properties)
                    left -= own
                    if own or share.defines:
                        content.setdefault(share.part, set()).update(own, [cls])
        return content

    def _shares_of(self, cls: str) -> list[Share]:
        if not any(cls in part["classes"] for part in self.all_parts.values()):
            return []
        return [share for name in self.all_parts if (share := self._share(name, cls))]

    def _share(self, name: str, cls: str) -> Share | None:
        part, lineage = self.all_parts[name], self.vocabulary.lineage(cls)
        called = next((ancestor for ancestor in lineage if ancestor in part["classes"]), None)
        if called is None:
            # A part may add a property to a class that it does not list, as DY does to EnergyConsumer.
            added = self._properties(part, [owner for owner in lineage if owner not in self._owners[name]])
            return Share(name, cls, False, added) if added else None
        defines = part["classes"][called] == "ID"
        properties = self._properties(part, self.vocabulary.lineage(called))
        if called == cls:
            return Share(name, cls, defines, properties)
        if any(other["classes"].get(called) == "ID" for other in self.all_parts.values()):
            # What a part demands of a concrete class, it does not demand of a subclass that it passes over.
            properties = {key: bounds._replace(min=0) for key, bounds in properties.items()}
        return None if defines else Share(name, called, False, properties)

    def _properties(self, part: dict[str, Any], lineage: Sequence[str]) -> dict[str, Multiplicity]:
        return {
            known.name: Multiplicity(*part["properties"][known.name])
            for owner in reversed(lineage)
            for known in self.declared.get(owner, ())
            if known.name in part["properties"]
        }

    @cached_property
    def _owners(self) -> dict[str, set[str]]:
        """By part, its classes and their ancestors."""
        return {
            name: {owner for cls in part["classes"] for owner in self.vocabulary.lineage(cls)}
            for name, part in self.all_parts.items()
        }
