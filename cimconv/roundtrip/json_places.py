"""Checks that each object and link of a RAVENS source came back where it stood, unless that place is an older one."""

from collections.abc import Iterator, Mapping

from cimconv.core.ravens_layout import is_older_path, keys
from cimconv.roundtrip.json_objects import JsonObject, Path
from cimconv.roundtrip.outcome import Change

_TERMINALS = "ConductingEquipment.Terminals"


def moves(partners: Mapping[JsonObject, JsonObject]) -> Iterator[Change]:
    """What moves with its owner is not listed again."""
    moved: set[JsonObject] = set()
    for one, partner in (pair for pair in partners.items() if not pair[0].is_of_2024):
        lost = [place for place in one.places if place not in partner.places and not _is_older(one, place)]
        if lost:
            moved.add(one)
            if one.owner not in moved:
                yield Change("lost", str(one), f"its place: it came back at {partner}")
        yield from _link_keys(one, partner)


def _is_older(one: JsonObject, place: Path) -> bool:
    root = one
    while root.owner:
        root = root.owner
    is_fragment = not root.path or root.path[0].isdigit()
    if is_fragment or is_older_path(root.path[:-1]) or is_older_path(root.path) or root.path[0] == "Message":
        return True
    # Only a transformer's terminals stood elsewhere once.
    return any(_is_older_key(key) for key in place if key != _TERMINALS or "PowerTransformer" in place)


def _is_older_key(key: str) -> bool:
    return key in keys()["older"]["keys"] or key == "TransformerEnd.MeshImpedance" or key.startswith("cim:")


def _link_keys(one: JsonObject, partner: JsonObject) -> Iterator[Change]:
    def pointers(holder: JsonObject, key: str) -> list[str]:
        texts = (link for name, link in holder.links if name == key and isinstance(link, str))
        return list(dict.fromkeys(text.partition("::")[2] for text in texts if "::'" in text))

    for key in dict.fromkeys(
        key for key, link in one.links if isinstance(link, str) and not _is_older_key(key)
    ):
        before, after = pointers(one, key), pointers(partner, key)
        if not any(name == key for name, _ in partner.links):
            yield Change("lost", str(one), f"the key {key}")
        elif set(before) <= set(after) and before != [text for text in after if text in before]:
            yield Change("lost", str(one), f"the order of {key}")
