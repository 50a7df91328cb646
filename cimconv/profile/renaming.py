"""Gives classes and properties the names that the profile has for them."""

from typing import Any

from cimconv.core.draft import Draft
from cimconv.core.namespaces import local_name
from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.core.vocabulary import Kind, builtin
from cimconv.profile import codes
from cimconv.profile.enums import respell_enums
from cimconv.profile.profile import Profile
from cimconv.profile.tally import Tally


def rename(draft: Draft, profile: Profile, tally: Tally) -> None:
    renamer = _Renamer(draft, profile, tally)
    wanted = profile.schema.renames()
    if any(draft.links.is_used(builtin().inverse(role) or "") for role in wanted):
        draft.turn(wanted.__contains__)
    for group in draft.groups:
        renamer.rename(group)
        respell_enums(draft, group, profile, tally)
    kept = {prefix: uri for prefix, uri in draft.namespaces.items() if uri not in profile.namespaces.values()}
    draft.namespaces = kept | dict(profile.namespaces)


class _Renamer:
    def __init__(self, draft: Draft, profile: Profile, tally: Tally) -> None:
        self._draft = draft
        self._profile = profile
        self._tally = tally
        self._equivalents = profile.schema.renames()
        ours = {uri: prefix for prefix, uri in profile.namespaces.items()}
        self._prefixes = {prefix: ours[uri] for prefix, uri in draft.namespaces.items() if uri in ours}

    def rename(self, group: list[Record]) -> None:
        first = group[0]
        cls = self._class_name(first.cls)
        names: dict[str, str] = {}
        for key in first.props:
            new = self._property_name(cls, key)
            if new != key and new not in first.props and new not in names.values():
                names[key] = new
        for old, new in ((first.cls, cls), *names.items()):
            if new != self._prefixed(old):
                self._tally.add(codes.RENAMED, old, "use", f"written as {new}", first, len(group))
        for record in group if names or cls != first.cls else ():
            self._draft.reclass(record, cls)
            for old, new in names.items():
                self._draft.set(record, new, _retyped(record.props[old], new))
                self._draft.set(record, old, None)

    def _prefixed(self, name: str) -> str:
        """A prefix is only a file's choice: the namespace is what counts."""
        prefix, colon, local = name.partition(":")
        return f"{self._prefixes.get(prefix, prefix)}:{local}" if colon else name

    def _class_name(self, cls: str) -> str:
        cls, schema = self._prefixed(cls), self._profile.schema
        if schema.defines(cls) or cls not in builtin().classes:
            return cls
        # Versions of the CIM differ in capitals: PhotovoltaicUnit is PhotoVoltaicUnit.
        twins = (other for other in schema.vocabulary.classes if other.lower() == cls.lower())
        return next(filter(schema.defines, (self._equivalents.get(cls, cls), *twins)), cls)

    def _property_name(self, cls: str, key: str) -> str:
        key = self._prefixed(key)
        rules = self._profile.rules(self._profile.written_as(cls) or cls)
        if not rules or key in rules or key in rules.excluded:
            return key
        if self._equivalents.get(key) in rules.listed:
            return self._equivalents[key]
        return next((other for other in rules if _has_moved(key, other)), key)


def _has_moved(key: str, other: str) -> bool:
    """Attributes move along the hierarchy between CIM versions: `Terminal.connected` is `ACDCTerminal`'s now."""
    if key.partition(".")[2] != other.partition(".")[2] or ":" in key + other:
        return False
    old, new = builtin().property(key), builtin().property(other)
    if not old or not new or old.kind is Kind.LINK or old.type != new.type:
        return False
    return builtin().is_a(old.domain, new.domain) or builtin().is_a(new.domain, old.domain)


def _retyped(value: Any, key: str) -> Any:
    known = builtin().property(key)
    if type(value) is EnumValue and known:
        return EnumValue(f"{local_name(known.type)}.{value.rpartition('.')[2]}")
    return value
