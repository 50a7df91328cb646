"""Decides each document's units: by the option, else by its header, else by its magnitudes."""

from collections.abc import Mapping

from cimconv.core import codes, data
from cimconv.core.findings import Finding, locate
from cimconv.core.records import RECORDED_UNITS, Document, Record
from cimconv.core.units.evidence import NOMINAL_VOLTAGE, Evidence, datatype_of
from cimconv.core.units.scaling import Scales, cgmes_scales, exponent_of, unit_symbol

UNIT_OPTIONS = ("auto", "si", "cgmes")

Groups = list[list[Record]]


def decide_units(documents: Mapping[Document, Groups], option: str, overrides: Scales) -> list[Finding]:
    """Set `scales` and `units_reason` on each document. `overrides` settle single attributes."""
    findings = []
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
            findings += _check_header(groups, overrides)
        elif data.load("dialects.toml")["base-units-profile"] in document.profiles:
            document.units_reason = "the header says base units"
        else:
            untold[document] = groups
    if untold:
        findings += _guess(untold, overrides, among_cgmes=any(document.cgmes for document in documents))
    for document in documents:
        document.scales.update(overrides)
    return findings


def _check_header(groups: Groups, overrides: Scales) -> list[Finding]:
    key = NOMINAL_VOLTAGE
    voltages = [group for group in groups if key in group[0].props]
    if key in overrides or Evidence(voltages).verdicts.get(key) is not False:
        return []
    message = (
        "the header's profile means kV, but the nominal voltages look like V; if they are, use --units si"
    )
    return [codes.UNITS_IMPLAUSIBLE.at(voltages[0][0].place, message)]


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
    assumed = _describe(guessed, scales)
    for document in documents:
        document.scales = dict(scales)
        document.units_reason = (
            f"no header tells; from the magnitudes, {assumed}" if guessed else "no quantities"
        )
    if not guessed:
        return []
    place = (locate(next(group[0].place for group in groups if guessed[0] in group[0].props)).file,)
    message = (
        f"no header gives the units; assumed from the magnitudes: {assumed}; --units si or cgmes settles it"
    )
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
