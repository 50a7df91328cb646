"""States the links that a path of other links implies, such as a datasheet that is reached through an Asset."""

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.links import Links
from cimconv.core.records import Record
from cimconv.core.vocabulary import builtin
from cimconv.rewrites.network import Changes, Network


def rewrite(network: Network, name: str) -> Changes:
    """`name` is that of a rule in `profiles/rewrites/implied-links.toml`. No new link is part of another's path."""
    rule = data.load("rewrites/implied-links.toml")[name]
    role, (attribute, own) = rule["role"], rule.get("match", ("", ""))
    walks, targets = _Walks(network.links, attribute), {}
    for subject in (record for cls in rule["classes"] for record in network.instances(cls)):
        leads_outside = any(id not in network.records for id in network.links.ids(subject, role))
        if not walks.ends(subject, (role, rule["target"])) and not leads_outside:
            wanted = str(subject.props.get(own))
            ends = (walks.ends(subject, (*path, rule["target"]), wanted) for path in rule["paths"])
            targets[subject] = next((found for found in ends if len(found) == 1), [])
    for subject, found in targets.items():
        if found:
            network.link(subject, role, *found)
            yield rule["says"], subject


class _Walks:
    """Remembers every part of a walk, as a thousand loads on one node would each go round all the others."""

    def __init__(self, links: Links, attribute: str) -> None:
        self._links = links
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
