"""Checks a JSON-LD document before it is expanded: nothing external, and nothing nested too deep."""

from typing import Any

from cimconv.core.errors import InputError, LimitError
from cimconv.core.findings import Place, locate
from cimconv.core.limits import Limits
from cimconv.core.values import NonFinite, shown
from cimconv.formats.rdf.terms import DOUBLE

# pyoxigraph recurses, and an overflow of its stack would end the process. So no option raises this.
_DEEPEST = 250


def check_document(document: Any, label: str, limits: Limits) -> None:
    """It also respells NaN and the infinities, which Python writes and JSON lacks."""
    level: list[tuple[Any, Place]] = [(document, (label,))]
    depth = 1
    while level:
        _check_depth(depth, level[0][1], limits)
        below = []
        for value, place in level:
            for key, member in value.items() if type(value) is dict else enumerate(value):
                if key in ("@context", "@import"):
                    _check_context(key, member, (place, key), limits)
                if type(member) is dict or type(member) is list:
                    below.append((member, (place, key)))
                elif type(member) is NonFinite:
                    value[key] = str(member) if key == "@value" else {"@value": str(member), "@type": DOUBLE}
        level, depth = below, depth + 1


def _check_depth(depth: int, place: Place, limits: Limits) -> None:
    if depth > limits.nesting:
        limits.check("nesting", depth, locate(place))
    if depth > _DEEPEST:
        raise LimitError(f"{locate(place)}: it nests too deep to be read")


def _check_context(key: str, value: Any, place: Place, limits: Limits) -> None:
    pending = [value]
    while pending:
        member = pending.pop()
        if isinstance(member, list):
            pending += reversed(member)
        elif isinstance(member, dict):
            _check_definitions(member, place, limits)
        elif isinstance(member, str):
            raise InputError(
                f"{locate(place)}: the {key} {shown(member)} is another document, and nothing external "
                "is ever fetched; put its content in this file"
            )


def _check_definitions(context: dict[str, Any], place: Place, limits: Limits) -> None:
    """A term that is defined by way of another is a level of nesting. So is each turn of a circle."""
    needs = {}
    for term, definition in context.items():
        parts = [definition]
        if isinstance(definition, dict):
            parts = [definition.get(key) for key in ("@id", "@type", "@reverse", "@index")]
        texts = [text for text in (term, *parts) if isinstance(text, str)]
        prefixes = [text.partition(":")[0] for text in texts if not text.partition(":")[2].startswith("//")]
        needs[term] = {name for name in (*texts, *prefixes) if name != term and name in context}
    level, depth = set(needs), 0
    while level := {name for term in level for name in needs[term]}:
        depth += 1
        _check_depth(depth, place, limits)
