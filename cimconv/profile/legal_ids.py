"""Gives an object an id that can be an `rdf:ID`, where its own is a URL or the like."""

from collections.abc import Iterator

from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.ids import MRID, bare, fits_rdf_id, name_based
from cimconv.core.records import Origin, Record
from cimconv.core.values import shown
from cimconv.profile import codes


def make_ids_legal(draft: Draft) -> Iterator[Finding]:
    """The new id is the mRID if that will do. Else it is name-based, and the old one stays as the mRID."""
    if fits_rdf_id("".join(draft.records)):
        return
    new_ids = {}
    for old in [record for id, record in draft.records.items() if not fits_rdf_id(id)]:
        mrid = bare(old.mrid)
        id = mrid if fits_rdf_id(mrid) and mrid not in draft.records else name_based(old.id)
        elements = old.origin.elements if old.origin else ()
        origin = Origin(tuple(one._replace(alias=None) for one in elements)) if elements else None
        draft.add(Record(id, old.cls, {MRID: old.mrid} | old.props, origin, old.place))
        new_ids[old.id] = id
        yield old.finding(
            codes.NEW_ID, f"its id {shown(old.id)} cannot be an rdf:ID, so it is written as {id}"
        )
    draft.merge(new_ids)
