"""The documents of a profile that has no parts: a single one, or those of the source."""

from dataclasses import replace

from cimconv.core import data
from cimconv.core.caching import Cache
from cimconv.core.draft import Draft
from cimconv.core.namespaces import CIM100
from cimconv.core.records import RECORDED_UNITS, Document, Element, Origin, Record
from cimconv.core.units.multiplied import MULTIPLIERS
from cimconv.core.units.scaling import cgmes_scales
from cimconv.core.values import Value, collect, each
from cimconv.profile import headers
from cimconv.profile.boundary import names_boundary
from cimconv.profile.definition import ID_STYLES
from cimconv.profile.profile import Profile


def new_document(profile: Profile) -> Document:
    return Document(
        "model.xml",
        profile.namespace or CIM100,
        scales=dict(profile.scales),
        units_reason=RECORDED_UNITS if _has_own_units(profile) else f"the profile {profile.name}",
        provisional=True,
    )


def _has_own_units(profile: Profile) -> bool:
    """Whether no header will tell them."""
    return profile.scales != cgmes_scales() if profile.parts else any(profile.scales.values())


def id_spelling(profile: Profile, *, is_defining: bool) -> tuple[str, str]:
    """The attribute of an element that holds the id, and what stands before the id."""
    style = profile.id_style or "ID"
    return ID_STYLES["about" if style == "ID" and not is_defining else style]


def put_in_one_document(draft: Draft, profile: Profile) -> None:
    document = new_document(profile)
    sources = sorted(draft.documents, key=lambda source: source.is_boundary)
    header: dict[str, Value] = {**headers.as_properties(headers.fields(sources, profile.header))}
    if not any(document.scales.values()):
        header[headers.PROFILE] = data.load("dialects.toml")["base-units-profile"]
    document.add_header("", header)
    origin = Origin((Element(document, *id_spelling(profile, is_defining=True), MULTIPLIERS, rest=True),))
    draft.move_to([document], lambda _: origin)


def restyle_documents(draft: Draft, profile: Profile) -> None:
    """The documents are the source's, in the profile's units and spelling."""
    documents = {source: _restyled(source, profile) for source in draft.documents}

    def element(old: Element, is_defining: bool) -> Element:
        new = old._replace(document=documents[old.document])
        if profile.id_style and old.attribute in ("ID", "about"):
            attribute, prefix = id_spelling(profile, is_defining=is_defining)
            new = new._replace(attribute=attribute, prefix=prefix)
        return new._replace(namespace=None) if profile.namespace else new

    origins: Cache[Origin, Origin] = Cache(
        lambda origin: Origin(tuple(element(old, not number) for number, old in enumerate(origin.elements)))
    )
    draft.move_to(
        list(documents.values()),
        lambda record: record.origin and origins[record.origin],
        lambda old: old and documents[old],
    )


def _restyled(source: Document, profile: Profile) -> Document:
    document = replace(source, headers=[], scales=source.scales | profile.scales)
    if document.scales != source.scales or _has_own_units(profile):
        document.units_reason = RECORDED_UNITS
    if profile.namespace:
        document.namespace, document.enum_namespaces = profile.namespace, {}
    document.headers = [_restyled_header(header, document, profile) for header in source.headers]
    return document


def _restyled_header(source: Record, document: Document, profile: Profile) -> Record:
    header = source.copy()
    if source.origin:
        header.origin = Origin(tuple(one._replace(document=document) for one in source.origin.elements))
    if not any(map(names_boundary, map(str, each(header.props.get(headers.PROFILE))))):
        header.props |= headers.as_properties(profile.header)
    if any(profile.scales.values()):
        base_units = data.load("dialects.toml")["base-units-profile"]
        uris = [uri for uri in each(header.props.get(headers.PROFILE)) if uri != base_units]
        header.set(headers.PROFILE, collect(uris))
    return header
