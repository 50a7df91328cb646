"""Links that a path of other links implies, such as a datasheet that is reached through an Asset."""

from cimconv.core.caching import Cache
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import Ref
from cimconv.core.vocabulary import builtin
from cimconv.profile.derivations.steps import Derived, Step, facts


def implied_links(name: str, model: Model) -> Step:
    rule = facts()["links"][name]
    role, (attribute, own) = rule["role"], rule.get("match", ("", ""))
    paths = [(*path, rule["target"]) for path in rule["paths"]]
    walks = _Walks(model, attribute)
    for subject in (record for cls in rule["classes"] for record in model.instances(cls)):
        if walks.ends(subject, (role, rule["target"])) or _leads_outside(model, subject, role):
            continue
        for path in paths:
            if len(found := walks.ends(subject, path, str(subject.props.get(own)))) == 1:
                yield Derived(rule["says"], subject, ((subject, role, Ref(found[0].id)),))
                break


def _leads_outside(model: Model, record: Record, role: str) -> bool:
    """A stated link stands, even if its target was not given."""
    return any(id not in model.records for id in model.links.ids(record, role))


class _Walks:
    """Remembers every part of a walk, as a thousand loads on one node would each go round all the others."""

    def __init__(self, model: Model, attribute: str) -> None:
        self._links = model.links
        self._attribute = attribute
        self._ends = Cache(self._walk)

    def ends(self, start: Record, path: tuple[str, ...], wanted: str = "") -> list[Record]:
        """Where a path leads, through objects whose attribute is absent or has the wanted value."""
        return self._ends[start, path, wanted]

    def _walk(self, walk: tuple[Record, tuple[str, ...], str]) -> list[Record]:
        start, path, wanted = walk
        if start.props.get(self._attribute, wanted) != wanted:
            return []
        if not path:
            return [start]
        if "." in path[0]:
            reached = self._links.all(start, path[0])
        else:
            reached = [start] if any(builtin().is_a(start.cls, cls) for cls in path[0].split("|")) else []
        return list(dict.fromkeys(end for record in reached for end in self.ends(record, path[1:], wanted)))
