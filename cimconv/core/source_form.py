"""How a RAVENS source laid its objects out, where the default would differ. It changes no statement.

The RAVENS writer follows it, so that every value stays where the source's readers look for it.
"""

from dataclasses import dataclass, field, fields
from typing import Any

from cimconv.core.ravens_layout import LAYOUTS, Form, Home


@dataclass
class SourceForm:
    layout: str | None = None
    by_mrid: bool = False
    """Whether its maps are keyed by mRID."""
    keys: dict[str, str] = field(default_factory=dict)
    """By id, the keys that are not the usual ones."""
    places: dict[str, Home] = field(default_factory=dict)
    """By id, the places that are not the layout's."""
    links: dict[str, dict[str, Form]] = field(default_factory=dict)
    """By class and key, the links that the layout shows otherwise, or not at all."""
    flat: set[str] = field(default_factory=set)
    """The roles that the layout nests, and for which the source has pointers."""
    orders: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    """By id and role, the ids in an array whose order nothing else tells."""
    texts: set[str] = field(default_factory=set)
    """The attributes outside the vocabulary whose values are text, though they look like numbers or booleans."""
    prefixed: set[str] = field(default_factory=set)
    """The compounds and settings whose members all have their class in front."""
    members: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    """By id and property, the keys that have a class in front, where others of that property do not."""
    settings: dict[str, bool] = field(default_factory=dict)
    """By id, whether a setting's value is a string, where its text and its type suggest otherwise."""
    pointers: dict[str, dict[str, list[list[str]]]] = field(default_factory=dict)
    """By id and key, the class that each pointer names and its target's id, where the links do not tell that."""

    def __bool__(self) -> bool:
        return any(vars(self).values())

    def __or__(self, later: "SourceForm") -> "SourceForm":
        """For two sources that are read as one model."""
        if not self or not later:
            return self or later
        merged = {name: getattr(later, name) | mine for name, mine in vars(self).items() if name != "layout"}
        for name in ("links", "orders", "members", "pointers"):
            theirs = getattr(later, name)
            merged[name] = {key: theirs.get(key, {}) | own for key, own in merged[name].items()}
        return SourceForm(self.layout or later.layout, **merged)

    def keys_alone(self) -> "SourceForm":
        """What is left of it where a layout is to be followed."""
        return SourceForm(
            self.layout, self.by_mrid, self.keys, orders=self.orders, texts=self.texts, settings=self.settings
        )

    def as_json(self) -> dict[str, Any]:
        entries = {name: sorted(one) if isinstance(one, set) else one for name, one in vars(self).items()}
        entries["places"] = {id: [home.form, *home.path] for id, home in self.places.items()}
        return {name.replace("_mrid", "MRID"): value for name, value in entries.items() if value}

    @classmethod
    def from_json(cls, entries: Any) -> "SourceForm":
        """Raises ValueError for what `as_json` cannot have given."""
        _check(entries, {str: object})
        given = {one.name: entries.get(one.name.replace("_mrid", "MRID")) for one in fields(cls)}
        given = {name: _check(value, _SHAPES[name]) for name, value in given.items() if value is not None}
        if given.get("layout", LAYOUTS[0]) not in LAYOUTS:
            raise ValueError(f"there is no layout {given['layout']!r}")
        if any(len(place) < 2 for place in given.get("places", {}).values()):
            raise ValueError("a place is a form and a path")
        arrays = (array for own in given.get("pointers", {}).values() for array in own.values())
        if any(len(pointer) != 2 for array in arrays for pointer in array):
            raise ValueError("a pointer is a class and an id")
        given["places"] = {
            id: Home(tuple(one[1:]), Form(one[0])) for id, one in given.get("places", {}).items()
        }
        links = given.get("links", {}).items()
        given["links"] = {name: {key: Form(form) for key, form in forms.items()} for name, forms in links}
        given.update({name: set(given.get(name, ())) for name in ("flat", "texts", "prefixed")})
        return cls(**given)


_SHAPES: dict[str, Any] = {
    "layout": str,
    "by_mrid": bool,
    "keys": {str: str},
    "places": {str: [str]},
    "links": {str: {str: str}},
    "flat": [str],
    "orders": {str: {str: [str]}},
    "texts": [str],
    "prefixed": [str],
    "members": {str: {str: [str]}},
    "settings": {str: bool},
    "pointers": {str: {str: [[str]]}},
}


def _check(value: Any, shape: Any) -> Any:
    """A shape is a type, or a list or a dict with the shape of its members."""
    kind: Any = shape if isinstance(shape, type) else type(shape)
    if kind is not object and type(value) is not kind:
        raise ValueError(f"{str(value)[:40]!r} has the wrong type")
    if kind is not shape:
        for member in value.values() if kind is dict else value:
            _check(member, shape[str] if kind is dict else shape[0])
    return value
