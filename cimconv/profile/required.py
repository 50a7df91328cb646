"""Finds the required properties that a model lacks."""

from collections.abc import Iterator
from typing import Any

from cimconv.core import data
from cimconv.core.dataset import Dataset
from cimconv.core.ids import MRID
from cimconv.core.records import Record
from cimconv.core.values import each
from cimconv.profile.boundary import boundary_ids, by_side
from cimconv.profile.profile import Profile


def missing_required(model: Dataset, profile: Profile) -> Iterator[tuple[Record, str]]:
    """Each object with each property of which it has too few values.

    A role counts whichever end holds it, and the id stands in for an mRID. To demand only the parts that
    the model has, give `profile.for_model(model)`.
    """
    boundary = boundary_ids(model) if profile.parts else set()
    for group in model.groups:
        cls = group[0].cls
        for is_outer, records in by_side(group, boundary):
            rules = profile.rules_at(cls, is_outer)
            for key, (least, _) in rules.listed.items() if rules else ():
                if least > (key in group[0].props) and key != MRID:
                    lacking = _lacking(model, records, key, profile.schema.inverse(key), least)
                    for waiver in _waivers(profile, cls, key, is_outer):
                        lacking = [record for record in lacking if not _covers(waiver, model, record)]
                    yield from ((record, key) for record in lacking)


def _lacking(
    model: Dataset, records: list[Record], key: str, inverse: str | None, least: int
) -> list[Record]:
    holders = model.links.holders(inverse) if inverse else {}
    return [
        record
        for record in records
        if len({*each(record.props.get(key)), *(other.id for other in holders.get(record.id, ()))}) < least
    ]


def _waivers(profile: Profile, cls: str, key: str, is_outer: bool) -> list[dict[str, Any]]:
    """They correct CGMES's vocabularies, so what the user asks for is never waived."""
    lineage = profile.schema.lineage(cls)
    if not profile.parts or any(edits.bounds(lineage, key) for edits in profile.edits):
        return []
    return [
        waiver
        for waiver in data.load("cgmes.toml")["waivers"]
        if key in waiver["properties"]
        and waiver["class"] in lineage
        and (is_outer or not waiver.get("boundary"))
    ]


def _covers(waiver: dict[str, Any], model: Dataset, record: Record) -> bool:
    if "with" in waiver and not model.links.ids(record, waiver["with"]):
        return False
    return not ("without" in waiver and model.links.ids(record, waiver["without"]))
