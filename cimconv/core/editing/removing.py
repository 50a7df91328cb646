"""Removes objects with what is in them, and tells what that leaves without a node or a container."""

from collections.abc import Iterator
from typing import NamedTuple

from cimconv.core import codes, data
from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.keys import short
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin


class Cut(NamedTuple):
    """An object that stays, its role, and the node or the container that this led to."""

    id: str
    role: str
    lost: Record


def remove_with_contents(draft: Draft, records: list[Record]) -> tuple[list[Record], list[Cut]]:
    """Gives all the objects that went, and the links that others lost."""
    facts, links = data.load("owners.toml")["extract"], draft.links
    holding = [role for role in facts["contents"] if role not in data.load("owners.toml")["groupings"]]
    gone = {record.id: record for record in records}
    for record in (pending := list(gone.values())):
        inside = {one.id: one for role in holding for one in links.all(record, role) if one.id not in gone}
        gone |= inside
        pending += inside.values()
    cuts = [
        Cut(id, builtin().inverse(role) or "", record)
        for record in gone.values()
        for role in (*facts["contents"], *facts["terminals"])
        for id in links.ids(record, role)
        if id not in gone
    ]
    return [*gone.values(), *draft.remove(gone.values()).parts], cuts


def lasting_cuts(draft: Draft, cuts: list[Cut]) -> Iterator[Finding]:
    """Those that no later edit has mended."""
    for id, role, lost in cuts:
        if (record := draft.records.get(id)) and not draft.links.ids(record, role):
            roles = data.load("owners.toml")["extract"]["equipment"]
            owner = next((one for up in roles for one in draft.links.all(record, up)), record)
            message = f"its link to {lost.label} is cut ({short(role)}), as that was removed"
            yield owner.finding(codes.CUT_LINK, message, topic=role)
