"""Gives enum values the profile's spelling, where a version of the CIM has the same word in another enum."""

from cimconv.core import data
from cimconv.core.draft import Draft
from cimconv.core.namespaces import local_name
from cimconv.core.records import Record
from cimconv.core.values import EnumValue
from cimconv.profile import codes
from cimconv.profile.profile import Profile
from cimconv.profile.tally import Tally


def respell_enums(draft: Draft, records: list[Record], profile: Profile, tally: Tally) -> None:
    """Changes records that are alike in class and properties. A word that the profile lacks is left as it is."""
    first, schema = records[0], profile.schema
    rules = profile.rules(profile.written_as(first.cls) or first.cls)
    if not rules or schema.is_open:
        return
    for key in list(first.props):
        new = data.load("rules.toml")["plain-enums"].get(key, key)
        if key in rules or key in rules.excluded or new in first.props:
            new = key
        known = schema.known(new) if new in rules else None
        words = schema.vocabulary.enums.get(known.type, ()) if known else ()
        spellings = {word: EnumValue(f"{local_name(known.type)}.{word}") for word in words if known}
        for record in records if spellings else ():
            old = record.props[key]
            word = old.partition(".")[2] if type(old) is EnumValue else ""
            # Older exports have `Charging`. In a short word such as `M`, the capital counts.
            value = spellings.get(word) or (
                spellings.get(word[0].lower() + word[1:]) if len(word) > 3 else None
            )
            if value and (key, old) != (new, value):
                outcome = f"written as {new}" if new != key else f"written as a {value.partition('.')[0]}"
                tally.add(codes.RENAMED, key, "use", outcome, record)
                if new != key:
                    draft.set(record, key, None)
                draft.set(record, new, value)
