"""What a profile demands beyond the CIM: what it requires, how many it allows, and what it admits."""

from collections.abc import Iterator

from cimconv.core.caching import Cache
from cimconv.core.currencies import labelled_key
from cimconv.core.findings import Code, Finding
from cimconv.core.ids import MRID
from cimconv.core.model import Model
from cimconv.core.namespaces import local_name
from cimconv.core.records import UNTYPED, Record
from cimconv.core.values import EnumValue, Ref, each, shown
from cimconv.core.vocabulary import builtin
from cimconv.profile.profile import Profile
from cimconv.profile.required import missing_required
from cimconv.validation import codes
from cimconv.validation.statements import enum_complaint
from cimconv.validation.transformers import REQUIRED_ROLES


def check_conformance(model: Model, profile: Profile) -> Iterator[Finding]:
    yield from profile.findings
    demanded = profile.for_model(model)
    yield from _required(model, demanded)
    enums = {local_name(enum): frozenset(words) for enum, words in profile.enums.items()}
    for group in model.groups:
        cls = group[0].cls
        if profile.rules(cls):
            yield from _unstated_mrids(demanded, group)
            yield from _admitted(model, profile, group)
            yield from _surplus(model, profile, group)
            yield from _enums(profile, enums, group)
        elif cls != UNTYPED:
            code = codes.EXCLUDED_BY_PROFILE if profile.excludes(cls) else codes.NOT_IN_PROFILE
            message = f"the profile {profile.name} does not admit the class {cls}"
            yield from (record.finding(code, message, topic=cls) for record in group)
    for record, role in profile.schema.unlisted(model):
        message = f"the profile {profile.name} does not admit {role} on it where it stands"
        yield record.finding(codes.NOT_IN_PROFILE, message, topic=role)


def _required(model: Model, profile: Profile) -> Iterator[Finding]:
    for record, key in missing_required(model, profile):
        if (record.cls, key) not in REQUIRED_ROLES:
            what = "has too few of" if key in record.props or model.links.ids(record, key) else "lacks"
            message = f"it {what} {key}, which the profile {profile.name} requires"
            yield record.finding(codes.MISSING_REQUIRED, message, topic=key)


def _unstated_mrids(profile: Profile, group: list[Record]) -> Iterator[Finding]:
    """Many receivers take the id for the mRID, but one that looks for the attribute will not find it."""
    rules = profile.rules(group[0].cls)
    if rules and MRID in rules and rules[MRID].min and MRID not in group[0].props:
        message = (
            f"it has an id, but not {MRID}, which the profile {profile.name} requires; "
            "converting with the profile adds it"
        )
        yield from (record.finding(codes.MRID_NOT_STATED, message) for record in group)


def _admitted(model: Model, profile: Profile, group: list[Record]) -> Iterator[Finding]:
    """An association counts whichever end states it, as the formats differ in that."""
    cls = group[0].cls
    refusals: Cache[tuple[str, str | None], Code | None] = Cache(lambda use: _refusal(profile, cls, *use))
    for key in (key for key in group[0].props if not labelled_key(key)):
        if not builtin().inverse(key) and not refusals[key, None]:
            continue
        for record in group:
            refused = (refusals[key, _class_of(model, one)] for one in each(record.props[key]))
            if code := next(filter(None, refused), None):
                yield record.finding(
                    code, f"the profile {profile.name} does not admit {key} on it", topic=key
                )


def _class_of(model: Model, value: object) -> str | None:
    return model.records[value].cls if type(value) is Ref and value in model.records else None


def _refusal(profile: Profile, cls: str, key: str, target: str | None) -> Code | None:
    rules = profile.rules(cls)
    inverse = builtin().inverse(key)
    far = profile.rules(target) if target and inverse else None
    if (rules and key in rules.excluded) or (far and inverse in far.excluded):
        return codes.EXCLUDED_BY_PROFILE
    if key == MRID or (rules and key in rules) or (far and inverse in far):
        return None
    return codes.NOT_IN_PROFILE


def _surplus(model: Model, profile: Profile, group: list[Record]) -> Iterator[Finding]:
    """Where the CIM itself allows one value only, a second has been reported already."""
    for key, (_, most) in (profile.rules(group[0].cls) or {}).items():
        is_used = key in group[0].props or model.links.is_used(builtin().inverse(key) or "")
        if most is None or not is_used or (most and not builtin().is_many(key)):
            continue
        for record in group:
            count = len(model.links.ids(record, key) or each(record.props.get(key)))
            if count > most:
                message = f"it has {count} of {key}, and the profile {profile.name} allows {most}"
                yield record.finding(codes.TOO_MANY_VALUES, message, topic=key)


def _enums(profile: Profile, enums: dict[str, frozenset[str]], group: list[Record]) -> Iterator[Finding]:
    def is_refused(use: tuple[str, str]) -> bool:
        enum, _, word = use[1].partition(".")
        known = builtin().property(use[0])
        return word not in enums.get(enum, (word,)) and not (known and enum_complaint(known, use[1]))

    refused = Cache(is_refused)
    for key, example in group[0].props.items():
        known = builtin().property(key)
        if type(example) is not EnumValue and not (known and known.type in builtin().enums):
            continue
        for record in group:
            for value in each(record.props[key]):
                if type(value) is EnumValue and refused[key, value]:
                    message = f"{key} is {shown(value)}, which the profile {profile.name} does not allow"
                    yield record.finding(codes.ENUM_NOT_IN_PROFILE, message, topic=key)
