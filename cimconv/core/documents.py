"""A CIMXML document of a model: all that is needed to write it again, but for its objects."""

import re
from dataclasses import dataclass, field

from cimconv.core import data
from cimconv.core.ids import bare
from cimconv.core.namespaces import CIM100, local_name
from cimconv.core.records import Element, Origin, Record
from cimconv.core.values import Value, each
from cimconv.core.vocabulary import builtin


@dataclass(eq=False)
class Document:
    name: str
    """Its file name."""
    namespace: str = CIM100
    """The namespace of its CIM names."""
    headers: list[Record] = field(default_factory=list)
    """As a rule one or none. Their values are text, `RawText`, `RawResource` and `Compound`."""
    scales: dict[str, int] = field(default_factory=dict)
    """Its units: for a datatype or a single attribute, the power of ten that gives the model's value."""
    units_reason: str = ""
    enum_namespaces: dict[str, str] = field(default_factory=dict)
    """By property, where its enum values were not in the document's own namespace."""
    base: str | None = None
    """Its `xml:base`."""
    provisional: bool = False
    """Whether the header's id is a placeholder, to be derived from the content on writing."""

    def __repr__(self) -> str:
        return f"<Document {self.name!r}>"

    def add_header(self, id: str, props: dict[str, Value], cls: str = "md:FullModel") -> None:
        origin = Origin((Element(self, "about", "urn:uuid:", tuple(props)),))
        self.headers.append(Record(id, cls, props, origin))

    def header_values(self, *local_names: str) -> list[str]:
        return [
            str(single).strip()
            for header in self.headers
            for key, value in header.props.items()
            if local_name(key) in local_names
            for single in each(value)
        ]

    @property
    def profiles(self) -> list[str]:
        return self.header_values(*data.load("dialects.toml")["profile-properties"])

    @property
    def dependencies(self) -> list[str]:
        """The header ids of the documents that it needs."""
        return [bare(id) for id in self.header_values(*data.load("dialects.toml")["dependency-properties"])]

    @property
    def authority(self) -> str | None:
        return next(iter(self.header_values("Model.modelingAuthoritySet")), None)

    @property
    def is_boundary(self) -> bool:
        return any("Boundary" in profile for profile in self.profiles)

    @property
    def cgmes(self) -> str | None:
        """The vocabulary of the CGMES version that its header names."""
        versions: dict[str, str] = data.load("dialects.toml")["cgmes-profiles"]
        for version, pattern in versions.items():
            if any(re.fullmatch(pattern, profile) for profile in self.profiles):
                return version
        return None

    @property
    def parts(self) -> list[str]:
        """The CGMES parts that its header names, such as `EQ`."""
        known = builtin(self.cgmes).parts if self.cgmes else {}
        return [name for name, part in known.items() if set(part["uris"]) & set(self.profiles)]
