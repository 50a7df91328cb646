"""Keeps a terminal's topological node in step with its connectivity node."""

from collections.abc import Iterator
from typing import NamedTuple

from cimconv.core import codes
from cimconv.core.draft import Draft
from cimconv.core.editing.linking import set_links
from cimconv.core.findings import Finding
from cimconv.core.records import Record


class _Roles(NamedTuple):
    """A bus is a topological node."""

    node: str
    bus: str
    terminals_of_node: str
    bus_of_node: str


_AC_AND_DC = (
    _Roles(
        "Terminal.ConnectivityNode",
        "Terminal.TopologicalNode",
        "ConnectivityNode.Terminals",
        "ConnectivityNode.TopologicalNode",
    ),
    _Roles(
        "DCBaseTerminal.DCNode",
        "DCBaseTerminal.DCTopologicalNode",
        "DCNode.DCTerminals",
        "DCNode.DCTopologicalNode",
    ),
)


class Topology:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._moved: dict[str, tuple[_Roles, list[str]]] = {}
        """By id, the terminals whose node the current edit sets, each with the node that it had."""
        self._placed: dict[str, _Roles] = {}
        """By id, the terminals whose bus the current edit sets."""
        self._ever_placed: dict[str, _Roles] = {}

    def note(self, record: Record, role: str, ids: list[str]) -> None:
        """Take in a change of a link that is about to be made."""
        links = self._draft.links
        for roles in _AC_AND_DC:
            terminals = [record] if role == roles.node else []
            if role == roles.terminals_of_node:
                terminals = [*links.all(record, role), *filter(None, map(self._draft.records.get, ids))]
            self._moved |= {one.id: (roles, links.ids(one, roles.node)) for one in terminals}
            if role == roles.bus:
                self._placed[record.id] = roles

    def follow(self) -> None:
        """Give each terminal that moved the bus of its new node, unless the edit gave it one."""
        draft = self._draft
        moved = {
            id: roles
            for id, (roles, old) in self._moved.items()
            if draft.links.ids(draft.records[id], roles.node) != old
        }
        for id, roles in moved.items():
            terminal = draft.record(id)
            if id not in self._placed:
                buses = self._buses(terminal, roles, moved)
                # A terminal that gets its first node is still on the bus that it was on.
                if buses or self._moved[id][1]:
                    set_links(draft, terminal, roles.bus, buses[:1])
        self._ever_placed |= self._placed
        self._moved, self._placed = {}, {}

    def disagreements(self) -> Iterator[Finding]:
        """For the terminals that were given another bus than that of their node."""
        for id, roles in self._ever_placed.items():
            terminal = self._draft.records.get(id)
            own = self._draft.links.one(terminal, roles.bus) if terminal else None
            if (
                terminal
                and own
                and (buses := self._buses(terminal, roles, {id: roles}))
                and own.id not in buses
            ):
                message = (
                    f"it was put on {own.label}, but its node is on another; "
                    f"set {roles.node} too, or a receiver that reads that will not see the change"
                )
                yield terminal.finding(codes.INEFFECTIVE_EDIT, message, topic=roles.bus)

    def _buses(self, terminal: Record, roles: _Roles, moved: dict[str, _Roles]) -> list[str]:
        """That of its node, or else those of the terminals that were there before."""
        links = self._draft.links
        node = links.one(terminal, roles.node)
        if not node:
            return []
        others = (one for one in links.all(node, roles.terminals_of_node) if one.id not in moved)
        return links.ids(node, roles.bus_of_node) or [
            id for one in others for id in links.ids(one, roles.bus)
        ]
