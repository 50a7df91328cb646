"""Chooses the end from which a graph states each association."""

from collections.abc import Mapping
from itertools import chain

from cimconv.core import data
from cimconv.core.draft import Draft
from cimconv.core.flattening import overruled
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.vocabulary import Property, builtin


def each_association_once(model: Model) -> Mapping[str, Record]:
    """At its usual end, but for one that the source states inconsistently: moving that would lose links.

    CGMES and RAVENS disagree on a few associations. Those stay at the source's end, or at CGMES's if it has both.
    """
    used = set(chain.from_iterable(record.props for record in model.records.values()))
    contradicted = {
        key for record in model.records.values() for key in record.verbatim or () if overruled(record, key)
    }

    def is_wanted(role: str) -> bool:
        known = builtin().property(role)
        if not known or not known.inverse or role in contradicted or _is_usual(known, used):
            return True
        targets = (model.records[id] for id in model.links.holders(role) if id in model.records)
        return not builtin().is_many(known.inverse) and any(
            len(model.links.ids(target, known.inverse)) > 1 or overruled(target, known.inverse)
            for target in targets
        )

    return model.records if all(map(is_wanted, used)) else Draft(model).turn(is_wanted).done(Model).records


def _is_usual(role: Property, used: set[str]) -> bool:
    other = str(role.inverse) if role.usual else role.name
    return role.usual != (other in used and _is_usual_in_cgmes(other))


def _is_usual_in_cgmes(role: str) -> bool:
    ends = (builtin(version).property(role) for version in data.load("dialects.toml")["cgmes-profiles"])
    return any(end and end.usual and end.inverse == builtin().inverse(role) for end in ends)
