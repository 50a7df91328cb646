"""Carries the form of a RAVENS source through CIMXML, in a processing instruction that other readers pass over."""

from lxml import etree

from cimconv.core import codes
from cimconv.core.model import Model
from cimconv.core.source_form import SourceForm

_TARGET = "cimconv-ravens"


def instruction(form: SourceForm) -> str:
    if not form:
        return ""
    import json

    text = json.dumps(form.as_json(), separators=(",", ":"), sort_keys=True).replace(">", "\\u003e")
    return f"<?{_TARGET} {text}?>\n"


def read_form(root: etree._Element, label: str, model: Model) -> None:
    for node in root.itersiblings(preceding=True):
        if isinstance(node, etree._ProcessingInstruction) and node.target == _TARGET:
            import json

            try:
                model.form |= SourceForm.from_json(json.loads(node.text or ""))
            except (ValueError, RecursionError) as error:
                message = f"the instruction {_TARGET} is damaged ({error}), so RAVENS gets the usual keys and places"
                model.diagnostics.append(codes.LOST_FORM.at((label, node.sourceline), message))
