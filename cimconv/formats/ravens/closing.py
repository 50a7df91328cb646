"""Takes from each copy of an object the links that the layout does not list in that place."""

from cimconv.core.ravens_layout import Form, Layout
from cimconv.formats.ravens.link_writer import LinkGroup
from cimconv.formats.ravens.object_writer import JsonObject


def close_copies(layout: Layout, shared: list[JsonObject], nesting: list[LinkGroup]) -> None:
    """A terminal that a control watches has only its node there. The equipment's copy keeps the rest."""
    ids = set(map(id, shared))
    for links in (one for one in nesting if ids and one.link.form is Form.OBJECT):
        key = links.link.key
        for owner, part in (pair for pair in links if id(pair[1]) in ids):
            if bodies := layout.bodies_under(owner.cls, key):
                listed = {entry.key for body in bodies for entry in layout.body(body, part.cls)}
                owner[key] = {
                    name: one for name, one in part.items() if name in listed or name not in layout.entries
                }
