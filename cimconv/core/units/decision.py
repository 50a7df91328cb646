"""Decides each document's units: by the option, else by its header, else by its magnitudes."""

from collections.abc import Iterator, Mapping

from cimconv.core import codes, data
from cimconv.core.findings import Finding, locate
from cimconv.core.records import RECORDED_UNITS, Document, Record
from cimconv.core.units.evidence import LENGTH, Evidence, datatype_of
from cimconv.core.units.scaling import Scales, cgmes_scales, exponent_of, unit_symbol
from cimconv.core.units.stated import Measured

UNIT_OPTIONS = ("auto", "si", "cgmes")

# So many objects of one shape tell as much as all.
_SAMPLE = 500

Groups = list[list[Record]]


def decide_units(documents: Mapping[Document, Groups], option: str, overrides: Scales) -> list[Finding]:
    """Set `scales` and `units_reason` on each document. `overrides` settle single attributes."""
    findings: list[Finding] = []
    untold = {}
    for document, groups in documents.items():
        if option != "auto":
            document.scales = cgmes_scales() if option == "cgmes" else {}
            document.units_reason = f"--units {option}"
        elif document.units_reason == RECORDED_UNITS:
            continue
        elif document.cgmes:
            document.scales = cgmes_scales()
            document.units_reason = (
                f"the header names a profile of {document.cgmes.replace('cgmes-', 'CGMES ')}"
            )
        elif document.is_from_ravens:
            document.units_reason = "the header says base units"
        else:
            untold[document] = groups
            continue
        findings += _check_choice(document, groups, overrides, option)
    if untold:
        findings += _guess(untold, overrides, among_cgmes=any(document.cgmes for document in documents))
    for document in documents:
        document.scales.update(overrides)
    return findings


def _check_choice(document: Document, groups: Groups, overrides: Scales, option: str) -> Iterator[Finding]:
    """The choice holds, but values that contradict it get a warning. So does an option that only the header does."""
    facts = data.load("units.toml")
    telling = [key for key in facts["telling"] if key not in overrides]
    bounds = {
        key: most for key, most in facts["beyond-cgmes"].items() if document.scales and key not in overrides
    }
    samples = [
        group[:: len(group) // _SAMPLE + 1]
        for group in groups
        if not group[0].props.keys().isdisjoint([*telling, *bounds])
    ]
    evidence = Evidence(samples, among=telling)
    verdicts = evidence.verdicts | {key: False for key, most in bounds.items() if evidence.median(key) > most}
    if verdicts.get(LENGTH) is False and evidence.has_plausible_kilometres():
        del verdicts[LENGTH]
    is_cgmes, other = bool(document.scales), {} if document.scales else cgmes_scales()
    chooser = "the header" if option == "auto" else f"--units {option}"
    is_against_header = document.is_from_ravens if is_cgmes else bool(document.cgmes)
    # A short line of a feeder often has a token length, so lengths tell only against kilometres.
    wrong = [key for key, verdict in verdicts.items() if verdict != is_cgmes and (is_cgmes or key != LENGTH)]
    for key in wrong:
        chosen, likely = unit_symbol(key, document.scales), unit_symbol(key, other)
        header = f"the header means {likely} and " if is_against_header else ""
        advice = (
            "a profile's [source-units] can say so"
            if key == LENGTH
            else f"use --units {'si' if is_cgmes else 'cgmes'}"
        )
        message = f"{chooser} means {chosen}, but {header}{key} looks like {likely}; if it is, {advice}"
        place = next(group[0].place for group in samples if key in group[0].props)
        yield codes.UNITS_IMPLAUSIBLE.at(place, message, topic=key)
    has_quantities = any(exponent_of(key, cgmes_scales()) for group in groups for key in group[0].props)
    if is_against_header and option != "auto" and has_quantities and not verdicts:
        message = f"{chooser} is used, but the header means other units, and no value tells which is right"
        yield codes.UNITS_IMPLAUSIBLE.at(document.headers[0].place, message)


def _guess(documents: Mapping[Document, Groups], overrides: Scales, *, among_cgmes: bool) -> list[Finding]:
    """The documents are judged together: one with the state of a grid shows little by itself."""
    groups = [group for groups in documents.values() for group in groups]
    evidence = Evidence(groups)
    cgmes = cgmes_scales()
    # With no evidence at all, the CIM before CIM100 means a transmission model.
    default = among_cgmes or any("CIM-schema-cim" in document.namespace for document in documents)
    scales = {}
    for name, exponent in cgmes.items():
        verdict = evidence.verdict(datatype_of(name) or name)
        if default if verdict is None else verdict:
            scales[name] = exponent
    for key, verdict in evidence.verdicts.items():
        if (exponent := exponent_of(key, cgmes) * verdict) != exponent_of(key, scales):
            scales[key] = exponent

    guessed = [key for key in evidence.keys if exponent_of(key, cgmes) and key not in overrides]
    guessed = [
        key for key in guessed if any(type(one.props[key]) is not Measured for one in evidence.having(key))
    ]
    assumed = _describe(guessed, scales)
    assumed += "".join(
        f"; {key} was judged by {why}" for key, why in evidence.reasons.items() if key in guessed
    )
    for document in documents:
        document.scales = dict(scales)
        document.units_reason = (
            f"no header tells; from the magnitudes, {assumed}" if guessed else "no quantities"
        )
    if not guessed:
        return []
    place = (locate(next(group[0].place for group in groups if guessed[0] in group[0].props)).file,)
    source = "assumed from the magnitudes" if evidence.verdicts else "no magnitude tells either, so assumed"
    message = f"no header gives the units; {source}: {assumed}; --units si or cgmes settles it"
    findings = [codes.UNITS_ASSUMED.at(place, message)]
    if len({bool(exponent_of(key, scales)) for key in guessed}) > 1:
        message = f"base units and CGMES units are mixed ({assumed}); a profile can set any attribute's unit"
        findings.append(codes.UNITS_MIXED.at(place, message))
    return findings


def _describe(keys: list[str], scales: Scales) -> str:
    """Such as `Voltage in V, BaseVoltage.nominalVoltage in kV, Length in m`."""
    subjects = {
        key if key in scales and datatype_of(key) != "Length" else datatype_of(key): key for key in keys
    }
    return ", ".join(f"{subject} in {unit_symbol(key, scales)}" for subject, key in sorted(subjects.items()))
