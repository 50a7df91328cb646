"""Turns a model of many documents into a model of one."""

from dataclasses import replace
from functools import partial

from cimconv.core.caching import Cache
from cimconv.core.draft import Draft
from cimconv.core.model import Model
from cimconv.core.records import UNTYPED, Document, Element, Origin
from cimconv.core.units.multiplied import MULTIPLIERS
from cimconv.formats.cimxml.headers import merged_header


def as_one_document(model: Model) -> Model:
    """It has the namespace and the units of the document with the header that it keeps."""
    headers = merged_header(model.documents)
    lead = headers[0].origin.elements[0].document if headers and headers[0].origin else model.documents[0]
    enums = {
        key: uri for document in reversed(model.documents) for key, uri in document.enum_namespaces.items()
    }
    merged = replace(lead, name="model.xml", headers=headers, enum_namespaces=enums, provisional=True)
    merged.language = lead.language if all(one.language == lead.language for one in model.documents) else None
    origins = Cache(partial(_fold, document=merged))
    draft = Draft(model)
    draft.move_to([merged], lambda record: record.origin and origins[record.origin], lambda _: merged)
    return draft.done(Model)


def _fold(origin: Origin, document: Document) -> Origin:
    """One element states everything. Each other class that the object was given is a statement too."""
    home = origin.elements[0]
    others = dict.fromkeys(element.cls for element in origin.elements if element.cls not in (None, UNTYPED))
    return Origin(
        (
            Element(
                document, home.attribute, home.prefix, tuple(filter(origin.lists, MULTIPLIERS)), rest=True
            ),
            *(Element(document, "about", home.reference_prefix, (), cls) for cls in others),
        )
    )
