"""One self-contained page. The model is in it as JSON, which the page's script only ever shows as text."""

import json
from base64 import b64encode
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from hashlib import sha256
from importlib.resources import files
from itertools import zip_longest
from string import Template
from typing import Any

from cimconv.core.findings import Finding, Location, Severity
from cimconv.core.model import Model
from cimconv.inspection.drawing import draw
from cimconv.inspection.network import Network, build_network
from cimconv.inspection.summary import Summary
from cimconv.inspection.transformers import Transformer, find_transformers
from cimconv.inspection.wording import clipped, name_of, quantity

_SCRIPTS = ("elements.js", "scene.js", "overlay.js", "drawing.js", "tables.js", "page.js")
# In bytes. With the drawing, which aggregation keeps small, the page stays under 5 MB.
_ROOM = 4_700_000
_LONGEST_MESSAGE = 600


def render_page(model: Model, summary: Summary) -> bytes:
    style, script = _asset("page.css"), "\n".join(map(_asset, _SCRIPTS))
    page = Template(_asset("page.html")).substitute(
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        content=_json(page_content(model, summary)).decode(),
    )
    return page.encode()


def page_content(model: Model, summary: Summary) -> dict[str, Any]:
    transformers = find_transformers(model)
    network = build_network(model, transformers)
    content: dict[str, Any] = {
        "title": clipped(summary.title),
        "totals": {
            "objects": summary.objects,
            "nodes": len(network.nodes),
            "branches": len(network.branches),
            "transformers": len(transformers),
            "documents": len(summary.documents),
            "namespaces": len(summary.namespaces),
            "classes": len(summary.classes),
            "findings": sum(map(len, summary.findings)),
        },
        "severities": {severity.value: summary.count(severity) for severity in Severity},
        "drawing": draw(model, network),
        "documents": _fitting(map(asdict, summary.documents), 200_000),
        "namespaces": _fitting(summary.namespaces, 20_000),
        "classes": _fitting(summary.classes, 100_000),
    }
    by_name = sorted(transformers, key=lambda transformer: name_of(transformer.record).casefold())
    rows = (_transformer(transformer, network) for transformer in by_name)
    content["transformers"] = _fitting(rows, (_ROOM - len(_json(content))) * 2 // 3)
    content["findings"] = _findings(summary.findings, min(_ROOM - len(_json(content)), 1_500_000))
    return content


def _transformer(transformer: Transformer, network: Network) -> dict[str, Any]:
    return {
        "name": name_of(transformer.record),
        "container": transformer.container,
        "group": transformer.vector_group,
        "ends": [
            {
                "number": end.number,
                "tank": end.tank,
                "node": network.node_at[end.terminal].name if end.terminal in network.node_at else "",
                "phases": end.phases,
                "connection": end.connection,
                "voltage": quantity(end.rated_voltage, "V"),
                "power": quantity(end.rated_power, "VA"),
                "taps": list(map(asdict, end.tap_changers)),
            }
            for end in transformer.ends
        ],
    }


def _findings(groups: list[list[Finding]], room: int) -> list[dict[str, Any]]:
    """Groups take turns, so that one with a flood of findings does not crowd out the others."""
    listed: dict[int, dict[str, Any]] = {}
    for number, row in _fitting(_in_turns(groups), room - min(80 * len(groups), room // 2)):
        group = groups[number]
        head = {"severity": group[0].severity.value, "code": group[0].code, "count": len(group), "rows": []}
        listed.setdefault(number, head)["rows"].append(row)
    return list(listed.values())


def _in_turns(groups: list[list[Finding]]) -> Iterator[tuple[int, list[str]]]:
    for turn in zip_longest(*groups):
        for number, one in enumerate(turn):
            if one:
                where = str(Location(one.file, one.line, one.path))
                yield number, [clipped(one.message, _LONGEST_MESSAGE), where, one.mrid or ""]


def _fitting(rows: Iterable[Any], room: int) -> list[Any]:
    """The first rows that fit. The page compares their number with the totals, and says what is missing."""
    kept = []
    for row in rows:
        room -= len(_json(row)) + 1
        if room < 0:
            break
        kept.append(row)
    return kept


def _json(content: object) -> bytes:
    """Without `<`, so that no text can end the element that holds it. A lone surrogate becomes an escape."""
    text = json.dumps(content, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
    return text.replace("<", "\\u003c").encode(errors="backslashreplace")


def _asset(name: str) -> str:
    return files(__package__).joinpath("assets", name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    """By which the Content-Security-Policy admits this script or style, and no other."""
    return f"sha256-{b64encode(sha256(text.encode()).digest()).decode()}"
