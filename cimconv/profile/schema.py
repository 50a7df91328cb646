"""What a profile admits before any user's edits: everything, or what a vocabulary has."""

from collections.abc import Mapping
from functools import cached_property

from cimconv.core import data
from cimconv.core.dataset import Dataset
from cimconv.core.records import Record
from cimconv.core.vocabulary import Property, Vocabulary, builtin
from cimconv.profile.rules import Multiplicity, Rules


class Schema:
    """The classes of a vocabulary, each with its own properties and its ancestors'."""

    is_open = False
    is_strict = False
    """Whether it is RAVENS with a link only where the layout lists it."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary

    def rules(self, cls: str, boundary: bool | None = None) -> Rules | None:
        """`boundary` says whether the object is defined in a boundary document; None is for either."""
        if cls not in self.vocabulary.classes and not self.is_open:
            return None
        listed = {
            known.name: Multiplicity(int(known.required), None if known.many else 1)
            for known in self.properties_of(cls)
            if known.usual or not known.inverse
        }
        return Rules(listed, self.is_open)

    def defines(self, cls: str) -> bool:
        """Whether an object can be written as one of this very class."""
        return self.is_open or cls in self.vocabulary.classes

    def lineage(self, cls: str) -> tuple[str, ...]:
        """A vocabulary may skip ancestors that the CIM has, or have classes that the CIM has not."""
        own = self.vocabulary.lineage(cls)
        return tuple(dict.fromkeys((*builtin().lineage(cls), *own)))

    def known(self, key: str) -> Property | None:
        return self.vocabulary.property(key) or builtin().property(key)

    def inverse(self, role: str) -> str | None:
        return builtin().inverse(role) or self.vocabulary.inverse(role)

    def properties_of(self, cls: str) -> list[Property]:
        """Both ends of associations included, the most general class's first."""
        return [known for owner in reversed(self.lineage(cls)) for known in self.declared.get(owner, ())]

    def renames(self) -> Mapping[str, str]:
        """Names that it may lack, each with another for the same thing."""
        synonyms: dict[str, str] = data.load("layouts/keys.toml")["synonyms"]
        return {
            **synonyms,
            **{key: role for role, key in synonyms.items() if role in self.vocabulary.properties},
        }

    def unplaced(self, model: Dataset) -> list[str]:
        """The ids of objects of admitted classes that it still has nowhere to put."""
        return []

    def is_place(self, cls: str) -> bool:
        """Whether other objects may have their place only through an object of this class."""
        return False

    def for_model(self, model: Dataset) -> "Schema":
        return self

    def unlisted(self, model: Dataset) -> list[tuple[Record, str]]:
        """The roles that it admits on a class, but not on these objects where they stand."""
        return []

    def for_layout(self, generation: str, *, is_strict: bool) -> "Schema":
        return self

    @property
    def enums(self) -> Mapping[str, list[str]]:
        return {} if self.is_open else {name: own for name, own in self.vocabulary.enums.items() if own}

    @cached_property
    def declared(self) -> dict[str, list[Property]]:
        declared: dict[str, list[Property]] = {}
        for known in filter(None, map(self.vocabulary.property, self.vocabulary.properties)):
            declared.setdefault(known.domain, []).append(known)
        return declared


class Everything(Schema):
    """Admits whatever a model can hold, unknown classes and extensions included."""

    is_open = True

    def __init__(self) -> None:
        super().__init__(builtin())
