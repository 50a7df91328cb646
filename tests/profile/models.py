"""Small models for the profile tests, and ways to write them with a profile."""

from io import BytesIO
from zipfile import ZipFile

import cimconv
from tests.support import cimxml, element

GRID = (
    element("BaseVoltage", "bv", {"BaseVoltage.nominalVoltage": 16100}, name="16 kV"),
    element("ConnectivityNode", "n1", name="n1"),
    element("Disconnector", "d", {"Switch.normalOpen": False, "Switch.open": True}, name="D"),
    element("Terminal", "dt", {"Terminal.ConductingEquipment": "#_d", "Terminal.ConnectivityNode": "#_n1"}),
    element(
        "PowerTransformer",
        "tr",
        {
            "IdentifiedObject.description": "main",
            "PowerTransformer.vectorGroup": "Dy",
            "ConductingEquipment.BaseVoltage": "#_bv",
        },
        name="T",
    ),
    element("Terminal", "t1", {"Terminal.ConductingEquipment": "#_tr", "Terminal.ConnectivityNode": "#_n1"}),
    element(
        "PowerTransformerEnd",
        "e1",
        {
            "PowerTransformerEnd.PowerTransformer": "#_tr",
            "TransformerEnd.Terminal": "#_t1",
            "TransformerEnd.endNumber": 1,
            "PowerTransformerEnd.ratedU": 16100,
            "PowerTransformerEnd.connectionKind": "http://iec.ch/TC57/CIM100#WindingConnection.D",
        },
    ),
    element(
        "PowerTransformerEnd",
        "e2",
        {"PowerTransformerEnd.PowerTransformer": "#_tr", "TransformerEnd.endNumber": 2},
    ),
    element(
        "PhaseTapChangerLinear",
        "ptc",
        {"PhaseTapChanger.TransformerEnd": "#_e1", "PhaseTapChangerLinear.stepPhaseShiftIncrement": 1.5},
        name="P",
    ),
)


def grid(*more, **options):
    return cimconv.read(cimxml(*GRID, *more, **options), units="si")


def saved(folder, text, name="mine.toml"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def as_xml(model, profile):
    """The text of the one document, and the findings."""
    out = BytesIO()
    findings = cimconv.write(model, out, to="cimxml", profile=profile)
    return out.getvalue().decode(), findings


def as_set(model, profile, folder):
    """The text of each document by its name, and the findings. The zip is left as `set.zip`."""
    findings = cimconv.write(model, folder / "set.zip", profile=profile)
    with ZipFile(folder / "set.zip") as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}, findings


def stripped(model):
    """The model, after a trip through RAVENS with no `cimconv` key."""
    document = cimconv.to_ravens(model)
    del document["cimconv"]
    return cimconv.read(document)


def messages(findings, code):
    return [finding.message for finding in findings if finding.code == code]
