import pytest

from cimconv.core.errors import InputError, LimitError
from tests.compiler.sources import linkml

SLOTS = """
slots:
  rated_u: {slot_uri: 'cim:End.ratedU', range: volts}
  label:
  remark: {multivalued: true}
types:
  volts: {typeof: double}
classes:
  Remarked: {mixin: true, slots: [remark]}
  Thing:
  end:
    class_uri: cim:End
    is_a: Thing
    slots: [rated_u, label]
    slot_usage:
      rated_u: {required: true}
  Bay: {is_a: Thing, slots: [label], mixins: [Remarked]}
"""

ROLES = """
classes:
  End:
    class_uri: cim:End
    attributes:
      a: {slot_uri: 'cim:End.FromImpedances', range: Impedance, multivalued: true}
      b: {slot_uri: 'cim:End.ToImpedances', range: Impedance, multivalued: true}
      c: {slot_uri: 'cim:End.Left', range: Note}
      d: {slot_uri: 'cim:End.Right', range: Note}
      e: {slot_uri: 'cim:End.address', range: Address}
  Impedance:
    class_uri: cim:Impedance
    attributes:
      a: {slot_uri: 'cim:Impedance.ToEnd', range: End}
      b: {slot_uri: 'cim:Impedance.FromEnd', range: End}
  Note:
    class_uri: cim:Note
    attributes:
      a: {slot_uri: 'cim:Note.Owner', range: End}
  Address: {class_uri: 'cim:Address'}
"""


def test_slots_their_usage_and_mixins(compiled):
    vocabulary = compiled(linkml(SLOTS))
    assert vocabulary["classes"]["End"] == {"parent": "my:Thing"}
    assert vocabulary["properties"] == {
        "End.ratedU": {"type": "float", "required": True},
        "my:label": {"type": "string", "domain": "my:Thing"},
        "my:remark": {"type": "string", "domain": "my:Bay", "many": True},
    }


def test_roles_pair_only_where_one_reading_is_possible(compiled):
    vocabulary = compiled(linkml(ROLES))
    properties = vocabulary["properties"]
    assert properties["Impedance.FromEnd"] == {"type": "End", "inverse": "End.FromImpedances", "usual": True}
    assert properties["End.ToImpedances"] == {"type": "Impedance", "inverse": "Impedance.ToEnd", "many": True}
    assert properties["Note.Owner"] == {"type": "End", "usual": True}
    assert properties["End.address"] == {"type": "Address"}
    assert [name for name, entry in vocabulary["classes"].items() if entry.get("compound")] == ["Address"]


def test_a_stated_inverse_settles_a_pair(compiled):
    text = ROLES.replace("'cim:Note.Owner', range: End", "'cim:Note.Owner', range: End, inverse: d")
    assert compiled(linkml(text))["properties"]["End.Right"]["inverse"] == "Note.Owner"


def test_enum_values_stay_text(compiled):
    text = "enums:\n  Kind:\n    permissible_values: {on: , no: , 010: , null: }"
    assert compiled(linkml(text))["enums"] == {"my:Kind": ["010", "no", "null", "on"]}


def test_an_import_is_used_only_when_it_is_given(compiled, write):
    base = linkml("classes:\n  Bay: {class_uri: 'cim:Bay'}")
    write(base, "base.yaml")
    user = linkml("imports: [base]\nclasses:\n  Panel:\n    attributes:\n      bay: {range: Bay}")
    with pytest.raises(InputError, match="/classes/Panel/attributes/bay: the type 'Bay' is not defined"):
        compiled(user)
    assert compiled(user, base)["properties"]["my:bay"]["type"] == "Bay"


def test_aliases_and_nesting_are_bounded(compiled):
    merges = "".join(f"  c{n + 1}: &c{n + 1} {{<<: [{', '.join([f'*c{n}'] * 9)}]}}\n" for n in range(12))
    with pytest.raises(LimitError, match=r"source1.txt:\d+: aliases expand too far"):
        compiled("classes:\n  c0: &c0 {title: x}\n" + merges)
    with pytest.raises(LimitError, match=r"source1.txt:1: nested too deeply"):
        compiled("classes: " + "[" * 200 + "]" * 200)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("classes:\n  A: {\n", r"source1.txt:3: not YAML"),
        ("classes:\n  A: !!python/name:os.getcwd\n", r"source1.txt:2: not YAML"),
        ("classes: [A]", r"source1.txt: /classes: expected a table"),
        ("classes:\n  A: {is_a: [B]}", r"/classes/A/is_a: expected text"),
        ("classes:\n  A: {class_uri: 'zz:A'}", r"/classes/A/class_uri: the prefix 'zz'"),
        ("classes:\n  Åäö".encode() + b"\xff:", r"source1.txt:2: these bytes are not UTF-8"),
    ],
)
def test_bad_input(compiled, text, message):
    with pytest.raises(InputError, match=message):
        compiled(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_schema_saved_on_windows_compiles_the_same(compiled, encoding):
    text = linkml(SLOTS)
    assert compiled(text.replace("\n", "\r\n").encode(encoding)) == compiled(text)
