"""Whether a model holds together: one id, one mRID and one value each, and no link to nothing.

Reading finds much of this, but not the same in every format. So all that the records show is checked
here, and what reading has said is not said again.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from cimconv.core import codes
from cimconv.core.cross_checks import dangling_references
from cimconv.core.findings import Code, Finding, Severity, locate
from cimconv.core.meaning import meanings
from cimconv.core.merge import are_translations
from cimconv.core.model import Model
from cimconv.core.records import Record
from cimconv.core.values import Single, shown
from cimconv.core.vocabulary import builtin
from cimconv.validation.boundary import Boundary

# What conversion carries with a warning, and a valid model does not have.
_INVALID = frozenset(
    code.name
    for code in (
        codes.AMBIGUOUS_POINTER,
        codes.CLASS_CONFLICT,
        codes.CONTRADICTION,
        codes.DANGLING_REFERENCE,
        codes.DUPLICATE_ID,
        codes.DUPLICATE_MRID,
        codes.INVALID_VALUE,
    )
)
# The property that a message is about comes straight after the object's label.
_PROPERTY = re.compile(r"""['"]: (\S+) (?:is|can|refers|points) """)

# A code, an object, the property if it is about one, and the message.
_Fault = tuple[Code, Record, str, str]


def check_integrity(model: Model) -> Iterator[Finding]:
    boundary = Boundary(model)
    reported: set[tuple[str, Record | None, str]] = set()
    for finding in model.diagnostics:
        if finding.code not in _INVALID:
            yield finding
            continue
        record = _subject(model, finding)
        key = match[1] if (match := _PROPERTY.search(finding.message)) else ""
        is_ambiguous = finding.code == codes.AMBIGUOUS_POINTER.name
        reported.add((codes.DANGLING_REFERENCE.name if is_ambiguous else finding.code, record, key))
        yield _graded(finding, record, key, boundary)
    for check in (_contradictions, _definitions, _mrids, _references):
        for code, record, key, message in check(model):
            if (code.name, record, key) not in reported:
                finding = record.finding(code, message)
                yield _graded(finding, record, key, boundary) if code.name in _INVALID else finding


def _subject(model: Model, finding: Finding) -> Record | None:
    found = model.get(finding.mrid) if finding.mrid else None
    return found._record if found else None


def _graded(finding: Finding, record: Record | None, key: str, boundary: Boundary) -> Finding:
    if record and finding.name is None:  # reading may have seen only a part of the object
        finding = replace(finding, name=record.name, mrid=record.mrid)
    if record and finding.code == codes.DANGLING_REFERENCE.name and boundary.may_hold(record, key):
        return replace(finding, message=f"{finding.message}; it may be in a document that was not given")
    return replace(finding, severity=Severity.ERROR, topic=finding.topic or key)


def _contradictions(model: Model) -> Iterator[_Fault]:
    for record in model.records.values():
        for key, statements in record.verbatim.items() if record.verbatim else ():
            values = list(dict.fromkeys(statement.value for statement in statements))
            if are_translations(key, statements) or len(meanings(record, key)) < 2:
                continue
            if len(values) > 1 and not builtin().is_many(key) and not _are_one(values):
                message = f"{key} can have one value, but has {shown(values)}"
                yield codes.CONTRADICTION, record, key, message


def _are_one(values: list[Single]) -> bool:
    """Whether these are spellings of one value."""
    return len({str(value).strip() for value in values}) == 1


def _definitions(model: Model) -> Iterator[_Fault]:
    vocabulary = builtin()
    for record in model.records.values():
        elements = record.origin.elements if record.origin else ()
        if len(elements) < 2:
            continue
        defining = [element.document for element in elements if element.attribute == "ID"]
        if len(defining) > 1 and (count := Counter(defining).most_common(1)[0])[1] > 1:
            yield codes.DUPLICATE_ID, record, "", f"its id is defined {count[1]} times in {count[0].name}"
        elif len(defining) > 1:
            message = f"two documents define it, {defining[0].name} and {defining[1].name}; it is one object"
            yield codes.REPEATED_DEFINITION, record, "", message
        for element in elements:
            cls = element.cls
            is_known = cls in vocabulary.classes and record.cls in vocabulary.classes
            if cls and is_known and not vocabulary.is_a(record.cls, cls):
                message = f"{element.document.name} calls it a {cls}; it is taken as a {record.cls}"
                yield codes.CLASS_CONFLICT, record, "", message


def _mrids(model: Model) -> Iterator[_Fault]:
    for record, first in model.shared_mrids():
        where = f" at {place}" if (place := str(locate(first.place))) else ""
        message = f"its mRID {shown(record.mrid)} is also that of {first.label}{where}"
        yield codes.DUPLICATE_MRID, record, "", message


def _references(model: Model) -> Iterator[_Fault]:
    for record, key, _, message in dangling_references(model):
        yield codes.DANGLING_REFERENCE, record, key, message
