"""Looks up the classes, properties and units that a user names. Each slip is a ValueError."""

from collections.abc import Iterable, Mapping

from cimconv.core.units.scaling import Scales, multipliers
from cimconv.core.vocabulary import Kind, Property, builtin, suggestion
from cimconv.profile.edits import Member
from cimconv.profile.schema import Schema

_MICRO = {"u": -6, "\N{MICRO SIGN}": -6, "\N{GREEK SMALL LETTER MU}": -6}


def hint(name: str, known: Iterable[str]) -> str:
    """Names here are short, and one slip in a short name is a large share of it."""
    from difflib import get_close_matches

    folded = {other.casefold(): other for other in known}
    close = get_close_matches(name.casefold(), folded, n=1, cutoff=0.7)
    return f"; did you mean {folded[close[0]]!r}?" if close else ""


class Names:
    """`namespaces` are the user's: names with those prefixes cannot be checked."""

    def __init__(self, schema: Schema, namespaces: Mapping[str, str]) -> None:
        self._schema = schema
        self._unchecked = (
            namespaces.keys() - schema.vocabulary.namespaces.keys() - builtin().namespaces.keys()
        )
        self._classes = {**builtin().classes, **schema.vocabulary.classes}

    def cls(self, name: str) -> str:
        if name in self._classes or self._is_unchecked(name):
            return name
        advice = "; an extension's prefix must be under [namespaces]" if ":" in name else ""
        raise ValueError(f"there is no class {name!r}{hint(name, self._classes) or advice}")

    def member(self, name: str) -> Member:
        """`Class.name`, where the class may inherit the property."""
        owner, dot, short = name.partition(".")
        if not dot:
            raise ValueError(f"{name!r} is not of the form Class.attribute")
        if self._is_unchecked(name):
            local = owner.partition(":")[2]
            return local if local in self._classes else owner, name
        known = self._schema.vocabulary.properties.get(name) or builtin().properties.get(name)
        if known:
            return known.get("domain") or owner, name
        if ":" in owner and owner not in self._classes:
            everything = [*builtin().properties, *self._schema.vocabulary.properties]
            advice = suggestion(name, everything) or "; an extension's prefix must be under [namespaces]"
            raise ValueError(f"there is no property {name!r}{advice}")
        return self.cls(owner), self.property_of(owner, short)

    def property_of(self, cls: str, name: str) -> str:
        """The full name of a property of a class, given that or the part after the dot."""
        lineage = self._schema.lineage(cls)
        own = [known.name for known in self._schema.properties_of(cls)]
        others = [key for key, entry in builtin().properties.items() if _domain(key, entry) in lineage]
        # Where names meet, the CIM's wins over an extension's, and the profile's over another version's.
        ranked = sorted(others + own, key=lambda key: (":" not in key, key in own))
        by_name = {key.partition(".")[2]: key for key in ranked} | {key: key for key in ranked}
        if name in by_name or self._is_unchecked(name):
            return by_name.get(name, name)
        raise ValueError(f"{cls} has no attribute or role {name!r}{hint(name, by_name)}")

    def role(self, name: str) -> Member:
        member = self.member(name)
        if not self._schema.inverse(member[1]):
            raise ValueError(f"{name} is not one of the two ends of an association")
        return member

    def enum_values(self, name: str, values: list[str]) -> list[str]:
        enums = {**builtin().enums, **self._schema.vocabulary.enums}
        if name not in enums:
            raise ValueError(f"there is no enum {name!r}{hint(name, enums)}")
        for value in values:
            if value not in enums[name]:
                raise ValueError(f"{name} has no value {value!r}{hint(value, enums[name])}")
        return values

    def scales(self, subject: str, unit: str) -> Scales:
        """For an attribute, or each attribute of a datatype, the power of ten from a unit to the model's."""
        vocabulary = builtin()
        if "." in subject:
            keys = [self.member(subject)[1]]
            if keys != [subject]:
                raise ValueError(
                    f"a unit holds for an attribute in every class that has it; write {keys[0]!r}"
                )
        elif subject in vocabulary.datatypes:
            keys = [key for key, entry in vocabulary.properties.items() if entry["type"] == subject]
        else:
            raise ValueError(f"there is no datatype {subject!r}{hint(subject, vocabulary.datatypes)}")
        return {key: _exponent(subject, vocabulary.property(key), unit) for key in keys}

    def _is_unchecked(self, name: str) -> bool:
        return ":" in name and name.partition(":")[0] in self._unchecked


def _domain(key: str, entry: Mapping[str, str]) -> str:
    return entry.get("domain") or key.partition(".")[0]


def _exponent(subject: str, known: Property | None, unit: str) -> int:
    if not known or known.kind is not Kind.FLOAT or not known.unit or known.unit == "none":
        raise ValueError(f"{subject} has no unit")
    bases = known.unit.split("Per")
    given = unit.replace("Per", "/").split("/")
    powers = [_power(one.strip(), base) for one, base in zip(given, bases, strict=False)]
    found = [power for power in powers if power is not None]
    if not len(found) == len(given) == len(bases):
        base = "/".join(bases)
        raise ValueError(f"{subject} can be in {base} or a decimal multiple such as k{base}, not in {unit!r}")
    return found[0] - sum(found[1:]) - multipliers()[known.multiplier or "none"]


def _power(unit: str, base: str) -> int | None:
    """The case of a prefix counts, as in mW and MW; that of a long symbol does not, as in Mvar and MVAr."""
    prefix, symbol = unit[: -len(base)], unit[-len(base) :]
    is_base = symbol == base or (len(base) > 2 and symbol.lower() == base.lower())
    return {**multipliers(), **_MICRO, "": 0}.get(prefix) if is_base else None
