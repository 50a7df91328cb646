import pytest

from tests.inspection.grids import content_of
from tests.support import SAMPLES, cimxml, element


def transformers_of(source):
    return {row["name"]: row["ends"] for row in content_of(source)["transformers"]}


def ratings(ends):
    return [(end["number"], end["node"], end["connection"], end["voltage"], end["power"]) for end in ends]


@pytest.mark.parametrize("sample", ["feeder.xml", "feeder.json"])
def test_ends_and_tank_ends(sample):
    transformers = transformers_of(SAMPLES / sample)
    assert ratings(transformers["substation"]) == [
        (1, "grid", "D", "115 kV", "10 MVA"),
        (2, "station", "Y", "12.47 kV", "10 MVA"),
        (3, "tertiary", "Y", "4.16 kV", "2.5 MVA"),
    ]
    tank = [(1, "station", "I", "7.2 kV", "2 MVA"), (2, "head", "I", "7.2 kV", "2 MVA")]
    assert ratings(transformers["regulator"]) == tank * 3
    (tap,) = transformers["regulator"][1]["taps"]
    assert (tap["kind"], tap["low"], tap["high"], tap["step"], tap["increment"]) == (
        "ratio",
        -16,
        16,
        3,
        "0.625 %",
    )


def test_a_datasheet_that_an_asset_links_to_its_tank():
    def sheet(number, voltage):
        values = {"TransformerTankInfo": "#_info", "endNumber": number, "ratedU": voltage}
        return element(
            "TransformerEndInfo", number, {f"TransformerEndInfo.{k}": v for k, v in values.items()}
        )

    source = cimxml(
        element("PowerTransformer", "t", name="T"),
        element("TransformerTank", "tank", {"TransformerTank.PowerTransformer": "#_t"}),
        element(
            "TransformerTankEnd",
            "end",
            {"TransformerTankEnd.TransformerTank": "#_tank", "TransformerEnd.endNumber": 2},
        ),
        element("Asset", "asset", {"Asset.PowerSystemResources": "#_tank", "Asset.AssetInfo": "#_info"}),
        element("TransformerTankInfo", "info"),
        sheet(1, 7200),
        sheet(2, 120),
    )
    assert [end["voltage"] for end in transformers_of(source)["T"]] == ["120 V"]


def test_cim14_windings(corpus):
    content = content_of(corpus / "dialects" / "cim14-m7buses")
    (transformer,) = content["transformers"]
    assert [(end["number"], end["voltage"]) for end in transformer["ends"]] == [(1, "380 kV"), (2, "380 kV")]
    (tap,) = transformer["ends"][0]["taps"]
    assert (tap["kind"], tap["step"], tap["step_source"]) == ("phase", 17, "solved position")
    assert [row[2] for row in content["drawing"]["branches"]].count("transformer") == 1
