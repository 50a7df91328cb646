"""A profile, or one of its classes, as rows of text."""

from textwrap import wrap

from cimconv.core.units.scaling import unit_symbol
from cimconv.core.vocabulary import builtin
from cimconv.profile.names import Names
from cimconv.profile.parts import PartSchema
from cimconv.profile.profile import Profile

Row = tuple[str, ...]

_WIDTH = 90


def describe_profile(profile: Profile) -> list[Row]:
    classes = [cls for cls in sorted(profile.schema.vocabulary.classes) if profile.rules(cls)]
    left_out = [cls for cls in sorted(builtin().classes) if profile.excludes(cls)]
    is_open = profile.schema.is_open and all(edits.kept_classes is None for edits in profile.edits)
    facts = {
        "profile": profile.name,
        "description": profile.description,
        "namespace": profile.namespace or "the source's",
        "parts": ", ".join(profile.parts),
        "units": _units(profile.scales) or ("the source's" if profile.schema.is_open else "base units"),
        "source units": _units(profile.source_scales),
        "id style": profile.id_style or "",
        "derives": ", ".join(profile.derive),
        "classes": "any" if is_open else ", ".join(classes),
        "except": ", ".join(left_out) if is_open else "",
    }
    return [
        ("" if number else label, line)
        for label, text in facts.items()
        for number, line in enumerate(wrap(text, _WIDTH, break_long_words=False))
    ]


def describe_class(profile: Profile, cls: str) -> tuple[str, list[Row]]:
    """A title and a table. Raises ValueError for a class that the profile does not write."""
    written = profile.written_as(Names(profile.schema, profile.namespaces).cls(cls))
    rules = profile.rules(written or cls)
    if not written or not rules:
        raise ValueError(f"the profile {profile.name} does not admit the class {cls}")
    schema = profile.schema
    ancestors = schema.vocabulary.lineage(written)
    title = " < ".join(ancestors) if written == cls else f"{cls} is written as {' < '.join(ancestors)}"
    rows: list[Row] = [("property", "type", "unit", "multiplicity", "from", "part" if profile.parts else "")]
    for key, multiplicity in rules.items():
        known = schema.known(key)
        owner = known.domain if known else key.partition(".")[0]
        unit = unit_symbol(key, profile.scales) if builtin().property(key) else _own_unit(profile, key)
        if known and known.type == "PU":
            unit = ""  # whatever unit another version of the CIM gives it
        row = (key, known.type if known else "", unit, str(multiplicity), owner)
        rows.append((*row, _parts_stating(profile, written, key)))
    return title, rows


def _own_unit(profile: Profile, key: str) -> str:
    known = profile.schema.known(key)
    return (
        "".join(part for part in (known.multiplier, known.unit) if part and part != "none") if known else ""
    )


def _parts_stating(profile: Profile, cls: str, key: str) -> str:
    schema = profile.schema
    if not isinstance(schema, PartSchema):
        return ""
    shares = (*schema.shares(cls, boundary=False), *schema.shares(cls, boundary=True))
    stating = (share.part for share in shares if key in share.properties and share.part in schema.parts)
    return ", ".join(dict.fromkeys(stating))


def _units(scales: dict[str, int]) -> str:
    """By datatype, where all that is scaled of it is scaled alike."""
    units: dict[str, dict[str, str]] = {}
    for key, entry in builtin().properties.items():
        if key in scales or scales.get(entry["type"]):
            units.setdefault(entry["type"], {})[key] = unit_symbol(key, scales)
    told = []
    for datatype, own in sorted(units.items()):
        is_uniform = len(own) > 1 and len(set(own.values())) == 1
        subjects = {datatype: next(iter(own.values()))} if is_uniform else own
        told += [f"{subject} in {unit}" for subject, unit in subjects.items()]
    return ", ".join(told)
