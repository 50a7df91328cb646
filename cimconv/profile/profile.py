"""A profile: a schema, the user's edits to it, and the form of its documents."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from cimconv.core.caching import Cache
from cimconv.core.dataset import Dataset
from cimconv.core.findings import Finding
from cimconv.core.units.scaling import Scales
from cimconv.profile.edits import Edits
from cimconv.profile.parts import PartSchema
from cimconv.profile.rules import Rules
from cimconv.profile.schema import Schema


@dataclass(frozen=True, eq=False, repr=False)
class Profile:
    """Built-in profiles are shared, so nothing here is ever changed."""

    name: str
    schema: Schema
    description: str = ""
    edits: tuple[Edits, ...] = ()
    enums: Mapping[str, list[str]] = field(default_factory=dict)
    """The values allowed, such as `D` for `WindingConnection`, of each enum that it restricts."""
    source_scales: Scales = field(default_factory=dict)
    """For attributes whose unit in the source the user gives, the power of ten to the model's unit."""
    scales: Scales = field(default_factory=dict)
    """The units of its CIMXML, as in `Document.scales`."""
    namespace: str | None = None
    """The namespace of its CIM names; None for the source's."""
    namespaces: Mapping[str, str] = field(default_factory=dict)
    id_style: str | None = None
    header: Mapping[str, str] = field(default_factory=dict)
    """Header fields that the user gives."""
    pure: bool = False
    """Whether its RAVENS has no `cimconv` key."""
    demote: bool = False
    """Whether an object of a class that it lacks becomes one of the nearest ancestor that it has."""
    receiver: str = ""
    """Whom its rewrites are for, such as `pmd`. Their findings start with it."""
    rewrites: tuple[str, ...] = ()
    """The rewrites that a model needs before the filter, by name and in order."""
    keyed_by_name: Sequence[str] = ()
    """The classes whose RAVENS keys are their names, even where keys are to be mRIDs."""
    sorted_keys: bool = False
    """Whether its RAVENS has each object's keys and pointers in order, and not as the source had them."""
    derive: tuple[str, ...] = ()
    """The receivers whose checks follow the filter."""
    files: tuple[Path, ...] = ()
    """The user's files that it was read from: its own, and then those that it extends."""
    findings: tuple[Finding, ...] = ()
    """What reading its files found."""

    def __repr__(self) -> str:
        return f"<Profile {self.name!r}>"

    @property
    def parts(self) -> list[str]:
        return self.schema.parts if isinstance(self.schema, PartSchema) else []

    @property
    def changes_models(self) -> bool:
        """One that only gives the source's units does not."""
        restyles = self.scales or self.header or self.namespace or self.id_style
        return bool(not self.schema.is_open or self.edits or self.enums or self.rewrites or restyles)

    def rules(self, cls: str) -> Rules | None:
        """The properties admitted on a class, or None for a class that is not admitted."""
        return self._rules[cls, None]

    def rules_at(self, cls: str, boundary: bool) -> Rules | None:
        """The same, for an object that is, or is not, defined in a boundary document."""
        return self._rules[cls, boundary]

    def excludes(self, cls: str) -> bool:
        """Whether the user asked to leave a class out."""
        return any(edits.excludes(self.schema.lineage(cls)) for edits in self.edits)

    def written_as(self, cls: str) -> str | None:
        """The class under which an object is written, if it is."""
        if self.excludes(cls):
            return None
        if self.demote:
            for ancestor in self.schema.lineage(cls):
                if self.schema.defines(ancestor):
                    return ancestor
        return cls if self.schema.rules(cls) else None

    def for_model(self, model: Dataset) -> "Profile":
        """Narrowed to the parts that the model's headers declare, or else that it has content for."""
        return self.with_schema(self.schema.for_model(model))

    def for_layout(self, generation: str) -> "Profile":
        """A receiver with rewrites of its own reads links that the layout does not list."""
        return self.with_schema(self.schema.for_layout(generation, is_strict=not self.derive))

    def with_schema(self, schema: Schema) -> "Profile":
        return self if schema is self.schema else replace(self, schema=schema)

    @cached_property
    def _rules(self) -> Cache[tuple[str, bool | None], Rules | None]:
        return Cache(lambda subject: self._edited(*subject))

    def _edited(self, cls: str, boundary: bool | None) -> Rules | None:
        rules = None if self.excludes(cls) else self.schema.rules(cls, boundary)
        for edits in self.edits:
            rules = rules and edits.apply(rules, cls, self.schema)
        return rules
