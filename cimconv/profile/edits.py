"""What one TOML file changes in the rules of the profile that it extends."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from cimconv.profile.rules import ANY, OPTIONAL, Multiplicity, Rules
from cimconv.profile.schema import Schema

# A class, and a property that it has or inherits. An edit holds for the class and its subclasses.
Member = tuple[str, str]


@dataclass(frozen=True)
class Edits:
    kept_classes: frozenset[str] | None = None
    dropped_classes: frozenset[str] = frozenset()
    kept: Mapping[str, list[str]] = field(default_factory=dict)
    """By class, the only properties that it has."""
    dropped: tuple[Member, ...] = ()
    required: tuple[Member, ...] = ()
    multiplicities: Mapping[Member, Multiplicity] = field(default_factory=dict)
    stated: tuple[Member, ...] = ()
    """The ends from which associations are to be stated."""

    def excludes(self, lineage: Iterable[str]) -> bool:
        is_kept = self.kept_classes is None or not self.kept_classes.isdisjoint(lineage)
        return not is_kept or not self.dropped_classes.isdisjoint(lineage)

    def bounds(self, lineage: Iterable[str], key: str) -> bool:
        """Whether it says how many values a property has."""
        return any((cls, key) in self.required or (cls, key) in self.multiplicities for cls in lineage)

    def apply(self, rules: Rules, cls: str, schema: Schema) -> Rules:
        lineage = schema.lineage(cls)
        listed, excluded, is_open = dict(rules.listed), set(rules.excluded), rules.is_open

        def own(members: Iterable[Member]) -> Iterator[str]:
            return (key for owner, key in members if owner in lineage)

        def multiplicity(key: str) -> Multiplicity:
            known = schema.known(key)
            return listed.get(key, OPTIONAL if known and not known.many else ANY)

        turned = rules.turned.union(filter(None, (schema.inverse(key) for _, key in self.stated)))
        listed |= {key: multiplicity(key) for key in own(self.stated)}
        if kept := [keys for owner, keys in self.kept.items() if owner in lineage]:
            only = {key: multiplicity(key) for keys in kept for key in keys}
            excluded |= listed.keys() - only.keys()
            listed, is_open = only, False
        listed |= {key: bounds for (owner, key), bounds in self.multiplicities.items() if owner in lineage}
        for key in own(self.required):
            listed[key] = multiplicity(key)._replace(min=max(multiplicity(key).min, 1))
        excluded = excluded - listed.keys() | set(own(self.dropped))
        turned -= set(own(self.stated))
        listed = {key: bounds for key, bounds in listed.items() if key not in excluded and key not in turned}
        return Rules(listed, is_open, frozenset(excluded), turned)
