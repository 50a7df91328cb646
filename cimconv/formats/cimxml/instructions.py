"""Carries what CIMXML has no place for in processing instructions, which other readers pass over.

One has the form of a RAVENS source, and one the units that a user's profile chose.
"""

from typing import Any

from lxml import etree

from cimconv.core import codes
from cimconv.core.errors import InputError
from cimconv.core.model import Model
from cimconv.core.records import RECORDED_UNITS, Document
from cimconv.core.source_form import SourceForm

_FORM = "cimconv-ravens"
_UNITS = "cimconv-units"
_LARGEST_EXPONENT = 48


def instructions(document: Document, form: SourceForm | None) -> str:
    units = _instruction(_UNITS, document.scales) if document.units_reason == RECORDED_UNITS else ""
    return units + (_instruction(_FORM, form.as_json()) if form else "")


def _instruction(target: str, content: object) -> str:
    import json

    text = json.dumps(content, separators=(",", ":"), sort_keys=True).replace(">", "\\u003e")
    return f"<?{target} {text}?>\n"


def read_instructions(root: etree._Element, label: str, document: Document, model: Model) -> None:
    for node in root.itersiblings(preceding=True):
        target = node.target if isinstance(node, etree._ProcessingInstruction) else ""
        try:
            if target == _FORM:
                model.form |= SourceForm.from_json(_content(node))
            elif target == _UNITS:
                document.scales, document.units_reason = _scales(_content(node)), RECORDED_UNITS
        except (ValueError, RecursionError) as error:
            why = f"the instruction {target} is damaged ({error})"
            if target == _UNITS:
                raise InputError(
                    f"{label}:{node.sourceline}: {why}; remove it, and give the units in a profile"
                ) from None
            model.diagnostics.append(
                codes.LOST_FORM.at(
                    (label, node.sourceline), f"{why}, so RAVENS gets the usual keys and places"
                )
            )


def _content(node: etree._Element) -> Any:
    import json

    return json.loads(node.text or "")


def _scales(content: Any) -> dict[str, int]:
    if not isinstance(content, dict) or not all(
        type(one) is int and abs(one) <= _LARGEST_EXPONENT for one in content.values()
    ):
        raise ValueError("it gives a power of ten for each datatype")
    return content
