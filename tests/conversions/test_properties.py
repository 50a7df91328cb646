"""Generated models go there and back, in both directions."""

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.statements import (
    CLASS,
    LOADS,
    MRID,
    NAME,
    at,
    ravens,
    statements,
    xml,
)
from tests.support import cimxml, element

quick = settings(
    max_examples=150,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)

IDS = ["a", "b", "c", "d", "e", "f", "_g", "1", "Ünï"]
XML_TEXT = st.text(
    st.characters(
        exclude_categories=["Cs", "Cc"], exclude_characters="\ufffe\uffff", include_characters="\r\n\t"
    ),
    max_size=8,
)
AWKWARD = [
    "",
    " ",
    "001",
    "x",
    "it's",
    "a::b",
    "Location::'x'",
    '<b> & "q"',
    "]]>",
    "Пс №1",
    "true",
    "Location",
    NAME,
    CLASS,
]
NAMES = st.sampled_from(AWKWARD + IDS) | XML_TEXT
NUMBERS = st.floats(allow_nan=False, allow_infinity=False)
LINKS = st.lists(st.sampled_from([*IDS, "absent"]).map("#_{}".format), min_size=1, max_size=3)

# Links are drawn with no regard to their target's class, and from both ends, as real files have them.
CLASSES = {
    "Breaker": {
        "ConductingEquipment.Terminals": LINKS,
        "Equipment.EquipmentContainer": LINKS,
        "Switch.open": st.booleans(),
    },
    "EnergyConsumer": {
        "EnergyConsumer.p": st.lists(NUMBERS | st.sampled_from(["abc", "", "1,5"]), min_size=1, max_size=2)
    },
    "Terminal": {
        "Terminal.ConductingEquipment": LINKS,
        "Terminal.ConnectivityNode": LINKS,
        "ACDCTerminal.OperationalLimitSet": LINKS,
        "ACDCTerminal.sequenceNumber": st.integers(0, 3),
    },
    "ConnectivityNode": {"ConnectivityNode.Terminals": LINKS},
    "Feeder": {"EquipmentContainer.Equipments": LINKS},
    "OperationalLimitSet": {"OperationalLimitSet.Terminal": LINKS},
    "RegulatingControl": {"RegulatingControl.Terminal": LINKS},
    "PowerTransformer": {"PowerTransformer.PowerTransformerEnd": LINKS},
    "PowerTransformerEnd": {
        "PowerTransformerEnd.PowerTransformer": LINKS,
        "TransformerEnd.Terminal": LINKS,
        "TransformerEnd.CoreAdmittance": LINKS,
        "ConductingEquipment.BaseVoltage": LINKS,
    },
    "TransformerMeshImpedance": {
        "TransformerMeshImpedance.FromTransformerEnd": LINKS,
        "TransformerMeshImpedance.ToTransformerEnd": LINKS,
    },
    "TransformerCoreAdmittance": {},
    "TransformerTank": {
        "TransformerTank.TransformerTankInfo": LINKS,
        "PowerSystemResource.AssetDatasheet": LINKS,
    },
    "TransformerTankInfo": {"TransformerTankInfo.PowerTransformerInfo": LINKS},
    "PowerTransformerInfo": {},
    "x:Gadget": {"x:Gadget.setting": NUMBERS | LINKS | st.sampled_from(["on", "urn:uuid:a", "PhaseCode.A"])},
}


@st.composite
def elements(draw):
    cls = draw(st.sampled_from(sorted(CLASSES)))
    properties = draw(
        st.fixed_dictionaries({}, optional=CLASSES[cls] | {MRID: st.sampled_from([*IDS, "_a", ""])})
    )
    return element(
        cls, draw(st.sampled_from(IDS)), properties, name=draw(st.none() | NAMES), about=draw(st.booleans())
    )


@quick
@given(
    st.lists(elements(), min_size=1, max_size=12),
    st.sampled_from(["name", "mrid"]),
    st.sampled_from([2025, 2024]),
)
def test_cimxml_returns_with_the_same_statements(parts, key, layout):
    content = cimxml(*parts, x="urn:example#")
    assert statements(xml(ravens(content, key=key, layout=layout))) == statements(content)


@quick
@given(
    st.lists(NAMES, min_size=1, max_size=4),
    st.lists(st.tuples(NAMES, NUMBERS, st.integers(0, 3)), min_size=1, max_size=5),
)
def test_ravens_returns_with_every_value_and_link(node_names, loads):
    def load(number, name, power, node):
        terminal = {
            CLASS: "Terminal",
            "Terminal.ConnectivityNode": f"ConnectivityNode::'n{node % len(node_names)}'",
        }
        return {
            CLASS: "EnergyConsumer",
            MRID: f"l{number}",
            NAME: name,
            "EnergyConsumer.p": power,
            "ConductingEquipment.Terminals": [terminal],
        }

    source = {
        "ConnectivityNode": {
            f"n{n}": {CLASS: "ConnectivityNode", MRID: f"n{n}", NAME: name}
            for n, name in enumerate(node_names)
        },
        "EnergyConsumer": {f"l{n}": load(n, *values) for n, values in enumerate(loads)},
    }
    result = ravens(xml(source))
    assert ravens(xml(result)) == result
    returned = {node[MRID]: node for node in at(result, LOADS).values()}
    assert len(returned) == len(loads)
    for number, (name, power, node) in enumerate(loads):
        assert (returned[f"l{number}"][NAME], returned[f"l{number}"]["EnergyConsumer.p"]) == (name, power)
        [terminal] = returned[f"l{number}"]["ConductingEquipment.Terminals"]
        target = result["ConnectivityNode"][
            terminal["Terminal.ConnectivityNode"].removeprefix("ConnectivityNode::'")[:-1]
        ]
        assert (target[MRID], target[NAME]) == (
            f"n{node % len(node_names)}",
            node_names[node % len(node_names)],
        )
