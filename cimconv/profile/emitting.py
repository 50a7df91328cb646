"""The steps that turn a model into what a profile emits."""

from cimconv.core.findings import Finding
from cimconv.core.model import Model
from cimconv.core.values import each
from cimconv.profile import codes, headers
from cimconv.profile.boundary import boundary_ids
from cimconv.profile.documents import in_one_document, in_source_documents
from cimconv.profile.dropping import with_admitted_classes, with_placed_objects
from cimconv.profile.parts import PartSchema
from cimconv.profile.profile import Profile
from cimconv.profile.renaming import renamed
from cimconv.profile.required import missing_required
from cimconv.profile.splitting import split
from cimconv.profile.tally import Tally
from cimconv.profile.trimming import trimmed


def emit(model: Model, profile: Profile, findings: list[Finding], *, as_ravens: bool) -> Model:
    if _changes_nothing(profile):
        return model
    if profile.derive:
        from cimconv.profile import derivations

    for name in profile.derive:
        model = derivations.derive(name, model, findings)
    tally = Tally(profile.name)
    schema = profile.schema
    # Single parts are cut from the whole, so that they refer to the other parts as the whole would.
    whole = profile.with_schema(schema.whole()) if isinstance(schema, PartSchema) else profile
    boundary = boundary_ids(model) if isinstance(schema, PartSchema) else set()
    model = with_admitted_classes(renamed(model, whole, tally), whole, tally)
    model = with_placed_objects(trimmed(model, whole, boundary, tally), whole, tally)

    if schema.is_open and model.documents:
        model = in_source_documents(model, profile)
    elif not (as_ravens and profile.pure):
        findings += headers.left_behind(model.documents)
        _forget_statements(model, tally)
        if isinstance(schema, PartSchema):
            model = split(model, profile, schema, boundary, tally, findings)
        else:
            model = in_one_document(model, profile)

    for record, key in missing_required(model, profile.for_model(model)):
        outcome = f"without it, though {tally.profile} requires it"
        tally.add(codes.UNMET_REQUIREMENT, f"{key} of {record.cls}", "object", outcome, record)
    findings += tally.findings()
    for name in profile.derive:
        derivations.check(name, model, findings)
    return model


def _changes_nothing(profile: Profile) -> bool:
    """As a profile that only gives the source's units."""
    changes = (profile.edits, profile.enums, profile.scales, profile.header, profile.derive)
    return profile.schema.is_open and not any((*changes, profile.namespace, profile.id_style))


def _forget_statements(model: Model, tally: Tally) -> None:
    """New documents state each value once, whatever the source's documents said."""
    for record in model.records.values():
        for key, statements in (record.said or {}).items():
            if others := {one.value for one in statements} - set(each(record.props.get(key))):
                why = "another value in the source contradicts it"
                tally.drop_values(record, key, why, asked=False, count=len(others))
        record.said = None
