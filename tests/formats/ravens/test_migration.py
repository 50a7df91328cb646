"""Format 1 held curves, set points and ramp rates as the source wrote them."""

import json

import cimconv
from tests.promises.stored import FORMAT_1
from tests.statements import statements
from tests.support import cimxml, element, header

RATE = "GeneratingUnit.raiseRampRate"


def test_a_curve_of_format_1_gets_its_multipliers():
    model = cimconv.read(FORMAT_1 / "ravens" / "curve-2025.json")
    [curve] = model.of_class("ReactiveCapabilityCurve")
    assert curve["Curve.xMultiplier"] == curve["Curve.y1Multiplier"] == "UnitMultiplier.M"
    assert cimconv.to_ravens(model)["cimconv"]["format"] == 2


def test_a_ramp_rate_is_scaled_once_in_either_format(tmp_path):
    source = cimxml(header("h"), element("GeneratingUnit", "unit", {RATE: 5}, name="unit"))
    new = cimconv.to_ravens(cimconv.read(source))
    old = cimconv.to_ravens(cimconv.read(source))
    old["cimconv"]["format"] = 1
    del old["cimconv"]["documents"][0]["units"]["ActivePowerChangeRate"]
    old = json.loads(json.dumps(old).replace(f'{RATE}": 5000000.0', f'{RATE}": 5'))
    for document in (new, old):
        model = cimconv.read(document)
        assert model["unit"][RATE] == 5e6
        cimconv.write(model, tmp_path / "back.xml")
        assert statements((tmp_path / "back.xml").read_bytes()) == statements(source)
