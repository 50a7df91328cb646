import pytest

from cimconv.core.errors import InputError

LAYOUT = """\
# Shorthands:
#   +T   Device.Ports [] Port by number
#          Port.Node -> Node
#   +D   +T
#        Device.Site -> ? @Site
Device/
  Pump{name} : Pump|Fan  # a comment
    +D
    (Fan)
      Fan.Blades ->[] Blade | Vane
  Valve=
    Device.Site = Site
    Valve.Seats [] Seat by Port.rank
    Valve.Stems [] Stem by Part.rank
Log [] Error|Warning
"""


def test_places(compiled):
    assert compiled(LAYOUT)["places"] == [
        {"path": ["Device", "Pump"], "form": "map", "classes": ["Pump", "Fan"], "body": 2},
        {"path": ["Device", "Valve"], "form": "object", "classes": ["Valve"], "body": 3},
        {"path": ["Log"], "form": "array", "classes": ["Error", "Warning"], "body": 0},
    ]


def test_links(compiled):
    links = compiled(LAYOUT)["links"]
    assert links["Port.Node"] == {"form": "pointer", "classes": ["Node"], "owners": ["Port"]}
    assert links["Device.Site"] == {
        "form": "pointer",
        "classes": ["Site"],
        "owners": ["Pump", "Fan", "Valve"],
    }
    assert links["Fan.Blades"] == {
        "form": "pointers",
        "classes": ["Blade", "Vane"],
        "owners": ["Fan"],
        "guarded": True,
    }


def test_a_missing_or_wrong_class_of_an_order_is_corrected(compiled):
    links = compiled(LAYOUT)["links"]
    assert links["Device.Ports"]["order"] == "Port.number"
    assert links["Valve.Seats"]["order"] == "Part.rank"


def test_beside_an_attribute_list_a_layout_gives_classes_and_roles(compiled):
    attributes = """{"attributes": {"Fan.power": "quantity W", "Fan.on": "boolean"}, "datatypes": {
        "KiloActivePower": {"unit": "W", "multiplier": "k"}, "Power": {"unit": "W", "multiplier": "none"}}}"""
    vocabulary = compiled(attributes, LAYOUT)
    assert vocabulary["classes"]["Fan"] == {"parent": "Pump"}
    assert vocabulary["classes"]["Pump"] == {"parent": "Device"}
    assert vocabulary["properties"]["Device.Ports"] == {"type": "Port", "usual": True, "many": True}
    assert vocabulary["properties"]["Fan.power"] == {"type": "Power"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A{name}\n  A.b => B", r"source1.txt:2: 'A.b => B' is not a key or a guard"),
        ("A{name}\nA.b -> B", r"source1.txt:2: .* is not a container"),
        ("A{name}\n  +X", r"source1.txt:2: the shorthand \+X is unknown"),
        ("#  +X  +X\nA{name}\n  +X", r"source1.txt:1: .* contains itself"),
    ],
)
def test_bad_input(compiled, text, message):
    with pytest.raises(InputError, match=message):
        compiled(text)
