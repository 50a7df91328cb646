"""The filter: leaves a model what a profile admits, in the profile's names and documents."""

from cimconv.core.dataset import Dataset
from cimconv.core.draft import Draft
from cimconv.core.findings import Finding
from cimconv.core.meaning import meanings
from cimconv.core.merge import are_translations
from cimconv.core.values import each
from cimconv.profile import codes, headers
from cimconv.profile.boundary import boundary_ids
from cimconv.profile.documents import put_in_one_document, restyle_documents
from cimconv.profile.dropping import drop_other_classes, drop_unlisted, drop_unplaced
from cimconv.profile.legal_ids import make_ids_legal
from cimconv.profile.moving import move_values
from cimconv.profile.parts import PartSchema
from cimconv.profile.profile import Profile
from cimconv.profile.renaming import rename
from cimconv.profile.required import missing_required
from cimconv.profile.splitting import split
from cimconv.profile.tally import Tally
from cimconv.profile.trimming import trim


def apply_filter(draft: Draft, profile: Profile, *, as_ravens: bool) -> list[Finding]:
    findings: list[Finding] = []
    tally = Tally(profile.name)
    schema = profile.schema
    has_new_documents = not (schema.is_open and draft.documents)
    if not (as_ravens and profile.pure) and (profile.id_style or ("ID" if has_new_documents else "")) == "ID":
        findings += make_ids_legal(draft)
    # Single parts are cut from the whole, so that they refer to the other parts as the whole would.
    whole = profile.with_schema(schema.whole()) if isinstance(schema, PartSchema) else profile
    boundary = boundary_ids(draft) if isinstance(schema, PartSchema) else set()
    rename(draft, whole, tally)
    move_values(draft, whole, tally)
    drop_other_classes(draft, whole, tally)
    trim(draft, whole, boundary, tally)
    drop_unlisted(draft, whole, tally)
    drop_unplaced(draft, whole, tally)
    if not has_new_documents:
        restyle_documents(draft, profile)
    elif not (as_ravens and profile.pure):
        findings += headers.left_behind(draft.documents)
        _count_contradictions(draft, tally)
        if isinstance(schema, PartSchema):
            findings += split(draft, profile, schema, boundary, tally)
        else:
            put_in_one_document(draft, profile)
    for record, key in missing_required(draft, profile.for_model(draft)):
        outcome = f"without it, though {tally.profile} requires it"
        tally.add(codes.UNMET_REQUIREMENT, f"{key} of {record.cls}", "object", outcome, record)
    return findings + tally.findings()


def _count_contradictions(model: Dataset, tally: Tally) -> None:
    """New documents state each value once, whatever the source's documents said."""
    for record in model.records.values():
        for key, statements in (record.verbatim or {}).items():
            stated = set(meanings(record, key)) if len(statements) > 1 else set()
            if others := stated - set(each(record.props.get(key))):
                is_translation = are_translations(key, statements)
                why = (
                    "it is in another language"
                    if is_translation
                    else "another value in the source contradicts it"
                )
                tally.drop_values(record, key, why, asked=False, count=len(others))
