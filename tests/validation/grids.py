"""Small valid models, and a way to break them one value at a time."""

import cimconv
from tests.support import CIM100, cimxml, element


def enum(value):
    return CIM100 + value


def transformer(windings=2):
    """Objects by id, each as its class and properties: a transformer with a tap changer and its control."""
    objects = {"T": ("PowerTransformer", {})}
    for n in range(1, windings + 1):
        objects[f"N{n}"] = ("ConnectivityNode", {})
        objects[f"t{n}"] = terminal("T", f"N{n}", n)
        objects[f"e{n}"] = (
            "PowerTransformerEnd",
            {
                "PowerTransformerEnd.PowerTransformer": "#_T",
                "TransformerEnd.Terminal": f"#_t{n}",
                "TransformerEnd.endNumber": n,
                "PowerTransformerEnd.ratedU": 120000 / n,
                "PowerTransformerEnd.ratedS": 40e6,
                "PowerTransformerEnd.r": 0.5 if n == 1 else 0,
                "PowerTransformerEnd.x": 12 if n == 1 else 0,
            },
        )
    steps = {"lowStep": -8, "highStep": 8, "neutralStep": 0, "normalStep": 1, "step": 2}
    objects["tap"] = (
        "RatioTapChanger",
        {"RatioTapChanger.TransformerEnd": "#_e1"}
        | {f"TapChanger.{key}": step for key, step in steps.items()},
    )
    objects["control"] = ("TapChangerControl", {"RegulatingControl.targetValue": 60})
    return objects


def terminal(equipment, node, number=1, phases=None):
    properties = {
        "Terminal.ConductingEquipment": f"#_{equipment}",
        "Terminal.ConnectivityNode": f"#_{node}",
        "ACDCTerminal.sequenceNumber": number,
    }
    return "Terminal", properties | ({"Terminal.phases": enum(f"PhaseCode.{phases}")} if phases else {})


def changed(objects, changes):
    """A dict changes an object's properties, of which None removes one. A pair is a whole object."""
    objects = dict(objects)
    for id, change in changes.items():
        cls, properties = (objects[id][0], objects[id][1] | change) if isinstance(change, dict) else change
        objects[id] = cls, {key: value for key, value in properties.items() if value is not None}
    return objects


def document(objects, *before, **options):
    elements = (element(cls, id, properties, name=id) for id, (cls, properties) in objects.items())
    return cimxml(*before, *elements, **options)


def summary(findings):
    return sorted((finding.severity.value, finding.code, finding.name or "") for finding in findings)


def verdict(source, **options):
    """What validation finds in CIMXML, which must be what it finds in that CIMXML converted to RAVENS."""
    model = cimconv.read(document(source) if isinstance(source, dict) else source, units="si")
    found = summary(cimconv.validate(model, **options))
    assert summary(cimconv.validate(cimconv.read(cimconv.to_ravens(model)), **options)) == found
    return found
