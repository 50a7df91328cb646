"""Cuts the content of some containers out of a model, with all that it needs."""

from collections.abc import Iterable, Iterator

from cimconv.api import read
from cimconv.core import codes, data
from cimconv.core.caching import Cache
from cimconv.core.draft import Draft
from cimconv.core.errors import NotFoundError, UsageError
from cimconv.core.findings import Finding
from cimconv.core.keys import did_you_mean, short
from cimconv.core.links import links_to_absent
from cimconv.core.model import Model
from cimconv.core.objects import CimObject
from cimconv.core.records import Record
from cimconv.core.values import Ref, each
from cimconv.core.vocabulary import builtin
from cimconv.reading import Source

Link = tuple[str, Record]
"""A role, and the object that it leads to. A role with no name at this end starts with `^`."""


def extract(model: Model | Source, *, containers: str | CimObject | Iterable[str | CimObject]) -> Model:
    """A new model with what is in some substations, voltage levels, bays, lines, feeders or regions.

    A container is given by its name, its mRID or itself. The new model's `diagnostics` name the links that were cut.
    """
    model = model if isinstance(model, Model) else read(model)
    wanted = [containers] if isinstance(containers, str | CimObject) else list(containers)
    if not wanted:
        raise UsageError("there is no container to extract")
    part = _Part(model)
    kept = part.needs(part.content([_container(model, one) for one in wanted]))
    draft = Draft(model)
    draft.merge(dict.fromkeys(id for id, record in model.records.items() if record not in kept))
    mrids = {record.mrid for record in kept}
    draft.diagnostics = [one for one in model.diagnostics if one.mrid is None or one.mrid in mrids]
    draft.diagnostics += part.cuts(kept)
    draft.outside = {id: model.outside[id] for id in links_to_absent(draft.records) if id in model.outside}
    used = {element.document for record in kept if record.origin for element in record.origin.elements}
    draft.copy_documents(used)
    left = {header.id for document in model.documents if document not in used for header in document.headers}
    for document in draft.documents:
        document.provisional = True  # its content is another, so its id must be
        document.forget_dependencies(left)
    return draft.done(Model)


def _container(model: Model, given: str | CimObject) -> Record:
    every = [one for cls in _facts()["containers"] for one in model.instances(cls)]
    own = model.get(given)
    found = [own._record] if own else [one for one in every if one.name == given]
    if own and own._record not in every:
        raise UsageError(
            f"{own._record.label} is no container, such as a substation, a voltage level or a feeder"
        )
    if not found:
        names = sorted({one.name for one in every if one.name})
        advice = did_you_mean(str(given), names) or f"; it has {', '.join(map(repr, names[:8])) or 'none'}"
        raise NotFoundError(f"the model has no container {given!r}{advice}")
    # A substation often has the name of its voltage level, and holds it.
    part = _Part(model)
    outer = [one for one in found if set(found) <= part.content([one]).keys()]
    if not outer:
        listed = ", ".join(f"{one.label} (mRID {one.mrid})" for one in found[:5])
        raise NotFoundError(f"the model has {len(found)} containers named {given!r}: {listed}; give the mRID")
    return outer[0]


def _facts() -> dict[str, list[str]]:
    facts: dict[str, list[str]] = data.load("owners.toml")["extract"]
    return facts


def _is_one_of(cls: str, kind: str) -> bool:
    return not set(_facts()[kind]).isdisjoint(builtin().lineage(cls))


class _Part:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._is_grid: Cache[str, bool] = Cache(lambda cls: _is_one_of(cls, "grid"))
        self._is_container: Cache[str, bool] = Cache(lambda cls: _is_one_of(cls, "containers"))
        self._parts = {builtin().inverse(role) or f"^{role}" for role in data.load("owners.toml")["roles"]}

    def content(self, containers: list[Record]) -> dict[Record, None]:
        """The containers, all that is in them, and the branches that have all their ends there."""
        found = dict.fromkeys(containers)
        for record in (pending := list(found)):
            inside = [
                one for role, one in self._links(record) if role in _facts()["contents"] and one not in found
            ]
            found |= dict.fromkeys(inside)
            pending += [one for one in inside if self._is_container[one.cls]]
        terminals = (
            one for node in list(found) for role, one in self._links(node) if role in _facts()["terminals"]
        )
        inverses = [builtin().inverse(role) or "" for role in _facts()["equipment"]]
        for equipment in dict.fromkeys(
            own for one in terminals for own in self._linked(one, _facts()["equipment"])
        ):
            ends = [self._linked(one, _facts()["nodes"]) for one in self._linked(equipment, inverses)]
            if all(any(node in found for node in nodes) for nodes in ends):
                found[equipment] = None
        return found

    def _linked(self, record: Record, roles: list[str]) -> list[Record]:
        return [one for role in roles for one in self._model.links.all(record, role)]

    def needs(self, content: dict[Record, None]) -> dict[Record, None]:
        kept = dict(content)
        for record in (pending := list(kept)):
            is_core = record in content or self._is_grid[record.cls]
            for role, other in self._links(record):
                if other not in kept and self._is_needed(role, other, is_core=is_core):
                    kept[other] = None
                    pending.append(other)
        return kept

    def _is_needed(self, role: str, other: Record, *, is_core: bool) -> bool:
        """Equipment takes along all that describes it. Shared things, such as a base voltage, take only their parts."""
        if role in self._parts or role in _facts()["needed"]:
            return role not in _facts()["contents"]
        if self._is_grid[other.cls] or role in _facts()["contents"]:
            return False
        is_single = not role.startswith("^") and not builtin().is_many(role)
        if self._is_container[other.cls]:
            return is_single
        is_nameless = other.cls in builtin().classes and not builtin().is_a(other.cls, "IdentifiedObject")
        return (
            is_core or is_single or is_nameless or (not builtin().inverse(role) and not role.startswith("^"))
        )

    def cuts(self, kept: dict[Record, None]) -> Iterator[Finding]:
        """Those that matter to the part. That a base voltage served other equipment too does not."""
        for record in kept:
            for role, other in self._links(record):
                is_single = not role.startswith("^") and not builtin().is_many(role)
                if other not in kept and (is_single or role in _facts()["terminals"]):
                    # A terminal on both kinds of node is reported once.
                    is_repeated = record.cls.endswith("TopologicalNode") and any(
                        not one.cls.endswith("TopologicalNode")
                        for one in self._linked(other, _facts()["nodes"])
                    )
                    owner = next(iter(self._linked(other, _facts()["equipment"])), other)
                    message = f"its link to {owner.label} is cut ({short(role)}), as that is outside the part"
                    yield from () if is_repeated else [record.finding(codes.CUT_LINK, message, topic=role)]

    def _links(self, record: Record) -> Iterator[Link]:
        records = self._model.records
        for key, value in record.props.items():
            yield from ((key, records[one]) for one in each(value) if type(one) is Ref and one in records)
        for holder in map(records.__getitem__, dict.fromkeys(self._model.links.mentions.get(record.id, ()))):
            for key in (key for key, value in holder.props.items() if type(value) in (Ref, list)):
                if record.id in each(holder.props[key]):
                    yield builtin().inverse(key) or f"^{key}", holder
